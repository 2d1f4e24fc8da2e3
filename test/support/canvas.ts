import type { Page } from 'playwright-core';
import { afterFrame } from './waiting.js';

/** The colours that the first stage shows at these points, as `#rrggbb`, or `#rrggbbaa` where they are not opaque. */
export async function colorsAt(page: Page, ...points: [number, number][]) {
  await nextFrame(page);
  return page.evaluate((points) => {
    const layers = [...document.querySelector('.z-stage')!.querySelectorAll('canvas')];
    const whole = new OffscreenCanvas(layers[0].width, layers[0].height).getContext('2d')!;
    for (const layer of layers) whole.drawImage(layer, 0, 0);
    return points.map(([x, y]) => {
      const { data } = whole.getImageData(x * devicePixelRatio, y * devicePixelRatio, 1, 1);
      const hex = [...data].map((byte) => byte.toString(16).padStart(2, '0')).join('');
      return data[3] === 0 ? 'none' : `#${data[3] === 255 ? hex.slice(0, 6) : hex}`;
    });
  }, points);
}

/** The box `[left, top, right, bottom]` around the first stage's pixels of exactly this `#rrggbb`; null if it has none. */
export async function boxOf(page: Page, color: string) {
  await nextFrame(page);
  return page.evaluate((color) => {
    const box = [Infinity, Infinity, 0, 0];
    const wanted = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
    for (const layer of document.querySelector('.z-stage')!.querySelectorAll('canvas')) {
      const copy = new OffscreenCanvas(layer.width, layer.height).getContext('2d')!;
      copy.drawImage(layer, 0, 0);
      const { data, width } = copy.getImageData(0, 0, layer.width, layer.height);
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] < 128 || wanted.some((byte, index) => Math.abs(data[at + index] - byte) > 1))
          continue;
        const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
        box.splice(
          0,
          4,
          Math.min(box[0], x),
          Math.min(box[1], y),
          Math.max(box[2], x + 1),
          Math.max(box[3], y + 1),
        );
      }
    }
    return box[2] ? box : null;
  }, color);
}

export function nextFrame(page: Page) {
  return page.evaluate(() =>
    'passTime' in window
      ? (window.passTime as (milliseconds: number) => void)(0)
      : new Promise(requestAnimationFrame),
  );
}

/** Stops the page's frames. The result lets time pass, and tells whether anything still wants a frame. */
export async function holdTime(page: Page) {
  await page.evaluate(async () => {
    const waiting: FrameRequestCallback[] = [];
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    // A frame that was asked for earlier still comes, with the real time.
    await afterRealFrame();
    let now = performance.now();
    const passTime = (milliseconds: number) => {
      now += milliseconds;
      for (const callback of waiting.splice(0)) callback(now);
      return waiting.length > 0;
    };
    Object.assign(window, { passTime });
  });
  // A frame first, so that what has just begun counts from now.
  return (milliseconds: number): Promise<boolean> => page.evaluate(`passTime(0), passTime(${milliseconds})`);
}

/** Moves one finger through the points. */
export async function swipe(page: Page, ...points: [number, number][]) {
  const session = await page.context().newCDPSession(page);
  for (const [index, [x, y]] of points.entries())
    await session.send('Input.dispatchTouchEvent', {
      type: index ? 'touchMove' : 'touchStart',
      touchPoints: [{ x, y }],
    });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await afterFrame(page);
}
