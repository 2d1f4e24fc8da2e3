import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openClient } from '../../test/support/client.js';
import { makeRoot } from '../../test/support/pages.js';
import { serve } from '../../test/support/server.js';
import { loadByHand } from '../../test/support/wire.js';
import type { Access } from '../index.js';

const FILES = {
  'index.zul': `<div use="./Root.ts"><label id="count" value="0"/><label id="log"/><textbox id="draft"/>
  <button id="add" onClick="count.value = Number(count.value) + 1"/>
  <button id="show" onClick="log.value = draft.value"/>
  <button id="slow" onClick="await new Promise((resolve) => (application.attributes.put('release', resolve))); count.value = 'late'"/>
  <button id="tie" onClick="self.addEventListener('onClick', () => {})"/>
  <button id="remember" onClick="session.setAttribute('cart', ['tea']); session.setAttribute('socket', () => {})"/>
  <button id="recall" onClick="log.value = session.getAttribute('cart').join()"/>
  <button id="logout" onClick="session.invalidate()"/>
  <fileupload id="up"/>
</div>`,
  'Root.ts': `import { Div } from 'zelkova';
export default class Root extends Div {
  sessionWillPassivate() { this.getFellow('log').value += 'out '; }
  sessionDidActivate() { this.getFellow('log').value += 'in '; }
}`,
};

const filesIn = (root: string) =>
  (readdirSync(join(root, 'saved'), { recursive: true }) as string[]).filter((name) => name.includes('/'));
/** A draft may be renamed at any moment. */
const recordsIn = (root: string) => filesIn(root).filter((name) => !name.endsWith('.draft'));
const isOnDisk = (root: string, text: string) =>
  recordsIn(root).some((name) => readFileSync(join(root, 'saved', name)).includes(text));

test('a shutdown lets the running event finish, and the next process has the desktop and the session', async () => {
  const settings = { root: makeRoot(FILES), store: 'saved' };
  const first = await serve(null, settings);
  const client = await openClient(first.url);
  await client.fire('remember');
  const slow = client.fire('slow');
  await expect.poll(() => first.app.webApp.hasAttribute('release')).toBe(true);
  const closing = first.app.close();
  expect([(await fetch(`${first.url}_zk/ready`)).status, (await fetch(first.url)).status]).toEqual([
    503, 503,
  ]);
  const later = client.fire('show');
  first.app.webApp.getAttribute<() => void>('release')!();
  await closing;

  client.moveTo((await serve(null, settings)).url);
  await Promise.all([slow, later]);
  await client.fire('recall');
  expect([client.value('count'), client.value('log')]).toEqual(['late', 'tea']);
  expect(first.log.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^In the session, socket cannot be saved/),
  ]);
});

test('a background save fires no hook, holds no cookie, and goes with the logout', async () => {
  const { url, root } = await serve(FILES, { store: 'saved' });
  const client = await openClient(url);
  await client.fire('add');
  await expect.poll(() => recordsIn(root).length).toBe(2);
  const secret = client.cookie.split('.').at(-1)!;
  expect([client.value('log'), isOnDisk(root, secret)]).toEqual(['', false]);
  await client.fire('logout');
  await expect.poll(() => filesIn(root)).toEqual([]);
});

test('with durability "event", an event is on disk when its answer arrives', async () => {
  const { url, root } = await serve(FILES, { store: 'saved', durability: 'event' });
  const client = await openClient(url);
  await client.fire('draft', 'onChange', { value: 'precious' });
  expect(isOnDisk(root, 'precious')).toBe(true);
});

test('clients that vanish leave memory without any traffic, but for one that cannot be saved', async () => {
  const { url, desktops } = await serve(FILES, { limits: { idleMs: 40 } });
  const [plain, tied] = [await openClient(url), await openClient(url)];
  await Promise.all([plain.fire('add'), tied.fire('tie')]);
  for (const client of [tied, plain]) client.vanish();
  await expect.poll(() => desktops[0]!.isAlive()).toBe(false);
  for (const client of [plain, tied]) {
    client.moveTo(url);
    await client.fire('add');
  }
  expect([plain.value('count'), plain.value('log'), tied.value('count'), desktops[1]!.isAlive()]).toEqual([
    '2',
    'out in ',
    '1',
    true,
  ]);
});

test('the first of 30 open tabs still has its draft, where only five fit in memory', async () => {
  const { url, desktops } = await serve(FILES, { limits: { desktopsInMemory: 5 } });
  const first = await openClient(url);
  await first.fire('draft', 'onChange', { value: 'my draft' });
  for (let tabs = 1; tabs < 30; tabs++) await (await openClient(url, '', first.cookie)).fire('add');
  await expect.poll(() => first.notices.at(-1)).toBe('asleep');
  expect(desktops[0]!.isAlive()).toBe(false);
  first.moveTo(url);
  await first.fire('show');
  expect(first.value('log')).toBe('my draft');
});

