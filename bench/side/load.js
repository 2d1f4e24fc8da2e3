// One process under many connected form pages, each of which clicks every five seconds for a minute.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cpuDuring, figure, leaveAll, percentile, printTable, times } from './measuring.js';
import { scratch, zelkova } from './servers.js';

const PERIOD_MS = 5000;
const CLICKS = Number(process.env.CLICKS ?? 12);
const WARM_UP_CLICKS = 200;

const openPages = (server, count) => times(count, async () => (await server.visit('form')).connect());

/** A delay counts from when the click was due, so a late answer cannot hide by holding back the next click. */
async function keepClicking(visitor, firstDue, delays) {
  for (let count = 0; count < CLICKS; count++) {
    const due = firstDue + count * PERIOD_MS;
    await sleep(Math.ceil(due - performance.now()));
    await visitor.click();
    delays.push(performance.now() - due);
  }
}

async function underLoad(server, count) {
  const visitors = await openPages(server, count);
  const delays = [];
  const start = performance.now() + 500;
  const cpu = await cpuDuring(server, () =>
    Promise.all(visitors.map((one, index) => keepClicking(one, start + (index * PERIOD_MS) / count, delays))),
  );
  await leaveAll(visitors);
  return { delays, cpu: cpu / delays.length };
}

export async function measureLoad() {
  const rows = [];
  for (const [name, store] of Object.entries({ memory: 'memory', folder: join(scratch, 'load') })) {
    const server = await zelkova.start({ store });
    const warming = await openPages(server, 100);
    await times(WARM_UP_CLICKS * warming.length, (index) => warming[index % warming.length].click());
    await leaveAll(warming);
    let few;
    for (const count of [100, 10_000]) {
      const { delays, cpu } = await underLoad(server, count);
      const inMs = [cpu, percentile(delays, 0.5), percentile(delays, 0.99)].map((ms) => `${figure(ms)} ms`);
      rows.push([name, figure(count), figure(delays.length), ...inMs, figure(cpu / (few ??= cpu))]);
    }
    await server.stop();
  }
  const head = ['Store', 'Pages', 'Clicks answered', 'CPU for a click', 'Median delay', '99th percentile'];
  printTable([...head, 'CPU over that of 100'], rows);
}
