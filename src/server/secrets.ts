import { randomFillSync, timingSafeEqual } from 'node:crypto';

// One call to the system's generator serves many secrets.
const pool = Buffer.alloc(4096);
let used = pool.length;

export function newSecret(bytes = 16): string {
  if (used + bytes > pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  return pool.toString('base64url', used, (used += bytes));
}

export function isSameSecret(first: string, second: string): boolean {
  const [a, b] = [Buffer.from(first), Buffer.from(second)];
  return a.length === b.length && timingSafeEqual(a, b);
}
