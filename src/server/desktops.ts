import { outsideExecution } from '../core/current.js';
import { Desktop } from '../core/desktop.js';
import { LimitException, messageOf } from '../core/errors.js';
import type { Session } from '../core/session.js';
import { notifyRoots, readDesktop } from '../snapshot/desktops.js';
import type { Store } from '../store/store.js';
import { ASLEEP, Channel, type ChannelOwner } from './channel.js';
import { watchHeap } from './memory-watch.js';
import { writeViewModels } from './rebuild.js';
import { decodeRecord, lifeOfRecords } from './records.js';
import { keyOf, type Saver } from './saver.js';
import { newSecret } from './secrets.js';
import { UnavailableException, type Sessions } from './sessions.js';
import type { ResolvedSettings } from './settings.js';

/** A connected browser speaks twice a minute, or once where its tab is in the background. */
const SILENCE_MS = 150_000;
/** A browser that was heard this recently is most likely about to connect. */
const CONNECTING_MS = 5000;
const SWEEP_MS = 15_000;
/** How many of the desktops go when the heap is too full, and how many are saved side by side. */
const EVICTED_SHARE = 0.25;
const BATCH = 100;
const DESKTOP_ID = /^[\w-]{22}$/;

/** The desktop's channel, the process that has it, or null if it does not exist. */
export type Whereabouts = Channel | { owner: string } | null;

export interface DesktopsOwner extends ChannelOwner {
  readonly settings: ResolvedSettings;
  readonly store: Store;
  readonly sessions: Sessions;
  readonly saver: Saver;
}

/** The desktops in memory: how they come, from a page load or from the store, and how they go. */
export class Desktops {
  readonly channels = new Map<string, Channel>();
  restored = 0;
  evicted = 0;
  isStopping = false;
  /** Desktops on their way into or out of memory. */
  private readonly moving = new Map<string, Promise<unknown>>();
  private readonly sweeper: NodeJS.Timeout;
  private readonly stopWatching: () => void;
  private isEvicting = false;

  constructor(private readonly site: DesktopsOwner) {
    const { unconnectedMs, disconnectedMs, idleMs, heapShare } = site.settings.limits;
    const period = Math.min(SWEEP_MS, unconnectedMs / 2, disconnectedMs / 2, idleMs / 2);
    this.sweeper = outsideExecution(() => setInterval(() => this.sweep(), period).unref());
    this.stopWatching = watchHeap((share) => {
      if (share > heapShare) void this.evictIdlest(Math.ceil(this.channels.size * EVICTED_SHARE));
    });
  }

  add(session: Session, path: string, query: string): Channel {
    if (this.isStopping) throw new UnavailableException('The server is shutting down.');
    this.makeRoom(session);
    return this.keep(new Channel(new Desktop(session, newSecret(), path, query), this.site));
  }

  /** Finds one of a session's desktops, and brings it back from the store if need be. */
  async locate(session: Session, id: string): Promise<Whereabouts> {
    for (let move; (move = this.moving.get(id));) await move.catch(() => {});
    if (this.isStopping) throw new UnavailableException('The server is shutting down.');
    const channel = this.channels.get(id);
    if (channel) return channel.desktop.session._id === session._id ? channel : null;
    return DESKTOP_ID.test(id) ? this.move(id, this.restore(session, id)) : null;
  }

  /** The data of the view models of a desktop that a new page is to replace. */
  async viewModelsOf(session: Session, id: string, path: string): Promise<Buffer | null> {
    const live = this.channels.get(id)?.desktop;
    if (live) return live.session === session && live.requestPath === path ? writeViewModels(live) : null;
    const key = { session: session._id, desktop: id };
    const bytes = DESKTOP_ID.test(id) ? await this.site.store.readDesktop(key) : null;
    const record = bytes && decodeRecord(bytes, 'desktop');
    if (record?.path !== path) return null;
    const claim = await this.site.store.claim(key, 1000);
    if (!('owner' in claim)) await this.site.store.removeDesktop(key);
    return record.viewModels;
  }

