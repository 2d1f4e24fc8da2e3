import { hash as digest } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { messageOf, UiException } from '../core/errors.js';
import { Session } from '../core/session.js';
import type { SessionKeeper, WebApp } from '../core/web-app.js';
import { readSession, writeSession } from '../snapshot/desktops.js';
import type { Store } from '../store/store.js';
import { decodeRecord, encodeRecord, lifeOfRecords, type Credentials } from './records.js';
import { isSameSecret, newSecret } from './secrets.js';

/** The store is needed and cannot be reached, or the desktop is on its way to another process. Trying again will help. */
export class UnavailableException extends UiException {}

const RETIRED_MS = 60_000;
const COOKIE = /^([\w-]{12})\.([\w-]{32})$/;
const SESSION_CHANGED = 'session';

const hashOf = (secret: string): string => digest('sha256', secret, 'base64url');

const isObject = (value: unknown): boolean => Object(value) === value;

interface Entry {
  readonly session: Session;
  credentials: Credentials;
  /** What the store has, as far as this process knows. */
  saved?: {
    record: Buffer | null;
    /** The same content as this process writes it, which may differ in its bytes. */
    snapshot: Buffer;
    attributes: Map<string, unknown>;
    locale: string | null;
    credentials: Credentials;
    at: number;
  };
  writing?: Promise<void>;
  /** Since when it has had no desktop in memory; 0 while it has one. */
  idleSince: number;
}

/** The sessions that this process knows, their cookies, and their records. A cookie is a public id and a secret. */
export class Sessions implements SessionKeeper {
  private readonly entries = new Map<string, Entry>();
  private readonly reading = new Map<string, Promise<Entry | null>>();

  constructor(
    private readonly webApp: WebApp,
    private readonly store: Store,
    private readonly warnUnsaved: (error: unknown) => void,
  ) {}

  get size(): number {
    return this.entries.size;
  }

  known(id: string): Session | null {
    return this.entries.get(id)?.session ?? null;
  }

  /** A session with an id of our own: a browser never chooses one. It has no cookie yet. */
  create(): Session {
    const session = new Session(this.webApp, newSecret(9));
    this.entries.set(session._id, { session, credentials: { hash: null }, idleSince: Date.now() });
    return session;
  }

  /** The session of a cookie. `desktop` is the one that the request is for, and null for a page load. */
  async find(cookie: string | undefined, desktop: string | null): Promise<Session | null> {
    const [, id, secret] = COOKIE.exec(cookie ?? '') ?? [];
    if (!id || !secret) return null;
    const hash = hashOf(secret);
    const fits = (known: string | null | undefined): boolean =>
      typeof known === 'string' && isSameSecret(known, hash);
    let entry = this.entries.get(id) ?? null;
    // A broadcast may still be on its way, and a new page must see what the last one did.
    const isDoubtful =
      this.store.cluster && this.store.isAvailable && (desktop === null || !fits(entry?.credentials.hash));
    if (!entry || isDoubtful) entry = await this.read(id);
    if (!entry || entry.session._ended) return null;
    if (entry.idleSince) entry.idleSince = Date.now();
    const { hash: current, retired } = entry.credentials;
    if (fits(current)) return entry.session;
    if (desktop === null || !retired || retired.until < Date.now() || !fits(retired.hash)) return null;
    if (retired.desktop === desktop) return entry.session;
    throw new UnavailableException('The session is getting a new cookie.');
  }

  needsCookie(session: Session): boolean {
    return this.entries.get(session._id)?.credentials.hash === null;
  }

  /** Whether the desktop has asked for a new cookie, and may fetch it. */
  isRenewing(session: Session, desktop: string): boolean {
    return this.entries.get(session._id)?.credentials.retired?.desktop === desktop;
  }

  issueCookie(session: Session): string {
    const secret = newSecret(24);
    const entry = this.entries.get(session._id);
    if (entry) entry.credentials = { ...entry.credentials, hash: hashOf(secret) };
    return `${session._id}.${secret}`;
  }

