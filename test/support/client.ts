import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import type { Boot, Json, ServerMessage, Update } from '../../src/protocol/messages.js';
import { Mirror, MirrorNode } from '../../src/protocol/mirror.js';
import { Outbox } from '../../src/protocol/outbox.js';
import { loadByHand } from './wire.js';

/** A browser without a DOM, on a real socket. Like the engine, it connects again whenever the socket closes. */
export async function openClient(url: string, path = '', cookie = '') {
  return connectClient(url, await loadByHand(url, path, cookie));
}

/** The same for a page that was loaded earlier, and has had these updates since. */
export function connectClient<Loaded extends { boot: Boot; cookie: string }>(
  url: string,
  page: Loaded,
  past: Update[] = [],
) {
  const mirror = new Mirror((key, type) => new MirrorNode(key, type));
  const outbox = new Outbox(page.boot.maxMessageBytes);
  const notices: string[] = [];
  const calls: [string, Json[]][] = [];
  const updates: Update[] = [];
  let socket: WebSocket;
  let isStopped = false;
  let base = url;

  const send = (again: boolean) =>
    socket.readyState === WebSocket.OPEN && socket.send(JSON.stringify(outbox.take(again)));
  const show = (update: Update) => {
    if (!outbox.accept(update)) return;
    updates.push(structuredClone(update));
    mirror.apply(update.ops);
    for (const op of update.ops) if (op[0] === 'call') calls.push([op[2], op[3]]);
    outbox.finish(update);
  };
  const connect = () => {
    if (isStopped) return;
    const opened = new WebSocket(`${base.replace('http', 'ws')}_zk/socket?d=${page.boot.desktop}`, {
      headers: { cookie: page.cookie },
    });
    socket = opened
      .on('error', () => {})
      .on('open', () => send(true))
      .on('close', () => setTimeout(() => socket === opened && connect(), 100));
    socket.on('message', (data) => {
      const message: ServerMessage = JSON.parse(String(data));
      if (!('notice' in message)) return show(message);
      notices.push(message.notice);
      isStopped ||= message.notice !== 'alive';
    });
  };
  const vanish = () => {
    isStopped = true;
    socket.terminate();
  };
  [page.boot.update, ...past].forEach(show);
  Object.assign(outbox, { lastNumber: past.at(-1)?.ack ?? 0 });
  connect();
  onTestFinished(vanish);

  const node = (id: string) => [...mirror.nodes.values()].find(({ props }) => props.id === id)!;
  return {
    ...page,
    notices,
    updates,
    calls,
    vanish,
    value: (id: string) => node(id).props.value,
    /** Resolves when the server has finished the event. */
    fire: (id: string, name = 'onClick', data?: Json) =>
      new Promise<void>((resolve) => {
        outbox.add([node(id).key, name, data], 0, true, resolve);
        send(false);
      }),
    /** Goes on through another address, as after a balancer's choice. */
    moveTo(other: string) {
      base = other;
      if (!isStopped) return socket.terminate();
      isStopped = false;
      connect();
    },
  };
}
