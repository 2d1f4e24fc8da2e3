import { outsideExecution } from '../core/current.js';
import type { Desktop, Peer } from '../core/desktop.js';
import { LimitException, RefusedEventException } from '../core/errors.js';
import { drive } from '../core/steps.js';
import type { ClientEvent, ClientMessage, Notice, Update } from '../protocol/messages.js';
import { supersededIndex } from '../protocol/outbox.js';
import { admit } from './gate.js';

/** A way to one browser: a socket, a held HTTP request, or the test driver. */
export interface Transport {
  /** Each is a `ServerMessage` as JSON. */
  send(messages: readonly string[]): void;
  /** The channel has no more use for it. */
  close(): void;
}

export interface ChannelOwner {
  /** An event has failed. */
  failed(desktop: Desktop, error: unknown): void;
  refused(desktop: Desktop, reason: RefusedEventException | LimitException): void;
  ended(channel: Channel): void;
}

interface Waiting {
  event: ClientEvent;
  /** Its own number or, if those after it were dropped, the last of theirs. */
  number: number;
  superseded: boolean;
}

export const notice = (value: Notice): string => JSON.stringify(value);
export const ALIVE = notice({ notice: 'alive' });
export const GONE = notice({ notice: 'gone' });

/** A browser acknowledges long before this. One that does not is sent nothing more, and changes merge meanwhile. */
const MOST_UNACKNOWLEDGED = 256;

/** The server's side of "exactly once" for one desktop: it numbers updates, and takes each event once and in order. */
export class Channel implements Peer {
  transport: Transport | null = null;
  /** When the browser was last heard, or else when the page was served. */
  lastHeard = Date.now();
  hasConnected = false;
  private received = 0;
  private started = 0;
  private done = 0;
  private reportedDone = 0;
  private seq = 0;
  private unacknowledged: string[] | null = null;
  private waiting: Waiting[] | null = null;
  private isReceiving = false;
  private everError = false;
  private lastDropped = -1;
  private second = 0;
  private eventsThisSecond = 0;

  constructor(
    readonly desktop: Desktop,
    private readonly owner: ChannelOwner,
  ) {
    desktop._peer = this;
  }

  get isBusy(): boolean {
    return this.done < this.received;
  }

  /** The update that goes with the page's HTML. */
  firstUpdate(): Update {
    return { seq: ++this.seq, ack: 0, done: 0, ops: this.desktop._takeUpdate() };
  }

  /** Takes a message. From now on updates go to its transport, starting with those that the browser lacks. */
  receive(message: ClientMessage, transport: Transport): void {
    this.lastHeard = Date.now();
    this.hasConnected = true;
    this.acknowledge(message.ack);
    // Events were lost on the way. The browser starts anew with all that is not acknowledged.
    if (message.first > this.received + 1) return transport.close();
    const isNew = transport !== this.transport;
    if (isNew) {
      const previous = this.transport;
      this.transport = transport;
      previous?.close();
    }
    // An empty message asks whether anything was lost.
    const lacking = isNew || message.events.length === 0 ? [...(this.unacknowledged ?? [])] : [];
    this.isReceiving = true;
    for (const [index, event] of message.events.entries()) {
      if (message.first + index > this.received && this.desktop.isAlive())
        this.enqueue(event, ++this.received);
    }
    this.isReceiving = false;
    if (lacking.length > 0) this.transport?.send(lacking);
    this.desktop._flush();
  }

  /** The transport has closed. */
  lose(transport: Transport): void {
    if (this.transport === transport) this.transport = null;
  }

  flush(): void {
    if (!this.transport || this.isReceiving || (this.unacknowledged?.length ?? 0) >= MOST_UNACKNOWLEDGED)
      return;
    let text: string;
    try {
      const ops = this.desktop._takeUpdate();
      if (ops.length === 0 && this.done === this.reportedDone) return;
      text = JSON.stringify({ seq: this.seq + 1, ack: this.started, done: this.done, ops } satisfies Update);
    } catch (error) {
      // Half an update is lost, so the browser's tree can no longer be trusted.
      this.owner.failed(this.desktop, error);
      return this.desktop.destroy();
    }
    this.seq++;
    this.reportedDone = this.done;
    (this.unacknowledged ??= []).push(text);
    outsideExecution(() => this.transport!.send([text]));
  }

  fail(error: unknown): void {
    if (error instanceof RefusedEventException) return this.owner.refused(this.desktop, error);
    this.everError = true;
    this.owner.failed(this.desktop, error);
  }

  end(): void {
    this.transport?.send([GONE]);
    this.transport?.close();
    this.transport = null;
    this.owner.ended(this);
  }

  private acknowledge(ack: number): void {
    const lacking = this.seq - ack;
    if (lacking <= 0) this.unacknowledged = null;
    else this.unacknowledged = this.unacknowledged?.slice(-lacking) ?? null;
  }

  private enqueue(event: ClientEvent, number: number): void {
    const excess = this.excess();
    if (excess) return this.drop(number, excess);
    const waiting = (this.waiting ??= []);
    const flags = this.desktop._shownComponents.get(event[0])?.clientEventRow(event[1])?.flags ?? 0;
    const superseded = waiting[supersededIndex(waiting, event, flags)];
    if (superseded) superseded.superseded = true;
    const entry: Waiting = { event, number, superseded: false };
    waiting.push(entry);
    this.desktop._turns.enqueue({
      work: () => {
        waiting.shift();
        this.started = entry.number;
        return entry.superseded ? undefined : drive(admit(this.desktop, event, this.everError));
      },
      release: () => {
        this.done = this.started;
        if (this.isBusy) return;
        this.waiting = null;
        this.everError = false;
      },
    });
  }

  /** The limit that one more event would pass, if any. */
  private excess(): 'waitingEvents' | 'eventsPerSecond' | null {
    const { limits } = this.desktop.webApp;
    if (this.lastHeard - this.second >= 1000) {
      this.second = this.lastHeard;
      this.eventsThisSecond = 0;
    }
    if (++this.eventsThisSecond > limits.eventsPerSecond) return 'eventsPerSecond';
    return (this.waiting?.length ?? 0) >= limits.waitingEvents ? 'waitingEvents' : null;
  }

  private drop(number: number, limit: 'waitingEvents' | 'eventsPerSecond'): void {
    const last = this.waiting?.at(-1);
    if (last) last.number = number;
    else if (this.done === this.started) this.done = this.started = number;
    else this.started = number;
    // A flood is named once, not once for each of its events.
    const continues = this.lastDropped === number - 1;
    this.lastDropped = number;
    if (continues) return;
    const reason = new LimitException(
      'Too many events, so some were dropped',
      limit,
      this.desktop.webApp.limits[limit],
    );
    this.desktop.callClient('notice', reason.message);
    this.owner.refused(this.desktop, reason);
  }
}
