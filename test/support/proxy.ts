import { once } from 'node:events';
import { createServer, request, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';

/** What becomes of a message. A number delays it by that many milliseconds, so that others may overtake it. */
export type Fate = 'pass' | 'drop' | 'twice' | 'cut' | number;

export interface ProxyRules {
  /** The server's port for the next request or socket. */
  target: () => number;
  /** A prefix to take off. */
  strip?: string;
  refusesUpgrades?: boolean;
  fate?: (direction: 'up' | 'down', message: string) => Fate;
  /** Returns true if it has answered the request itself. */
  intercept?: (request: IncomingMessage, response: ServerResponse) => boolean;
}

function deliver(fate: Fate, send: () => void, cut: () => void) {
  if (fate === 'cut') cut();
  else if (typeof fate === 'number') setTimeout(send, fate);
  else if (fate !== 'drop') send();
  if (fate === 'twice') send();
}

/** A proxy on loopback that misbehaves as it is told. Its rules may be changed at any time. */
export async function startProxy(rules: ProxyRules) {
  const pathOf = ({ url = '' }: IncomingMessage) => (rules.strip ? url.replace(rules.strip, '') : url);
  const fateOf = (direction: 'up' | 'down', message: string) => rules.fate?.(direction, message) ?? 'pass';

  const server = createServer(async (incoming, response) => {
    if (rules.intercept?.(incoming, response)) return;
    const body = Buffer.concat(await incoming.toArray().catch(() => []));
    const isMessage = incoming.url!.includes('_zk/send');
    const badGateway = () =>
      void (response.headersSent || response.writeHead(502).end('<h1>Bad gateway</h1>'));
    const forward = () => {
      const { method, headers } = incoming;
      const outgoing = request(
        { host: '127.0.0.1', port: rules.target(), path: pathOf(incoming), method, headers, agent: false },
        async (answer) => {
          const content = await answer.toArray().catch(() => null);
          if (!content) return badGateway();
          const reply = () =>
            void (
              response.headersSent ||
              response.writeHead(answer.statusCode!, answer.headers).end(Buffer.concat(content))
            );
          deliver(isMessage ? fateOf('down', content.join('')) : 'pass', reply, badGateway);
        },
      );
      outgoing.on('error', badGateway).end(body);
    };
    deliver(isMessage ? fateOf('up', String(body)) : 'pass', forward, badGateway);
  });

  const sockets = new WebSocketServer({ noServer: true });
  server.on('upgrade', (incoming, stream, head) => {
    stream.on('error', () => {});
    if (rules.refusesUpgrades) return void stream.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const { cookie = '', host = '', origin } = incoming.headers;
    const upstream = new WebSocket(`ws://127.0.0.1:${rules.target()}${pathOf(incoming)}`, {
      headers: { cookie, host },
      origin,
    });
    upstream.on('error', () => stream.destroy());
    upstream.on('open', () =>
      sockets.handleUpgrade(incoming, stream, head, (downstream) => {
        const cut = () => [upstream, downstream].forEach((socket) => socket.terminate());
        for (const [from, to, direction] of [
          [downstream, upstream, 'up'],
          [upstream, downstream, 'down'],
        ] as const) {
          from.on('message', (data) =>
            deliver(fateOf(direction, String(data)), () => to.send(String(data)), cut),
          );
          from.on('error', cut).on('close', () => to.close());
        }
      }),
    );
  });

  const open = new Set<Socket>();
  server.on('connection', (socket) => open.add(socket.on('close', () => open.delete(socket))));
  const cutAll = () => open.forEach((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    cutAll();
  });
  return { rules, cutAll, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
