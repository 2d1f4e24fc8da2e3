import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../../dist/index.js';

/** Serves the benchmark's page on loopback, with the memory store. `latest` gives the parts of the newest desktop. */
export async function serve() {
  // A copy, since the markup subjects write pages of their own.
  const root = mkdtempSync(join(tmpdir(), 'zelkova-growth-'));
  cpSync(join(import.meta.dirname, 'pages'), root, { recursive: true });
  let desktop;
  const app = await createApp({
    root,
    store: 'memory',
    listeners: [{ init: (made) => (desktop = made) }],
    // One page is clicked as fast as it answers.
    limits: { eventsPerSecond: 1_000_000 },
  });
  const { url } = await app.listen(0, '127.0.0.1');
  const latest = () => ({
    root,
    desktop,
    ...Object.fromEntries(desktop.firstPage.fellows.map((fellow) => [fellow.id, fellow])),
  });
  return { url, latest, close: () => app.close().then(() => rmSync(root, { recursive: true })) };
}
