import { accessSync, constants, mkdirSync, rename, writeFile } from 'node:fs';
import { mkdir, open, readdir, readFile, rm, rmdir, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { outsideExecution } from '../core/current.js';
import { messageOf, UiException } from '../core/errors.js';
import type { Logger } from '../core/web-app.js';
import type { Claim, DesktopKey, Store } from './store.js';

const SWEEP_MS = 10 * 60_000;
/** A file starts with the time at which it expires. */
const HEAD_BYTES = 6;
/** What a crash left half written is removed after this long. */
const LEFTOVER_MS = 60 * 60_000;
const OWN_FOLDER = /^session-[\w-]+$/;

const isMissing = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'ENOENT';

/** A folder for each session, and a file for each record. It serves one process at a time. */
export class FolderStore implements Store {
  readonly isLasting = true;
  readonly cluster = null;
  isAvailable = true;
  /** The last operation on each session's folder, so that a removal never overtakes a write. */
  private readonly queues = new Map<string, Promise<unknown>>();
  private readonly sweeper: NodeJS.Timeout;

  /** With `flushes`, a write waits for the disk, and so survives a loss of power. */
  constructor(
    private readonly folder: string,
    private readonly flushes: boolean,
    log: Logger,
  ) {
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      accessSync(folder, constants.W_OK);
    } catch (error) {
      throw new UiException(
        `The store cannot write to ${folder}: ${messageOf(error)}. Choose another folder, or the store "memory".`,
      );
    }
    const sweep = (): void =>
      void this.sweep().catch((err: unknown) => log.warn({ err }, 'expired records could not be removed'));
    this.sweeper = outsideExecution(() => setInterval(sweep, SWEEP_MS).unref());
  }

  readSession(id: string): Promise<Buffer | null> {
    return this.read(id, 'session');
  }

  writeSession(id: string, record: Buffer, lifeMs: number): Promise<void> {
    return this.write(id, 'session', record, lifeMs);
  }

  endSession(id: string): Promise<void> {
    return this.inTurn(id, (folder) => rm(folder, { recursive: true, force: true }));
  }

  async claim(key: DesktopKey): Promise<Claim> {
    return { record: await this.readDesktop(key) };
  }

  readDesktop({ session, desktop }: DesktopKey): Promise<Buffer | null> {
    return this.read(session, `desktop-${desktop}`);
  }

  async writeDesktop({ session, desktop }: DesktopKey, record: Buffer, lifeMs: number): Promise<boolean> {
    await this.write(session, `desktop-${desktop}`, record, lifeMs);
    return true;
  }

  release(): Promise<void> {
    return Promise.resolve();
  }

  removeDesktop({ session, desktop }: DesktopKey): Promise<void> {
    return this.inTurn(session, (folder) => rm(join(folder, `desktop-${desktop}`), { force: true }));
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
    await Promise.all(this.queues.values());
  }

  /** Removes what has expired. It touches nothing in the folder that is not named as ours. */
  async sweep(): Promise<void> {
    for (const name of await readdir(this.folder)) {
      if (OWN_FOLDER.test(name)) await this.inTurn(name.slice('session-'.length), removeExpired);
    }
  }

  private read(session: string, name: string): Promise<Buffer | null> {
    return this.inTurn(session, async (folder) => {
      try {
        const content = await readFile(join(folder, name));
        // One that is too short to have a head goes to the reader, which reports it as torn.
        return content.length < HEAD_BYTES || content.readUIntBE(0, HEAD_BYTES) > Date.now()
          ? content.subarray(HEAD_BYTES)
          : null;
      } catch (error) {
        if (isMissing(error)) return null;
        throw error;
      }
    });
  }

  private write(session: string, name: string, record: Buffer, lifeMs: number): Promise<void> {
    const head = Buffer.alloc(HEAD_BYTES);
    head.writeUIntBE(Math.min(Date.now() + Math.ceil(lifeMs), 2 ** 48 - 1), 0, HEAD_BYTES);
    return this.inTurn(session, async (folder) => {
      const write = (): Promise<void> =>
        replaceFile(folder + sep + name, Buffer.concat([head, record]), this.flushes);
      try {
        await write().catch(async (error: unknown) => {
          if (!isMissing(error)) throw error;
          await mkdir(folder, { recursive: true, mode: 0o700 });
          return write();
        });
        this.isAvailable = true;
      } catch (error) {
        this.isAvailable = false;
        throw error;
      }
    });
  }

  private inTurn<T>(session: string, work: (folder: string) => Promise<T>): Promise<T> {
    const result = (this.queues.get(session) ?? Promise.resolve()).then(() =>
      work(join(this.folder, `session-${session}`)),
    );
    const forget = (): void => void (this.queues.get(session) === settled && this.queues.delete(session));
    const settled = result.then(forget, forget);
    this.queues.set(session, settled);
    return result;
  }
}

/** The file appears whole or not at all, since a rename is atomic. Callbacks cost far less here than file handles. */
function replaceFile(path: string, content: Buffer, flush: boolean): Promise<void> {
  const draft = `${path}.draft`;
  return new Promise((resolve, reject) => {
    writeFile(draft, content, { mode: 0o600, flush }, (unwritten) => {
      if (unwritten) reject(unwritten);
      else rename(draft, path, (error) => (error ? reject(error) : resolve()));
    });
  });
}

async function hasExpired(path: string): Promise<boolean> {
  if (path.endsWith('.draft')) return (await stat(path)).mtimeMs < Date.now() - LEFTOVER_MS;
  const file = await open(path);
  try {
    const { buffer } = await file.read(Buffer.alloc(HEAD_BYTES));
    return buffer.readUIntBE(0, HEAD_BYTES) <= Date.now();
  } finally {
    await file.close();
  }
}

async function removeExpired(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error: unknown) =>
    isMissing(error) ? null : Promise.reject(error as Error),
  );
  if (!names) return;
  let left = names.length;
  for (const name of names) {
    if (!(await hasExpired(join(folder, name)))) continue;
    await rm(join(folder, name));
    left--;
  }
  if (left === 0) await rmdir(folder);
}
