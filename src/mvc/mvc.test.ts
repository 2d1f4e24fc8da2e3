import { transformSync } from 'esbuild';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { bareDesktop, holding, idsOf } from '../../test/support/bare-desktop.js';
import { openPage } from '../../test/support/pages.js';
import * as api from '../api.js';
import { MethodListener } from '../core/listeners.js';

const { Button, Components, Div, Events, Label, Listen, SelectorComposer, Selectors, Wire } = api;

/** Opens the markup with `apply="./C.ts"` meaning this class, and keeps the warnings that are logged. */
async function apply(markup, source) {
  const warnings = [];
  const logger = { debug() {}, info() {}, error() {}, warn: (_, message) => warnings.push(message) };
  const imports = 'Button, GenericForwardComposer, Label, Listen, SelectorComposer, Wire, WireVariable';
  const files = { 'index.zul': markup, 'C.ts': `import { ${imports} } from 'zelkova';\n${source}` };
  const page = await openPage(files, { settings: { logger } });
  return { page, warnings, composer: page.desktop.roots[0].getAttribute('$composer') };
}

describe('SelectorComposer', () => {
  test('wires fields by name and by selector, and listens with its methods', async () => {
    const { page, composer, warnings } = await apply(
      `<window id="w" apply="./C.ts"><textbox id="name"/><button id="hello"/><label/><label/></window>`,
      `export default class Greeter extends SelectorComposer {
        @Wire() name;
        @Wire hello;
        @Wire('label') first;
        @Wire('label') labels = [];
        @Wire('#hello') setButton(button) { this.button = button; }
        @Listen('onClick = #hello; onOK, onCancel = #name')
        async greet(event) { await null; this.first.value += event.name + this.name.value; }
      }`,
    );
    await page.type('#name', '!');
    await page.click('#hello');
    await page.fire('#name', 'onCancel', { keyCode: 27 });
    expect([page.find('label').value, composer.labels.length, warnings]).toEqual([
      'onClick!onCancel!',
      2,
      [],
    ]);
    expect([composer.hello, composer.button, composer.getSelf()].map(({ id }) => id)).toEqual([
      'hello',
      'hello',
      'w',
    ]);
    expect(composer.getPage()).toBe(page.desktop.firstPage);
    expect(page.find('#hello').getEventListeners('onClick')[0]).toBeInstanceOf(MethodListener);
  });

  test("runs its hooks in order, and is known to the markup under ZK's names", async () => {
    const { page, composer } = await apply(
      `<div id="d" apply="./C.ts"><label value="\${$composer.word}\${d$composer.word}\${d$Hooks.word}"/></div>`,
      `export default class Hooks extends SelectorComposer {
        word = 'w'; log = [];
        doBeforeCompose(page, parent, info) { this.log.push('before'); return super.doBeforeCompose(page, parent, info); }
        doBeforeComposeChildren(self) { super.doBeforeComposeChildren(self); this.log.push(self.children.length); }
        doAfterCompose(self) { super.doAfterCompose(self); this.log.push(self.children.length); }
        doFinally() { this.log.push('finally'); }
      }`,
    );
    expect([composer.log, page.find('label').value]).toEqual([['before', 0, 1, 'finally'], 'www']);
  });

  test('takes the name that composerName gives', async () => {
    const { page } = await apply(
      `<div apply="./C.ts"><custom-attributes composerName="shop"/><label value="\${shop.word}"/></div>`,
      `export default class extends SelectorComposer { word = 'named'; }`,
    );
    expect(page.find('label').value).toBe('named');
  });

  test('looks again on onCreate, adds no listener twice, and warns of one that matches nothing', async () => {
    const { page, composer, warnings } = await apply(
      `<div apply="./C.ts"><button id="early"/></div>`,
      `export default class Late extends SelectorComposer {
        @Wire() late; clicks = 0;
        doAfterCompose(self) { super.doAfterCompose(self); self.appendChild(new Button({ id: 'late' })); }
        @Listen('onClick = button') count() { this.clicks++; }
        @Listen('onClick = #erly') never() {}
      }`,
    );
    await page.click('#early');
    await page.click('#late');
    expect([composer.late.id, composer.clicks, page.find('div').isListenerAvailable('onCreate')]).toEqual([
      'late',
      2,
      false,
    ]);
    expect(warnings).toEqual([
      `@Listen('onClick = #erly') on Late.never() matches nothing in <div>. Did you mean "early"?`,
    ]);
  });

  test.each([
    ['a listener', `@Listen('onClick = button') save() { this.nmae.value = 1; }`],
    ['doAfterCompose', 'doAfterCompose(self) { super.doAfterCompose(self); this.nmae.value = 1; }'],
  ])('an error about null in %s names the field that was not wired', async (_, member) => {
    const source = `export default class Form extends SelectorComposer { @Wire() nmae; ${member} }`;
    const used = apply('<div apply="./C.ts"><textbox id="name"/><button/></div>', source).then(({ page }) =>
      page.click('button'),
    );
    await expect(used).rejects.toThrow(
      'Form.nmae is null, since @Wire found no "#nmae" in <div>. Did you mean "name"?',
    );
  });

  test('wires implicit objects, attributes and script variables', async () => {
    const { page, composer } = await apply(
      `<zk><zscript>const rate = 5</zscript><div apply="./C.ts"><custom-attributes shop="main"/></div></zk>`,
      `export default class extends SelectorComposer {
        @WireVariable() desktop; @WireVariable('shop') name; @WireVariable() rate; @WireVariable() absent = 'kept';
      }`,
    );
    expect([composer.desktop === page.desktop, composer.name, composer.rate, composer.absent]).toEqual([
      true,
      'main',
      5,
      'kept',
    ]);
  });

  test('a clone gets a composer of its own', async () => {
    const { page, composer } = await apply(
      `<window apply="./C.ts"><button/><label id="out"/></window>`,
      `export default class extends SelectorComposer {
        @Wire() out; count = 0;
        @Listen('onClick = button') add() { this.out.value = ++this.count; }
      }`,
    );
    await page.click('button');
    await page.run(() => composer.self.clone().setPage(page.desktop.firstPage));
    await page.click(page.findAll('button')[1]);
    expect(page.findAll('label').map(({ value }) => value)).toEqual(['1', '2']);
  });
});

