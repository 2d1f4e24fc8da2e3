import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, type Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { expect, onTestFinished, test } from 'vitest';
import { makeRoot } from '../../test/support/pages.js';
import { startRedis } from '../../test/support/redis.js';
import type { FolderStore } from './folder-store.js';
import { openStore } from './open.js';

const logger = { debug() {}, info() {}, warn() {}, error() {} };
const KEY = { session: 's', desktop: 'd' };
const LIFE = 60_000;
const bytes = (text: string) => Buffer.from(text);

async function open(store: string, root = '/', leaseMs = LIFE) {
  const opened = await openStore({ store, root, durability: 'event', limits: { leaseMs }, logger });
  onTestFinished(() => opened.close());
  return opened;
}

test.each(['memory', 'a folder', 'Redis'])(
  '%s keeps records until they are removed, expire, or their session ends',
  async (kind) => {
    const store = await open(kind === 'Redis' ? (await startRedis()).url : kind, makeRoot({}));
    expect(await store.claim(KEY, LIFE)).toEqual({ record: null });
    await Promise.all(['1', '2', '3'].map((text) => store.writeDesktop(KEY, bytes(text), LIFE)));
    await store.writeSession('s', bytes('session'), LIFE);
    expect([await store.claim(KEY, LIFE), await store.readDesktop({ ...KEY, session: 'other' })]).toEqual([
      { record: bytes('3') },
      null,
    ]);

    const [removed, brief] = [
      { ...KEY, desktop: 'removed' },
      { ...KEY, desktop: 'brief' },
    ];
    await Promise.all([
      store.writeDesktop(removed, bytes('x'), LIFE),
      store.removeDesktop(removed),
      store.writeDesktop(brief, bytes('x'), 1),
    ]);
    expect(await store.readDesktop(removed)).toBeNull();
    await expect.poll(() => store.readDesktop(brief)).toBeNull();

    expect(await store.readSession('s')).toEqual(bytes('session'));
    await store.endSession('s');
    expect([await store.readSession('s'), await store.readDesktop(KEY)]).toEqual([null, null]);
  },
);

test("a folder's files are private, and sweeping removes only what is ours and expired", async () => {
  const root = makeRoot({ 'notes/keep.txt': 'mine' });
  const store = (await open('.', root)) as FolderStore;
  await store.writeSession('old', bytes('x'), -1);
  await store.writeSession('new', bytes('x'), LIFE);
  await store.sweep();
  expect(readdirSync(root, { recursive: true }).sort()).toEqual([
    'notes',
    'notes/keep.txt',
    'session-new',
    'session-new/session',
  ]);
  expect(statSync(join(root, 'session-new/session')).mode & 0o777).toBe(0o600);
});

test('a folder that cannot be written says so', async () => {
  const root = makeRoot({ file: '' });
  await expect(open('file/below', root)).rejects.toThrow('The store cannot write to');
  const store = await open('.', root);
  mkdirSync(join(root, 'session-s/session.draft'), { recursive: true });
  await expect(store.writeSession('s', bytes('x'), LIFE)).rejects.toThrow();
  expect(store.isAvailable).toBe(false);
});

test('a wrong store is refused without showing its password', async () => {
  const { url, stop } = await startRedis();
  await stop();
  await expect(open(url.replace('//', '//:hunter2@'))).rejects.toThrow(
    /^Cannot use Redis at 127\.0\.0\.1:\d+: (?!.*hunter2).*ECONNREFUSED/,
  );
  await expect(open('postgres://db')).rejects.toThrow('A store is "memory", a folder, or a URL');
});

test('one process owns a desktop, and a former owner can no longer write or remove it', async () => {
  const { url } = await startRedis();
  const [first, second] = [await open(url), await open(url)];
  await first.claim(KEY, LIFE);
  await first.writeDesktop(KEY, bytes('first'), LIFE);
  expect(await second.claim(KEY, LIFE)).toEqual({ owner: expect.any(String) });
  expect(await second.writeDesktop(KEY, bytes('thief'), LIFE)).toBe(false);

  await first.release(KEY);
  expect(await second.claim(KEY, LIFE)).toEqual({ record: bytes('first') });
  await second.release(KEY);
  expect(await first.writeDesktop(KEY, bytes('late'), LIFE)).toBe(false);
  await first.removeDesktop(KEY);
  expect(await second.readDesktop(KEY)).toEqual(bytes('first'));
});

test('a late write brings back nothing of a session that has ended', async () => {
  const store = await open((await startRedis()).url);
  await store.endSession('s');
  await store.writeSession('s', bytes('late'), LIFE);
  expect([await store.writeDesktop(KEY, bytes('late'), LIFE), await store.readSession('s')]).toEqual([
    false,
    null,
  ]);
});

test('a stream between processes carries megabytes in order, and closes when the other is gone', async () => {
  const { url } = await startRedis();
  // A process looks for those that have gone five times in its lease.
  const [owner, other] = [await open(url), await open(url, '/', 10_000)];
  owner.cluster!.listener = {
    connected: (stream: Duplex) => void stream.pipe(stream),
    heard() {},
    rejoined() {},
  };
  await owner.claim(KEY, LIFE);
  const { owner: id } = (await other.claim(KEY, LIFE)) as { owner: string };

  const sent = Array.from({ length: 60 }, () => randomBytes(50_000));
  const received: Buffer[] = [];
  await pipeline(Readable.from(sent), other.cluster!.connect(id), async (echo) => {
    for await (const chunk of echo) received.push(chunk);
  });
  expect(Buffer.concat(received).equals(Buffer.concat(sent))).toBe(true);

  const idle = other.cluster!.connect(id);
  idle.write('hello');
  await once(idle, 'data');
  await owner.close();
  await expect.poll(() => idle.destroyed).toBe(true);
});
