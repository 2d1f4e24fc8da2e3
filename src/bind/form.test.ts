import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { accessibilityProblems, visit } from '../../test/support/browser.js';
import { boundFiles, openBound } from '../../test/support/view-model.js';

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

  test('tells a listener that code adds later, and that nothing is unsaved once it has left the page', async () => {
    const { page } = await openBound(ORDER, FORM);
    const heard = [];
    await page.run(() =>
      page.find('#form').addEventListener('onDirtyChange', ({ data }) => heard.push(data)),
    );
    await page.type('#name', 'Anna');
    expect(heard).toEqual([true]);
    await page.run(() => page.find('#form').detach());
    expect(heard).toEqual([true, false]);
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new SyntaxError())],
  ])('keeps its edits unsaved when the command %s', async (_, fail) => {
    const { page, vm, labels } = await openBound(ORDER, FORM);
    const before = structuredClone(vm.order);
    const failToSave = async () => {
      await page.type('#name', 'Anna');
      await page.type('intbox', '5');
      await page.click('#add');
      await expect(page.click('#save')).rejects.toThrow();
      expect([labels(), page.find('#name').value, { ...vm.order }]).toEqual(['17 true', 'Anna', before]);
    };
    vm.save = fail;
    await failToSave();
    await page.click('#revert');
    expect([labels(), page.find('#name').value]).toEqual(['3 false', 'Ann']);
    await failToSave();
    vm.save = () => {};
    await page.click('#save');
    expect([labels(), vm.order.total, vm.order.customer.name]).toEqual(['17 false', 17, 'Anna']);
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

describe("a validator's message", () => {
  const rules = z.object({
    customer: z.object({ name: z.string().min(4, 'Too short') }),
    lines: z.array(z.object({ count: z.number().max(1, 'Too many') })),
    total: z.number().max(2, 'Too dear'),
  });
  const notices = (page) => page.operations.flatMap((op) => (op[2] === 'objection' ? op[3] : []));
  const marks = (page) => page.findAll('textbox, intbox').map((field) => field.validationMessage);

  test('shows at the field that its key leads to, or else as a notice, until that is edited or the form reset', async () => {
    const { page, vm } = await openBound(ORDER, FORM);
    vm.rules = rules;
    await page.click('#save');
    expect([marks(page), notices(page)]).toEqual([['Too short', null, 'Too many'], ['Too dear']]);
    await page.type('#name', 'Anna');
    expect([marks(page), notices(page)]).toEqual([[null, null, 'Too many'], []]);
    await page.click('#revert');
    expect(marks(page)).toEqual([null, null, null]);
  });

  test('only marks its field where the page shows the text', async () => {
    const own = `<label value="@load(errors['customer.name'])"/><label value="@load(errors.total)"/>`;
    const { page, vm, labels } = await openBound(ORDER, own + FORM, { attributes });
    vm.rules = rules;
    await page.click('#save');
    expect([labels(), marks(page), notices(page)]).toEqual([
      'Too short Too dear 3 false',
      ['', null, 'Too many'],
      [],
    ]);
  });

  test('is a notice when its field is out of view', async () => {
    const { page, vm } = await openBound(ORDER, FORM.replace('id="name"', '$& visible="false"'));
    vm.rules = rules.pick({ customer: true });
    await page.click('#save');
    expect(notices(page)).toEqual(['Too short']);
  });

  test('reaches the eye and the screen reader once, also at what is no text field', async () => {
    const check = (name) =>
      `@load(vm.${name}) @save(vm.${name}, before='go') @validator(vm.needed, text='No ${name}')`;
    const { page, at } = await visit(
      boundFiles(
        `day = null; town = ''; consent = false; go() {}
         needed = { validate: (context) => context.value || context.addInvalidMessage(context.args.text) };`,
        `<datebox id="day" tooltiptext="Day" value="${check('day')}"/><checkbox label="Agreed" checked="${check('consent')}"/>
         <textbox id="town" tooltiptext="Town" value="${check('town')}"/><label value="@load(errors[town])"/>
         <button id="go" label="Go" onClick="@command('go')"/>`,
        attributes,
      ),
    );
    const invalid = () => page.locator('input[aria-invalid=true]').count();
    await at('#go').click();
    await expect.poll(invalid).toBe(3);
    await at('#day').hover();
    for (const text of ['No day', 'No consent', 'No town']) await page.getByText(text).waitFor();
    expect(await page.locator('.z-input-invalid').count()).toBe(2);
    expect(await accessibilityProblems(page)).toEqual([]);

    await page.getByLabel('Agreed').check();
    await page.getByText('No consent').waitFor({ state: 'detached' });
    await page.getByLabel('Town').fill('Oslo');
    await at('#go').click();
    await expect.poll(invalid).toBe(1);
  });
});
