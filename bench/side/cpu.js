// What pages and clicks cost each server in CPU time.
import { cpuDuring, leaveAll, together } from './measuring.js';

const ROUNDS = Number(process.env.ROUNDS ?? 12);
/** Rounds that are not counted. The JVM needs about 35,000 form pages and 1,000 bound ones to settle. */
const WARM_UP_ROUNDS = Number(process.env.WARM_UP_ROUNDS ?? 14);
/** Clicks go round this many pages, which keeps each under the limit of events a second. */
const CLICKED_PAGES = 100;

/** Pages open in these sessions. ZK keeps a thread for each session, so a new one for each page would slow it ever more. */
const SESSIONS = 200;

/** Gives the function that opens a page in one of the sessions, by an index. */
async function sessionsOn(server) {
  const visitors = await together(SESSIONS, () => server.visit('form'));
  await leaveAll(visitors);
  return (page, index) => server.visit(page, visitors[index % SESSIONS].cookie);
}

/** The cost of each of `count` visits. They stay open until all are made, and leave outside the measurement. */
async function visits(server, open, page, count, then = (visitor) => visitor) {
  let visitors;
  const cpu = await cpuDuring(server, async () => {
    visitors = await together(count, async (index) => then(await open(page, index)));
  });
  await leaveAll(visitors);
  return cpu / count;
}

async function clicks(server, open, page, count) {
  const visitors = await together(CLICKED_PAGES, async (index) => (await open(page, index)).connect());
  const cpu = await cpuDuring(server, () =>
    together(count, (index) => visitors[index % CLICKED_PAGES].click()),
  );
  await leaveAll(visitors);
  return cpu / count;
}

/** The measure, how it is taken, the page, how many times in a round, and what follows each load. */
const TRIALS = [
  ['pageCpu', visits, 'form', 2000],
  ['pageCpu', visits, 'bound', 100],
  ['connectedCpu', visits, 'form', 500, (visitor) => visitor.connect()],
  ['clickCpu', clicks, 'form', 5000],
  ['clickCpu', clicks, 'bound', 5000],
  ['filledCpu', visits, 'fill', 100, async (visitor) => (await visitor.connect()).click()],
];

export async function measureCpu(servers, results) {
  const openers = new Map();
  for (const server of servers) openers.set(server, await sessionsOn(server));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const [measure, trial, page, ...rest] of TRIALS) {
      for (const server of servers.filter(({ pages }) => pages.includes(page))) {
        const cost = await trial(server, openers.get(server), page, ...rest);
        if (process.env.VERBOSE) console.error(round, measure, page, server.name, cost.toFixed(3));
        if (round >= 0) results.add(measure, page, server.name, cost);
      }
    }
  }
}
