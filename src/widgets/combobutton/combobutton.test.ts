import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

test('the label clicks, the arrow opens, and the server opens and closes it too', async () => {
  const { page, at, find, change, settled } = await visit(`<div><label id="log"/>
    <combobutton id="c" label="Save" onClick="log.value += 'save '" onOpen="log.value += event.open + ' '">
      <menupopup><menuitem id="draft" label="Draft" onClick="log.value += 'draft '"/></menupopup></combobutton></div>`);
  await page.getByRole('button', { name: 'Save' }).click();
  await page.keyboard.press('ArrowDown');
  await settled();
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await settled();
  expect([find('#log').value, await page.locator(':focus').textContent()]).toEqual([
    'save true draft false ',
    'Save',
  ]);
  await change(() => find('#c').open());
  expect(await at('#draft').isVisible()).toBe(true);
  await page.getByRole('button', { name: 'More options' }).click();
  await settled();
  expect([find('#c').isOpen(), await at('#draft').isVisible()]).toEqual([false, false]);
});
