import type { ClientMessage, Notice, ServerMessage, Update } from '../protocol/messages.js';
import type { Outbox } from '../protocol/outbox.js';
import { showBanner } from './banners.js';
import { boot } from './boot.js';
import { HttpTransport, SocketTransport, type Transport, type TransportEvents } from './transports.js';

/** How long the server may take to answer a message that asks for nothing but an answer. */
const ANSWER_MS = 4000;
/** A slow line needs its time for a large event. */
const SLOWEST_BYTES_PER_MS = 20;
/** Silence after which the connection is tested: while an event is unfinished, and otherwise. */
const BUSY_SILENCE_MS = 2500;
const IDLE_SILENCE_MS = 25_000;
const LONGEST_RETRY_MS = 5000;
/** The server keeps updates until they are acknowledged, so under heavy push that cannot wait for an event. */
const UPDATES_PER_ACK = 32;

export interface ConnectionOwner {
  update(update: Update): void;
  notice(notice: Notice): void;
  tagsOf(message: ClientMessage): string;
}

/** Keeps a way to the server open: WebSocket where it works, HTTP where not, and another try when both fail. */
export class Connection implements TransportEvents {
  /** Whether it has ever reached the desktop. */
  hasConnected = false;
  private transport: Transport | null = null;
  private isOpen = false;
  private isStopped = false;
  private isAsleep = false;
  private failures = 0;
  private timer = 0;
  private lastAck = 0;
  private hideOffline: (() => void) | null = null;

  constructor(
    private readonly outbox: Outbox,
    private readonly owner: ConnectionOwner,
  ) {}

  start(): void {
    this.connect(SocketTransport);
    const wake = (): void => {
      if (document.hidden || this.isStopped || this.isAsleep) return;
      if (this.transport) this.probe();
      else this.connect(SocketTransport);
    };
    for (const name of ['online', 'offline', 'pageshow'])
      addEventListener(name, () => this.hasConnected && wake());
    document.addEventListener('visibilitychange', wake);
  }

  stop(): void {
    this.isStopped = true;
    this.drop();
    this.hideOffline?.();
  }

  /** Lets the server keep the desktop out of memory until there is an event for it. */
  sleep(): void {
    this.drop();
    this.isAsleep = true;
    this.flush();
  }

  /** Sends the events that are due. */
  flush(): void {
    if (this.isAsleep && (this.outbox.hasDue || this.outbox.isBusy)) this.connect(SocketTransport);
    if (!this.isOpen || !this.outbox.hasDue) return;
    const wasBusy = this.outbox.isBusy;
    this.transport!.send(false);
    if (!wasBusy) this.watchSilence();
  }

  take(again: boolean): ClientMessage {
    this.lastAck = this.outbox.received;
    return this.outbox.take(again);
  }

  tagsOf(message: ClientMessage): string {
    return this.owner.tagsOf(message);
  }

  denied(): void {
    this.owner.notice({ notice: 'gone' });
  }

  opened(): void {
    this.isOpen = true;
    this.failures = 0;
    this.hideOffline?.();
    this.hideOffline = null;
  }

  received(message: ServerMessage): void {
    if ('notice' in message) this.owner.notice(message);
    else if (this.outbox.accept(message)) this.owner.update(message);
    // One was lost on the way. A new connection starts with all that is not acknowledged.
    else if (message.seq > this.outbox.received) return this.failed();
    if (!this.isOpen) return;
    this.hasConnected = true;
    this.watchSilence();
    if (this.outbox.received - this.lastAck >= UPDATES_PER_ACK) this.transport?.send(false);
    this.flush();
  }

  failed(): void {
    const neverOpened = !this.isOpen && this.transport instanceof SocketTransport;
    this.drop();
    if (this.isStopped) return;
    if (neverOpened) return this.connect(HttpTransport);
    if (++this.failures > 1)
      this.hideOffline ??= showBanner(boot.texts.offline, { kind: 'warning', action: null });
    const delay = Math.min(LONGEST_RETRY_MS, 100 * 2 ** (this.failures - 1));
    // Spread out, or every browser would come back to a restarted server at the same moment.
    this.after(delay * (0.5 + Math.random() / 2), () => this.connect(SocketTransport));
  }

  private connect(type: new (events: TransportEvents) => Transport): void {
    this.isAsleep = false;
    this.awaitAnswer();
    this.transport = new type(this);
  }

  private drop(): void {
    clearTimeout(this.timer);
    this.transport?.close();
    this.transport = null;
    this.isOpen = false;
  }

  private watchSilence(): void {
    this.after(this.outbox.isBusy ? BUSY_SILENCE_MS : IDLE_SILENCE_MS, () => this.probe());
  }

  private probe(): void {
    if (!this.isOpen) return;
    this.awaitAnswer();
    this.transport!.send(false);
  }

  private awaitAnswer(): void {
    this.after(ANSWER_MS + this.outbox.unacknowledgedBytes / SLOWEST_BYTES_PER_MS, () => this.failed());
  }

  private after(delay: number, then: () => void): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(then, delay);
  }
}
