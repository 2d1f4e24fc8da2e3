import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const root = dirname(import.meta.dirname);

// Each test file has a small database of its own.
const folder = mkdtempSync(join(tmpdir(), 'orders-'));
Object.assign(process.env, { ORDERS_FILE: join(folder, 'orders.db'), ORDERS_COUNT: '300' });
afterAll(() => rmSync(folder, { recursive: true }));
