// `npm run bench [PART…]`. docs/performance.md gives the method.
import { availableParallelism, cpus } from 'node:os';
import { measureBrowser } from './side/browser.js';
import { measureCpu } from './side/cpu.js';
import { measureHeap } from './side/heap.js';
import { measureLaunch } from './side/launch.js';
import { measureLoad } from './side/load.js';
import { Results } from './side/results.js';
import { floor, prepareZk, zelkova } from './side/servers.js';
import { measureStores } from './side/stores.js';

/** These share one start of each server, so that the later ones find it warm. */
const ON_RUNNING_SERVERS = { cpu: measureCpu, browser: measureBrowser, heap: measureHeap };
const ALONE = {
  load: measureLoad,
  stores: measureStores,
  growth: async () => (await import('./growth/index.js')).measureGrowth(),
};
const PARTS = ['launch', ...Object.keys(ON_RUNNING_SERVERS), ...Object.keys(ALONE)];

const wanted = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const chosenOf = (parts) =>
  Object.entries(parts).flatMap(([name, run]) => (wanted.includes(name) ? run : []));

async function sideBySide() {
  const zk = prepareZk();
  if (!zk) console.log('ZK is left out, and so are the ratios: it needs Java 17 and Maven.');
  const kinds = [zelkova, zk, floor].filter(Boolean);
  const results = new Results();
  if (wanted.includes('launch')) await measureLaunch(kinds, results);
  const servers = [];
  for (const kind of kinds) servers.push({ ...kind, ...(await kind.start()) });
  for (const measure of chosenOf(ON_RUNNING_SERVERS)) await measure(servers, results);
  for (const server of servers) await server.stop();
  results.print();
}

const unknown = wanted.find((name) => !PARTS.includes(name));
if (unknown) {
  console.error(`The benchmark has no part "${unknown}". Its parts: ${PARTS.join(', ')}.`);
  process.exit(2);
}
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
console.log(`Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0].model}`);
if (wanted.some((name) => !(name in ALONE))) await sideBySide();
for (const measure of chosenOf(ALONE)) await measure();
process.exit();
