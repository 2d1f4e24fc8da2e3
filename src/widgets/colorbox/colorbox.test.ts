import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

test('Tab reaches it, and a picked colour reaches the server', async () => {
  const { page, find, settled } = await visit(
    `<div><colorbox id="c" value="#F80" onChange="log.value = event.previousValue + event.value"/><label id="log"/></div>`,
  );
  await page.keyboard.press('Tab');
  await page.locator(':focus').fill('#0000ff');
  await settled();
  expect([find('#log').value, find('#c').getRGB()]).toEqual(['#FF8800#0000ff', 255]);
});

test('only a colour is taken', async () => {
  const page = await openPage('<colorbox/>');
  await expect(page.type('colorbox', 'red; top: 0')).rejects.toThrow('a colour such as');
});