  /** Makes the present cookie useless, to all but the desktop that will fetch the next. */
  renewed(session: Session, desktop: string | null): void {
    const entry = this.entries.get(session._id);
    const hash = entry?.credentials.hash;
    if (entry && hash)
      this.takeCredentials(entry, { hash: null, retired: { hash, desktop, until: Date.now() + RETIRED_MS } });
  }

  /** A quick look, which does not see a change inside an attribute's object. */
  hasChanged(session: Session): boolean {
    const entry = this.entries.get(session._id);
    if (!entry) return false;
    const { saved } = entry;
    if (
      !saved?.record ||
      saved.credentials !== entry.credentials ||
      saved.attributes.size !== (session._attributes?.size ?? 0)
    )
      return true;
    for (const [name, value] of saved.attributes)
      if (!Object.is(session.getAttribute(name), value)) return true;
    return false;
  }

  /** Writes the session's record, unless the store has just that. With `force`, also then. */
  save(session: Session, force = false): Promise<void> {
    const entry = this.entries.get(session._id);
    if (!entry) return Promise.resolve();
    const { credentials, saved } = entry;
    if (session._ended) return entry.writing ?? Promise.resolve();
    const hasChanged = this.hasChanged(session);
    // Only an attribute's object can change unseen.
    const isSame =
      !hasChanged &&
      saved!.locale === session._browserLocale &&
      ![...saved!.attributes.values()].some(isObject);
    const snapshot = isSame ? saved!.snapshot : writeSession(session, this.warnUnsaved);
    const isNews = hasChanged || !saved!.snapshot.equals(snapshot);
    const at = Date.now();
    if (!isNews && !force && at - saved!.at < lifeOfRecords(this.webApp.limits) / 4)
      return entry.writing ?? Promise.resolve();
    const record = encodeRecord({ kind: 'session', credentials, snapshot, at });
    entry.saved = {
      record,
      snapshot,
      credentials,
      attributes: new Map(session._attributes),
      locale: session._browserLocale,
      at,
    };
    return this.track(entry, this.write(entry, record, isNews && saved !== undefined));
  }

  /** Removes a session that has been invalidated, here and everywhere. */
  ended(session: Session): void {
    const entry = this.entries.get(session._id);
    if (!entry) return;
    this.track(entry, this.end(session)).catch((err: unknown) =>
      this.webApp.log.warn({ err }, 'an ended session is still in the store'),
    );
  }

  /** Takes a broadcast, if it is about a session. */
  async hear(topic: string, payload: Buffer): Promise<void> {
    const id = payload.toString();
    if (topic !== SESSION_CHANGED || !this.entries.has(id)) return;
    // A read that is under way may have missed the change.
    await this.reading.get(id);
    await this.read(id);
  }

  /** After a time without the store: writes what has changed here, and learns what has changed elsewhere. */
  async catchUp(): Promise<void> {
    for (const { session } of [...this.entries.values()]) {
      if (session._ended) await this.end(session);
      else if (this.hasChanged(session) || !(await this.store.readSession(session._id)))
        await this.save(session, true);
      await this.read(session._id);
    }
  }

  /** Forgets sessions that have long had no desktop. */
  sweep(now: number): void {
    const { unconnectedMs, disconnectedMs } = this.webApp.limits;
    for (const [id, entry] of this.entries) {
      const { session } = entry;
      entry.idleSince = session._desktops.length > 0 ? 0 : entry.idleSince || now;
      // Its record cannot stand in for attributes that could not be saved.
      if (
        entry.idleSince &&
        now - entry.idleSince > (session._attributes?.size ? disconnectedMs : unconnectedMs)
      )
        this.entries.delete(id);
    }
  }

