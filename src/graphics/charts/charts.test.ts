import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GALLERY_DEMOS } from '../../../test/contract/widgets.js';
import { accessibilityProblems, afterFrame, visit } from '../../../test/support/browser.js';
import { colorsAt, holdTime } from '../../../test/support/canvas.js';
import { openPage } from '../../../test/support/pages.js';
import { CategoryModel, Charts, PieModel, Snapshots, XYModel } from '../../api.js';
import { writeDesktop } from '../../snapshot/desktops.js';
import { widthOf } from './text-width.js';
import { numberScale, timeScale } from './ticks.js';

function modelOf(rows: Record<string, (number | null)[]>, name = (index: number): unknown => `c${index}`) {
  const model = new CategoryModel();
  for (const [series, values] of Object.entries(rows))
    values.forEach((value, index) => model.setValue(series, name(index), value));
  return model;
}
const drawn = (props: object) => new Charts({ width: '400px', height: '300px', ...props }).stage;
const all = (stage, selector: string) => [...stage.queryAll(selector)];
const texts = (stage, selector: string) => all(stage, selector).map((text) => text.textContent);
const levelOf = (stage, tick: string) =>
  all(stage, '.y-axis text').find((text) => text.textContent === tick).y;
const OPTIONS = { locale: 'en', timeZone: 'Europe/Berlin', pattern: null };

test('bars rise and fall from nought, and a missing value has none', () => {
  const stage = drawn({ model: modelOf({ a: [20, -10], b: [null, 10] }) });
  const ends = all(stage, '.series').map(({ y, height }) => [y, y + height]);
  const level = (tick: string) => Math.round(levelOf(stage, tick));
  expect(ends).toEqual([
    [level('20'), level('0')],
    [level('0'), level('-10')],
    [level('10'), level('0')],
  ]);
  expect(all(stage, '.category_1').map((bar) => bar.sclass)).toEqual([
    'series series_0 category_1',
    'series series_1 category_1',
  ]);
  expect(texts(stage, '.legend text')).toEqual(['a', 'b']);
});

test('stacks grow both ways, also when turned', () => {
  const model = modelOf({ a: [10], b: [-10], c: [10] });
  const [a, b, c] = all(drawn({ model, type: 'stacked_bar' }), '.series');
  expect([c.y + c.height, a.y + a.height, c.x]).toEqual([a.y, b.y, a.x]);
  const [first, second, third] = all(drawn({ model, type: 'stacked_bar', orient: 'horizontal' }), '.series');
  expect([first.x + first.width, second.x + second.width]).toEqual([third.x, first.x]);
});

test('a line and an area break at a missing value, and scattered points lie at their values', () => {
  const area = drawn({ type: 'area', model: modelOf({ a: [1, 2, null, 4, 5] }) });
  expect(['.line', '.area'].map((part) => area.query(part).data.match(/M/g).length)).toEqual([2, 2]);
  const model = new XYModel();
  for (const [x, y] of [
    [10, 100],
    [0, 0],
    [5, 50],
  ])
    model.addValue('p', x, y);
  const scatter = drawn({ type: 'scatter', model });
  expect(all(scatter, '.series').map(({ y }) => y)).toEqual([
    levelOf(scatter, '0'),
    (levelOf(scatter, '0') + levelOf(scatter, '100')) / 2,
    levelOf(scatter, '100'),
  ]);
  expect(scatter.query('.line')).toBeNull();
});

test('a pie shares out its positive values, and any chart says when it has no data', () => {
  const model = new PieModel();
  for (const [name, value] of Object.entries({ a: 3, b: 1, c: -1, d: null })) model.setValue(name, value);
  expect(texts(drawn({ type: 'pie', model }), '.labels text')).toEqual(['75%', '25%']);
  for (const props of [{}, { model: modelOf({ a: [null] }) }, { type: 'pie', model: modelOf({ a: [0] }) }])
    expect(texts(drawn(props), '.empty')).toEqual(['No data']);
  expect(() => drawn({ type: 'pie', model: new XYModel() })).toThrow(
    'A pie needs a PieModel or a CategoryModel',
  );
  expect(() => model.setValue('e', 'many')).toThrow('expected a finite number');
});

test('a time series is labelled in a zone that is a fixed offset', () => {
  const model = new XYModel();
  for (const hour of [0, 4]) model.addValue('t', Date.UTC(2025, 0, 1, hour), hour);
  const stage = drawn({ type: 'time_series', model, timeZone: 'GMT+8', locale: 'de' });
  expect([texts(stage, '.x-axis text')[0], stage.query('.series').tooltiptext]).toEqual([
    expect.stringMatching(/^0?8:00$/),
    '01.01.2025, 08:00\nt: 0',
  ]);
});

