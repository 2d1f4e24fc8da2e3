import { outsideExecution } from '../core/current.js';
import type { Claim, DesktopKey, Store } from './store.js';

const SESSION = '';
const SWEEP_MS = 60_000;

/** Keeps evicted desktops outside the heap, for as long as the process lives. */
export class MemoryStore implements Store {
  readonly isLasting = false;
  readonly isAvailable = true;
  readonly cluster = null;
  private readonly sessions = new Map<string, Map<string, { record: Buffer; until: number }>>();
  private readonly sweeper = outsideExecution(() => setInterval(() => this.sweep(), SWEEP_MS).unref());

  readSession(id: string): Promise<Buffer | null> {
    return this.readDesktop({ session: id, desktop: SESSION });
  }

  async writeSession(id: string, record: Buffer, lifeMs: number): Promise<void> {
    await this.writeDesktop({ session: id, desktop: SESSION }, record, lifeMs);
  }

  endSession(id: string): Promise<void> {
    this.sessions.delete(id);
    return Promise.resolve();
  }

  async claim(key: DesktopKey): Promise<Claim> {
    return { record: await this.readDesktop(key) };
  }

  readDesktop({ session, desktop }: DesktopKey): Promise<Buffer | null> {
    const kept = this.sessions.get(session)?.get(desktop);
    return Promise.resolve(kept && kept.until > Date.now() ? kept.record : null);
  }

  writeDesktop({ session, desktop }: DesktopKey, record: Buffer, lifeMs: number): Promise<boolean> {
    if (!this.sessions.has(session)) this.sessions.set(session, new Map());
    this.sessions.get(session)!.set(desktop, { record, until: Date.now() + lifeMs });
    return Promise.resolve(true);
  }

  release(): Promise<void> {
    return Promise.resolve();
  }

  removeDesktop({ session, desktop }: DesktopKey): Promise<void> {
    this.sessions.get(session)?.delete(desktop);
    return Promise.resolve();
  }

  close(): Promise<void> {
    clearInterval(this.sweeper);
    this.sessions.clear();
    return Promise.resolve();
  }

  private sweep(): void {
    const now = Date.now();
    for (const [id, records] of this.sessions) {
      for (const [name, { until }] of records) if (until <= now) records.delete(name);
      if (records.size === 0) this.sessions.delete(id);
    }
  }
}
