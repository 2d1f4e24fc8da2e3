import { describe, expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { Component, Label } from '../../api.js';

const zul = (body, head = '') => `${head}<div xmlns:w="client" xmlns:ca="client/attribute">${body}</div>`;
const script = (code) => `<?script content="${code}"?>`;

test('a page without scripts loads none of this', async () => {
  const { page } = await visit('<button label="Plain"/>');
  expect(await page.evaluate(() => typeof globalThis.zk)).toBe('undefined');
});

test('listeners reach fellows, and stop an event or let it go on to the server', async () => {
  const app = await visit(
    zul(`<label id="out"/><label id="server"/><textbox id="name" w:onChange="this.$f('out').setValue(event.value + this.getValue())"/>
      <button id="pass" w:onClick="this.$f('out').setValue(this.$n().tagName + event.domEvent.type)" onClick="server.value += 'pass '"/>
      <button id="stop" w:onClick="event.stop({au: true})" onClick="server.value += 'stop '"/>
      <div onClick="server.value += 'outer'"><label id="inner" value="inner" w:onClick="this.hide()"/></div>`),
  );
  await app.at('#name').fill('ab');
  await app.at('#name').blur();
  expect(await app.at('#out').textContent()).toBe('abab');
  for (const id of ['#pass', '#stop', '#inner']) await app.at(id).click();
  await app.settled();
  expect([await app.at('#out').textContent(), app.find('#server').value]).toEqual([
    'BUTTONclick',
    'pass outer',
  ]);
  expect(await app.at('#inner').isVisible()).toBe(false);
});

test('onBind and onUnbind come once each, and listeners can be changed later', async () => {
  const app = await visit(
    zul(`<label id="a" value="a" w:onBind="(window.log ??= []).push('bind ' + this.$n().isConnected + this.$f('b').getValue())"
      w:onUnbind="log.push('unbind')"/><label id="b" value="b"/>`),
  );
  await app.change(() => app.find('#a').setWidgetListener('onMouseDown', 'log.push(event.name)'));
  await app.at('#a').click();
  await app.change(() => app.find('#a').setWidgetListener('onMouseDown', null));
  await app.at('#a').click();
  await app.change(() => app.find('#a').detach());
  expect(await app.page.evaluate('log')).toEqual(['bind trueb', 'onMouseDown', 'unbind']);
});

test('an override of a setter sees values from the server, and can call the one that it replaced', async () => {
  const app = await visit(
    zul(`<label id="a" value="first" w:miles="12" w:setValue="function (value, fromServer) {
        this.$setValue(value + ':' + fromServer + this.miles, fromServer);
        if (this.desktop) this.setStyle('color: rgb(1, 2, 3)');
      }"/><textbox id="t" w:setValue="function (value) { this.$super('setValue', value.toUpperCase()) }"/>`),
  );
  const label = app.at('#a');
  expect([await label.textContent(), await label.getAttribute('style')]).toEqual(['first:true12', null]);
  await app.change(() => (app.find('#a').value = app.find('#t').value = 'next'));
  expect([await label.textContent(), await label.getAttribute('style')]).toEqual([
    'next:true12',
    'color: rgb(1, 2, 3);',
  ]);
  expect(await app.at('#t').inputValue()).toBe('NEXT');
  await app.change(() => app.find('#a').setWidgetOverride('setValue', null));
  await app.change(() => (app.find('#a').value = 'plain'));
  expect(await label.textContent()).toBe('plain');
});

test('w:use finds a class that a script in the head defines, in either style', async () => {
  const head = script(`zk.afterLoad(() => {
    window.shop = {};
    shop.Loud = class extends zk.Widget { setValue(value) { super.setValue(value + '!') } };
    shop.Louder = zk.$extends(shop.Loud, { setValue() { this.$supers('setValue', arguments); this.setSclass('louder') },
      doClick_(event) { this.setValue('clicked') } });
  });
  zk.afterMount(() => { document.title = zk.$('$a').getValue() + zk.Widget.$(document.querySelector('.louder')).id })`);
  const app = await visit(
    zul(
      '<label id="a" w:use="shop.Loud" value="a"/><label id="b" w:use="shop.Louder" value="b" onClick="self.value = 0"/>',
      head,
    ),
  );
  expect(await app.page.title()).toBe('a!b');
  await app.at('#b').click();
  await app.settled();
  expect([await app.at('#b').textContent(), app.find('#b').value]).toEqual(['clicked!', 'b']);
});

test('a missing class and a broken script are reported, and the page works on', async () => {
  const app = await visit(
    zul(
      '<label w:use="no.Such" value="shown"/><button id="b" w:onClick="broken(" w:onBind="missing()" onClick="self.label = 1"/>',
    ),
    { allowErrors: true },
  );
  await app.at('#b').click();
  await expect.poll(() => app.at('#b').textContent()).toBe('1');
  expect(app.problems.join()).toMatch(/w:use names "no.Such"[^]*missing is not defined[^]*Unexpected/);
});

test('custom events reach the server from fire and from zAu.send', async () => {
  const app = await visit(
    zul(`<label id="out" clientEvents="onPing" onPing="self.value += event.data.n"/>
      <button id="a" w:onClick="this.$f('out').fire('onPing', {n: 1}, {toServer: true})"/>
      <button id="b" ca:onclick="zAu.send(new zk.Event(zk.Widget.$(this).$f('out'), 'onPing', {n: 2}))"/>`),
  );
  await app.at('#a').click();
  await app.at('#b').click();
  await expect.poll(() => app.at('#out').textContent()).toBe('12');
});

test('a script in native markup has the globals', async () => {
  const app =
    await visit(`<div xmlns:n="native"><label id="out" clientEvents="onPing" onPing="self.value = event.data"/>
    <n:script>zk.afterMount(() => zAu.send(new zk.Event(zk.$('$out'), 'onPing', 'sent')))</n:script></div>`);
  await expect.poll(() => app.at('#out').textContent()).toBe('sent');
});

test('a stub-only part is still shown and clicked after its parent is invalidated', async () => {
  const app = await visit(`<div id="all"><label id="out"/>
    <div stubonly="true"><label value="kept"/><button label="Go" onClick="out.value = 'clicked'"/></div></div>`);
  await app.change(() => app.find('#all').invalidate());
  await app.page.getByRole('button').click();
  await expect.poll(() => app.at('#all').textContent()).toBe('clicked keptGo');
});

test('client attributes are set, changed and removed, beside what the widget draws', async () => {
  const app = await visit(zul('<textbox id="t" ca:aria-label="Name" ca:data-mask="99" ca:class="mine"/>'));
  const attributes = () =>
    app
      .at('#t')
      .evaluate((field) => [field.ariaLabel, field.dataset.mask ?? null, field.matches('.mine.z-textbox')]);
  expect(await attributes()).toEqual(['Name', '99', true]);
  await app.change(() => {
    app.find('#t').setClientAttribute('aria-label', 'Other');
    app.find('#t').setClientDataAttribute('mask', null);
  });
  await app.change(() => (app.find('#t').sclass = 'more'));
  expect(await attributes()).toEqual(['Other', null, true]);
});

test.each([
  ['href', ' java\tscript:run()'],
  ['formAction', 'javascript:run()'],
  ['srcdoc', '<b>'],
])('the client attribute %s refuses %j', (name, value) => {
  expect(() => new Label().setClientAttribute(name, value)).toThrow('could run script');
});

test('a client attribute in markup is refused with its place', async () => {
  await expect(openPage(zul('<label ca:href="javascript:run()"/>'))).rejects.toThrow(
    /index.zul:1:.*could run script/,
  );
});

describe('the flags of a client event decide what crosses the wire', () => {
  /** Fires events in one go, each given as a name and its data, and then a last one that is always sent. */
  async function sent(flags, events, { last = true, busy = false } = {}) {
    const app = await visit(
      zul('<label id="a" w:onBind="window.pad = this" clientEvents="onLast" onLast="1"/>'),
    );
    const arrived = [];
    let release;
    await app.change(() => {
      for (const name of ['onA', 'onB']) app.find('#a').addClientEvent(name, flags);
      app.find('#a').setAuService(({ command, data }) => {
        if (command === 'onSlow') return new Promise((resolve) => (release = () => resolve(true)));
        if (command !== 'onLast') arrived.push(data);
        return true;
      });
    });
    if (busy) {
      await app.page.evaluate("pad.fire('onSlow', null, {toServer: true})");
      await expect.poll(() => release).toBeDefined();
    }
    await app.page.evaluate(`${JSON.stringify(events)}.forEach((data) => pad.fire('on' + data[0], data))`);
    release?.();
    if (last) await app.page.evaluate("pad.fire('onLast')");
    await app.settled();
    return arrived.join(' ');
  }
  const { CE_IMPORTANT, CE_NON_DEFERRABLE, CE_BUSY_IGNORE, CE_DUPLICATE_IGNORE, CE_REPEAT_IGNORE } =
    Component;
  const ROW = ['A1', 'A2', 'B1', 'A3'];

  test.each([
    ['with none, an event that nothing hears is not sent', 0, {}, ''],
    ['an important one goes with the next message', CE_IMPORTANT, {}, 'A1 A2 B1 A3'],
    ['an important one does not go by itself', CE_IMPORTANT, { last: false }, ''],
    ['a non-deferrable one goes at once', CE_IMPORTANT | CE_NON_DEFERRABLE, { last: false }, 'A1 A2 B1 A3'],
    ['of duplicates, the last goes', CE_IMPORTANT | CE_DUPLICATE_IGNORE, {}, 'B1 A3'],
    ['of repeats in a row, the last goes', CE_IMPORTANT | CE_REPEAT_IGNORE, {}, 'A2 B1 A3'],
    ['one that is ignored when busy is dropped then', CE_IMPORTANT | CE_BUSY_IGNORE, { busy: true }, ''],
    ['one that is ignored when busy goes otherwise', CE_IMPORTANT | CE_BUSY_IGNORE, {}, 'A1 A2 B1 A3'],
  ])('%s', async (_, flags, options, expected) => {
    expect(await sent(flags, ROW, options)).toBe(expected);
  });
});

test.each([true, false])('the autag is in the URL or the log line (over HTTP: %s)', async (http) => {
  const [urls, lines] = [[], []];
  const logger = { info: (fields) => lines.push(fields), debug() {}, warn() {}, error() {} };
  const app = await visit('<button id="b" autag="save" onClick="1"/>', { http, settings: { logger } });
  app.page.on('request', (request) => urls.push(request.url()));
  await app.at('#b').click();
  await app.settled();
  expect(JSON.stringify(http ? urls : lines)).toMatch(http ? /\/index.zul\/save/ : /index.zul.*save/);
});
