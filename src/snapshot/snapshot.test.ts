import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { holding } from '../../test/support/bare-desktop.js';
import { makeRoot, openPage } from '../../test/support/pages.js';
import { Div, Label, Snapshots } from '../api.js';
import { subtree } from '../core/walk.js';
import { Site } from '../server/site.js';
import { open } from '../testing/index.js';
import { TestPage } from '../testing/test-page.js';
import { treeOf } from '../testing/tree.js';
import { Channel } from '../server/channel.js';
import { reloadApplicationModules } from '../zuml/modules/index.js';
import { notifyRoots, readDesktop, readSession, writeDesktop, writeSession } from './desktops.js';

const SHOP = {
  'index.zul': `<?component name="note" extends="label" sclass="note"?>
    <window id="shop" apply="./Shop.ts">
      <zscript>
        class Base { word = 'scripted'; }
        class Named extends Base { loud() { return this.word.toUpperCase(); } }
        const named = new Named();
        let clicks = 0;
        function count() { return ++clicks; }
      </zscript>
      <button id="add"/><note id="total"/>
      <button id="script" onClick="self.label = named.loud() + count()"/>
      <div id="list" clientEvents="onPing"><template name="row"><label value="made"/></template></div>
      <button id="more" onClick="list.getTemplate('row').create(list)"/>
      <div fulfill="more.onClick"><label id="late" value="late"/></div>
    </window>`,
  'model.ts': `export class Status { static OPEN = new Status('open'); constructor(public name) {} }
    export const prices = { tea: 2 };
    export class Line { status = Status.OPEN; prices = prices; constructor(public article) { if (!article) throw 'constructed'; } }
    export class Money {
      #cents; constructor(cents) { this.#cents = cents; }
      get cents() { return this.#cents; }
      toSnapshot() { return this.#cents; }
      static fromSnapshot(cents) { return new Money(cents); }
    }`,
  'Shop.ts': `import { Listen, SelectorComposer, Transient, Wire } from 'zelkova';
    import { Line, Money, prices, Status } from './model.js';
    class Service { waiting = Promise.resolve(); }
    export default class Shop extends SelectorComposer {
      @Wire() total;
      @Transient cache = 'empty';
      lines = []; paid = new Money(5); service = new Service();
      sum = () => this.lines.length * prices.tea;
      isShared() { return this.lines.every((line) => line.status === Status.OPEN && line.prices === prices); }
      @Listen('onClick = #add') add() { this.lines.push(new Line('tea')); this.cache = () => {}; this.total.value = this.sum(); }
    }`,
};

async function useShop(page) {
  for (const button of ['#add', '#script']) await page.click(button);
}

async function expectShopGoesOn(page) {
  const composer = page.find('#shop').getAttribute('$composer');
  expect([composer.cache, composer.paid.cents, composer.isShared()]).toEqual(['empty', 5, true]);
  await useShop(page);
  await page.click('#more');
  await page.fire('#list', 'onPing');
  const shown = [
    page.find('note').value,
    page.find('#script').label,
    page.find('#list label').value,
    page.find('#late').value,
  ];
  expect(shown).toEqual(['4', 'SCRIPTED2', 'made', 'late']);
}

describe('a component', () => {
  test('that is read back works on, with its composer, scripts and templates', async () => {
    const page = await openPage(SHOP);
    await useShop(page);
    await page.run(() => {
      const original = page.find('#shop');
      const copy = Snapshots.read(Snapshots.write(original));
      expect([copy.parent, copy.page, treeOf([copy])]).toEqual([null, null, treeOf([original.clone()])]);
      original.detach();
      copy.setPage(page.desktop.firstPage);
    });
    await expectShopGoesOn(page);
  });

  test('keeps a reference to one outside it, on the same desktop only', async () => {
    const markup =
      '<div><label id="out" onNote="self.value = 1"/><button id="b"/><zscript>b.addForward(null, out, "onNote")</zscript></div>';
    const [page, other] = [await openPage(markup), await openPage(markup)];
    const bytes = Snapshots.write(page.find('#b'));
    await page.run(() => page.find('div').children.set(1, Snapshots.read(bytes)));
    await page.click('#b');
    expect(page.find('#out').value).toBe('1');
    expect(() => Snapshots.read(bytes, other.desktop)).toThrow(
      '<label id="out"> on the desktop where it was written',
    );
  });

  test('waits for a trigger outside it as the original does, and writing it leaves no listener behind', async () => {
    const page = await openPage(
      '<div><button id="b"/><idspace><div fulfill="../b.onClick"><label/></div></idspace></div>',
    );
    const bytes = Snapshots.write(page.find('idspace'));
    expect(page.find('#b').getEventListeners('onClick')).toHaveLength(1);
    await page.run(() => page.find('div').appendChild(Snapshots.read(bytes)));
    await page.click('#b');
    expect(page.findAll('label')).toHaveLength(2);
  });

  test('10,000 deep is written and read', () => {
    let top = new Div();
    for (let depth = 1; depth < 10_000; depth++) top = holding(new Div(), top);
    expect([...subtree(Snapshots.read(Snapshots.write(top)))]).toHaveLength(10_000);
  });

  test('with a closure as a listener is refused by name', () => {
    const root = holding(new Div(), new Label({ id: 'total' }));
    root.firstChild.addEventListener('onClick', () => {});
    expect(() => Snapshots.write(root)).toThrow('<label id="total">._listeners[0].listener cannot be saved');
  });

  test("whose composer's function was replaced is refused, not given the old one back", async () => {
    const page = await openPage(SHOP);
    page.find('#shop').getAttribute('$composer').sum = () => 0;
    expect(() => writeDesktop(page.desktop)).toThrow(/\.sum cannot be saved/);
  });

  test('of format 1 can be read', () => {
    const card = Snapshots.read(readFileSync(new URL('./samples/format-1.bin', import.meta.url)));
    expect([card.getFellow('name').value, card.getAttribute('since')]).toEqual(['Ann', new Date(0)]);
  });
});

