import Big from 'big.js';
import { describe, expect, test } from 'vitest';
import { openPage } from '../../test/support/pages.js';
import { openBound } from '../../test/support/view-model.js';
import { BindUtils, Executions } from '../api.js';

describe('loading', () => {
  test('sends only the value that has changed', async () => {
    const { page, vm, change } = await openBound(
      'rows = Array.from({ length: 50 }, (_, n) => ({ n }));',
      '<forEach items="@load(vm.rows)"><label value="@load(each.n)"/></forEach>',
    );
    await change(() => (vm.rows[7].n = 'seven'));
    expect(page.operations).toEqual([['set', expect.any(Number), { value: 'seven' }]]);
    await change(() => {});
    expect(page.operations).toEqual([]);
  });

  test('sees a date, an array, a set and a map change in place', async () => {
    const { vm, labels, change } = await openBound(
      `day = new Date(0); list = [1]; set = new Set([1]); map = new Map([['a', 1]]);`,
      `<label value="@load(vm.day) @converter('formatedDate', format='yyyy', timezone='UTC')"/>
       <label value="@load(vm.list)"/><label value="@load(vm.set)"/><label value="@load(vm.map)"/>`,
    );
    await change(() => [vm.day.setUTCFullYear(2001), vm.list.push(2), vm.set.add(3), vm.map.set('a', 4)]);
    expect(labels()).toBe('2001 [1, 2] [1, 3] {a=4}');
  });

  test('follows what a converter reads of an object, and its arguments', async () => {
    const { vm, labels, change } = await openBound(
      `user = { name: 'Ann' }; format = '0.0'; named = { coerceToUi: (user) => user.name };`,
      `<label value="@load(vm.user) @converter(vm.named)"/>
       <label value="@load(1.25) @converter('formattedNumber', format=vm.format)"/>`,
    );
    await change(() => (Object.assign(vm, { format: '0.000' }).user.name += 'a'));
    expect(labels()).toBe('Anna 1.250');
  });

  test.each([
    ['rows', 'get rows() { return this.names.map((name) => ({ name })); }'],
    ['a list model', 'get rows() { return new ListModelList(this.names.map((name) => ({ name }))); }'],
    ['unequal rows', 'get rows() { return this.names.map((name) => ({ name, act() {} })); }'],
  ])('comes to rest with a getter that makes new %s each time', async (_, getter) => {
    const { page, vm, change } = await openBound(
      `names = ['a']; ${getter}`,
      '<combobox model="@load(vm.rows)"><template name="model"><comboitem label="${each.name}"/></template></combobox>',
    );
    await change(() => vm.names.push('b'));
    expect(page.findAll('comboitem').map(({ label }) => label)).toEqual(['a', 'b']);
  });

  test('reports a failing binding once, and goes on with the others', async () => {
    const { vm, labels, change } = await openBound(
      `n = 1; get risky() { if (this.n === 2) throw new Error('two'); return this.n; }`,
      '<label value="@load(vm.risky)"/><label value="@load(vm.n)"/>',
    );
    await expect(change(() => (vm.n = 2))).rejects.toThrow(/index\.zul:1:\d+: two/);
    await change(() => {});
    expect(labels()).toBe('1 2');
    await change(() => (vm.n = 3));
    expect(labels()).toBe('3 3');
  });

  test('@ref names an expression, for loading, saving and included pages', async () => {
    const { page, vm, labels, change } = await openBound(
      `user = { name: 'Ann', boss: { name: 'Bo' } };`,
      `<div p="@ref(vm.user)" name="@ref(vm.user.name)"><textbox value="@bind(name)"/>
         <label p="@ref(p.boss)" value="@load(p.name)"/><include src="part.zul" mode="defer"/></div>`,
      { files: { 'part.zul': '<label value="@load(p.name)"/>' } },
    );
    await page.type('textbox', 'Anna');
    expect(labels()).toBe('Bo Anna');
    await change(() => (vm.user = { name: 'Cy', boss: null }));
    expect(labels()).toBe(' Cy');
  });
});

