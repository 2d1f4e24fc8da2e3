import { operationsOn } from './operations.js';

const ROUNDS = { server: 2, browser: 1 };
/** The small size is cheap, and needs more tries to show its best. */
const SMALL_PASSES = 3;
/** On the server one small page weighs no more than the code that V8 compiles meanwhile, so ten are weighed together. */
const SMALL_PAGES = { server: 10, browser: 1 };
const [SMALL, LARGE] = [0, 1];

/** Does every operation on each page. Gives its time and, if asked, the heap held after it, both for one page. */
async function pass(side, pages, subject, size, weighs) {
  const plans = pages.map((page) =>
    operationsOn(subject, size, page).filter(({ sends }) => sends || side === 'server'),
  );
  const empty = weighs && (await pages[0].heap());
  const results = [];
  for (const [step, { name }] of plans[0].entries()) {
    let time = 0;
    for (const [index, page] of pages.entries()) time += await page.time(plans[index][step]);
    const heap = weighs && (await pages[0].heap()) - empty;
    for (const plan of plans) plan[step].check();
    results.push({ name, time: time / pages.length, heap: heap / pages.length });
  }
  return results;
}

/** For each operation, its best `time` and its `heap`, at the subject's size and at ten times that. */
export async function measureSubject(side, open, subject) {
  const sizes = [subject[side], subject[side] * 10];
  const figures = {};
  const pages = [await open()];

  async function record(which, weighs = false) {
    // What is left of the pass before would go during this one, and be taken off its weight.
    if (weighs) await pass(side, pages, subject, 10, false);
    for (const { name, time, heap } of await pass(side, pages, subject, sizes[which], weighs)) {
      const figure = (figures[name] ??= { time: [Infinity, Infinity], heap: [] });
      figure.time[which] = Math.min(figure.time[which], time);
      if (weighs) figure.heap[which] = heap;
    }
  }

  // The first two passes warm the code up.
  await record(SMALL);
  await record(LARGE, true);
  for (let round = 0; round < ROUNDS[side]; round++) {
    for (let count = 0; count < SMALL_PASSES; count++) await record(SMALL);
    await record(LARGE);
  }
  while (pages.length < SMALL_PAGES[side]) pages.push(await open());
  await record(SMALL, true);
  for (const page of pages) await page.close();
  return figures;
}