test('a restored page follows a shared model again', async () => {
  const { url, desktops } = await serve(
    {
      'index.zul': `<div><zscript>import { tags } from './tags.ts';</zscript><radiogroup id="g" model="\${tags}"/><label id="out"/>
        <button id="add" onClick="tags.add('new')"/><button id="count" onClick="out.value = g.children.length"/></div>`,
      'tags.ts': "import { ListModelList } from 'zelkova'; export const tags = new ListModelList(['old']);",
    },
    { limits: { idleMs: 40 } },
  );
  const [away, other] = [await openClient(url), await openClient(url)];
  await away.fire('count');
  away.vanish();
  await expect.poll(() => desktops[0]!.isAlive()).toBe(false);
  await other.fire('add');
  away.moveTo(url);
  await away.fire('count');
  expect(away.value('out')).toBe('2');
  await other.fire('add');
  await away.fire('count');
  expect(away.value('out')).toBe('3');
});

test('first load, connections, uploads and downloads all ask authorize', async () => {
  const asked: string[] = [];
  let isAllowed = true;
  const authorize = ({ kind, path }: Access) => (
    asked.push(`${kind} ${path}`),
    isAllowed || (kind === 'page' && { redirect: '/login' })
  );
  const { url } = await serve(FILES, { authorize });
  const page = await loadByHand(url);
  isAllowed = false;
  const headers = { cookie: page.cookie };
  const statuses = [
    (await fetch(url, { redirect: 'manual' })).headers.get('location'),
    (await page.post({ ack: 1, first: 1, events: [] })).status,
    await page.connect().catch((error: Error) => error.message),
    (await page.post('a', {}, 'upload')).status,
    (await fetch(`${url}_zk/download?d=${page.boot.desktop}`, { headers })).status,
  ];
  expect(statuses).toEqual(['./login', 401, expect.stringContaining('401'), 401, 401]);
  expect(asked).toEqual(
    ['page', 'page', 'connection', 'connection', 'upload', 'download'].map((kind) => `${kind} /index.zul`),
  );
});

test("a renewal cuts off the session's other pages until they show the new cookie", async () => {
  const { url, desktops } = await serve(FILES);
  const victim = await loadByHand(url);
  const intruder = await loadByHand(url, '', victim.cookie);
  const link = await intruder.connect();
  link.send({ ack: 1, first: 1, events: [] });
  await expect.poll(() => link.messages.length).toBe(1);
  await desktops[0]!.run(() => desktops[0]!.session.renewId());
  await expect.poll(() => link.socket.readyState).toBe(link.socket.CLOSED);
  expect((await intruder.post('', {}, 'renew')).status).toBe(503);
  const cookie = (await victim.post('', {}, 'renew')).headers.get('set-cookie')!.split(';')[0]!;
  expect(await (await intruder.post({ ack: 1, first: 1, events: [] }, { cookie })).json()).toEqual([
    { notice: 'alive', pause: 0 },
  ]);
});

test.each([
  [undefined, '127.0.0.1', 403],
  [1, '10.0.0.2', 200],
  [['loopback', '10.0.0.0/8'], '203.0.113.9', 200],
])('forwarded headers count only from trusted proxies: %j', async (trustProxy, address, status) => {
  const { url } = await serve('<label value="at ${execution.remoteAddr}"/>', { trustProxy });
  expect(
    await (await fetch(url, { headers: { 'x-forwarded-for': '203.0.113.9, 10.0.0.2' } })).text(),
  ).toContain(`at ${address}`);
  const page = await loadByHand(url);
  const forwarded = {
    'x-forwarded-host': 'shop.example',
    'x-forwarded-proto': 'https',
    origin: 'https://shop.example',
  };
  expect((await page.post({ ack: 1, first: 1, events: [] }, forwarded)).status).toBe(status);
});

test('metrics are there only when asked for', async () => {
  expect((await fetch(`${(await serve(FILES)).url}_zk/metrics`)).status).toBe(404);
  const { url, root } = await serve(FILES, { metrics: true });
  await (await openClient(url)).fire('add');
  expect(await (await fetch(`${url}_zk/metrics`)).text()).toMatch(
    /^zelkova_desktops_connected 1$[^]*^zelkova_events_total 1$/m,
  );
  expect([await (await fetch(`${url}_zk/ready`)).json(), existsSync(join(root, '.zelkova'))]).toEqual([
    { status: 'ok', store: 'up' },
    false,
  ]);
});
