import { readFileSync } from 'node:fs';
import { loadImage, createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { boxOf, colorsAt, holdTime, nextFrame, swipe } from '../../../test/support/canvas.js';
import { openPage } from '../../../test/support/pages.js';
import { define, Executions, Snapshots } from '../../api.js';
import { acceptUpload } from '../../server/transfer-routes.js';
import { Circle, Group, Image, Layer, Rect, Stage } from '../index.js';
import { THEME_COLORS } from './light-theme.js';

const [RED, GREEN, BLUE, BLACK] = ['#ff0000', '#00ff00', '#0000ff', '#000000'];
const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="4"><rect width="8" height="4" fill="#0f0"/></svg>';
const stage = (shapes: string, rest = '') =>
  `<stage id="s" width="400px" height="200px"><layer id="l">${shapes}</layer>${rest}</stage>`;

const SAMPLER = {
  'green.svg': SQUARE,
  'index.zul': stage(`
    <circle cx="20" cy="20" r="12" fill="red" stroke="blue" strokeWidth="6px"/>
    <ellipse x="70" y="20" rx="24" radiusY="6" fill="#0f0"/>
    <rect x="100" width="40" height="40" cornerRadius="16" style="fill: blue"/>
    <path d="M 150 0 h 40 v 40 z" fill="red"/>
    <line x1="200" y1="20" x2="240" y2="20" stroke="black" strokeWidth="4" dashArray="10 10"/>
    <polygon points="250,0 290,0 250,40" fill="lime"/>
    <polyline points="300,5 330,5 330,35" stroke="red" strokeWidth="4" fill="none"/>
    <image x="350" src="green.svg" width="40"/>
    <rect y="50" width="100" height="20" fillStyle="linear-gradient" fillStartPoint="10,0" fillEndPoint="90,0" fillColorStops="0, red, 1, rgb(0, 0, 255)"/>
    <circle x="130" y="70" r="20" fillStyle="radial-gradient" fillStartPoint="0" fillStartRadius="5" fillEndRadius="15" fillColorStops="0 red 1 blue"/>
    <rect x="160" y="50" width="20" height="20" fill="red" shadowColor="blue" shadowOffsetX="20" shadowOpacity="0.2"/>
    <group opacity="0.5"><rect x="210" y="50" width="20" height="20" fill="red" opacity="0.4"/></group>
    <rect x="240" y="50" width="20" height="20" fill="red" zIndex="1"/><rect x="250" y="50" width="20" height="20" fill="blue"/>
    <group x="300" y="50" rotation="90" scale="2"><rect width="10" height="5" fill="black" transform="translate(5, 0)"/></group>
    <rect x="320" y="50" width="20" height="20" fill="red" visible="false"/>
    <rect x="350" y="50" width="20" height="20" fill="var(--z-accent)"/>
    <text x="200" y="150" fontSize="40" textAnchor="middle" textBaseline="middle" fill="#123456">HH</text>`),
};
// prettier-ignore
const SAMPLES: [number, number, string][] = [
  [20, 20, RED], [32, 20, BLUE], [4, 4, 'none'], [90, 20, GREEN], [70, 28, 'none'], [120, 20, BLUE], [101, 1, 'none'],
  [185, 5, RED], [155, 35, 'none'], [205, 20, BLACK], [215, 20, 'none'], [255, 5, GREEN], [285, 35, 'none'],
  [330, 20, RED], [322, 12, 'none'], [385, 15, GREEN], [385, 25, 'none'], [5, 60, RED], [95, 60, BLUE], [130, 70, RED],
  [147, 70, BLUE], [190, 60, '#0000ff33'], [220, 60, '#ff000033'], [255, 60, RED], [265, 60, BLUE], [295, 75, BLACK],
  [295, 55, 'none'], [330, 60, 'none'], [360, 60, '#0a6c5c'],
];

test('each shape, fill, stroke, shadow and transformation is painted, sharply, and follows the theme', async () => {
  const { page } = await visit(SAMPLER, { browser: { deviceScaleFactor: 2 } });
  const points = SAMPLES.map(([x, y]): [number, number] => [x, y]);
  await expect.poll(() => colorsAt(page, ...points)).toEqual(SAMPLES.map(([, , color]) => color));
  expect(await page.locator('canvas').getAttribute('width')).toBe('800');
  const [left, top, right, bottom] = (await boxOf(page, '#123456'))!;
  expect([Math.abs((left + right) / 4 - 200) < 2, Math.abs((top + bottom) / 4 - 150) < 3]).toEqual([
    true,
    true,
  ]);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect.poll(() => colorsAt(page, [360, 60])).toEqual(['#4fd1b2']);
});

test('the server paints the same with no browser', async () => {
  const page = await openPage(SAMPLER);
  const png = await page.find('stage').toPng({ density: 2 });
  const context = createCanvas(800, 400).getContext('2d');
  context.drawImage(await loadImage(png.byteData), 0, 0);
  const colors = SAMPLES.map(([x, y]) => {
    const hex = Buffer.from(context.getImageData(x * 2, y * 2, 1, 1).data).toString('hex');
    return hex.endsWith('00') ? 'none' : `#${hex.replace(/ff$/, '')}`;
  });
  expect([png.name, png.contentType, colors]).toEqual([
    's.png',
    'image/png',
    SAMPLES.map(([, , color]) => color),
  ]);
  await expect(new Stage().toPng()).rejects.toThrow('Give the stage or toPng() a width and a height in px.');
  await page.run(() => void (page.find('image').src = 'https://example.invalid/a.png'));
  await expect(page.find('stage').toPng()).rejects.toThrow('it is not in the web root');
});

test("the server paints an application's own shapes, and nothing of a hidden include", async () => {
  class Tile extends define(Rect, { tag: 'tile' }) {}
  const page = await openPage({
    'index.zul': stage('<include src="_cover.zul" visible="false"/>'),
    '_cover.zul': '<rect width="9" height="9" fill="blue" zIndex="1"/>',
  });
  await page.run(() => page.find('#l').appendChild(new Tile({ width: 9, height: 9, fill: 'red' })));
  const context = createCanvas(1, 1).getContext('2d');
  context.drawImage(await loadImage((await page.find('stage').toPng()).byteData), 0, 0);
  expect([...context.getImageData(0, 0, 1, 1).data]).toEqual([255, 0, 0, 255]);
});

test("the server's colours are those of the light theme", () => {
  const theme = readFileSync(new URL('../../client/theme.css', import.meta.url), 'utf8');
  for (const [name, color] of THEME_COLORS) expect(theme).toContain(`${name}: light-dark(${color},`);
});

test('a crowd of dots looks as single circles do, and keeps its place among other shapes', async () => {
  const dots = Array.from(
    { length: 1200 },
    (_, index) =>
      `<circle x="${(index % 50) * 8 + 4.3}" y="${Math.floor(index / 50) * 8 + 1}" r="4.5" fill="${index % 2 ? 'red' : '#0000ff80'}"/>`,
  );
  const { page, change, find } = await visit(
    stage(
      `<rect width="40" height="40" fill="lime"/>${dots.join('')}<rect x="100" width="9" height="9" fill="black"/>`,
    ),
  );
  const pixels = async () => {
    await nextFrame(page);
    return page.evaluate(
      '[...document.querySelector("canvas").getContext("2d").getImageData(0, 0, 120, 30).data]',
    ) as Promise<number[]>;
  };
  const crowded = await pixels();
  // A shape of another kind in the middle leaves two runs that are too short to be crowds.
  await change(() => find('#l').insertBefore(new Rect(), find('#l').children.get(600)));
  const single = await pixels();
  const weighted = (data: number[], at: number) => (data[at] * (at % 4 === 3 ? 255 : data[at | 3])) / 255;
  const differences = single.map((_, at) => Math.abs(weighted(single, at) - weighted(crowded, at)));
  expect(crowded).not.toEqual(single);
  expect(differences.reduce((sum, one) => sum + one) / differences.length).toBeLessThan(5);
  expect(Math.max(...differences)).toBeLessThan(64);
});

test('a stage flexes, rests while idle, and draws only the layer that has changed', async () => {
  const { page, change, find } = await visit(`<stage hflex="1" vflex="1">
    <layer id="a"><rect width="50" height="50" fill="red"/></layer>
    <layer id="b"><group id="g"><rect id="r" width="20" height="20" fill="blue"/></group></layer>
  </stage>`);
  await page.setViewportSize({ width: 500, height: 333 });
  await expect
    .poll(() =>
      page.evaluate('[...document.querySelectorAll("canvas")].map((one) => one.width + "x" + one.height)'),
    )
    .toEqual(['500x333', '500x333']);
  const pass = await holdTime(page);
  await page.evaluate(`window.cleared = []; document.querySelectorAll('canvas').forEach((canvas, index) => {
    const context = canvas.getContext('2d'), { clearRect } = context;
    context.clearRect = (...args) => (cleared.push(index), clearRect.apply(context, args));
  })`);
  await page.mouse.move(10, 10);
  expect([await pass(100), await page.evaluate('cleared')]).toEqual([false, []]);
  await change(() => Object.assign(find('#r'), { x: 100, style: 'fill: lime' }));
  expect([await pass(100), await page.evaluate('cleared')]).toEqual([false, [1]]);
  expect(await boxOf(page, GREEN)).toEqual([100, 0, 120, 20]);

  await change(() => {
    find('#r').style = null;
    find('#a').appendChild(find('#g'));
    find('#b').appendChild(new Circle({ x: 110, y: 0, radius: 8, fill: 'black' }));
  });
  expect(await colorsAt(page, [110, 2], [110, 15])).toEqual([BLACK, BLUE]);
  await change(() => void (find('#a').zIndex = 1));
  expect(await colorsAt(page, [110, 2])).toEqual([BLUE]);
  await change(() => find('#g').detach());
  expect(await colorsAt(page, [110, 2], [110, 15])).toEqual([BLACK, 'none']);
});

const LOG = (...names: string[]) =>
  names.map((name) => `on${name}="log.push('${name} ' + event.shape.id)"`).join(' ');
const logged = (shapes: string) =>
  `<zk><zscript>const log = []; desktop.setAttribute('log', log)</zscript>${stage(shapes)}<div height="2000px"/></zk>`;

test('the pointer finds exactly what is painted, and events go to the nearest that listens', async () => {
  const { page, settled, desktop } = await visit(
    logged(`<group ${LOG('Click', 'DoubleClick', 'RightClick')}>
      <rect id="back" width="400" height="200" fill="transparent"/>
      <circle id="ring" x="40" y="40" r="30" stroke="red" strokeWidth="6"/>
      <path id="wedge" data="M 100 10 h 60 v 60 z" fill="red"/>
      <rect id="turned" x="220" y="40" width="60" height="10" offsetX="30" offsetY="5" rotation="90" fill="red"/>
      <text id="word" x="300" y="30" fontSize="20" textContent="Word"/>
      <rect id="ghost" x="300" y="30" width="40" height="40" fill="red" listening="false"/>
    </group>
    <ellipse id="own" x="50" y="150" rx="40" ry="10" tooltiptext="A &lt;b&gt;tip" ${LOG('MouseOver', 'MouseDown', 'MouseUp', 'MouseOut')}/>`),
  );
  for (const [x, y] of [
    [40, 40],
    [68, 40],
    [150, 20],
    [110, 60],
    [220, 65],
    [245, 40],
    [310, 40],
  ])
    await page.mouse.click(x, y);
  await page.mouse.click(68, 40, { button: 'right' });
  await page.mouse.dblclick(150, 20);
  await page.mouse.click(80, 150);
  expect(await page.locator('.z-stage-tooltip').textContent()).toBe('A <b>tip');
  await page.mouse.move(85, 158);
  await settled();
  expect(desktop().getAttribute('log')).toEqual([
    ...['back', 'ring', 'wedge', 'back', 'turned', 'back', 'word'].map((id) => `Click ${id}`),
    ...['RightClick ring', 'Click wedge', 'Click wedge', 'DoubleClick wedge'],
    ...['MouseOver own', 'MouseDown own', 'MouseUp own', 'MouseOut own'],
  ]);
});

test('mouse, pen, finger and keys drag a figure, and the server learns its place', async () => {
  const { page, context, settled, find, change, desktop } = await visit(
    logged(`<group scale="2"><group id="g" x="10" y="10" draggable="true" ${LOG('DragStart', 'DragEnd', 'Click', 'DoubleClick')}>
      <rect id="r" width="20" height="20" fill="red"/></group></group>`),
    { browser: { hasTouch: true } },
  );
  const log = desktop().getAttribute('log') as string[];
  const expectAt = async (x: number, y: number) => {
    await expect.poll(() => [find('#g').x, find('#g').y]).toEqual([x, y]);
    await expect.poll(() => boxOf(page, RED)).toEqual([x * 2, y * 2, x * 2 + 40, y * 2 + 40]);
  };
  await page.mouse.move(30, 30);
  await page.mouse.down();
  await page.mouse.move(130, 50, { steps: 3 });
  await page.mouse.up();
  await expectAt(60, 20);
  expect(log.splice(0)).toEqual(['DragStart g', 'DragEnd g']);

  await page.mouse.down();
  await page.mouse.move(300, 100, { steps: 2 });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expectAt(60, 20);

  const pen = await context.newCDPSession(page);
  for (const [type, x] of [
    ['mousePressed', 130],
    ['mouseMoved', 150],
    ['mouseReleased', 150],
  ] as const)
    await pen.send('Input.dispatchMouseEvent', {
      type,
      x,
      y: 50,
      button: 'left',
      pointerType: 'pen',
      clickCount: 1,
    });
  await expectAt(70, 20);
  await swipe(page, [150, 50], [150, 90], [170, 150]);
  await swipe(page, [170, 150], [170, 120], [170, 90]);
  await expectAt(80, 40);
  expect(await page.evaluate('scrollY')).toBe(0);

  await page.locator('.z-stage').focus();
  for (const key of ['ArrowRight', 'Shift+ArrowDown']) await page.keyboard.press(key);
  await expectAt(80, 45);
  log.length = 0;
  await page.keyboard.press('Enter');
  await page.touchscreen.tap(170, 100);
  await expect.poll(() => log.slice(0, 2)).toEqual(['Click g', 'Click r']);
  await settled();
  await change(() => Object.assign(find('#g'), { x: 10, y: 10 }));
  await expectAt(10, 10);
  expect(await accessibilityProblems(page)).toEqual([]);
  await swipe(page, [350, 190], [350, 100], [350, 20]);
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(0);
});

test('saveAsImage gives the server what the browser shows, and grants one upload', async () => {
  const { change, find } = await visit(
    stage(
      '<rect width="9" height="9" fill="red"/>',
      '<layer><rect x="5" width="9" height="9" fill="blue"/></layer>',
    ),
  );
  const upload = () =>
    acceptUpload(find('#s'), { name: 'a.png', type: 'image/png', size: 1, chunks: [Buffer.of(1)] });
  await expect(upload()).rejects.toThrow('takes no file now');
  const events = [];
  await change(() => find('#s').saveAsImage('Saving', (event) => events.push(event)));
  await expect.poll(() => events.length).toBe(1);
  const picture = await loadImage(events[0].media.byteData);
  const context = createCanvas(9, 1).getContext('2d');
  context.drawImage(picture, 0, 0);
  expect([picture.width, picture.height, ...context.getImageData(4, 0, 2, 1).data]).toEqual([
    400, 200, 255, 0, 0, 255, 0, 0, 255, 255,
  ]);
  await expect(upload()).rejects.toThrow('takes no file now');
});

test('only a page with a stage loads the code for it', async () => {
  const { page, url } = await visit({ 'index.zul': '<button label="Hi"/>', 'stage.zul': stage('') });
  const loaded = () =>
    page.evaluate('performance.getEntriesByType("resource").map(({ name }) => name).join()');
  expect(await loaded()).not.toMatch(/stage|chart/);
  await page.goto(`${url}stage.zul`);
  await expect.poll(loaded).toMatch(/stage/);
  expect(await loaded()).not.toMatch(/chart/);
});

test('under a stage, names mean shapes: in templates, shadow elements, includes and code', async () => {
  const { page, find, change } = await visit({
    '_part.zul':
      '<group class="part"><image/><rect y="${arg.y}" width="10" height="10" fill="blue"/><text>Hi</text></group>',
    'Dots.ts': 'export default class { places = [10, 30]; color = "red" }',
    'index.zul': `<div viewModel="@id('vm') @init('./Dots.ts')"><image id="widget"/>${stage(`
      <forEach items="@load(vm.places)"><group><rect x="@load(each)" width="10" height="10" fill="@load(vm.color)"/></group></forEach>
      <include src="_part.zul" y="20"/><apply templateURI="_part.zul"/>
      <zscript>import { Circle } from 'zelkova/graphics'; self.appendChild(new Circle({ id: 'coded' }))</zscript>`)}</div>`,
  });
  await change(() => void Executions.createComponents('_part.zul', find('#l'), { y: 40 }));
  const parts = [...find('#l').queryAll('.part')];
  expect(parts.map((part) => [part instanceof Group, part.firstChild instanceof Image])).toEqual(
    Array(3).fill([true, true]),
  );
  expect([find('#widget') instanceof Image, find('#coded') instanceof Circle]).toEqual([false, true]);
  expect([await boxOf(page, RED), await boxOf(page, BLUE)]).toEqual([
    [10, 0, 40, 10],
    [0, 0, 10, 50],
  ]);
});

test('shapes survive cloning and snapshots, and the driver clicks them', async () => {
  const page = await openPage(
    `<div><label id="out"/>${stage('<group onClick="out.value = event.shape.id"><polygon id="p" points="0,0 5,5 9,0" style="fill:red"/></group>', '<animation>polygon { x: 1 }</animation>')}</div>`,
  );
  await page.click('#p');
  expect(page.find('#out').value).toBe('p');
  await page.run(() => {
    for (const copy of [page.find('stage').clone(), Snapshots.read(Snapshots.write(page.find('stage')))]) {
      const { points, style } = copy.query('polygon');
      expect([copy.firstChild instanceof Layer, points, style, copy.animation.content]).toEqual([
        true,
        '0,0 5,5 9,0',
        'fill:red',
        'polygon { x: 1 }',
      ]);
    }
  });
  await expect(page.fire('#p', 'onDragEnd', { x: 1, y: 1 })).rejects.toThrow('is not draggable');
  await expect(page.fire('#p', 'onClick', { shape: page.find('#out')._key })).rejects.toThrow(
    'is not inside',
  );
});

test.each([
  ['<div><circle/></div>', 'There is no element <circle> here. It belongs inside <stage>.'],
  ['<stage><circle/></stage>', '<circle> cannot stand directly in <stage>. Put it in a <layer>.'],
  [stage('<cirle/>'), 'Did you mean "circle"?'],
  [stage('<button/>'), '<layer> takes shapes and groups, so <button> cannot stand in it.'],
  [stage('<rect fill="gren"/>'), 'expected a colour, but got "gren". Did you mean "green"?'],
  [stage('<rect style="fil: red"/>'), '"fil" is no property of a shape. Did you mean "fill"?'],
  [stage('<polygon points="1,2 3"/>'), 'expected pairs of x and y'],
  [stage('<path data="10 10"/>'), 'expected SVG path data'],
  [stage('<rect fillColorStops="0, red, 2, blue"/>'), 'expected offsets from 0 to 1'],
  [stage('<rect width="wide"/>'), 'Wrong value for "width" of <rect>: expected a number'],
])('%s is refused', async (markup, message) => {
  await expect(openPage(markup)).rejects.toThrow(message);
});

test('a binding saves the place that a shape was dragged to', async () => {
  const page = await openPage({
    'Plan.ts': 'export default class { x = 5 }',
    'index.zul': `<div viewModel="@id('vm') @init('./Plan.ts')"><label value="@load(vm.x)"/>${stage('<rect draggable="true" x="@bind(vm.x)"/>')}</div>`,
  });
  await page.fire('rect', 'onDragEnd', { x: 40, y: 2 });
  expect([page.find('label').value, page.find('rect').y]).toEqual(['40', 2]);
});