describe('saving', () => {
  test.each([
    [1, '2.5', 2.5],
    [1, '', null],
    [1n, '9007199254740993', 9007199254740993n],
    [new Big(1), '0.10000000000000000001', new Big('0.10000000000000000001')],
    [new Date(0), '2020-02-03T00:00:00Z', new Date('2020-02-03')],
    [false, 'true', true],
    [null, '7', '7'],
  ])('converts to the type of %s: "%s"', async (present, typed, saved) => {
    const { page, vm } = await openBound('field = null;', '<textbox value="@save(vm.field) @init(\'?\')"/>');
    vm.field = present;
    await page.type('textbox', typed);
    expect(vm.field).toEqual(saved);
  });

  test('shows the value that a setter has made of the input, also if that is the old one', async () => {
    const { page } = await openBound(
      `held = 'a'; get text() { return this.held; } set text(text) { this.held = text.trim(); }`,
      '<textbox value="@bind(vm.text)"/>',
    );
    await page.type('textbox', ' a ');
    expect(page.find('textbox').value).toBe('a');
  });

  test('saves nothing for a command while fields refuse their text, and marks each of them', async () => {
    const field = (name, more) => `<textbox id="${name}" value="@save(vm.${name}, before='go')" ${more}/>`;
    const { page, vm } = await openBound(
      `a = '?'; b = '?'; c = '?'; ran = false; go() { this.ran = true; }`,
      `${field('a', '')}${field('b', 'constraint="no empty"')}${field('c', 'constraint="/x/"')}<button onClick="@command('go')"/>`,
    );
    await page.type('#c', 'y');
    await page.click('button');
    expect([vm.a, vm.ran]).toEqual(['?', false]);
    expect(page.findAll('textbox').map((box) => box.errorMessage !== null)).toEqual([false, true, true]);
  });

  test('saves none of the fields if one does not fit its type', async () => {
    const { page, vm } = await openBound(
      `a = ''; n = 0; go() {}`,
      `<textbox id="a" value="@save(vm.a, before='go')"/><textbox id="n" value="@save(vm.n, before='go')"/><button onClick="@command('go')"/>`,
    );
    await page.type('#a', 'x');
    await page.type('#n', 'x');
    await expect(page.click('button')).rejects.toThrow('Expected a number, but got "x"');
    expect(vm.a).toBe('');
  });

  test("a component of the application's own saves on the event that its table names", async () => {
    const files = {
      'Stars.ts': `import { define, Div, prop } from 'zelkova';
        export default class Stars extends define(Div, { properties: { stars: prop.integer('How many.', { savesOn: 'onRate' }) } }) {}`,
    };
    const { page, vm } = await openBound(
      'n = 2;',
      `<div use="./Stars.ts" stars="@bind(vm.n)" onClick="self.stars++; Events.postEvent('onRate', self)"/>`,
      { files },
    );
    await page.click('#view > div');
    expect(vm.n).toBe(3);
  });
});

describe('commands', () => {
  test('get their arguments and a context', async () => {
    const { page, vm } = await openBound(
      'named(args, context) { this.got = [args, context]; } listed(a, b, context) { this.got = [a, b, context.command]; }',
      `<button id="a" onClick="@command('named', n=1, list={1, 2}, map={'k': 3})"/><button id="b" onClick="@('listed', 1, 'x')"/>`,
    );
    await page.click('#a');
    expect(vm.got[0]).toEqual({ n: 1, list: [1, 2], map: new Map([['k', 3]]) });
    const { event, component, binder, desktop } = vm.got[1];
    expect([event.name, component.id, binder.viewModel === vm, desktop === page.desktop]).toEqual([
      'onClick',
      'a',
      true,
      true,
    ]);
    await page.click('#b');
    expect(vm.got).toEqual([1, 'x', 'listed']);
  });

  test('may have other names, and a default', async () => {
    const { page, labels } = await openBound(
      `log = ''; @Command('one', 'two') both() { this.log += 'both '; } @DefaultCommand rest(_, { command }) { this.log += command; }`,
      `<label value="@load(vm.log)"/><button id="a" onClick="@command('two')"/><button id="b" onClick="@command('constructor')"/>`,
    );
    await page.click('#a');
    await page.click('#b');
    expect(labels()).toBe('both constructor');
  });

  test('show what they have changed while they wait for the user, and do their later phases afterwards', async () => {
    const { page, labels } = await openBound(
      `state = 'idle'; async ask() { this.state = 'asking'; await Messagebox.confirm('?'); this.state = 'done'; }`,
      `<label id="a" value="@load(vm.state)"/><label id="b" value="@load(vm.state, after='ask')"/><button onClick="@command('ask')"/>`,
    );
    await page.click('button');
    expect([page.find('#a').value, page.find('#b').value]).toEqual(['asking', '']);
    await page.click('window button');
    expect(labels()).toBe('done done');
  });

  test('@NotifyChange and postNotifyChange load what looks unchanged', async () => {
    const { page, vm, change } = await openBound(
      `text = 'a'; @NotifyChange('text') revert() {}`,
      `<textbox value="@load(vm.text)"/><button onClick="@command('revert')"/>`,
    );
    for (const notify of [
      () => page.click('button'),
      () => change(() => BindUtils.postNotifyChange(null, null, vm, '*')),
    ]) {
      await page.type('textbox', 'typed');
      await notify();
      expect(page.find('textbox').value).toBe('a');
    }
  });
});

