// Heap per desktop for the page of a million SQLite rows, wherever it is scrolled, beside a hundred thousand rows.
// Run `npm run build`, then `node --expose-gc bench/million.js`. It counts the test driver's copy of the tree out.
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { open } from '../dist/testing.js';

const root = join(import.meta.dirname, '../src/widgets');
const DESKTOPS = 20;
const WINDOW = 50;

async function heapUsed() {
  await pause(50);
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function loaded(page) {
  while (page.find('listbox').loadState === 'loading') await pause(5);
  await page.settle();
}

/** Opens the page, and scrolls to that share of its rows in several steps, so that the model's cache is full. */
async function scrolledTo(rows, share) {
  const page = await open('listbox/million.zul', { root, query: `rows=${rows}` });
  await loaded(page);
  for (let step = 8; step >= 0; step--) {
    const offset = Math.abs(Math.round((rows - WINDOW) * share) - step * WINDOW);
    await page.fire('listbox', 'onDataLoading', { offset, limit: WINDOW });
    await loaded(page);
  }
  const { mirror } = page.browser;
  mirror.nodes.clear();
  mirror.root.first = mirror.root.last = null;
  page.browser.operations = [];
  return page;
}

async function kilobytesPerDesktop(rows, share) {
  const pages = [];
  for (let count = 0; count < DESKTOPS; count++) pages.push(await scrolledTo(rows, share));
  const held = await heapUsed();
  while (pages.length > 0) await pages.pop().close();
  return Math.round((held - (await heapUsed())) / DESKTOPS / 1000);
}

const results = {};
await kilobytesPerDesktop(100_000, 0);
for (const rows of [100_000, 1_000_000]) {
  const row = (results[`${rows.toLocaleString('en')} rows, kB a desktop`] = {});
  for (const [place, share] of Object.entries({ top: 0, middle: 0.5, end: 1 }))
    row[place] = await kilobytesPerDesktop(rows, share);
}
console.table(results);
