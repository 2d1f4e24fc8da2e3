import { outsideExecution } from '../core/current.js';
import { Desktop } from '../core/desktop.js';
import { LimitException } from '../core/errors.js';
import { Session } from '../core/session.js';
import type { WebApp } from '../core/web-app.js';
import { Channel, type ChannelOwner } from './channel.js';
import { isSameSecret, newSecret } from './secrets.js';

/** A connected browser speaks twice a minute, or once where its tab is in the background. */
const SILENCE_MS = 150_000;
const SWEEP_MS = 15_000;

/** The sessions and desktops in memory, and when they end. */
export class Sessions {
  private readonly sessions = new Map<string, Session>();
  private readonly channels = new Map<string, Channel>();
  /** Sessions with no desktop, by when they were last used. */
  private readonly idleSince = new Map<Session, number>();
  private readonly sweeper: NodeJS.Timeout;

  constructor(private readonly webApp: WebApp) {
    const { unconnectedMs, disconnectedMs } = webApp.limits;
    const period = Math.min(SWEEP_MS, unconnectedMs / 2, disconnectedMs / 2);
    this.sweeper = outsideExecution(() => setInterval(() => this.sweep(), period).unref());
  }

  get desktopCount(): number {
    return this.channels.size;
  }

  /** The session with that id, or a new one with an id of our own: a browser never chooses its id. */
  enter(id: string | undefined): Session {
    const known = this.sessions.get(id ?? '');
    if (known && !known._ended) return known;
    const session = new Session(this.webApp, newSecret(24));
    this.sessions.set(session._id, session);
    return session;
  }

  has(desktopId: string): boolean {
    return this.channels.has(desktopId);
  }

  /** The channel of a desktop, if that belongs to the session. */
  find(desktopId: string | null, sessionId: string | undefined): Channel | null {
    const channel = this.channels.get(desktopId ?? '');
    return channel && isSameSecret(channel.desktop.session._id, sessionId ?? '') ? channel : null;
  }

  addDesktop(session: Session, path: string, query: string, owner: ChannelOwner): Channel {
    this.makeRoom(session);
    this.idleSince.delete(session);
    const channel = new Channel(new Desktop(session, newSecret(), path, query), owner);
    this.channels.set(channel.desktop.id, channel);
    return channel;
  }

  forget({ desktop }: Channel): void {
    this.channels.delete(desktop.id);
    const { session } = desktop;
    if (session._desktops.length > 0) return;
    if (session._ended) this.sessions.delete(session._id);
    else this.idleSince.set(session, Date.now());
  }

  close(): void {
    clearInterval(this.sweeper);
    for (const channel of this.channels.values()) {
      // The browser is told nothing, so that it keeps its page and tries again.
      channel.transport?.close();
      channel.transport = null;
      channel.desktop.destroy();
    }
  }

  /** A tab that vanished without a goodbye gives way to a new one; an open tab never does. */
  private makeRoom(session: Session): void {
    const limit = this.webApp.limits.desktopsPerSession;
    if (session._desktops.length < limit) return;
    const [longestGone] = session._desktops
      .map((desktop) => this.channels.get(desktop.id)!)
      .filter((channel) => channel.hasConnected && Date.now() - channel.lastHeard > SILENCE_MS)
      .sort((a, b) => a.lastHeard - b.lastHeard);
    if (!longestGone)
      throw new LimitException('This browser has too many pages open', 'desktopsPerSession', limit);
    longestGone.desktop.destroy();
  }

  private sweep(): void {
    const now = Date.now();
    const { unconnectedMs, disconnectedMs } = this.webApp.limits;
    for (const channel of this.channels.values()) {
      const silence = now - channel.lastHeard;
      if (channel.transport) {
        if (silence > SILENCE_MS) channel.transport.close();
      } else if (
        channel.desktop._shown &&
        silence > (channel.hasConnected ? disconnectedMs : unconnectedMs)
      ) {
        channel.desktop.destroy();
      }
    }
    for (const [session, since] of this.idleSince) {
      if (now - since <= (session._attributes?.size ? disconnectedMs : unconnectedMs)) continue;
      this.idleSince.delete(session);
      this.sessions.delete(session._id);
    }
  }
}