describe('the life of a view model', () => {
  const SLOW = `log = []; rows = [];
    @Init async load({ n }) { await new Promise(setImmediate); this.rows = [n]; this.log.push('init'); }
    @AfterCompose() async composed() { await null; this.log.push('composed'); }
    @Destroy end() { this.log.push('end'); }`;
  const PART = `<div id="part" viewModel="@id('part') @init('./Model.ts', n=5)">
    <label value="@init(part.log)"/><forEach items="@init(part.rows)"><label value="\${each}"/></forEach></div>`;

  test('an async @Init comes first, also under createComponents', async () => {
    const { page, labels, change } = await openBound(SLOW, '<include src="part.zul"/>', {
      files: { 'part.zul': PART },
    });
    await change(() => Executions.createComponents('part.zul', page.find('#view')));
    expect(labels()).toBe('[init, composed] 5 [init, composed] 5');
  });

  test('@Destroy runs when the view is detached, and when the desktop ends', async () => {
    const { page, vm, change } = await openBound(SLOW, PART);
    const part = page.find('#part').getAttribute('part');
    await change(() => page.find('#part').detach());
    expect([part.log.at(-1), vm.log.at(-1)]).toEqual(['end', 'composed']);
    page.desktop.destroy();
    expect([part.log, vm.log]).toEqual(Array(2).fill(['init', 'composed', 'end']));
  });

  test('detached components release their bindings, and get them back', async () => {
    const { page, vm, labels, change, watched } = await openBound(
      'n = 1;',
      '<div id="box"><label value="@load(vm.n)"/><if test="@load(vm.n gt 1)"><label value="@load(vm.n)"/></if></div>',
    );
    const box = page.find('#box');
    expect(await watched()).toBe(2);
    await change(() => box.detach());
    await change(() => vm.n++);
    expect([await watched(), box.firstChild.value]).toEqual([0, '1']);
    await change(() => page.find('#view').appendChild(box));
    expect([await watched(), labels()]).toEqual([3, '2 2']);
  });

  test('bindings inside a stub-only parent stay live', async () => {
    const { page, vm, change } = await openBound(
      'n = 1;',
      '<div stubonly="true"><div><label value="@load(vm.n)"/></div><div><if test="@load(vm.n gt 1)"><button/></if></div></div>',
    );
    await change(() => vm.n++);
    expect(page.operations.map(([kind]) => kind)).toEqual(expect.arrayContaining(['create', 'set']));
  });

  test('a clone of the view has a view model of its own', async () => {
    const { page, labels, change } = await openBound(
      'n = 0; up() { this.n++; }',
      `<label value="@load(vm.n)"/><button onClick="@command('up')"/>`,
    );
    await page.click('button');
    await change(() =>
      Object.assign(page.find('#view').clone(), { id: 'copy' }).setPage(page.desktop.firstPage),
    );
    await page.click('#copy button');
    expect(labels()).toBe('1 2');
  });

  test('a subclass of BindComposer is its own view model', async () => {
    const page = await openPage({
      'index.zul': `<div apply="./Own.ts"><button label="@load(vm.n)" onClick="@command('up')"/></div>`,
      'Own.ts': `import { BindComposer } from 'zelkova'; export default class Own extends BindComposer { n = 1; up() { this.n++; } }`,
    });
    await page.click('button');
    expect(page.find('button').label).toBe('2');
  });

  test('lenient mode skips a missing class with one warning, and leaves its view as written', async () => {
    const page = await openPage(
      `<div viewModel="@id('vm') @init('a.Missing')"><button visible="@load(vm.shown)" onClick="@command('go')"/>
        <forEach items="@load(vm.rows)"><label/></forEach></div>`,
      { lenient: true },
    );
    await page.click('button');
    expect(page.warnings).toEqual([expect.stringContaining('a.Missing')]);
  });
});

describe('mistakes name their place and cause', () => {
  test.each([
    [
      '<label value="@load(vm.nmae)"/>',
      /index\.zul:2:24: There is no property "nmae" on an instance of Model\. Did you mean "name"\?/,
    ],
    ['<label value="@load(vm.name +)"/>', /index\.zul:2:30/],
    [
      '<label onCreate="@command(\'sav\')"/>',
      /index\.zul:2:18: There is no command "sav".*Did you mean "save"\?/,
    ],
    ['<label onCreate="@command(\'toString\')"/>', /There is no command "toString"/],
    [
      '<button lable="@load(vm.name)"/>',
      /index\.zul:2:16: <button> has no property "lable"\. Did you mean "label"\?/,
    ],
    ['<div form="@id(fx) @load(vm)"/>', /@id needs a name in quotes/],
    ['<div visible="@load(vm)"/>', /index\.zul:2:15: Wrong value for "visible"/],
  ])('%s', async (markup, message) => {
    await expect(openBound(`name = ''; save() {}`, `\n${markup}`)).rejects.toThrow(message);
  });

  test.each([
    ['vm.user.address.city', /Cannot set "vm\.user\.address\.city": "vm\.user\.address" is null/],
    ['vm.user.__proto__', /cannot set "__proto__"/],
    ['vm', /Cannot save to the variable "vm"/],
  ])('a save to %s', async (path, message) => {
    const { page } = await openBound('user = { address: null };', `<textbox value="@save(${path})"/>`);
    await expect(page.type('textbox', 'x')).rejects.toThrow(message);
  });
});
