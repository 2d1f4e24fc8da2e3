import { deserialize, serialize } from 'node:v8';
import { SnapshotException } from '../snapshot/format.js';

// What goes into a store, around the snapshots. docs/snapshots.md describes it.

const RECORD_VERSION = 1;

/** Who may use a session. It holds hashes, so that a store's content opens no session. */
export interface Credentials {
  /** Null from a renewal until the browser has its new cookie. */
  hash: string | null;
  /** The cookie before a renewal, which only the desktop that asked for it may still use, and not for long. */
  retired?: { hash: string; desktop: string | null; until: number };
}

export interface SessionRecord {
  kind: 'session';
  credentials: Credentials;
  snapshot: Buffer;
  /** When it was written. */
  at: number;
}

/** The message numbers, and the updates that the browser may not have. */
export interface ChannelState {
  seq: number;
  done: number;
  unacknowledged: string[];
}

export interface DesktopRecord {
  kind: 'desktop';
  path: string;
  channel: ChannelState;
  /** Null where the desktop could not be saved. */
  snapshot: Buffer | null;
  /** For building the page anew where the snapshot cannot be used. */
  viewModels: Buffer | null;
}

export function encodeRecord(record: SessionRecord | DesktopRecord): Buffer {
  return serialize({ version: RECORD_VERSION, ...record });
}

export function decodeRecord(bytes: Buffer, kind: 'session'): SessionRecord;
export function decodeRecord(bytes: Buffer, kind: 'desktop'): DesktopRecord;
export function decodeRecord(bytes: Buffer, kind: string): SessionRecord | DesktopRecord {
  let record: ((SessionRecord | DesktopRecord) & { version: number }) | null;
  try {
    record = deserialize(bytes) as typeof record;
  } catch (cause) {
    throw new SnapshotException(`The record of a ${kind} is torn, or is none of ours.`, { cause });
  }
  if (record?.kind !== kind) throw new SnapshotException(`This is no record of a ${kind}.`);
  if (record.version !== RECORD_VERSION) {
    throw new SnapshotException(
      `The record has format ${record.version}, and this version reads format ${RECORD_VERSION}.`,
    );
  }
  return record;
}

/** A record is written again when half of its life is left, so it outlasts the time for which a desktop is kept. */
export const lifeOfRecords = ({ disconnectedMs }: { disconnectedMs: number }): number => disconnectedMs * 2;
