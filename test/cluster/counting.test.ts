import { expect, test } from 'vitest';
import { openClient } from '../support/client.js';
import { makeRoot } from '../support/pages.js';
import { startProcess } from '../support/process.js';
import { startProxy } from '../support/proxy.js';
import { startRedis } from '../support/redis.js';

// The manual's figures come from CLIENTS=200 CLICKS=100.
const CLIENTS = Number(process.env.CLIENTS ?? 12);
const CLICKS = Number(process.env.CLICKS ?? 40);

const filesFor = (durability: string, leaseMs: number) => ({
  'zelkova.config.ts': `export default { durability: '${durability}', limits: { leaseMs: ${leaseMs} } };`,
  'index.zul': '<div apply="./Counter.ts"><button id="add"/><label id="count"/></div>',
  'Counter.ts': `import { Listen, SelectorComposer, Wire } from 'zelkova';
export default class Counter extends SelectorComposer {
  @Wire() count;
  clicks = 0;
  @Listen('onClick = #add') async add() { await new Promise(setImmediate); this.count.value = ++this.clicks; }
}`,
});

test.each([
  // A lease that a pause of the machine outlasts would lose the clicks that are not saved yet.
  { signal: 'SIGTERM', durability: 'background', leaseMs: 60_000 },
  { signal: 'SIGKILL', durability: 'event', leaseMs: 3000 },
] as const)(
  'behind a round-robin proxy every count is exact, while each process gets $signal ($durability)',
  { timeout: 600_000 },
  async ({ signal, durability, leaseMs }) => {
    const root = makeRoot(filesFor(durability, leaseMs));
    const { url: store } = await startRedis();
    const start = () => startProcess(root, ['--store', store]);
    const processes = await Promise.all([start(), start(), start()]);
    let turn = 0;
    const proxy = await startProxy({ target: () => processes[turn++ % processes.length]!.port });

    const clients = [];
    while (clients.length < CLIENTS) clients.push(await openClient(proxy.url));
    await Promise.all(clients.map((client) => client.fire('add')));

    // Each process is stopped under fire: no client may finish a stage before the stop that belongs to it has begun.
    let total = 0;
    const stops = processes.map(() => deferred());
    const counting = clients.map(async (client) => {
      for (let click = 1; click < CLICKS; click++) {
        await stops[Math.floor((click / CLICKS) * 4) - 1]?.promise;
        await client.fire('add');
        total++;
      }
    });
    for (const [index, stop] of stops.entries()) {
      await expect
        .poll(() => total, { timeout: 300_000, interval: 2 })
        .toBeGreaterThan(CLIENTS * CLICKS * (index / 4 + 0.1));
      const stopping = processes[index]!.stop(signal);
      stop.resolve();
      await stopping;
      processes[index] = await start();
    }
    await Promise.all(counting);
    expect(clients.map((client) => client.value('count'))).toEqual(clients.map(() => String(CLICKS)));
  },
);

function deferred() {
  let resolve!: () => void;
  return { promise: new Promise<void>((settle) => (resolve = settle)), resolve };
}
