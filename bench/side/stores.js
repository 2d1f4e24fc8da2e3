// What saving adds. Each page and each click is saved once, which is the worst case: quick clicks share a save.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cpuDuring, figure, leaveAll, printTable, times } from './measuring.js';
import { isInstalled, launch, scratch, zelkova } from './servers.js';

const ROUNDS = 8;
const COUNTS = { form: 1000, bound: 200 };
/** Longer than a change waits for its save. */
const QUIET_MS = 600;

async function untilSaved(server) {
  while ((await cpuDuring(server, () => sleep(QUIET_MS))) > 10);
}

async function costsOf(server, page) {
  const count = COUNTS[page];
  const visitors = [];
  const cpuOf = (work) => cpuDuring(server, () => times(count, work).then(() => untilSaved(server)));
  const opening = await cpuOf(async () => visitors.push(await (await server.visit(page)).connect()));
  const clicking = await cpuOf((index) => visitors[index].click());
  await leaveAll(visitors);
  await untilSaved(server);
  return [opening / count, clicking / count];
}

async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const args = ['--port', port, '--bind', '127.0.0.1', '--save', '', '--dir', scratch];
  return { ...(await launch('redis-server', args, /Ready to accept/)), url: `redis://127.0.0.1:${port}` };
}

export async function measureStores() {
  const redis = isInstalled('redis-server') ? await startRedis() : null;
  if (!redis) console.log('Redis is left out, since redis-server is not installed.');
  const stores = { memory: 'memory', folder: join(scratch, 'stores'), ...(redis && { Redis: redis.url }) };
  const servers = {};
  for (const [name, store] of Object.entries(stores)) servers[name] = await zelkova.start({ store });
  const rows = [];
  for (const page of Object.keys(COUNTS)) {
    const best = {};
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, server] of Object.entries(servers)) {
        const costs = await costsOf(server, page);
        best[name] = costs.map((cost, index) => Math.min(cost, best[name]?.[index] ?? Infinity));
      }
    }
    for (const name of Object.keys(servers).slice(1))
      rows.push([name, page, ...best[name].map((cost, index) => `${figure(cost - best.memory[index])} ms`)]);
  }
  for (const server of [...Object.values(servers), redis]) await server?.stop();
  printTable(['Store', 'Page', 'CPU added to a page', 'CPU added to a click'], rows);
}
