import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { openClient } from '../support/client.js';
import { makeRoot } from '../support/pages.js';
import { startProcess } from '../support/process.js';
import { startRedis } from '../support/redis.js';
import { serve } from '../support/server.js';
import { loadByHand } from '../support/wire.js';

const FILES = {
  'index.zul': `<div>
  <zscript>
    function hear(event) { heard.value = event.data.text; }
    EventQueues.lookup('news', 'application').subscribe(hear);
  </zscript>
  <label id="user" value="\${sessionScope.user.name}"/><label id="heard"/><label id="count" value="0"/>
  <button id="add" onClick="count.value = Number(count.value) + 1"/>
  <button id="login" onClick="session.setAttribute('user', { name: 'Ada' })"/>
  <button id="who" onClick="user.value = session.getAttribute('user')?.name"/>
  <button id="logout" onClick="session.invalidate()"/>
  <button id="tell" onClick="EventQueues.lookup('news', 'application').publish(new Event('onNews', null, { text: 'hello' }))"/>
  <button id="tie" onClick="self.addEventListener('onClick', () => {})"/>
  <fileupload id="up" onUpload="Filedownload.save(event.media)"/>
</div>`,
};

/** By default, with a lease that no pause of the machine outlasts. */
async function twoProcesses(leaseMs = 60_000) {
  const redis = await startRedis();
  const settings = { root: makeRoot(FILES), store: redis.url, limits: { leaseMs } };
  return { redis, a: await serve(null, settings), b: await serve(null, settings) };
}

test('events, uploads and downloads reach the owner through another process, also where the desktop cannot be saved', async () => {
  const { a, b } = await twoProcesses();
  const client = await openClient(a.url);
  await client.fire('tie');
  await expect
    .poll(() => a.log.map(({ message }) => message).join())
    .toMatch(/<button id="tie">\._listeners\[0\]\.listener cannot be saved/);
  client.moveTo(b.url);
  await client.fire('add');

  const headers = { cookie: client.cookie };
  const address = (route: string) => `${b.url}_zk/${route}?d=${client.boot.desktop}`;
  const content = 'x'.repeat(2_000_000);
  const token = await (
    await fetch(`${address('upload')}&c=${client.key('up')}&name=a.txt`, {
      method: 'POST',
      headers,
      body: content,
    })
  ).text();
  await client.fire('up', 'onUpload', { files: [token] });
  const download = await fetch(`${address('download')}&t=${client.calls.at(-1)![1][0]}`, { headers });
  expect([(await download.text()) === content, client.value('count'), b.desktops.length]).toEqual([
    true,
    '1',
    0,
  ]);
});

test('a login, a queue and a logout reach every process', async () => {
  const { redis, a, b } = await twoProcesses();
  const first = await openClient(a.url);
  const second = await openClient(b.url, '', first.cookie);
  const stranger = await openClient(b.url);
  await first.fire('login');
  expect((await loadByHand(b.url, '', first.cookie)).html).toContain('Ada');
  await second.fire('who');
  expect(second.value('user')).toBe('Ada');

  await first.fire('tell');
  await expect
    .poll(() => [first, second, stranger].map((client) => client.value('heard')))
    .toEqual(['hello', 'hello', 'hello']);

  const keys = new Redis(redis.url);
  onTestFinished(() => keys.disconnect());
  const session = a.desktops[0]!.session._id;
  await expect.poll(async () => (await keys.keys(`*${session}:desktop:*`)).length).toBe(2);
  await first.fire('logout');
  await expect.poll(() => second.notices.at(-1)).toBe('ended');
  await expect.poll(() => keys.keys(`*${session}:desktop:*`)).toEqual([]);
  expect((await loadByHand(b.url, '', first.cookie)).html).not.toContain('Ada');
});

test('without Redis a process serves its pages and says so, and saves them when Redis is back', async () => {
  // A process looks for Redis five times in its lease.
  const { redis, a, b } = await twoProcesses(5000);
  const health = async ({ url }) => (await fetch(`${url}_zk/health`)).json();
  const client = await openClient(a.url);
  await client.fire('add');
  await redis.stop();
  await expect.poll(() => health(a)).toEqual({ status: 'degraded', store: 'down' });
  await client.fire('login');
  await client.fire('add');

  await startRedis(redis.port);
  for (const server of [a, b]) await expect.poll(() => health(server)).toEqual({ status: 'ok', store: 'up' });
  await a.app.close();
  client.moveTo(b.url);
  await client.fire('add');
  await client.fire('who');
  expect([client.value('count'), client.value('user')]).toEqual(['3', 'Ada']);
  // Its subscription has come along.
  await client.fire('tell');
  await expect.poll(() => client.value('heard')).toBe('hello');
});

test('a process that stalls past its lease loses the desktop, and does not write over the new owner', async () => {
  const root = makeRoot({
    ...FILES,
    'zelkova.config.ts': "export default { durability: 'event', metrics: true, limits: { leaseMs: 2000 } };",
  });
  const { url: store } = await startRedis();
  const [a, b] = await Promise.all([
    startProcess(root, ['--store', store]),
    startProcess(root, ['--store', store]),
  ]);
  const client = await openClient(a.url);
  await client.fire('add');
  a.child.kill('SIGSTOP');
  client.moveTo(b.url);
  await client.fire('add');
  a.child.kill('SIGCONT');
  await expect
    .poll(async () => (await fetch(`${a.url}_zk/metrics`)).text())
    .toContain('\nzelkova_desktops 0\n');
  await b.stop('SIGKILL');
  client.moveTo(a.url);
  await client.fire('add');
  expect(client.value('count')).toBe('3');
});
