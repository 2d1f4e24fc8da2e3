import { expect, test } from 'vitest';
import { readData } from '../../src/snapshot/data.js';
import { readDesktop, writeDesktop } from '../../src/snapshot/desktops.js';
import { writeViewModels } from '../../src/server/rebuild.js';
import { newTab, settled } from '../support/browser.js';
import { serveByNode } from '../support/command.js';
import { openPage } from '../support/pages.js';
import { serve } from '../support/server.js';

test.each(['express', 'fastify'])(
  'in %s, pages under a prefix get the user and the services',
  async (host) => {
    const url = await serveByNode(`examples/${host}/server.js`);
    const { page, problems } = await newTab();
    const logIn = async (name: string) => {
      await page.fill('[name=name]', name);
      await page.keyboard.press('Enter');
      await page.getByText(`Notes of ${name}`).waitFor();
      await settled(page);
    };
    await page.goto(`${url}admin/`);
    expect(page.url()).toBe(url);
    const socket = page.waitForEvent('websocket');
    await logIn('Ann');
    await page.fill('input', 'Call back');
    await page.keyboard.press('Enter');
    expect(await page.textContent('.note')).toBe('Call back');
    expect((await socket).isClosed()).toBe(false);

    await page.getByText('Log out').click();
    await logIn('Bob');
    expect(await page.locator('.note').count()).toBe(0);
    expect(problems.filter((text) => !text.includes('404'))).toEqual([]);
  },
  180_000,
);

test("another user gets nothing of the last one's session", async () => {
  const { url } = await serve(
    '<zk><zscript>session.setAttribute("visits", session.getAttribute("visits") + 1)</zscript>[${user.name} ${visits}]</zk>',
    { user: async ({ headers }) => headers.who && { id: headers.who, name: headers.who, at: Math.random() } },
  );
  let cookie = '';
  const visit = async (who: string) => {
    const response = await fetch(url, { headers: { cookie, ...(who && { who }) } });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    return /\[(\w* \d)\]/.exec(await response.text())?.[1];
  };
  expect([await visit('ann'), await visit('ann'), await visit('bob'), await visit('')]).toEqual([
    'ann 1',
    'ann 2',
    'bob 1',
    ' 1',
  ]);
});

test('a service from the factory is not saved, and is there again after a restore', async () => {
  const store = { rows: ['a'] };
  await expect(openPage('<div apply="org.zkoss.zul.Div"/>')).rejects.toThrow('composer');
  const page = await openPage(
    {
      'index.zul': `<div viewModel="@init('./Rows.ts')" apply="./Title.ts"><label value="@load(vm.store.rows[0] += user)"/></div>`,
      'Rows.ts': 'export default class Rows { count = 1; constructor(readonly store: object) {} }',
      'Title.ts':
        'export default class Title { constructor(readonly store: any) {} doAfterCompose(div: any) { div.sclass = this.store.rows[0]; } }',
    },
    { settings: { create: (type) => new type(store as never) }, user: 'nn' },
  );
  expect([page.find('label').value, page.find('div').sclass]).toEqual(['ann', 'a']);
  const { desktop } = page;
  const data = (await readData(writeViewModels(desktop)!, desktop.webApp, desktop.session)) as Map<
    string,
    object
  >;
  expect([...data.values()]).toEqual([{ count: 1 }]);
  const restored = await readDesktop(writeDesktop(desktop), desktop.session);
  expect([...restored.roots][0]._binder.viewModel.store).toBe(store);
});
