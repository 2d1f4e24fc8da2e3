import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { openBound } from '../../test/support/view-model.js';

const ORDER = `order = new (class Order {
    note = ''; customer = { name: 'Ann' }; lines = [{ count: 1 }, { count: 2 }];
    get total() { return this.lines.reduce((sum, line) => sum + line.count, 0); }
  })();
  customers = [this.order.customer, { name: 'Bo' }];
  rules = { validate() {} };
  save() {} add({ form }) { form.lines.push({ count: 10 }); } revert({ status }) { status.reset(); }`;
const FORM = `<div id="form" form="@id('fx') @load(vm.order) @save(vm.order, before='save') @validator(vm.rules)">
    <textbox id="name" value="@bind(fx.customer.name)"/>
    <forEach items="@load(fx.lines)"><intbox value="@bind(each.count)"/></forEach>
    <selectbox model="@load(vm.customers)" selectedItem="@bind(fx.customer)"><template name="model"><label value="@load(each.name)"/></template></selectbox>
    <label value="@load(fx.total)"/><label value="@load(fxStatus.dirty)"/>
    <button id="add" onClick="@command('add', form=fx)"/><button id="save" onClick="@command('save')"/>
    <button id="revert" onClick="@command('revert', status=fxStatus)"/></div>`;
const attributes = `validationMessages="@id('errors')"`;

describe('a form', () => {
  test('holds edits of nested objects and lists back, and saves them into the same objects', async () => {
    const { page, vm, labels } = await openBound(ORDER, FORM);
    const { customer, lines } = vm.order;
    await page.type('#name', 'Anna');
    await page.type('intbox', '5');
    await page.click('#add');
    await page.type(page.findAll('intbox')[2], '20');
    expect([labels(), vm.order.total, customer.name]).toEqual(['27 true', 3, 'Ann']);
    await page.click('#save');
    expect([labels(), customer.name, lines]).toEqual([
      '27 false',
      'Anna',
      [{ count: 5 }, { count: 2 }, { count: 20 }],
    ]);
    // A stand-in among the data could not be cloned.
    expect(structuredClone(vm.order.lines)).toEqual(lines);
  });

  test('tells when it gets unsaved changes, and when it loses them', async () => {
    const { page, vm } = await openBound(
      `${ORDER} heard = []; hear({ dirty }) { this.heard.push(dirty); }`,
      FORM.replace('id="form"', `$& onDirtyChange="@command('hear', dirty=event.data)"`),
    );
    await page.type('#name', 'Anna');
    await page.click('#add');
    expect(vm.heard).toEqual([true]);
    await page.click('#save');
    await page.click('#add');
    await page.click('#revert');
    expect(vm.heard).toEqual([true, false, true, false]);
  });

  test('tells a listener that code adds later', async () => {
    const { page } = await openBound(ORDER, FORM);
    const heard = [];
    await page.run(() =>
      page.find('#form').addEventListener('onDirtyChange', ({ data }) => heard.push(data)),
    );
    await page.type('#name', 'Anna');
    expect(heard).toEqual([true]);
  });

  test('can be reset', async () => {
    const { page, labels } = await openBound(ORDER, FORM);
    await page.type('#name', 'Anna');
    await page.click('#add');
    await page.click('#revert');
    expect([labels(), page.find('#name').value, page.findAll('intbox').length]).toEqual([
      '3 false',
      'Ann',
      2,
    ]);
  });

  test("selects among the view model's own objects", async () => {
    const { page, vm } = await openBound(ORDER, FORM);
    expect(page.find('selectbox').selectedIndex).toBe(0);
    await page.select('selectbox', 'Bo');
    expect(page.find('#name').value).toBe('Bo');
    await page.click('#save');
    expect(vm.order.customer).toBe(vm.customers[1]);
  });

  test('shows changes of the object where it has no edit', async () => {
    const { vm, labels, change } = await openBound(ORDER, FORM);
    await change(() => vm.order.lines.push({ count: 4 }));
    expect(labels()).toBe('7 false');
  });
});

describe('validators', () => {
  test('a schema checks a form, and its messages are found by their paths', async () => {
    const messages = `<label value="@load(errors['customer.name'])"/><label value="@load(errors.texts[form].size())"/>`;
    const { page, vm, labels } = await openBound(ORDER, FORM + messages, { attributes });
    vm.rules = z.object({
      customer: z.object({ name: z.string().min(3, 'Too short') }),
      total: z.number().max(9),
    });
    await page.type('#name', 'A');
    await page.click('#add');
    await page.click('#save');
    expect([labels(), vm.order.total]).toEqual(['13 true Too short 2', 3]);
  });

  test("a schema gets a field's value in the field's type, and may be async", async () => {
    const { page, vm, labels } = await openBound(
      'n = 1; rule = null;',
      '<textbox id="t" value="@bind(vm.n) @validator(vm.rule)"/><label value="@load(errors[t])"/>',
      { attributes },
    );
    vm.rule = z.number('A number').refine(async (n) => n % 2 === 1, 'An odd one');
    const outcomes = [];
    for (const text of ['x', '2', '3']) {
      await page.type('#t', text);
      outcomes.push([labels(), vm.n]);
    }
    expect(outcomes).toEqual([
      ['A number', 1],
      ['An odd one', 1],
      ['', 3],
    ]);
  });

  test.each([
    ['fields', '', (name) => `@save(vm.${name}, before='go')`, ` @validator('./Same.ts')`],
    [
      'a form',
      `form="@id('fx') @load(vm) @save(vm, before='go') @validator('same')"`,
      (name) => `@bind(fx.${name})`,
      '',
    ],
  ])('a class in the style of ZK compares the values of %s', async (_, form, save, validator) => {
    const files = {
      'Same.ts': `import { AbstractValidator } from 'zelkova';
        export default class extends AbstractValidator { validate(context) {
          const all = context.getProperties(context.getProperty().getBase());
          if (all.get('a').getValue() !== context.getProperties('b')[0].getValue()) this.addInvalidMessages(context, 'b', ['x', 'y']);
        } }`,
    };
    const { page, vm, labels } = await openBound(
      `a = ''; b = ''; go() {}`,
      `<div ${form}><textbox id="a" value="${save('a')}"/><textbox id="b" value="${save('b')}${validator}"/></div>
       <button onClick="@command('go')"/><div children="@load(errors.texts['b'])"/>`,
      { files, attributes, settings: { properties: { 'org.zkoss.bind.appValidators': 'same=./Same.ts' } } },
    );
    await page.type('#a', 'one');
    await page.click('button');
    expect([labels(), vm.a]).toEqual(['x y', '']);
    await page.type('#b', 'one');
    await page.click('button');
    expect([labels(), vm.a]).toEqual(['', 'one']);
  });
});
