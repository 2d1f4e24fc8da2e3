import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { Router } from '../../api.js';
import { readDesktop, writeDesktop } from '../../snapshot/desktops.js';

const FILES = {
  'index.zul': `<div viewModel="@init('./Places.ts')" onRouteChange="heard.value += '[' + event.data.at + ']'">
    <label id="at" value="@load(vm.at)"/><label id="heard"/>
    <button id="go" label="Go" onClick="Router.go({ at: '50% å', none: null })"/>
    <div form="@id('fx') @load(vm.note) @save(vm.note, before='save')" onDirtyChange="Clients.confirmClose(event.data)">
      <textbox tooltiptext="Note" value="@bind(fx.text)"/><button id="save" label="Save" onClick="@command('save')"/>
    </div>
  </div>`,
  'Places.ts': `import { Router } from 'zelkova';
    export default class Places {
      note = { text: '' };
      get at() { return Router.params.at; }
      save() { Router.go({ at: 'saved' }); }
    }`,
};

const addresses = (page) => page.operations.flatMap((op) => (op[2] === 'history' ? [op[3].slice(1)] : []));

test('starts at the address, tells of each move, and adds no entry for the place that it is at', async () => {
  const page = await openPage(FILES, { query: 'at=start' });
  expect(page.find('#at').value).toBe('start');
  await page.click('#go');
  expect([page.find('#at').value, addresses(page)]).toEqual(['50% å', [['?at=50%25+%C3%A5', false]]]);
  await page.run(() => Router.replace({ at: 2, by: 'name' }));
  expect(addresses(page)).toEqual([['?at=2&by=name', true]]);
  await page.run(() => Router.go({ by: 'name', at: '2' }));
  expect([page.find('#heard').value, addresses(page)]).toEqual(['[50% å][2]', []]);
});

test('asks before it leaves unsaved changes, but not when the command has just saved them', async () => {
  const page = await openPage(FILES);
  await page.type('textbox', 'Draft');
  await page.click('#go');
  await page.click('button[label="Cancel"]');
  expect([page.find('#at').value, addresses(page)]).toEqual(['', []]);
  await page.click('#save');
  expect([page.find('#at').value, page.find('window')]).toEqual(['saved', null]);
  await page.type('textbox', 'Another');
  await page.click('#go');
  await page.click('button[label="OK"]');
  expect([page.find('#at').value, await page.run(Router.mayLeave)]).toEqual(['50% å', true]);
});

test('keeps its place and its guard in a snapshot', async () => {
  const page = await openPage(FILES);
  await page.click('#go');
  await page.type('textbox', 'Draft');
  const restored = await readDesktop(writeDesktop(page.desktop), page.desktop.session);
  expect([await restored.run(() => Router.params), restored._leaveQuestion]).toEqual([{ at: '50% å' }, true]);
  restored.destroy();
});

test.each(['/orders', { order: { id: 1 } }])('refuses %j as a place', async (place) => {
  const page = await openPage(FILES);
  await expect(page.run(() => Router.go(place))).rejects.toThrow('an object of texts and numbers');
});

test('Back, Forward and reload follow it, and Back asks once about text that is still being typed', async () => {
  const { page, url } = await visit(FILES, { path: '?at=start' });
  const isAt = (name: string, query: string) =>
    expect
      .poll(async () => [await page.locator('.z-label').first().textContent(), page.url()])
      .toEqual([name, url + query]);
  const click = (name: string) => page.getByRole('button', { name }).click();
  await click('Save');
  await click('Go');
  await isAt('50% å', '?at=50%25+%C3%A5');
  await page.reload();
  await isAt('50% å', '?at=50%25+%C3%A5');
  await page.goBack();
  await isAt('saved', '?at=saved');
  await page.goForward();
  await isAt('50% å', '?at=50%25+%C3%A5');

  await page.getByLabel('Note').fill('Half a th');
  await page.goBack();
  await page.getByText('lose your unsaved changes').waitFor();
  await page.goBack();
  await click('Cancel');
  await isAt('50% å', '?at=50%25+%C3%A5');
  await page.goBack();
  await click('OK');
  await isAt('start', '?at=start');
});