  /** The desktop has ended here. Unless it only left memory, its record goes too. */
  forget(channel: Channel): void {
    const { desktop } = channel;
    const { store, saver } = this.site;
    this.channels.delete(desktop.id);
    saver.forget(channel);
    if (desktop._isPassivated || (!channel.savedAt && !store.cluster)) return;
    // If this fails, the record expires by itself.
    void this.move(desktop.id, store.removeDesktop(keyOf(desktop))).catch(() => {});
  }

  /** Drops a desktop that another process has taken over. */
  abandon(channel: Channel): void {
    channel.desktop._isPassivated = true;
    channel.disconnect();
    channel.desktop.destroy();
  }

  /** Lets running events finish, and saves every desktop for the next process. */
  async stop(): Promise<void> {
    this.isStopping = true;
    clearInterval(this.sweeper);
    this.stopWatching();
    await Promise.allSettled(this.moving.values());
    const channels = [...this.channels.values()];
    if (this.site.store.isLasting) {
      for (const channel of channels) channel.isFrozen = true;
      let timer: NodeJS.Timeout | undefined;
      const late = new Promise(
        (resolve) => (timer = setTimeout(resolve, this.site.settings.limits.shutdownMs)),
      );
      // One that is stuck in an event keeps the record of its last good state.
      const leave = async (channel: Channel): Promise<void> => {
        await Promise.race([channel.desktop._turns.idle(), late]);
        // A page that has just loaded is about to be served.
        await new Promise(setImmediate);
        if (channel.desktop._shown && !channel.desktop._turns.isBusy) await this.passivate(channel, true);
      };
      await Promise.all(channels.map(leave));
      clearTimeout(timer);
    }
    for (const channel of this.channels.values()) {
      // The browser is told nothing, so that it keeps its page and tries again.
      channel.disconnect();
      channel.desktop._isPassivated = this.site.store.isLasting;
      channel.desktop.destroy();
    }
  }

  private keep(channel: Channel): Channel {
    this.channels.set(channel.desktop.id, channel);
    const excess = this.channels.size - this.site.settings.limits.desktopsInMemory;
    if (excess > 0)
      outsideExecution(() =>
        setImmediate(
          () => void this.evictIdlest(this.channels.size - this.site.settings.limits.desktopsInMemory),
        ),
      );
    return channel;
  }

  private move<T>(id: string, work: Promise<T>): Promise<T> {
    const moving = work.finally(() => this.moving.get(id) === moving && this.moving.delete(id));
    this.moving.set(id, moving);
    return moving;
  }

  private async restore(session: Session, id: string): Promise<Whereabouts> {
    const { store, settings } = this.site;
    const key = { session: session._id, desktop: id };
    const claim = await store.claim(key, lifeOfRecords(settings.limits)).catch((cause: unknown) => {
      throw new UnavailableException('The store cannot be reached.', { cause });
    });
    if ('owner' in claim) return claim;
    try {
      const record = claim.record && decodeRecord(claim.record, 'desktop');
      if (record?.snapshot) {
        const desktop = await readDesktop(record.snapshot, session);
        const channel = this.keep(new Channel(desktop, this.site, record.channel));
        this.restored++;
        // The desktop logs a hook that fails, and works on.
        await notifyRoots(desktop, 'sessionDidActivate').catch(() => {});
        return channel;
      }
    } catch (err) {
      settings.logger.warn(
        { err },
        `A desktop could not be restored, and its page is built anew: ${messageOf(err)}`,
      );
    }
    // A record stays, since the new page takes its view models from it.
    await (claim.record ? store.release(key) : store.removeDesktop(key)).catch(() => {});
    return null;
  }

