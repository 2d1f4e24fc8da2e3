import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import { Executions } from '../../src/api.js';
import { visit } from './browser.js';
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

/** A page, and the left, top, width and height of some of its components by id. `_` stands for any number. */
export type BoxCase = [name: string, markup: string, boxes: Record<string, string>];

/** Shows the pages one after the other on a screen of 800 by 600. */
export async function expectBoxes(pages: BoxCase[], files: Record<string, string> = {}) {
  const { at, change, desktop } = await visit(
    { 'index.zul': '<zk/>', ...files },
    { browser: { viewport: { width: 800, height: 600 } } },
  );
  for (const [name, markup, expected] of pages) {
    await change(() => {
      desktop().firstPage.removeComponents();
      Executions.createComponentsDirectly(markup, null, null, null);
    });
    const measure = async () => {
      const boxes: Record<string, string> = {};
      for (const [id, box] of Object.entries(expected)) {
        const actual = await boxOf(at(`#${id}`));
        boxes[id] = box
          .split(' ')
          .map((wanted, index) => (wanted === '_' ? wanted : actual[index]))
          .join(' ');
      }
      return boxes;
    };
    await expect.poll(measure, { message: name }).toEqual(expected);
  }
}
