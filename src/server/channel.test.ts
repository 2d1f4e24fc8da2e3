import { once } from 'node:events';
import { expect, test } from 'vitest';
import { serve } from '../../test/support/server.js';
import { loadByHand } from '../../test/support/wire.js';
import type { AppOptions } from '../index.js';
import type { ClientEvent } from '../protocol/messages.js';

const COUNTER = `<div>
  <label id="count" value="0"/>
  <button id="add" onClick="count.value = Number(count.value) + 1"/>
  <button id="hold" onClick="await new Promise((resolve) => desktop.setAttribute('release', resolve))"/>
</div>`;

async function counter(options?: AppOptions) {
  const server = await serve(COUNTER, options);
  const page = await loadByHand(server.url);
  const desktop = server.desktops[0]!;
  const clicks = (times: number): ClientEvent[] =>
    Array.from({ length: times }, () => [page.key('add'), 'onClick']);
  return {
    ...server,
    page,
    desktop,
    clicks,
    count: () => desktop.firstPage.getFellow('count').getProperty('value'),
  };
}

test('an event that arrives twice runs once, and a new connection gets the update again', async () => {
  const { page, clicks, count } = await counter();
  const first = await page.connect();
  first.send({ ack: 1, first: 1, events: clicks(1) });
  const update = { seq: 2, ack: 1, done: 1, ops: [['set', page.key('count'), { value: '1' }]] };
  await expect.poll(first.updates).toEqual([update]);

  const second = await page.connect();
  second.send({ ack: 1, first: 1, events: clicks(2) });
  await expect
    .poll(second.updates)
    .toEqual([update, { seq: 3, ack: 2, done: 2, ops: [['set', page.key('count'), { value: '2' }]] }]);
  expect(count()).toBe('2');
});

test('events after a gap do not run, and the browser is made to start anew', async () => {
  const { page, clicks, count } = await counter();
  const link = await page.connect();
  link.send({ ack: 1, first: 2, events: clicks(1) });
  await once(link.socket, 'close');
  expect(count()).toBe('0');
});

test('over HTTP a repeated request gets the same answer', async () => {
  const { page, clicks, count } = await counter();
  const message = { ack: 1, first: 1, events: clicks(3) };
  const answer = await (await page.post(message)).json();
  expect(answer).toEqual([{ seq: 2, ack: 3, done: 3, ops: [['set', page.key('count'), { value: '3' }]] }]);
  expect(await (await page.post(message)).json()).toEqual(answer);
  expect(count()).toBe('3');
});

test('changes made while the browser is away reach it as one net change', async () => {
  const { page, desktop } = await counter();
  for (const value of ['a', 'b', 'c'])
    await desktop.run(() => desktop.firstPage.getFellow('count').setProperty('value', value));
  const link = await page.connect();
  link.send({ ack: 1, first: 1, events: [] });
  await expect
    .poll(link.updates)
    .toEqual([{ seq: 2, ack: 0, done: 0, ops: [['set', page.key('count'), { value: 'c' }]] }]);
});

test("another session's cookie reaches no desktop", async () => {
  const { page, url, clicks, count, desktop } = await counter();
  const { cookie } = await loadByHand(url);
  expect(await (await page.post({ ack: 1, first: 1, events: clicks(1) }, { cookie })).json()).toEqual([
    { notice: 'gone' },
  ]);
  await page.post('', { cookie }, 'leave');
  const link = await page.connect({ cookie });
  await expect.poll(() => link.messages).toEqual([{ notice: 'gone' }]);
  expect([count(), desktop.isAlive()]).toEqual(['0', true]);
});

test('the origin must match exactly, on POST and on upgrade', async () => {
  const { page, port, clicks, count } = await counter({ origins: ['https://shop.example'] });
  for (const origin of [
    'null',
    `http://127.0.0.1:${port}.example`,
    `http://127.0.0.1:${port + 1}`,
    'http://shop.example',
  ]) {
    expect((await page.post({ ack: 1, first: 1, events: clicks(1) }, { origin })).status).toBe(403);
    await expect(page.connect({ origin })).rejects.toThrow('403');
  }
  expect(count()).toBe('0');
  await page.post({ ack: 1, first: 1, events: clicks(1) }, { origin: 'https://shop.example' });
  expect(count()).toBe('1');
});

test.each([
  ['{', 'not JSON'],
  ['null', 'does not have the form'],
  ['{"ack":1,"first":1,"events":[["1","onClick"]]}', 'does not have the form'],
  ['{"ack":1,"first":1,"events":[[1,"onClick",{"__proto__":{"a":1}}]]}', '__proto__'],
  ['['.repeat(40) + ']'.repeat(40), 'limits.messageDepth'],
  [`"${'x'.repeat(2000)}"`, 'limits.messageBytes'],
])('a malformed message is refused, and the page lives on: %#', async (text, reason) => {
  const { page, clicks, count } = await counter({ limits: { messageBytes: 1000 } });
  expect(await (await page.post(text)).json()).toEqual([
    { notice: 'refused', reason: expect.stringContaining(reason) },
  ]);
  await page.post({ ack: 1, first: 1, events: clicks(1) });
  expect(count()).toBe('1');
});

test('events past the rate are dropped with one notice that names the limit', async () => {
  const { page, clicks, count } = await counter({ limits: { eventsPerSecond: 5 } });
  const [update] = await (await page.post({ ack: 1, first: 1, events: clicks(20) })).json();
  expect([count(), update.done]).toEqual(['5', 20]);
  expect(update.ops.filter(([op]: string[]) => op === 'call')).toEqual([
    ['call', 0, 'notice', [expect.stringContaining('eventsPerSecond')]],
  ]);
});

test('only so many events wait behind a slow one', async () => {
  const { page, clicks, count, desktop } = await counter({ limits: { waitingEvents: 3 } });
  const link = await page.connect();
  link.send({ ack: 1, first: 1, events: [[page.key('hold'), 'onClick'], ...clicks(10)] });
  await expect.poll(() => JSON.stringify(link.updates())).toContain('waitingEvents');
  expect(count()).toBe('0');
  desktop.getAttribute<() => void>('release')!();
  await expect.poll(() => link.updates().at(-1)?.done).toBe(11);
  expect(count()).toBe('3');
});

test('a goodbye ends the desktop, after its last event', async () => {
  const { page, clicks, desktop } = await counter();
  const label = desktop.firstPage.getFellow('count');
  const link = await page.connect();
  link.send({ ack: 1, first: 1, events: [[page.key('hold'), 'onClick'], ...clicks(1)] });
  await expect.poll(() => desktop.hasAttribute('release')).toBe(true);
  await page.post('', {}, 'leave');
  desktop.getAttribute<() => void>('release')!();
  await expect.poll(() => desktop.isAlive()).toBe(false);
  expect(label.getProperty('value')).toBe('1');
});

test('logging out ends every desktop of the session, and its cookie opens a new one', async () => {
  const { page, url, desktops } = await counter();
  await loadByHand(url, '', page.cookie);
  const link = await page.connect();
  link.send({ ack: 1, first: 1, events: [] });
  await expect.poll(() => link.messages.length).toBe(1);
  await desktops[1]!.run(() => desktops[1]!.session.invalidate());
  await expect.poll(() => link.messages.at(-1)).toEqual({ notice: 'ended' });
  expect(desktops.map((desktop) => desktop.isAlive())).toEqual([false, false]);
  expect((await loadByHand(url, '', page.cookie)).cookie).not.toBe(page.cookie);
});
