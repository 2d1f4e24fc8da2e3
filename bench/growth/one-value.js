// An event that changes one value, on desktops of several sizes.
import { shuffled, sortedTexts } from './texts.js';
import { SUBJECTS } from './subjects.js';

const [components] = SUBJECTS;
const bindings = SUBJECTS.find(({ name }) => name === 'Bindings');
const CLICKS = { server: 500, browser: 15 };
const ROUNDS = { server: 8, browser: 3 };

const DESKTOPS = [
  { name: '100 unbound components', subject: components, size: 100 },
  { name: '100,000 unbound components', subject: components, size: 100_000 },
  // Chromium looks through the whole page for what to paint, but not into such a box.
  {
    name: 'The same, in a box with `contain: content`',
    subject: components,
    size: 100_000,
    style: 'display: block; contain: content',
  },
  { name: '10,000 bindings', subject: bindings, size: 10_000 },
];

/** The time of one click on each desktop. They are all open, and take turns. */
export async function measureOneValue(side, open) {
  const results = [];
  for (const { name, subject, size, style } of DESKTOPS) {
    if (style && side === 'server') continue;
    const page = await open();
    const run = () => {
      page.here.style = style ?? null;
      subject.build(page.here, shuffled(sortedTexts(size)));
    };
    await page.time({ name, run, sends: 'create' });
    results.push({ name, page, time: Infinity });
  }
  for (let round = 0; round < ROUNDS[side]; round++) {
    for (const result of results)
      result.time = Math.min(result.time, (await result.page.timeClicks(CLICKS[side])) / CLICKS[side]);
  }
  for (const { page } of results) await page.close();
  return results;
}
