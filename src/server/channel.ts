import { outsideExecution } from '../core/current.js';
import type { Desktop, Peer } from '../core/desktop.js';
import { LimitException, RefusedEventException } from '../core/errors.js';
import { drive } from '../core/steps.js';
import type { ClientEvent, ClientMessage, Notice, Operation, Update } from '../protocol/messages.js';
import { supersededIndex } from '../protocol/outbox.js';
import { admit } from './gate.js';
import type { ChannelState } from './records.js';

/** A way to one browser: a socket, a held HTTP request, or the test driver. */
export interface Transport {
  /** Each is a `ServerMessage` as JSON. */
  send(messages: readonly string[]): void;
  /** The channel has no more use for it. */
  close(): void;
}

export interface ChannelOwner {
  /** Whether an event counts as done only once it is saved. */
  readonly isDurable: boolean;
  /** An event has failed. */
  failed(desktop: Desktop, error: unknown): void;
  refused(desktop: Desktop, reason: RefusedEventException | LimitException): void;
  /** A turn is over. */
  changed(channel: Channel): void;
  /** What has to be saved before an update may go, if anything. `finishes`: the update says that events are done. */
  beforeSend(channel: Channel, finishes: boolean): Promise<unknown> | null;
  /** That many events have finished, that many milliseconds after the first of them arrived. */
  finished(events: number, milliseconds: number): void;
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
export const ASLEEP = notice({ notice: 'asleep' });
export const GONE = notice({ notice: 'gone' });
const ENDED = notice({ notice: 'ended' });

/** A browser acknowledges long before this. One that does not is sent nothing more, and changes merge meanwhile. */
const MOST_UNACKNOWLEDGED = 256;

/** The server's side of "exactly once" for one desktop: it numbers updates, and takes each event once and in order. */
export class Channel implements Peer {
  transport: Transport | null = null;
  /** When the browser was last heard, or else when the page was served. */
  lastHeard = Date.now();
  /** When it last sent an event. */
  lastActive = this.lastHeard;
  hasConnected = false;
  isReceiving = false;
  /** It is leaving memory, and takes no more events. The browser sends them again to wherever it comes back. */
  isFrozen = false;
  /** The last time that it was saved: when, after how many turns, and whether wholly. */
  savedAt = 0;
  savedTurns = -1;
  isSavable = true;
  /** It has come from the store, and the browser may be ahead of it. */
  private isUnverified = false;
  /** The last updates wait for a save, in order. */
  private held: { count: number; last: Promise<void> } | null = null;
  private received = 0;
  private started = 0;
  private done = 0;
  private reportedDone = 0;
  private seq = 0;
  private unacknowledged: string[] | null = null;
  private waiting: Waiting[] | null = null;
  private everError = false;
  private lastDropped = -1;
  private second = 0;
  private eventsThisSecond = 0;

  constructor(
    readonly desktop: Desktop,
    private readonly owner: ChannelOwner,
    saved?: ChannelState,
  ) {
    desktop._peer = this;
    if (!saved) return;
    this.seq = saved.seq;
    this.received = this.started = this.done = saved.done;
    // Whether an update has said so is not known, so the next one does.
    this.reportedDone = -1;
    this.unacknowledged = saved.unacknowledged;
    this.hasConnected = this.isUnverified = true;
    this.savedAt = Date.now();
  }

  /** Whether an update is on its way without anything further from the browser. */
  get owesAnswer(): boolean {
    return this.isBusy || this.held !== null;
  }

  state(): ChannelState {
    return { seq: this.seq, done: this.done, unacknowledged: this.unacknowledged ?? [] };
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
    if (this.isFrozen) return;
    if (message.events.length > 0) this.lastActive = this.lastHeard;
    this.hasConnected = true;
    if (this.isUnverified && message.ack > this.seq) this.rewind(message);
    this.isUnverified = false;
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
    const lacking = isNew || message.events.length === 0 ? this.released() : [];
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

  disconnect(): void {
    const { transport } = this;
    this.transport = null;
    transport?.close();
  }

  flush(): void {
    this.owner.changed(this);
    const isFull = (this.unacknowledged?.length ?? 0) >= MOST_UNACKNOWLEDGED;
    if (!this.transport || this.isReceiving || isFull) return;
    // In the middle of an event nothing can be saved, so a desktop that must be saved first reports no progress.
    const { holder } = this.desktop._turns;
    const done = holder && this.owner.isDurable ? Math.max(this.reportedDone, 0) : this.done;
    let text: string;
    try {
      const ops = this.desktop._takeUpdate();
      if (ops.length === 0 && done === this.reportedDone) return;
      text = this.number(ops, done);
    } catch (error) {
      // Half an update is lost, so the browser's tree can no longer be trusted.
      this.owner.failed(this.desktop, error);
      return this.desktop.destroy();
    }
    const finishes = done > this.reportedDone && !holder;
    this.reportedDone = done;
    outsideExecution(() => this.send(text, this.owner.beforeSend(this, finishes)));
  }

  fail(error: unknown): void {
    if (error instanceof RefusedEventException) return this.owner.refused(this.desktop, error);
    this.everError = true;
    this.owner.failed(this.desktop, error);
  }

  end(): void {
    const part = (): void => {
      this.transport?.send([ENDED]);
      this.disconnect();
    };
    if (this.held) void this.held.last.then(part);
    else part();
    this.owner.ended(this);
  }

  private number(ops: Operation[], done: number): string {
    const text = JSON.stringify({ seq: this.seq + 1, ack: this.started, done, ops } satisfies Update);
    this.seq++;
    (this.unacknowledged ??= []).push(text);
    return text;
  }

  private send(text: string, saving: Promise<unknown> | null): void {
    if (!saving && !this.held) return this.transport?.send([text]);
    const held = (this.held ??= { count: 0, last: Promise.resolve() });
    held.count++;
    held.last = Promise.allSettled([held.last, saving]).then(() => {
      if (--held.count === 0) this.held = null;
      this.transport?.send([text]);
    });
  }

  private released(): string[] {
    const all = this.unacknowledged ?? [];
    return all.slice(0, all.length - (this.held?.count ?? 0));
  }

  /** A crash has lost what the browser saw last. It is sent the whole desktop as it was saved, and numbers go on from its own. */
  private rewind({ ack, first }: ClientMessage): void {
    this.seq = ack;
    this.unacknowledged = null;
    this.received = this.started = this.done = this.reportedDone = Math.max(this.done, first - 1);
    this.number(this.desktop._takeEverything(), this.done);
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
    const arrived = performance.now();
    this.desktop._turns.enqueue({
      work: () => {
        waiting.shift();
        this.started = entry.number;
        // What came behind a logout must not run as the user who has left.
        return entry.superseded || this.desktop.session._ended
          ? undefined
          : drive(admit(this.desktop, event, this.everError));
      },
      release: () => {
        this.owner.finished(this.started - this.done, performance.now() - arrived);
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
