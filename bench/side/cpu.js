// What pages and clicks cost each server in CPU time.
import { cpuDuring, leaveAll, times } from './measuring.js';

const ROUNDS = Number(process.env.ROUNDS ?? 12);
/** Rounds that are not counted. The JVM needs about 35,000 form pages and 1,000 bound ones to settle. */
const WARM_UP_ROUNDS = Number(process.env.WARM_UP_ROUNDS ?? 14);
/** Clicks go round this many pages, which keeps each under the limit of events a second. */
const CLICKED_PAGES = 100;

/** The cost of each of `count` visits. They stay open until all are made, and leave outside the measurement. */
async function visits(server, count, visit) {
  let visitors;
  const cpu = await cpuDuring(server, async () => (visitors = await times(count, visit)));
  await leaveAll(visitors);
  return cpu / count;
}

const connected = async (server, page) => (await server.visit(page)).connect();

async function clicks(server, page, count) {
  const visitors = await times(CLICKED_PAGES, () => connected(server, page));
  const cpu = await cpuDuring(server, () => times(count, (index) => visitors[index % CLICKED_PAGES].click()));
  await leaveAll(visitors);
  return cpu / count;
}

const TRIALS = [
  ['pageCpu', 'form', (server) => visits(server, 2000, () => server.visit('form'))],
  ['pageCpu', 'bound', (server) => visits(server, 100, () => server.visit('bound'))],
  ['connectedCpu', 'form', (server) => visits(server, 500, () => connected(server, 'form'))],
  ['clickCpu', 'form', (server) => clicks(server, 'form', 3000)],
  ['clickCpu', 'bound', (server) => clicks(server, 'bound', 3000)],
  [
    'filledCpu',
    'fill',
    (server) => visits(server, 100, async () => (await connected(server, 'fill')).click()),
  ],
];

export async function measureCpu(servers, results) {
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [measure, page, trial] of TRIALS) {
      for (const server of servers.filter(({ pages }) => pages.includes(page))) {
        const cost = await trial(server);
        if (process.env.VERBOSE) console.error(round, measure, page, server.name, cost.toFixed(3));
        if (round >= 0) results.add(measure, page, server.name, cost);
      }
    }
  }
}