describe('decorators', () => {
  test('are inherited, without changing the base class, and take a priority', () => {
    const log = [];
    class Base extends SelectorComposer {
      @Wire() a;
      @Listen('onClick = #a') first() {
        log.push('base');
      }
    }
    class Derived extends Base {
      @Wire() b;
      @Listen('onClick(5) = button[label="x;y"]') second() {
        log.push('derived');
      }
    }
    const root = holding(new Div(), new Button({ id: 'a', label: 'x;y' }), new Label({ id: 'b' }));
    const [base, derived] = [new Base(), new Derived()];
    derived.doAfterCompose(root);
    Events.sendEvent('onClick', derived.a);
    Selectors.wireComponents(root, base);
    expect([log, derived.b.id, base.a.id, 'b' in base]).toEqual([['derived', 'base'], 'b', 'a', false]);
  });

  const SOURCE = 'class Form { @Wire() name; @Listen("onClick = #name") save() {} }';
  const load = (code) => new Function('Wire', 'Listen', `${code}; return Form`)(Wire, Listen);
  const byTsc = (options) => ts.transpile(SOURCE, { target: ts.ScriptTarget.ES2022, ...options });

  test.each([
    ['tsc', () => byTsc({})],
    ['esbuild', () => transformSync(SOURCE, { loader: 'ts', target: 'node20' }).code],
  ])('work when compiled by %s', (_, compile) => {
    const form = new (load(compile()))();
    const root = holding(new Div(), new Button({ id: 'name' }));
    Selectors.wireComponents(root, form);
    Selectors.wireEventListeners(root, form);
    expect(form.name.isListenerAvailable('onClick')).toBe(true);
  });

  test('say what to change under experimentalDecorators', () => {
    expect(() => load(byTsc({ experimentalDecorators: true }))).toThrow('Remove "experimentalDecorators"');
  });

  test.each([
    ['class Form { @Listen("onClick") a() {} }', 'should read like'],
    ['class Form { @Listen("click = #a") a() {} }', 'no event name'],
    ['class Form { @Wire() #a }', 'plain name'],
    ['class Form { @Wire() static a }', 'instance member'],
  ])('refuse %s', (source, message) => {
    expect(() => load(transformSync(source, { target: 'node20' }).code)).toThrow(message);
  });
});

test('GenericForwardComposer wires fields and methods by their names', async () => {
  const { page, composer, warnings } = await apply(
    `<window apply="./C.ts"><label id="out"/><button id="save"/><window id="inner"><button id="deep"/></window></window>`,
    `export default class Old extends GenericForwardComposer {
      out; kept = 'mine';
      onCreate() { this.out.value = 'created'; }
      onClick$save(event) { this.out.value += ' ' + event.origin.target.id; }
      onClick$deep$inner() { this.out.value += ' deep'; }
      onClick$nobody() {}
    }`,
  );
  await page.click('#save');
  await page.click('#deep');
  expect([page.find('#out').value, composer.kept]).toEqual(['created save deep', 'mine']);
  expect([
    composer.desktop === page.desktop,
    composer.sessionScope === page.desktop.session.attributes,
  ]).toEqual([true, true]);
  expect(warnings).toEqual(['Old.onClick$nobody() names no component in <window>.']);
});

describe('wiring any object', () => {
  test('wireVariables may be called again once fulfill has made more', async () => {
    const page =
      await openPage(`<div><zscript>const controller = { late: null, page: null }</zscript><button/><label id="out"/>
      <div fulfill="self.onClick" id="d" onCreate="Components.wireVariables(self, controller)"
        onFulfill="Components.wireVariables(self, controller); out.value = controller.late.value + (controller.page === page)">
        <label id="late" value="late"/></div></div>`);
    await page.click('#d');
    expect(page.find('#out').value).toBe('latetrue');
  });

  test('wireFellows and addForwards serve a component as its own controller', async () => {
    const { desktop, page } = bareDesktop();
    class Form extends api.Idspace {
      save = null;
      saves = 0;
      onClick$save() {
        this.saves++;
      }
    }
    const form = holding(new Form(), new Button({ id: 'save' }));
    form.setPage(page);
    Components.wireFellows(form, form);
    Components.addForwards(form, form);
    await desktop.run(() => Events.sendEvent('onClick', form.save));
    expect(form.saves).toBe(1);
  });

  test('Selectors.find gives a list, and iterable a search', () => {
    const root = holding(new Div(), new Label({ id: 'a' }));
    const [found, lazy] = [Selectors.find(root, 'label'), Selectors.iterable(root, 'label')];
    root.appendChild(new Label({ id: 'b' }));
    expect([idsOf(found), idsOf(lazy)]).toEqual(['a', 'a b']);
  });
});