test('ticks are round, distinct and cover the values', () => {
  const labels = (scale) => scale.ticks.map(({ text }) => text).join(' ');
  expect(labels(numberScale([0, 2], 6, OPTIONS))).toBe('0 1 2');
  expect(labels(numberScale([0.1, 0.3], 2, OPTIONS))).toBe('0.1 0.2 0.3');
  expect(labels(numberScale([0, 2.4e6], 5, OPTIONS))).toBe('0 500K 1M 1.5M 2M 2.5M');
  expect(labels(timeScale([Date.UTC(2025, 1, 10), Date.UTC(2025, 4, 10)], 4, OPTIONS))).toBe(
    'Mar 2025 Apr 2025 May 2025',
  );
  const value = fc
    .double({ min: -1e18, max: 1e18, noNaN: true })
    .map((one) => (Math.abs(one) < 1e-30 ? 0 : one));
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 12 }),
      (values, count) => {
        const { min, max, ticks } = numberScale(values, count, OPTIONS);
        expect([min <= Math.min(...values), max >= Math.max(...values), min < max]).toEqual([
          true,
          true,
          true,
        ]);
        expect(new Set(ticks.map(({ text }) => text)).size).toBe(ticks.length);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('the labels of categories never touch, at any number, length and size', () => {
  const sizes = fc.integer({ min: 60, max: 900 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 80 }), fc.nat(30), sizes, sizes, (count, length, width, height) => {
      const model = modelOf({ a: Array(count).fill(1) }, (index) => 'W'.repeat(length) + index);
      const labels = all(drawn({ model, width: `${width}px`, height: `${height}px` }), '.x-axis text');
      const room = ({ rotation, textContent, maxWidth }) =>
        rotation ? 19 : Math.min(widthOf(textContent), maxWidth);
      expect(
        labels
          .slice(1)
          .filter((label, index) => label.x - labels[index].x < (room(label) + room(labels[index])) / 2),
      ).toEqual([]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

const PAGE = (attributes = '', tag = 'charts') => `<zk>
  <zscript>const model = new SimpleCategoryModel(); model.setValue('Tea', 'May', 3); model.setValue('Tea', 'June', 6)</zscript>
  <${tag} id="c" model="\${model}" ${attributes}/><label id="out"/></zk>`;

test('a chart follows its model in the shapes that it has, and invalidate makes new ones', async () => {
  const page = await openPage(
    PAGE('onChartClick="out.value = [event.series, event.category, event.value].join()"'),
  );
  const [chart, bar] = [page.find('#c'), page.find('.category_0')];
  const { height } = bar;
  chart.model.setValue('Tea', 'May', 6);
  await expect.poll(() => Math.round(bar.height / height)).toBe(2);
  await page.click('.category_0');
  expect(page.find('#out').value).toBe('Tea,May,6');
  await page.run(() => {
    Object.assign(chart, { legend: false, watermark: true });
    expect(['legend', 'watermark'].map((id) => chart.getFellow(id).visible)).toEqual([false, true]);
    chart.resize('300px', '200px');
  });
  expect([page.find('stage').width, page.find('.category_0') === bar]).toEqual(['300px', true]);
  await page.run(() => chart.invalidate());
  expect([page.findAll('.series').length, bar.page]).toEqual([2, null]);
  expect(writeDesktop(page.desktop).length).toBeGreaterThan(0);
  await page.run(() => {
    for (const copy of [chart.clone(), Snapshots.read(Snapshots.write(chart))]) {
      copy.title = 'Copy';
      expect([copy.stage.parent === copy, copy.children.length, ...texts(copy, '.title')]).toEqual([
        true,
        1,
        'Copy',
      ]);
    }
  });
  expect((await chart.toPng()).format).toBe('png');
});

test("ZK's chart is a pie with its own attributes, and an application can bring its own engine", async () => {
  const zk = await openPage(
    PAGE(
      'width="550" threeD="true" fgAlpha="128" showLegend="false" onClick="out.value = event.getAreaComponent().getAttribute(\'entity\')"',
      'chart',
    ),
  );
  await zk.click('.category_0');
  expect([zk.find('stage').width, zk.findAll('path').length, zk.find('#out').value]).toEqual([
    '550px',
    2,
    'DATA',
  ]);
  const own = await openPage({
    'index.zul': PAGE('engine="./Dial.ts" chartStyle="circle { r: 3 }"'),
    'Dial.ts': `import { ChartEngineBase, Circle, Layer } from 'zelkova/graphics';
      export default class extends ChartEngineBase {
        build() { this.appendChild(new Layer()); this.firstChild.appendChild(new Circle()); return this.redraw() }
        redraw() { this.query('circle').x = this.chart.model.getValue('Tea', 'May'); return this }
      }`,
  });
  await own.run(() => own.find('#c').model.setValue('Tea', 'May', 9));
  expect([own.findAll('circle').map(({ x }) => x), own.find('animation').content]).toEqual([
    [9],
    'circle { r: 3 }',
  ]);
});

test('a chart fits its room, and speaks to fingers, keys and screen readers', async () => {
  const { page, find } = await visit(PAGE('title="Sales" onChartClick="out.value = event.category"'), {
    browser: { hasTouch: true, viewport: { width: 360, height: 500 } },
  });
  await expect.poll(() => find('stage').width).toBe('360px');
  await expect.poll(() => page.locator('canvas').first().getAttribute('width')).toBe('360');
  expect(await page.getByRole('table', { name: 'Sales' }).getByRole('row').allInnerTexts()).toEqual([
    'Category\tTea',
    'May\t3',
    'June\t6',
  ]);
  await page.touchscreen.tap(find('.category_1').x, 200);
  await expect.poll(() => find('#out').value).toBe('June');
  expect(await page.locator('.z-stage-tooltip').textContent()).toBe('June\nTea: 6');
  await page.getByRole('application', { name: 'Sales' }).press('Home');
  await page.keyboard.press('Enter');
  await expect.poll(() => find('#out').value).toBe('May');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('the bar chart application fades in, answers the pointer, resizes, saves and downloads', async () => {
  const { page, find, settled, at } = await visit(null, {
    path: 'bar-chart.zul',
    settings: { root: GALLERY_DEMOS },
    browser: { reducedMotion: 'no-preference' },
  });
  const press = async (name: string, role: 'button' | 'checkbox' = 'button') => {
    await page.getByRole(role, { name }).press('Space');
    await settled();
  };
  const foot = (selector: string, dx = 0): [number, number] => [
    find(selector).x + dx,
    find(selector).y + find(selector).height - 3,
  ];
  const [WHITE, APPLES] = ['#ffffff', '#0f8b76'];
  await expect.poll(() => colorsAt(page, foot('.category_3'))).toEqual([APPLES]);
  const pass = await holdTime(page);
  await press('Reset');
  await pass(600);
  const [first, second, last] = await colorsAt(
    page,
    foot('.category_0'),
    foot('.category_1'),
    foot('.category_3'),
  );
  expect([first, [WHITE, APPLES].includes(second), last]).toEqual([APPLES, false, WHITE]);
  await pass(600);

  const beside = foot('.category_2', -find('.category_2').width * 0.56);
  const box = (await at('#crops').boundingBox())!;
  expect(await colorsAt(page, beside)).toEqual([WHITE]);
  await page.mouse.move(box.x + foot('.category_2')[0], box.y + foot('.category_2')[1]);
  await pass(1000);
  expect(await colorsAt(page, beside)).toEqual([APPLES]);
  await expect.poll(() => find('label').value).toBe('Pointing at Apples in September: 96 tonnes.');

  await press('Legend', 'checkbox');
  await press('Watermark', 'checkbox');
  expect([find('.legend').visible, find('.watermark').visible]).toEqual([false, true]);
  await page.mouse.move(596, 456);
  await page.mouse.down();
  await page.mouse.move(696, 500, { steps: 2 });
  await page.mouse.up();
  await expect.poll(() => find('stage').width).toBe(`${box.width + 100}px`);
  await settled();

  await press('Save');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download' }).press('Space');
  expect(readFileSync(await (await download).path()).readUInt32BE(16)).toBe(box.width + 100);
});

test.each(['shapes.zul', 'animation.zul', 'charts.zul'])(
  'axe finds nothing in the demo %s, and it can be saved',
  async (path) => {
    const { page, desktop } = await visit(null, { path, settings: { root: GALLERY_DEMOS } });
    expect(await accessibilityProblems(page)).toEqual([]);
    expect(writeDesktop(desktop()).length).toBeGreaterThan(0);
  },
);

test('a chart follows a size that changes while an event is running', async () => {
  const { page, desktop } = await visit(`<div>
    <button onClick="await new Promise((resolve) => desktop.setAttribute('release', resolve))"/>
    <charts hflex="1" height="200px" onCreate="self.model = new SimpleCategoryModel()"/>
  </div>`);
  await page.click('button');
  await expect.poll(() => desktop().hasAttribute('release')).toBe(true);
  await page.setViewportSize({ width: 700, height: 500 });
  await page.waitForFunction(() => innerWidth === 700);
  await afterFrame(page);
  desktop().getAttribute<() => void>('release')!();
  await expect.poll(async () => (await page.locator('.z-stage').boundingBox())!.width).toBe(700);
});
