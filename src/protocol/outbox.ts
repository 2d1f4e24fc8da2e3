import {
  CE_BUSY_IGNORE,
  CE_DUPLICATE_IGNORE,
  CE_IMPORTANT,
  CE_NON_DEFERRABLE,
  CE_REPEAT_IGNORE,
  type ClientEvent,
  type ClientMessage,
  type Update,
} from './messages.js';
import type { MirrorNode } from './mirror.js';

/** `now`, `later` with the next message, or `never`. */
export type Urgency = 'now' | 'later' | 'never';

export function urgencyOf(node: MirrorNode, event: string): Urgency {
  const flags = node.flagsOf(event) ?? 0;
  const listened = node.props.$on?.[event];
  if (listened || (flags & CE_IMPORTANT && flags & CE_NON_DEFERRABLE)) return 'now';
  return listened === false || flags & CE_IMPORTANT ? 'later' : 'never';
}

/** The index of the waiting event that a new one makes pointless by its flags, or -1. */
export function supersededIndex(
  waiting: readonly { event: ClientEvent }[],
  [key, name]: ClientEvent,
  flags: number,
): number {
  if (!(flags & (CE_DUPLICATE_IGNORE | CE_REPEAT_IGNORE))) return -1;
  const index = waiting.findLastIndex(({ event }) => event[0] === key && event[1] === name);
  return flags & CE_DUPLICATE_IGNORE || index === waiting.length - 1 ? index : -1;
}

export interface Outgoing {
  event: ClientEvent;
  /** At least its size as JSON in UTF-8. */
  bytes: number;
  /** Infinity until it is first sent. */
  number: number;
  /** Called when it has finished on the server. */
  onDone?: () => void;
}

/** Well under the server's default limit of waiting events, so that a backlog goes out in portions. */
const MOST_UNFINISHED = 100;
const ENVELOPE_BYTES = 100;

/** The browser's side of "exactly once": events wait here until the server has finished them. */
export class Outbox {
  /** The last update that has arrived. */
  received = 0;
  private acknowledged = 0;
  private lastNumber = 0;
  private waiting: Outgoing[] = [];
  private unfinished: Outgoing[] = [];
  private due = false;

  constructor(private readonly maxBytes: number) {}

  get isBusy(): boolean {
    return this.unfinished.length > 0;
  }

  get hasDue(): boolean {
    return this.due && this.unfinished.length < MOST_UNFINISHED;
  }

  /** The size of the events that the server has yet to take up. */
  get unacknowledgedBytes(): number {
    return this.unfinished.reduce(
      (sum, { number, bytes }) => sum + (number > this.acknowledged ? bytes : 0),
      0,
    );
  }

  /** Returns null for an event that its flags drop, and `too large` for one that no message can carry. */
  add(event: ClientEvent, flags: number, now: boolean, onDone?: () => void): Outgoing | null | 'too large' {
    if (flags & CE_BUSY_IGNORE && this.isBusy) return null;
    const bytes = new TextEncoder().encode(JSON.stringify(event)).length + 1;
    if (bytes + ENVELOPE_BYTES > this.maxBytes) return 'too large';
    const index = supersededIndex(this.waiting, event, flags);
    if (index >= 0) this.waiting.splice(index, 1)[0]!.onDone?.();
    const outgoing = { event, bytes, number: Infinity, onDone };
    this.waiting.push(outgoing);
    this.due ||= now;
    return outgoing;
  }

  /** Makes the events due that were waiting for the next message. */
  release(): void {
    this.due = this.waiting.length > 0;
  }

  /** Calls back once every event that is due or under way has finished. */
  afterAll(callback: () => void): void {
    const last = (this.due ? this.waiting : this.unfinished).at(-1);
    if (!last) return callback();
    const { onDone } = last;
    last.onDone = () => {
      onDone?.();
      callback();
    };
  }

  /** The next message. With `again` it repeats the unfinished events, which a server that has crashed may have lost. */
  take(again: boolean): ClientMessage {
    const carried = again ? [...this.unfinished] : [];
    let room = this.maxBytes - ENVELOPE_BYTES;
    const fitting = carried.findIndex(({ bytes }) => (room -= bytes) < 0);
    if (fitting >= 0) carried.length = fitting;
    while (this.hasDue && (room -= this.waiting[0]!.bytes) >= 0) {
      const outgoing = this.waiting.shift()!;
      outgoing.number = ++this.lastNumber;
      this.unfinished.push(outgoing);
      carried.push(outgoing);
      this.due = this.waiting.length > 0;
    }
    return {
      ack: this.received,
      first: carried[0]?.number ?? this.lastNumber + 1,
      events: carried.map(({ event }) => event),
    };
  }

  /** Notes an update's arrival. Returns false for one that was seen already, or that came too early. */
  accept({ seq, ack }: Update): boolean {
    if (seq !== this.received + 1) return false;
    this.received = seq;
    this.acknowledged = ack;
    return true;
  }

  /** The events that an update may be an answer to. */
  causesOf({ ack }: Update): Outgoing[] {
    return this.unfinished.filter(({ number }) => number <= ack);
  }

  /** Call it once the update is shown. */
  finish({ done }: Update): void {
    while (this.unfinished[0] && this.unfinished[0].number <= done) this.unfinished.shift()!.onDone?.();
  }
}
