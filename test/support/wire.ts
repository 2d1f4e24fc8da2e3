import { once } from 'node:events';
import { request } from 'node:http';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import type { Boot, ClientMessage, ServerMessage, WidgetNode } from '../../src/protocol/messages.js';

/** A GET with the path exactly as written, which `fetch` would tidy. */
export function rawGet(port: number, path: string, headers: Record<string, string> = {}) {
  return new Promise<{ status: number; body: string; headers: Record<string, unknown> }>(
    (resolve, reject) => {
      const sent = request({ host: '127.0.0.1', port, path, headers }, async (response) => {
        resolve({
          status: response.statusCode!,
          headers: response.headers,
          body: Buffer.concat(await response.toArray()).toString(),
        });
      });
      sent.on('error', reject).end();
    },
  );
}

/** Loads a page over HTTP, to talk the protocol by hand. `base` ends in a slash. */
export async function loadByHand(base: string, path = '', knownCookie = '') {
  const response = await fetch(base + path, { headers: knownCookie ? { cookie: knownCookie } : {} });
  const html = await response.text();
  const cookie = response.headers.get('set-cookie')?.split(';')[0] ?? knownCookie;
  const boot: Boot = JSON.parse(/id="zk-boot">(.*?)<\/script>/.exec(html)![1]!);
  const nodes = boot.update.ops.flatMap((op): WidgetNode[] => (op[0] === 'create' ? op[3] : []));
  return {
    response,
    html,
    cookie,
    boot,
    key: (id: string) => nodes.find(([, , props]) => props.id === id)![0],

    post: (message: ClientMessage | string, headers: Record<string, string> = {}, route = 'send') =>
      fetch(`${base}_zk/${route}?d=${boot.desktop}`, {
        method: 'POST',
        headers: { cookie, ...headers },
        body: typeof message === 'string' ? message : JSON.stringify(message),
      }),

    async connect(headers: Record<string, string> = {}) {
      const socket = new WebSocket(`${base.replace('http', 'ws')}_zk/socket?d=${boot.desktop}`, {
        headers: { cookie, ...headers },
      });
      onTestFinished(() => socket.terminate());
      const messages: ServerMessage[] = [];
      socket.on('message', (data) => messages.push(JSON.parse(String(data))));
      await once(socket, 'open');
      return {
        socket,
        messages,
        updates: () => messages.filter((message) => 'seq' in message),
        send: (message: ClientMessage | string) =>
          socket.send(typeof message === 'string' ? message : JSON.stringify(message)),
      };
    },
  };
}
