import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

test('its label and Space both toggle it, and each sends one event', async () => {
  const { page, at, find, settled } = await visit(
    `<div><checkbox label="Gift" onCheck="log.value += event.checked + ' '" onClick="log.value += 'click '"/><label id="log"/></div>`,
  );
  await page.getByText('Gift').click();
  await at('checkbox').getByRole('checkbox').press('Space');
  await settled();
  expect(find('#log').value).toBe('true click false click ');
});

test('a handler can refuse the change', async () => {
  const { page, settled } = await visit('<checkbox label="Gift" onCheck="self.checked = false"/>');
  await page.getByRole('checkbox').click();
  await settled();
  expect(await page.getByRole('checkbox').isChecked()).toBe(false);
});

test('a tristate box goes through its three states', async () => {
  const { page, find, settled } = await visit(
    `<div><checkbox label="All" mold="tristate" onCheck="log.value += self.getState() + ' '"/><label id="log"/></div>`,
  );
  await page.getByRole('checkbox').click();
  expect(
    await page.getByRole('checkbox').evaluate((box: HTMLInputElement) => [box.checked, box.indeterminate]),
  ).toEqual([false, true]);
  for (let clicks = 0; clicks < 2; clicks++) {
    await settled();
    await page.getByRole('checkbox').click();
  }
  await settled();
  expect(find('#log').value).toBe('INDETERMINATE CHECKED UNCHECKED ');
});