  /** Those that have attributes, which a shutdown must save even if they have no desktop. */
  withAttributes(): Session[] {
    return [...this.entries.values()]
      .map(({ session }) => session)
      .filter((one) => one._attributes?.size && !one._ended);
  }

  private track(entry: Entry, work: Promise<void>): Promise<void> {
    const writing = work.finally(() => entry.writing === writing && (entry.writing = undefined));
    return (entry.writing = writing);
  }

  private async end({ _id: id }: Session): Promise<void> {
    await this.store.endSession(id);
    await this.store.cluster?.broadcast(SESSION_CHANGED, Buffer.from(id));
    // Until then its entry keeps the record from being read again.
    this.entries.delete(id);
  }

  private async write(entry: Entry, record: Buffer, announce: boolean): Promise<void> {
    try {
      await this.store.writeSession(entry.session._id, record, lifeOfRecords(this.webApp.limits));
      if (announce) await this.store.cluster?.broadcast(SESSION_CHANGED, Buffer.from(entry.session._id));
    } catch (error) {
      entry.saved &&= { ...entry.saved, record: null };
      throw error;
    }
  }

  private read(id: string): Promise<Entry | null> {
    let reading = this.reading.get(id);
    if (!reading) this.reading.set(id, (reading = this.readAnew(id).finally(() => this.reading.delete(id))));
    return reading;
  }

  private async readAnew(id: string): Promise<Entry | null> {
    const before = this.entries.get(id)?.saved;
    const record = await this.store.readSession(id).catch((cause: unknown) => {
      throw new UnavailableException('The store cannot be reached.', { cause });
    });
    const known = this.entries.get(id) ?? null;
    if (!record) {
      if (known?.saved && known.saved === before && (await this.store.hasEnded?.(id)))
        known.session.invalidate();
      return known;
    }
    // What this process has yet to write is newer.
    if (known?.saved && (!known.saved.record || known.saved.record.equals(record))) return known;
    try {
      const { credentials, snapshot, at } = decodeRecord(record, 'session');
      const read = await readSession(snapshot, this.webApp, id);
      // What this process has written meanwhile is newer.
      if (known && known.saved !== before) return known;
      const entry = known ?? { session: read, credentials, idleSince: Date.now() };
      const attributes = known ? merge(known, read) : new Map(read._attributes);
      if (!isDeepStrictEqual(entry.credentials, credentials)) this.takeCredentials(entry, credentials);
      const own = writeSession(entry.session, this.warnUnsaved);
      entry.saved = {
        record,
        snapshot: own,
        credentials: entry.credentials,
        attributes,
        locale: entry.session._browserLocale,
        at,
      };
      this.entries.set(id, entry);
      return entry;
    } catch (err) {
      this.webApp.log.warn({ err }, `A session could not be restored: ${messageOf(err)}`);
      return known;
    }
  }

  /** Whoever is connected must show a cookie again. */
  private takeCredentials(entry: Entry, credentials: Credentials): void {
    entry.credentials = credentials;
    for (const desktop of entry.session._desktops)
      if (desktop.id !== credentials.retired?.desktop) desktop._peer?.disconnect();
  }
}

/** Takes another process's attributes, but for those that were changed here. Returns them as the store has them. */
function merge({ session, saved }: Entry, read: Session): Map<string, unknown> {
  const stored = new Map<string, unknown>();
  for (const name of new Set([...(read._attributes?.keys() ?? []), ...(saved?.attributes.keys() ?? [])])) {
    const [own, theirs] = [session.getAttribute(name), read.getAttribute(name)];
    // An equal object stays the one that pages already hold.
    const value = isDeepStrictEqual(own, theirs) ? own : theirs;
    if (read.hasAttribute(name)) stored.set(name, value);
    if (!Object.is(own, saved?.attributes.get(name) ?? null) || value === own) continue;
    if (read.hasAttribute(name)) session.setAttribute(name, value);
    else if (!read._unsaved?.includes(name)) session.removeAttribute(name);
  }
  return stored;
}
