import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

test('the keyboard scrolls it, and the server hears where it came to rest', async () => {
  const { page, at } = await visit(
    `<div><scrollview height="100px" onScroll="log.value = event.pos"><div height="500px"/></scrollview><label id="log"/></div>`,
  );
  await page.keyboard.press('Tab');
  await page.keyboard.press('End');
  await expect.poll(() => at('#log').textContent(), { timeout: 10_000 }).toBe('400');
});