  /** Saves a desktop and lets go of it. Unless the process is ending, it stays if anything would be lost. */
  private async passivate(channel: Channel, isFinal: boolean): Promise<void> {
    const { desktop } = channel;
    const { store, saver } = this.site;
    channel.isFrozen = true;
    await notifyRoots(desktop, 'sessionWillPassivate').catch(() => {});
    await desktop._turns.idle();
    if (!desktop.isAlive()) return;
    const outcome = await saver.save(channel);
    if (!desktop.isAlive()) return;
    if (
      !isFinal &&
      (outcome !== 'saved' || desktop._turns.count !== channel.savedTurns || desktop._turns.isBusy)
    ) {
      channel.isFrozen = false;
      // It may have sent something meanwhile, which a new connection brings again.
      channel.disconnect();
      return notifyRoots(desktop, 'sessionDidActivate').catch(() => {});
    }
    await store.release(keyOf(desktop)).catch(() => {});
    if (!isFinal) channel.transport?.send([ASLEEP]);
    this.evicted++;
    this.abandon(channel);
  }

  private mayEvict(channel: Channel): boolean {
    const { desktop } = channel;
    const isUnsavable = !channel.isSavable && channel.savedTurns === desktop._turns.count;
    return (
      desktop._shown &&
      desktop.isAlive() &&
      !channel.isFrozen &&
      !isUnsavable &&
      !desktop._turns.isBusy &&
      desktop._turns.suspended === 0
    );
  }

  private async evict(channels: Channel[]): Promise<void> {
    if (this.isEvicting || (this.site.store.cluster && !this.site.store.isAvailable)) return;
    this.isEvicting = true;
    try {
      for (let start = 0; start < channels.length && !this.isStopping; start += BATCH) {
        const batch = channels.slice(start, start + BATCH).filter((channel) => this.mayEvict(channel));
        await Promise.all([
          ...batch.map((channel) => this.move(channel.desktop.id, this.passivate(channel, false))),
          new Promise(setImmediate),
        ]);
      }
    } finally {
      this.isEvicting = false;
    }
  }

  /** Those with no browser go first. */
  private evictIdlest(count: number): Promise<void> {
    const candidates = [...this.channels.values()].filter((channel) => this.mayEvict(channel));
    const now = Date.now();
    const isAttended = (channel: Channel): number =>
      Number(channel.transport !== null || now - channel.lastHeard < CONNECTING_MS);
    candidates.sort((a, b) => isAttended(a) - isAttended(b) || a.lastActive - b.lastActive);
    return this.evict(candidates.slice(0, Math.max(count, 0)));
  }

  /** A tab that vanished without a goodbye gives way to a new one; an open tab never does. */
  private makeRoom(session: Session): void {
    const limit = this.site.settings.limits.desktopsPerSession;
    if (session._desktops.length < limit) return;
    const [longestGone] = session._desktops
      .flatMap((desktop) => this.channels.get(desktop.id) ?? [])
      .filter((channel) => channel.hasConnected && Date.now() - channel.lastHeard > SILENCE_MS)
      .sort((a, b) => a.lastHeard - b.lastHeard);
    if (!longestGone)
      throw new LimitException('This browser has too many pages open', 'desktopsPerSession', limit);
    longestGone.desktop.destroy();
  }

  private sweep(): void {
    const now = Date.now();
    const { limits } = this.site.settings;
    const idle: Channel[] = [];
    for (const channel of this.channels.values()) {
      const silence = now - channel.lastHeard;
      if (channel.transport) {
        if (silence > SILENCE_MS) channel.disconnect();
        if (this.site.store.isLasting && now - channel.savedAt > lifeOfRecords(limits) / 4)
          this.site.saver.saveSoon(channel);
      } else if (
        channel.desktop._shown &&
        silence > (channel.hasConnected ? limits.disconnectedMs : limits.unconnectedMs)
      ) {
        channel.desktop.destroy();
      } else if (channel.hasConnected && silence > limits.idleMs) {
        idle.push(channel);
      }
    }
    void this.evict(idle);
    if (this.channels.size > limits.desktopsInMemory)
      void this.evictIdlest(this.channels.size - limits.desktopsInMemory);
    this.site.sessions.sweep(now);
  }
}
