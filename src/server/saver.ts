import { outsideExecution } from '../core/current.js';
import type { Desktop } from '../core/desktop.js';
import { messageOf } from '../core/errors.js';
import { writeDesktop } from '../snapshot/desktops.js';
import { withNamesListedOnce } from '../snapshot/names.js';
import type { DesktopKey, Store } from '../store/store.js';
import type { Channel } from './channel.js';
import { writeViewModels } from './rebuild.js';
import { encodeRecord, lifeOfRecords } from './records.js';
import type { Sessions } from './sessions.js';
import type { ResolvedSettings } from './settings.js';

const BACKGROUND_MS = 500;
/** Saving pauses this often, so that events are not kept waiting. */
const SLICE_MS = 4;
/** A desktop that is slow to save rests this many times as long, so that it cannot keep the process to itself. */
const REST_FACTOR = 20;
const LONGEST_REST_MS = 10_000;
const MOST_WARNINGS = 1000;

export const keyOf = ({ id, session }: Desktop): DesktopKey => ({ session: session._id, desktop: id });

/** `partly` keeps only the view models; `lost` means that another process owns the desktop now. */
export type Outcome = 'saved' | 'partly' | 'failed' | 'lost';

/** Writes desktops to the store: in the background after a change, or at once. */
export class Saver {
  saves = 0;
  failures = 0;
  private readonly dirty = new Set<Channel>();
  private readonly restsUntil = new WeakMap<Channel, number>();
  private readonly warned = new Set<string>();
  private timer: NodeJS.Timeout | null = null;

  constructor(
    private readonly store: Store,
    private readonly sessions: Sessions,
    private readonly settings: ResolvedSettings,
    private readonly onLost: (channel: Channel) => void,
  ) {}

  /** Says once what cannot be saved, and where. */
  warn(error: unknown, page?: string): void {
    const text = messageOf(error);
    if (this.warned.has(text) || this.warned.size >= MOST_WARNINGS) return;
    this.warned.add(text);
    this.settings.logger.warn({ page }, page ? `${page}: ${text}` : text);
  }

  saveSoon(channel: Channel): void {
    this.dirty.add(channel);
    this.timer ??= outsideExecution(() => setTimeout(() => void this.saveDirty(), BACKGROUND_MS).unref());
  }

  forget(channel: Channel): void {
    this.dirty.delete(channel);
  }

  /** The desktop must be between two events. Its state is taken before this returns. */
  async save(channel: Channel): Promise<Outcome> {
    const { desktop } = channel;
    const { limits } = this.settings;
    this.dirty.delete(channel);
    channel.savedTurns = desktop._turns.count;
    channel.savedAt = Date.now();
    const start = performance.now();
    try {
      const snapshot = this.attempt(desktop, () => writeDesktop(desktop));
      channel.isSavable = snapshot !== null;
      const viewModels = this.attempt(desktop, () => writeViewModels(desktop));
      const record = encodeRecord({
        kind: 'desktop',
        path: desktop.requestPath,
        channel: channel.state(),
        snapshot,
        viewModels,
      });
      const took = performance.now() - start;
      if (took * REST_FACTOR > BACKGROUND_MS)
        this.restsUntil.set(channel, start + Math.min(took * REST_FACTOR, LONGEST_REST_MS));
      const life = channel.hasConnected ? lifeOfRecords(limits) : limits.unconnectedMs;
      const [, isOurs] = await Promise.all([
        this.sessions.save(desktop.session),
        this.store.writeDesktop(keyOf(desktop), record, life),
      ]);
      if (!isOurs) this.onLost(channel);
      this.saves++;
      return !isOurs ? 'lost' : snapshot ? 'saved' : 'partly';
    } catch (error) {
      this.failures++;
      if (this.store.isAvailable || !this.store.cluster) this.warn(`Saving failed: ${messageOf(error)}`);
      if (desktop.isAlive()) this.saveSoon(channel);
      return 'failed';
    }
  }

  stop(): void {
    this.dirty.clear();
    if (this.timer) clearTimeout(this.timer);
  }

  private attempt(desktop: Desktop, write: () => Buffer | null): Buffer | null {
    try {
      return write();
    } catch (error) {
      this.warn(error, desktop.requestPath);
      return null;
    }
  }

  private async saveDirty(): Promise<void> {
    const due = this.store.cluster && !this.store.isAvailable ? [] : [...this.dirty].reverse();
    while (due.length > 0) {
      const writes = withNamesListedOnce(() => this.saveSlice(due));
      await Promise.all([...writes, new Promise(setImmediate)]);
    }
    this.timer = null;
    const [next] = this.dirty;
    if (next) this.saveSoon(next);
  }

  /** Takes desktops off the end of the list until the slice's time is up. */
  private saveSlice(due: Channel[]): Promise<Outcome>[] {
    const writes: Promise<Outcome>[] = [];
    const start = performance.now();
    do {
      const channel = due.pop()!;
      // One that rests, or is in the middle of an event, stays in the set.
      const waits = channel.desktop._turns.isBusy || (this.restsUntil.get(channel) ?? 0) > start;
      if (this.dirty.has(channel) && !waits) writes.push(this.save(channel));
    } while (due.length > 0 && performance.now() - start < SLICE_MS);
    return writes;
  }
}
