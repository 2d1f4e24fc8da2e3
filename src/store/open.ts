import { resolve } from 'node:path';
import { UiException } from '../core/errors.js';
import type { Logger } from '../core/web-app.js';
import { FolderStore } from './folder-store.js';
import { MemoryStore } from './memory-store.js';
import type { Store } from './store.js';

export interface StoreOptions {
  /** `memory`, a folder, or a Redis URL. */
  store: string;
  /** What a relative folder starts from. */
  root: string;
  durability: 'background' | 'event';
  limits: { leaseMs: number };
  logger: Logger;
}

export async function openStore({ store, root, durability, limits, logger }: StoreOptions): Promise<Store> {
  if (store === 'memory') return new MemoryStore();
  const scheme = /^([a-z][\w+.-]+):\/\//i.exec(store)?.[1];
  if (!scheme) return new FolderStore(resolve(root, store), durability === 'event', logger);
  if (!/^rediss?$/.test(scheme) || !URL.canParse(store)) {
    throw new UiException(
      `A store is "memory", a folder, or a URL such as redis://localhost:6379, and this ${scheme}:// is none.`,
    );
  }
  const { RedisStore } = await import('./redis-store.js');
  return RedisStore.open(store, limits.leaseMs, logger);
}
