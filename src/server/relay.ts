import { createServer, request as sendRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import { pipeline, type Duplex } from 'node:stream';
import type { Cluster } from '../store/store.js';

// A request for a desktop that another process owns goes there as it is, through a stream of the cluster's.

/** Only believed on such a stream. */
const ADDRESS_HEADER = 'x-zelkova-address';

export interface RelayTarget {
  handle(request: IncomingMessage, response: ServerResponse): unknown;
  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): unknown;
}

const relayed = new WeakSet<Duplex>();

/** The browser's address, if the request has come from another process, which has checked its origin. */
export function relayedFrom(request: IncomingMessage): string | null {
  return relayed.has(request.socket) ? String(request.headers[ADDRESS_HEADER]) : null;
}

/** Returns the function that serves a stream from another process. The server behind it listens on no port. */
export function serveRelayed(target: RelayTarget): (stream: Duplex) => void {
  const server = createServer((request, response) => void target.handle(request, response));
  server.on('upgrade', (request, stream, head) => void target.upgrade(request, stream, head));
  return (stream) => {
    relayed.add(stream);
    server.emit('connection', stream);
  };
}

export interface Forwarding {
  cluster: Cluster;
  owner: string;
  /** Below the application's root, with the query. */
  path: string;
  address: string;
}

export function relayRequest(
  { cluster, owner, path, address }: Forwarding,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const headers = { ...request.headers, [ADDRESS_HEADER]: address, connection: 'close' };
  const outgoing = sendRequest(
    { method: request.method, path, headers, createConnection: () => cluster.connect(owner) },
    (answer) => {
      const { connection: _own, ...passed } = answer.headers;
      pipeline(answer, response.writeHead(answer.statusCode!, passed), () => {});
    },
  );
  outgoing.on('error', () =>
    response.headersSent ? response.destroy() : response.writeHead(503, { 'retry-after': '1' }).end(),
  );
  response.on('close', () => outgoing.destroy());
  // A host's text parser may have read it already.
  if (request.readableEnded) outgoing.end((request as { body?: string }).body);
  else request.pipe(outgoing);
}

export function relayUpgrade(
  { cluster, owner, path, address }: Forwarding,
  request: IncomingMessage,
  stream: Duplex,
  head: Buffer,
): void {
  const tunnel = cluster.connect(owner);
  const headers = Object.entries({ ...request.headers, [ADDRESS_HEADER]: address }).map(
    ([name, value]) => `${name}: ${String(value)}\r\n`,
  );
  tunnel.write(
    Buffer.concat([Buffer.from(`GET ${path} HTTP/1.1\r\n${headers.join('')}\r\n`, 'latin1'), head]),
  );
  tunnel.on('close', () => stream.end(() => stream.destroy()));
  stream.on('close', () => tunnel.destroy());
  stream.pipe(tunnel).pipe(stream);
}
