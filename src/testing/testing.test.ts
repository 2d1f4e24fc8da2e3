import { expect, onTestFinished, test } from 'vitest';
import { makeRoot, openPage } from '../../test/support/pages.js';
import { open } from './index.js';

test('tree() holds what differs from a new instance', async () => {
  const page = await openPage('<window title="T"><textbox id="t" rows="1"/><intbox value="3"/></window>');
  await page.type('#t', 'Milk');
  const children = [
    { tag: 'textbox', id: 't', props: { value: 'Milk' }, children: [] },
    { tag: 'intbox', props: { value: 3 }, children: [] },
  ];
  expect(page.tree()).toEqual([{ tag: 'window', props: { title: 'T' }, children }]);
});

test('find searches across ID spaces, and gives null for nothing', async () => {
  const page = await openPage(
    '<zk><window><label id="a" value="1"/></window><window><label id="a" value="2"/></window></zk>',
  );
  expect(page.findAll('#a').map((label) => label.value)).toEqual(['1', '2']);
  expect([page.find('#a').value, page.find('#b')]).toEqual(['1', null]);
});

test('a step waits for an async handler, and rejects with the place of one that fails', async () => {
  const page = await openPage(`<div>
  <button id="slow" onClick="await new Promise((resolve) => setTimeout(resolve, 20)); self.label = 'done'"/>
  <button id="bad" onClick="await null; throw new Error('no luck')"/>
</div>`);
  await expect(page.click('#bad')).rejects.toThrow(/^index\.zul:3:\d+: no luck/);
  await page.click('#slow');
  expect(page.find('#slow').label).toBe('done');
});

test('a composer that throws is named with its file, line and column', async () => {
  const page = await openPage({
    'index.zul': '<div apply="./Broken.ts"><button id="go"/></div>',
    'Broken.ts': `import { Listen, SelectorComposer } from 'zelkova';
export default class extends SelectorComposer {
  @Listen('onClick = #go') go(): void {
    throw new Error('no luck');
  }
}`,
  });
  await expect(page.click('#go')).rejects.toThrow(/^Broken\.ts:4:11: no luck/);
});

test('a step that no user could do says why', async () => {
  const page = await openPage('<div><label id="l" value="a"/><button id="b" disabled="true"/></div>');
  await expect(page.click('#none')).rejects.toThrow(/Nothing on the page matches #none[^]*label#l value="a"/);
  await expect(page.click('#b')).rejects.toThrow('it is disabled');
  await expect(page.type('#l', 'x')).rejects.toThrow('A user cannot type <label id="l">');
});

test('a click goes up to the nearest listener', async () => {
  const page = await openPage(`<div onClick="l.value = event.target.tagName"><label id="l"/></div>`);
  await page.click('#l');
  expect(page.find('#l').value).toBe('div');
});

test('pages that are open together share the application, and tabs share the session', async () => {
  const root = makeRoot('<label/>');
  const first = await open('index.zul', { root, locale: 'de-CH' });
  const pages = [first, await open('index.zul', { root }), await open('index.zul', { tabOf: first })];
  onTestFinished(() => pages.forEach((page) => void page.close()));
  expect(new Set(pages.map((page) => page.desktop.webApp)).size).toBe(1);
  expect(pages.map((page) => page.desktop.session.locale)).toEqual(['de-CH', 'en-US', 'de-CH']);
});

test('a missing page is named', async () => {
  await expect(open('none.zul', { root: makeRoot({}) })).rejects.toThrow('There is no page none.zul');
});

test('open asks authorize, and follows its redirect', async () => {
  const root = makeRoot({
    'index.zul': '<label value="inside"/>',
    'staff.zul': '<label/>',
    'loop.zul': '<label/>',
    'login.zul': `<button label="\${param.from}" onClick="session.setAttribute('user', 'clerk')"/>`,
  });
  const authorize = ({ path, session, request }) => {
    if (path === '/staff.zul') return false;
    if (path === '/loop.zul') return { redirect: 'loop.zul' };
    return (
      path === '/login.zul' || session.hasAttribute('user') || { redirect: `/login.zul?from=${request.url}` }
    );
  };
  const login = await open('index.zul', { root, settings: { authorize } });
  onTestFinished(() => login.close());
  expect([login.redirect, login.find('button').label]).toEqual(['/login.zul?from=/index.zul', '/index.zul']);
  await login.click('button');
  const page = await open('index.zul', { tabOf: login });
  onTestFinished(() => page.close());
  expect([page.redirect, page.find('label').value]).toEqual([null, 'inside']);
  await expect(open('staff.zul', { tabOf: login })).rejects.toThrow('refuses /staff.zul');
  await expect(open('loop.zul', { tabOf: login })).rejects.toThrow('without end');
});
