import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

test('keys and buttons step at once, within the limits, and no step is lost on a slow link', async () => {
  const { page, at, find, settled, stopClock } = await visit(
    `<div><spinner id="s" value="1" constraint="min 0 max 20" onChange="" placeholder="Count"/>
    <doublespinner id="d" step="0.1" locale="de"/><spinner id="r" value="1" readonly="true"/></div>`,
    { latency: 100 },
  );
  const input = at('#s').getByRole('spinbutton');
  for (let count = 0; count < 6; count++) await input.press('ArrowUp');
  expect(await input.inputValue()).toBe('7');
  // A slow click would count as holding the button.
  await stopClock();
  await at('#s').getByLabel('Decrease').click();
  await page.clock.resume();
  await settled();
  expect([find('#s').value, await input.getAttribute('aria-valuenow')]).toEqual([6, '6']);
  await input.fill('15');
  await input.press('PageUp');
  expect(await input.inputValue()).toBe('20');

  await at('#s').getByLabel('Decrease').hover();
  await page.mouse.down();
  await expect.poll(() => input.inputValue(), { timeout: 15_000 }).toBe('0');
  await page.mouse.up();

  for (let count = 0; count < 3; count++) await at('#d').getByRole('spinbutton').press('ArrowUp');
  await at('#r').getByRole('spinbutton').press('ArrowUp');
  await settled();
  expect(['#s', '#d', '#r'].map((id) => find(id).value)).toEqual([0, 0.3, 1]);
  expect(await at('#d').getByRole('spinbutton').inputValue()).toBe('0,3');
});
