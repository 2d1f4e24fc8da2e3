import { figure, median, printTable } from './measuring.js';

const best = (values) => Math.min(...values);

/** Each measure's title and unit, how its samples become one figure, and the goals for our figure over ZK's. */
const MEASURES = {
  pageCpu: ['Server CPU for a page', 'ms', best, { form: 1 / 2, bound: 1 / 5 }],
  connectedCpu: ['The same, with opening its socket', 'ms', best, {}],
  clickCpu: ['Server CPU for a click', 'ms', best, { form: 0.6, bound: 0.6 }],
  filledCpu: ['Server CPU for a click, with its page and socket', 'ms', best, { fill: 1 / 8 }],
  heap: ['Heap for an open, connected page', 'kB', median, { form: 0.6, bound: 1 / 10, fill: 1 / 8 }],
  bytes: ['Bytes of a first visit', 'kB', median, { form: 1 / 7 }],
  painted: ['First visit until painted', 'ms', median, { form: 1 / 3, bound: 1 / 3 }],
  paintedSlowly: ['The same at 10 Mbit/s and 40 ms', 'ms', median, { form: 1 / 3, bound: 1 / 3 }],
  shown: ['Click until the page shows it', 'ms', median, { form: 1 / 8, fill: 1 / 4 }],
  shownByScript: ['The same for a click by script', 'ms', median, { form: 1 / 8 }],
  launch: ['Launch until the first page', 'ms', median, { form: 1 / 4 }],
};

/** The samples of a side-by-side run. */
export class Results {
  samples = new Map();

  add(measure, page, server, value) {
    const key = `${measure} ${page} ${server}`;
    this.samples.set(key, [...(this.samples.get(key) ?? []), value]);
  }

  print() {
    const rows = Object.entries(MEASURES).flatMap(([measure, [title, unit, combine, goals]]) =>
      ['form', 'bound', 'fill'].flatMap((page) => {
        const [ours, zk, floor] = ['Zelkova', 'ZK', 'floor'].map((server) => {
          const samples = this.samples.get(`${measure} ${page} ${server}`);
          return samples && combine(samples);
        });
        if (ours === undefined) return [];
        const figures = [ours, zk, floor].map((value) =>
          value === undefined ? '' : `${figure(value)} ${unit}`,
        );
        const goal = goals[page] ? figure(goals[page]) + (ours / zk > goals[page] ? ', missed' : '') : '';
        return [[title, page, ...figures, zk ? (ours / zk).toFixed(3) : '', goal]];
      }),
    );
    if (rows.length > 0) printTable(['Measure', 'Page', 'Zelkova', 'ZK', 'Floor', 'Ratio', 'Goal'], rows);
  }
}
