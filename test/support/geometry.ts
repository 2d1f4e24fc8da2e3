import type { Locator } from 'playwright-core';
import { afterFrame } from './waiting.js';

/** Left, top, width and height, in whole pixels. */
export async function boxOf(target: Locator) {
  const { x, y, width, height } = (await target.boundingBox())!;
  return [x, y, width, height].map(Math.round) as [number, number, number, number];
}

/** Drags with the mouse, from a quarter of the way along the target. `meanwhile` runs before the button is released. */
export async function dragBy(target: Locator, dx: number, dy: number, meanwhile?: () => Promise<unknown>) {
  const { mouse } = target.page();
  const [left, top, width, height] = await boxOf(target);
  const [x, y] = [left + Math.ceil(width / 4), top + Math.ceil(height / 4)];
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 2 });
  await meanwhile?.();
  await mouse.up();
  // Until then, a click would be taken for the end of the drag.
  await afterFrame(target.page());
}
