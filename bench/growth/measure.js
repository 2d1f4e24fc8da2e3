import { operationsOn } from './operations.js';

const ROUNDS = { server: 2, browser: 1 };
/** The small size is cheap, and needs more tries to show its best. */
const SMALL_PASSES = 3;
const [SMALL, LARGE] = [0, 1];

/** Does every operation once, and gives each one's time and, if asked, the heap that the page holds after it. */
async function pass(side, page, subject, size, weighs) {
  const operations = operationsOn(subject, size, page).filter(({ sends }) => sends || side === 'server');
  const empty = weighs && (await page.heap());
  const results = [];
  for (const operation of operations) {
    const time = await page.time(operation);
    const heap = weighs && (await page.heap()) - empty;
    operation.check();
    results.push({ name: operation.name, time, heap });
  }
  return results;
}

/** For each operation, its best `time` and its `heap`, at the subject's size and at ten times that. */
export async function measureSubject(side, open, subject) {
  const sizes = [subject[side], subject[side] * 10];
  const figures = {};
  const page = await open();

  async function record(which, weighs = false) {
    for (const { name, time, heap } of await pass(side, page, subject, sizes[which], weighs)) {
      const figure = (figures[name] ??= { time: [Infinity, Infinity], heap: [] });
      figure.time[which] = Math.min(figure.time[which], time);
      if (weighs) figure.heap[which] = heap;
    }
  }

  // The first passes warm the code up. The small size is weighed last, when no compiled code is added any more.
  await record(SMALL);
  await record(LARGE, true);
  for (let round = 0; round < ROUNDS[side]; round++) {
    for (let count = 0; count < SMALL_PASSES; count++) await record(SMALL);
    await record(LARGE);
  }
  await record(SMALL, true);
  await page.close();
  return figures;
}
