import type { ServerResponse } from 'node:http';
import { ROUTES } from '../protocol/messages.js';
import type { Site } from './site.js';

// What an operator's probes ask.

function metricsOf({ desktops, sessions, saver, store, counts }: Site): string {
  const channels = [...desktops.channels.values()];
  const rows: [name: string, help: string, value: number][] = [
    ['desktops', 'Desktops in memory.', channels.length],
    [
      'desktops_connected',
      'Desktops with a browser connected.',
      channels.filter(({ transport }) => transport).length,
    ],
    ['sessions', 'Sessions in memory.', sessions.size],
    ['store_up', 'Whether the store can be reached.', Number(store.isAvailable)],
    ['heap_bytes', 'Bytes in use on the heap.', process.memoryUsage().heapUsed],
    ['pages_total', 'Pages loaded.', counts.pages],
    ['events_total', 'Events from browsers that have finished.', counts.events],
    ['event_seconds_total', 'The time from their arrival until then.', counts.eventMs / 1000],
    ['events_refused_total', 'Events that the gate or a limit refused.', counts.refusals],
    ['errors_total', 'Failures of pages and handlers.', counts.errors],
    ['saves_total', 'Desktops written to the store.', saver.saves],
    ['saves_failed_total', 'Writes that the store did not take.', saver.failures],
    ['desktops_restored_total', 'Desktops read from the store.', desktops.restored],
    ['desktops_evicted_total', 'Desktops that left memory for the store.', desktops.evicted],
  ];
  const lines = rows.map(([name, help, value]) => {
    const type = name.endsWith('_total') ? 'counter' : 'gauge';
    return `# HELP zelkova_${name} ${help}\n# TYPE zelkova_${name} ${type}\nzelkova_${name} ${value}\n`;
  });
  return lines.join('');
}

/** Returns false if the route is none of these. */
export function answerProbe(site: Site, route: string, response: ServerResponse): boolean {
  if (route === ROUTES.metrics && site.settings.metrics) {
    response
      .writeHead(200, { 'content-type': 'text/plain; version=0.0.4', 'cache-control': 'no-store' })
      .end(metricsOf(site));
    return true;
  }
  if (route !== ROUTES.health && route !== ROUTES.ready) return false;
  const { isStopping } = site.desktops;
  const { isAvailable } = site.store;
  // Without its store a process still serves the pages that it holds, so that is no reason to restart or shun it.
  const status = isStopping ? 'stopping' : isAvailable ? 'ok' : 'degraded';
  response.writeHead(isStopping && route === ROUTES.ready ? 503 : 200, {
    'content-type': 'application/json',
    'cache-control': 'no-store',
  });
  response.end(JSON.stringify({ status, store: isAvailable ? 'up' : 'down' }));
  return true;
}
