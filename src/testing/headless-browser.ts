import { UiException } from '../core/errors.js';
import {
  ROOT,
  type ClientEvent,
  type Operation,
  type ServerMessage,
  type Update,
} from '../protocol/messages.js';
import { Mirror, MirrorNode } from '../protocol/mirror.js';
import { Outbox } from '../protocol/outbox.js';
import type { Channel, Transport } from '../server/channel.js';
import { parseClientMessage, tooLarge } from '../server/client-message.js';

/** The browser's half of the protocol without a DOM. Messages pass as JSON text, as they do on a socket. */
export class HeadlessBrowser implements Transport {
  readonly mirror = new Mirror((key, type) => new MirrorNode(key, type));
  /** What has arrived since this was last emptied. */
  operations: Operation[] = [];
  private readonly outbox: Outbox;
  private readonly inbox: string[] = [];

  constructor(private readonly channel: Channel) {
    this.outbox = new Outbox(channel.desktop.webApp.limits.messageBytes);
    this.send([JSON.stringify(channel.firstUpdate())]);
    this.exchange();
  }

  send(messages: readonly string[]): void {
    // Push must be acknowledged between steps too, or the server would stop sending.
    if (this.inbox.length === 0) setImmediate(() => this.inbox.length > 0 && this.exchange());
    this.inbox.push(...messages);
  }

  close(): void {}

  fire(event: ClientEvent): void {
    const { desktop } = this.channel;
    if (!desktop.isAlive()) throw new UiException('The page is closed.');
    const flags = this.mirror.nodes.get(event[0])?.flagsOf(event[1]) ?? 0;
    if (this.outbox.add(event, flags, true) === 'too large') throw tooLarge(desktop.webApp.limits);
  }

  /** Talks with the server until neither side has anything to do. */
  async settle(): Promise<void> {
    const { desktop } = this.channel;
    do {
      this.exchange();
      await desktop._turns.idle();
      // Lets a callback of a settled promise run, which may be about to change something.
      await new Promise(setImmediate);
    } while (
      desktop.isAlive() &&
      (this.inbox.length > 0 || this.outbox.hasDue || desktop._changes || desktop._turns.isBusy)
    );
    this.read();
  }

  private exchange(): void {
    this.read();
    const { desktop } = this.channel;
    if (desktop.isAlive())
      this.channel.receive(
        parseClientMessage(JSON.stringify(this.outbox.take(false)), desktop.webApp.limits),
        this,
      );
  }

  private read(): void {
    for (const text of this.inbox.splice(0)) {
      const message = JSON.parse(text) as ServerMessage;
      if (!('notice' in message) && this.outbox.accept(message)) this.apply(message);
    }
  }

  private apply(update: Update): void {
    this.mirror.apply(update.ops);
    this.outbox.finish(update);
    for (const op of update.ops) {
      this.operations.push(op);
      if (op[0] === 'call' && op[1] === ROOT && op[2] === 'echo') this.outbox.add([ROOT, 'echo'], 0, true);
    }
  }
}
