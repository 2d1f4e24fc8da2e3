import type { IncomingMessage, ServerResponse } from 'node:http';
import { messageOf } from '../core/errors.js';
import type { Limits } from '../core/limits.js';
import { ALIVE, GONE, notice, type Channel, type Transport } from './channel.js';
import { parseClientMessage, tooLarge } from './client-message.js';

/** How long a request is held: one that waits for push, and one that waits for its events. */
const POLL_MS = 20_000;
const EVENT_MS = 2000;
/** A browser has six connections to a host over HTTP/1.1. Tabs beyond these poll, and leave the rest free. */
const HELD_POLLS_PER_SESSION = 3;
const PAUSE_MS = { idle: 700, busy: 100 };

function answer(response: ServerResponse, messages: readonly string[], status = 200): void {
  response.writeHead(status, {
    'content-type': 'application/json',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  response.end(`[${messages.join()}]`);
}

/** One request, held until there is something to answer it with. */
class HeldRequest implements Transport {
  private readonly messages: string[] = [];
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly channel: Channel,
    private readonly response: ServerResponse,
  ) {
    response.on('close', () => this.letGo());
  }

  get isWaiting(): boolean {
    return this.messages.length === 0 && !this.response.writableEnded;
  }

  send(messages: readonly string[]): void {
    // Whatever else is sent in this tick goes in the same answer.
    if (this.messages.length === 0) process.nextTick(() => this.close());
    this.messages.push(...messages);
  }

  holdFor(milliseconds: number): void {
    this.timer = setTimeout(() => this.close(), milliseconds);
  }

  close(): void {
    this.letGo();
    if (!this.response.writableEnded)
      answer(this.response, this.messages.length > 0 ? this.messages : [ALIVE]);
  }

  private letGo(): void {
    clearTimeout(this.timer);
    this.channel.lose(this);
  }
}

function readBody(request: IncomingMessage, limits: Limits): Promise<string> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > limits.messageBytes) return reject(tooLarge(limits));
    // A host's text parser has read it already.
    const { body } = request as { body?: unknown };
    if (request.readableEnded)
      return resolve(typeof body === 'string' || Buffer.isBuffer(body) ? body.toString() : '');
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limits.messageBytes) chunks.push(chunk);
      else reject(tooLarge(limits));
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString()));
    request.on('error', reject);
  });
}

function mayHoldPoll(channel: Channel, request: IncomingMessage): boolean {
  const held = channel.desktop.session._desktops.filter(
    (desktop) => (desktop._peer as Channel | null)?.transport instanceof HeldRequest,
  );
  return request.httpVersionMajor > 1 || held.length <= HELD_POLLS_PER_SESSION;
}

/** Takes a message over HTTP. `hold` is the browser's wish to wait for push. */
export async function receiveOverHttp(
  channel: Channel | null,
  hold: boolean,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!channel) return answer(response, [GONE]);
  const { limits } = channel.desktop.webApp;
  let message;
  try {
    message = parseClientMessage(await readBody(request, limits), limits);
  } catch (error) {
    response.setHeader('connection', 'close');
    return answer(response, [notice({ notice: 'refused', reason: messageOf(error) })], 400);
  }
  if (channel.isFrozen || channel.desktop._isPassivated) return void response.writeHead(503).end();
  if (!channel.desktop.isAlive()) return answer(response, [GONE]);
  const transport = new HeldRequest(channel, response);
  channel.receive(message, transport);
  if (!transport.isWaiting) return;
  const mayHold = mayHoldPoll(channel, request);
  if (mayHold && (hold || channel.owesAnswer))
    return transport.holdFor(channel.owesAnswer ? EVENT_MS : POLL_MS);
  transport.send([
    notice({ notice: 'alive', pause: mayHold ? 0 : PAUSE_MS[channel.owesAnswer ? 'busy' : 'idle'] }),
  ]);
}
