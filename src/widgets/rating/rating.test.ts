import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

test('clicks and keys rate, and a second click takes the rating back', async () => {
  const { page, at, find, settled } = await visit(
    `<div><rating id="r" onChange="log.value += event.data"/><label id="log"/></div>`,
  );
  const third = at('#r').locator('.z-rating-icon').nth(2);
  for (let count = 0; count < 2; count++) {
    await third.click();
    await settled();
  }
  for (const key of ['End', 'ArrowRight', 'ArrowLeft']) {
    await page.keyboard.press(key);
    await settled();
  }
  expect([find('#log').value, await at('#r').getAttribute('aria-valuetext')]).toEqual(['3054', '4 of 5']);
});

test.each([
  ['', '6'],
  ['cancelable="false"', '0'],
  ['readonly="true"', '2'],
])('<rating %s> refuses %s', async (attributes, rating) => {
  const page = await openPage(`<rating rating="1" ${attributes}/>`);
  await expect(page.select('rating', rating)).rejects.toThrow(/cannot be given|read-only/);
  expect(page.find('rating').rating).toBe(1);
});
