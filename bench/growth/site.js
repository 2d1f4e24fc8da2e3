import { join } from 'node:path';
import { createApp } from '../../dist/index.js';

/** Serves the benchmark's page on loopback, with the memory store. `latest` gives the parts of the newest desktop. */
export async function serve() {
  let desktop;
  const app = await createApp({
    root: join(import.meta.dirname, 'pages'),
    store: 'memory',
    listeners: [{ init: (made) => (desktop = made) }],
    // One page is clicked as fast as it answers.
    limits: { eventsPerSecond: 1_000_000 },
  });
  const { url } = await app.listen(0, '127.0.0.1');
  const latest = () => ({
    desktop,
    ...Object.fromEntries(desktop.firstPage.fellows.map((fellow) => [fellow.id, fellow])),
  });
  return { url, latest, close: () => app.close() };
}