describe('a desktop and its session', () => {
  /** Saves them, ends the application, and reads them into a new one. The browser's copy of the tree lives on. */
  async function restart(page, root, meanwhile = () => {}) {
    const [session, desktop] = [writeSession(page.desktop.session, expect.fail), writeDesktop(page.desktop)];
    await page.close();
    meanwhile();
    reloadApplicationModules();
    const failures = [];
    const site = await Site.create({ root }, { failed: (_, error) => failures.push(error), warned() {} });
    onTestFinished(() => site.close());
    const read = await readDesktop(desktop, await readSession(session, site.webApp, 'secret'));
    const channel = new Channel(read, site);
    const { mirror } = page.browser;
    const first = channel.firstUpdate();
    channel.firstUpdate = () => ({ ...first, ops: [] });
    mirror.apply(first.ops);
    const next = new TestPage(channel, failures, [], () => {});
    next.browser.mirror = mirror;
    return { page: next };
  }

  test('go on in a new application', async () => {
    const root = makeRoot(SHOP);
    const before = await open('index.zul', { root });
    await useShop(before);
    const user = { name: 'Ann' };
    before.desktop.session.setAttribute('user', user);
    before.desktop.setAttribute('user', user);
    const { uuid } = before.find('#add');
    const { page } = await restart(before, root);
    expect([page.find('#add').uuid, page.desktop.getAttribute('user')]).toEqual([uuid, user]);
    expect(page.desktop.getAttribute('user')).toBe(page.desktop.session.getAttribute('user'));
    await expectShopGoesOn((await restart(page, root)).page);
  });

  test('close an upload dialog whose listener is gone', async () => {
    const root = makeRoot('<button onClick="Fileupload.get(() => {})"/>');
    const before = await open('index.zul', { root });
    await before.click('button');
    expect(before.findAll('dropupload')).toHaveLength(1);
    expect((await restart(before, root)).page.findAll('dropupload')).toHaveLength(0);
  });

  test('find the classes that pages name, in an application that has loaded no page', async () => {
    const root = makeRoot({
      'index.zul': `<div><button onClick="Executions.createComponents('_late.zul', self.parent)"/></div>`,
      '_late.zul': `<label viewModel="@id('vm') @init('./Late.ts')" value="@load(vm.text)"/>`,
      'Late.ts': `export default class Late { text = 'found'; }`,
    });
    const { page } = await restart(await open('index.zul', { root }), root);
    await page.click('button');
    expect(page.find('label').value).toBe('found');
  });

  test('keep the changes that the browser had yet to get', async () => {
    const root = makeRoot(
      '<div><label id="a"/><label id="gone"/><div stubonly="true"><button onClick="a.value = 2"/></div></div>',
    );
    const before = await open('index.zul', { root });
    const { _key: key } = before.find('#a');
    before.find('#a').value = 'pushed';
    before.find('#gone').detach();
    const { page } = await restart(before, root);
    const node = page.browser.mirror.nodes.get(key);
    expect([node.props.value, node.parent.children.length]).toEqual(['pushed', 2]);
    await page.click('stub stub');
    expect(node.props.value).toBe('2');
  });

  test('are refused once the markup has changed', async () => {
    const root = makeRoot(SHOP);
    const change = () => writeFileSync(join(root, 'index.zul'), '<label/>');
    await expect(restart(await open('index.zul', { root }), root, change)).rejects.toThrow(
      /index.zul.*changed/,
    );
  });

  test('are not saved in the middle of an event, or with a component in the session', async () => {
    const page = await openPage('<label/>');
    await expect(page.run(() => writeDesktop(page.desktop))).rejects.toThrow('in the middle of an event');
    page.desktop.session.setAttribute('kept', page.find('label'));
    const reported = [];
    writeSession(page.desktop.session, (error) => reported.push(error.message));
    expect(reported).toContainEqual(expect.stringContaining('belongs to a desktop'));
  });

  test('only the roots hear of leaving memory and coming back', async () => {
    const page = await openPage('<div><label/></div>');
    const heard = [];
    const hooks = ['sessionWillPassivate', 'sessionDidActivate'];
    for (const component of page.desktop.components)
      for (const hook of hooks)
        component[hook] = (own) => heard.push([component.tagName, hook, own === component.page]);
    for (const hook of hooks) await notifyRoots(page.desktop, hook);
    expect(heard).toEqual(hooks.map((hook) => ['div', hook, true]));
  });
});

test('a view model whose constructor reads the session is saved as it stands', async () => {
  const page = await openPage({
    'index.zul': `<zk><zscript>session.setAttribute('user', 'clerk')</zscript>
      <div id="view" viewModel="@id('vm') @init('./Desk.ts')"><label value="@load(vm.user)"/></div></zk>`,
    'Desk.ts': `import { Sessions } from 'zelkova';
      export default class Desk { user = Sessions.getCurrent().getAttribute('user'); }`,
  });
  await page.run(() => {
    const view = page.find('#view');
    const bytes = Snapshots.write(view);
    view.detach();
    page.desktop.session.setAttribute('user', 'manager');
    Snapshots.read(bytes).setPage(page.desktop.firstPage);
  });
  expect(page.find('#view').getAttribute('vm').user).toBe('clerk');
});
