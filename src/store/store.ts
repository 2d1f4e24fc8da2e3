import type { Duplex } from 'node:stream';

/** Where a desktop is kept: under its session, so that no other session can name it. */
export interface DesktopKey {
  session: string;
  desktop: string;
}

/** The desktop is now this process's, with its record if it has one; or another process holds it. */
export type Claim = { record: Buffer | null } | { owner: string };

/** Keeps the records of sessions and desktops. It does not look into them. Ids are URL-safe and checked by the caller. */
export interface Store {
  /** Whether what it keeps outlives the process. */
  readonly isLasting: boolean;
  /** False while it cannot be reached or written. */
  readonly isAvailable: boolean;
  /** The other processes, where it is shared with any. */
  readonly cluster: Cluster | null;

  readSession(id: string): Promise<Buffer | null>;
  writeSession(id: string, record: Buffer, lifeMs: number): Promise<void>;
  /** Removes the session with all its desktops. */
  endSession(id: string): Promise<void>;
  /** Whether another process has ended it, as opposed to the store having lost it. */
  hasEnded?(id: string): Promise<boolean>;

  claim(key: DesktopKey, lifeMs: number): Promise<Claim>;
  readDesktop(key: DesktopKey): Promise<Buffer | null>;
  /** Returns false, and writes nothing, if the desktop is no longer this process's. */
  writeDesktop(key: DesktopKey, record: Buffer, lifeMs: number): Promise<boolean>;
  /** Lets another process claim it. */
  release(key: DesktopKey): Promise<void>;
  removeDesktop(key: DesktopKey): Promise<void>;

  close(): Promise<void>;
}

export interface ClusterListener {
  /** Another process has opened a stream to this one. */
  connected(stream: Duplex): void;
  /** Another process has broadcast. */
  heard(topic: string, payload: Buffer): void;
  /** This process was cut off, and may have missed broadcasts or lost desktops to others. */
  rejoined(): void;
}

export interface Cluster {
  listener: ClusterListener | null;
  /** A byte stream to the process that a claim names. It is destroyed if that process is gone. */
  connect(owner: string): Duplex;
  broadcast(topic: string, payload: Buffer): Promise<void>;
}
