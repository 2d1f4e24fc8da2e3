import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const BAR =
  '<div><toolbarbutton id="bold" label="B" mode="toggle" onCheck="self.label += event.checked"/><toolbarbutton id="plain"/></div>';

test('a toggle goes down and up by key and mouse', async () => {
  const { at, find, settled } = await visit(BAR);
  await at('#bold').press('Space');
  expect(await at('#bold').getAttribute('aria-pressed')).toBe('true');
  await at('#bold').click();
  await settled();
  expect([find('#bold').label, find('#bold').checked]).toEqual(['Btruefalse', false]);
});

test('a picture can come from bytes, in place of its URL', async () => {
  const { at, find, change } = await visit('<toolbarbutton label="Logo"/>');
  const gif = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');
  await change(() => Object.assign(find('toolbarbutton'), { image: '/old.png', imageContent: gif }));
  const width = () =>
    at('toolbarbutton')
      .locator('img')
      .evaluate((image: HTMLImageElement) => image.naturalWidth);
  await expect.poll(width).toBe(1);
  expect(find('toolbarbutton').image).toBeNull();
});

test('only a toggle can be checked', async () => {
  const page = await openPage(BAR);
  await page.check('#bold');
  expect(page.find('#bold').checked).toBe(true);
  await expect(page.fire('#plain', 'onCheck', { checked: true })).rejects.toThrow(/no toggle/);
});
