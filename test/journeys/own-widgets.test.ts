import { expect, test } from 'vitest';
import { visit } from '../support/browser.js';
import { serve } from '../support/server.js';

test('a widget beside the pages wraps a library, and is bound like any other', async () => {
  const { page, find, settled } = await visit(null, {
    settings: { root: 'examples/own-widget', dev: false },
  });
  const canvas = page.locator('.z-signature canvas');
  const hasInk = () =>
    canvas.evaluate((one: HTMLCanvasElement) =>
      one.getContext('2d')!.getImageData(0, 0, 380, 160).data.some(Boolean),
    );
  expect(await canvas.evaluate((one) => getComputedStyle(one).cursor)).toBe('crosshair');
  await canvas.click();
  await page.getByText('Signed').waitFor();
  expect([JSON.parse(find('signature').strokes).length, await hasInk()]).toEqual([1, true]);
  await page.getByText('Clear').click();
  await settled();
  expect(await hasInk()).toBe(false);
});

test("a package's widget needs no set-up, and draws the engine's own", async () => {
  const { page } = await visit({
    'index.zul': '<card><button label="Inside" onClick="self.label = \'Clicked\'"/></card>',
    'package.json': '{ "dependencies": { "cards": "1", "absent": "1" } }',
    'node_modules/cards/package.json': '{ "zelkova": { "widgets": "lib" } }',
    'node_modules/cards/lib/card.js':
      "import { define, XulElement } from 'zelkova'; export class Card extends define(XulElement, { tag: 'card' }) {}",
    'node_modules/cards/lib/card.view.jsx':
      "import { drawChildren, rootAttributes } from 'zelkova/client'; export default (widget) => <section {...rootAttributes(widget)}>{drawChildren(widget)}</section>;",
  });
  await page.click('section.z-card button');
  await expect.poll(() => page.textContent('section')).toBe('Clicked');
});

test('a view that imports server code stops the start, at its line', async () => {
  const files = { 'a.view.tsx': "\nimport { Label } from 'zelkova'; export default () => Label.name;" };
  await expect(serve(files, { dev: false })).rejects.toThrow(/^a\.view\.tsx:2:\d+: .*only types/);
});
