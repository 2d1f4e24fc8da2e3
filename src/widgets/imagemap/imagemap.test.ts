import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const FILES = {
  'index.zul': `<div><imagemap src="/map.svg" onClick="log.value += event.area + '@' + event.x + ' '">
    <area id="left" coords="0,0,50,100"/></imagemap><label id="log"/></div>`,
  'map.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100"/>',
};

test('a click tells its place and its area, which the keyboard reaches too', async () => {
  const { page, find, settled } = await visit(FILES);
  await page.locator('img').evaluate((image: HTMLImageElement) => image.decode());
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.mouse.click(20, 50);
  await page.mouse.click(80, 50);
  await settled();
  expect(find('#log').value).toBe('left@0 left@20 null@80 ');
});

test('only its own areas can be hit', async () => {
  const page = await openPage(FILES);
  await page.click('#left');
  expect(page.find('#log').value).toBe('left@0 ');
  await expect(page.fire('imagemap', 'onClick', { area: page.find('#log') })).rejects.toThrow(/shows no/);
});
