import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const PAGE = `<div>
  <bandbox id="box" placeholder="Customer" autodrop="true" onOpen="log.value += event.open + ' '">
    <bandpopup>
      <textbox id="inner" placeholder="Name"/>
      <button id="use" label="Use" onClick="box.value = inner.value; box.close()"/>
    </bandpopup>
  </bandbox><button label="Next"/><label id="log"/></div>`;

test('keys lead into the popup, and the focus comes back when it closes', async () => {
  const { page, find, settled } = await visit(PAGE);
  const input = page.getByRole('combobox');
  const state = () =>
    input.evaluate((field: HTMLInputElement) => [
      field.value,
      field.ariaExpanded,
      field === document.activeElement,
    ]);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    await settled();
  };
  await press('Tab', 'ArrowDown', 'ArrowDown', 'a');
  expect(await accessibilityProblems(page)).toEqual([]);
  await press('Escape');
  expect([await state(), find('#inner').value]).toEqual([['', 'false', true], 'a']);
  await press('x', 'Tab', 'Tab', 'Enter');
  expect(await state()).toEqual(['a', 'false', true]);
  await press('Alt+ArrowDown', 'Tab', 'Tab', 'Tab');
  expect(await state()).toEqual(['a', 'false', false]);

  await page.getByRole('button', { name: 'Show the choices' }).click();
  await page.getByPlaceholder('Name').fill('typed');
  await page.mouse.click(700, 400);
  await settled();
  expect([find('#inner').value, find('#box').isOpen()]).toEqual(['typed', false]);
});

test('its popup is out of reach until it is opened', async () => {
  const page = await openPage(PAGE);
  await expect(page.click('#use')).rejects.toThrow('hidden');
  await page.open('#box');
  await page.type('#inner', 'Acme');
  await page.click('#use');
  expect([page.find('#box').value, page.find('#box').isOpen()]).toEqual(['Acme', false]);
});
