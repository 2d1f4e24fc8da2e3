// Frame rate and hit testing with 10,000 moving circles, against Konva. The two take turns, so that other load on the
// machine falls on both. Run `npm run build`, then `node bench/graphics.js [ROUNDS]`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { createApp } from '../dist/index.js';

/* global document, requestAnimationFrame, PointerEvent, Konva */

const [COUNT, WIDTH, HEIGHT, RADIUS, TRAVEL] = [10_000, 800, 600, 4, 60];
const ROUNDS = Number(process.argv[2] ?? 5);
const MILLISECONDS = 2500;
const COLORS = ['#0f8b76', '#e69a22', '#2f62b8', '#d9594c', '#7a54ad', '#86ad3a', '#b83d7c'];

const circles = Array.from({ length: COUNT }, (_, index) => ({
  x: Math.round(((index * 0.754877) % 1) * (WIDTH - TRAVEL) * 10) / 10,
  y: Math.round(((index * 0.56984) % 1) * (HEIGHT - TRAVEL) * 10) / 10,
  fill: COLORS[index % COLORS.length],
}));

const PAGE = `<stage width="${WIDTH}px" height="${HEIGHT}px">
  <layer>${circles.map(({ x, y, fill }) => `<circle x="${x}" y="${y}" r="${RADIUS}" fill="${fill}"/>`).join('')}</layer>
  <animation>
    circle { animation: drift 2s linear infinite alternate }
    @keyframes drift { to { x: eval("attrs.x + ${TRAVEL}"); y: eval("attrs.y + ${TRAVEL}") } }
  </animation>
</stage>`;

/** With all that Konva's performance tips name for moving shapes. `isCached` also draws each circle from a bitmap. */
function startKonva({ circles, width, height, radius, travel, isCached }) {
  Konva.autoDrawEnabled = false;
  const container = document.body.appendChild(document.createElement('div'));
  const layer = new Konva.Layer({ listening: false });
  const fast = {
    listening: false,
    perfectDrawEnabled: false,
    shadowForStrokeEnabled: false,
    strokeEnabled: false,
  };
  const shapes = circles.map(
    (one) => new Konva.Circle({ ...one, ...fast, radius, transformsEnabled: 'position' }),
  );
  for (const shape of shapes) {
    layer.add(shape);
    if (isCached) shape.cache();
  }
  new Konva.Stage({ container, width, height }).add(layer);
  requestAnimationFrame(function move(time) {
    const distance = travel * Math.abs(((time / 2000) % 2) - 1);
    shapes.forEach((shape, index) =>
      shape.position({ x: circles[index].x + distance, y: circles[index].y + distance }),
    );
    layer.draw();
    requestAnimationFrame(move);
  });
}

async function framesPerSecond(milliseconds) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
  for (let warm = 0; warm < 15; warm++) await frame();
  const picture = () => document.querySelector('canvas').toDataURL();
  const start = await frame();
  let [frames, now] = [0, start];
  for (; now - start < milliseconds; frames++) now = await frame();
  const before = picture();
  await frame();
  await frame();
  if (picture() === before) throw new Error('The circles stand still.');
  return (frames * 1000) / (now - start);
}

/** A whole pointer event, at a corner that no circle reaches, so that each must be tested. */
function hitMilliseconds({ x, y }) {
  const surface = document.querySelector('.z-stage-surface');
  const batches = Array.from({ length: 15 }, () => {
    const start = performance.now();
    for (let count = 0; count < 20; count++)
      surface.dispatchEvent(new PointerEvent('pointermove', { clientX: x, clientY: y }));
    return (performance.now() - start) / 20;
  });
  return batches.sort((a, b) => a - b)[7];
}

const root = mkdtempSync(join(tmpdir(), 'zelkova-bench-'));
writeFileSync(join(root, 'index.zul'), PAGE);
const app = await createApp({ root, store: 'memory' });
const { url } = await app.listen(0, '127.0.0.1');
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  // Without the limit, the faster one would stop at 60.
  args: ['--disable-gpu', '--disable-frame-rate-limit'],
});

const konva = (isCached) => async (page) => {
  await page.addScriptTag({ path: join(import.meta.dirname, '../node_modules/konva/konva.min.js') });
  await page.evaluate(startKonva, {
    circles,
    width: WIDTH,
    height: HEIGHT,
    radius: RADIUS,
    travel: TRAVEL,
    isCached,
  });
};
const contenders = {
  async Zelkova(page) {
    await page.goto(url);
    await page.waitForSelector('canvas');
  },
  Konva: konva(false),
  'Konva, cached': konva(true),
};

const rates = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
const hits = [];
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, start] of Object.entries(contenders)) {
    const page = await browser.newPage({ viewport: { width: WIDTH + 20, height: HEIGHT + 20 } });
    await start(page);
    rates[name].push(await page.evaluate(framesPerSecond, MILLISECONDS));
    if (name === 'Zelkova') hits.push(await page.evaluate(hitMilliseconds, { x: WIDTH - 2, y: 2 }));
    await page.close();
  }
}
await browser.close();
await app.close();
rmSync(root, { recursive: true });

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
for (const [name, values] of Object.entries(rates))
  console.log(
    `${name}: ${median(values).toFixed(1)} frames/s (${values.map((one) => one.toFixed(1)).join(', ')})`,
  );
const ratio = median(rates.Zelkova) / Math.max(median(rates.Konva), median(rates['Konva, cached']));
console.log(`${ratio.toFixed(1)} times the frame rate of the faster Konva; the target is 3`);
console.log(`A hit test that misses all ${COUNT}: ${median(hits).toFixed(2)} ms; the target is under 1`);
process.exitCode = ratio >= 3 && median(hits) < 1 ? 0 : 1;
