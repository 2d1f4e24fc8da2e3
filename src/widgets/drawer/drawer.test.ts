import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { boxOf } from '../../../test/support/geometry.js';
import { openPage } from '../../../test/support/pages.js';

test('with a mask it keeps the user from the page, and closed from its content', async () => {
  const page = await openPage(
    '<div><button id="out" onClick="d.open()"/><drawer id="d" autodrop="true"><button id="in"/></drawer></div>',
  );
  await expect(page.click('#in')).rejects.toThrow('hidden');
  await page.click('#out');
  await page.click('#in');
  await expect(page.click('#out')).rejects.toThrow('behind a modal');
  await page.run(() => (page.find('#d').mask = false));
  await page.click('#out');
});

test('Escape and a click beside it close it, and the mouse at its edge opens it', async () => {
  const { page, at, find, change, settled } = await visit(
    `<div><button label="Open" onClick="d.open()"/><drawer id="d" title="Filters" autodrop="true"><textbox/></drawer></div>`,
    { browser: { viewport: { width: 800, height: 600 } } },
  );
  await at('button').press('Enter');
  await page.locator('input:focus').pressSequentially('kept');
  expect(await boxOf(page.getByRole('dialog', { name: 'Filters' }))).toEqual([460, 0, 340, 600]);
  await page.keyboard.press('Escape');
  await settled();
  expect([find('#d').visible, find('textbox').value, await page.locator(':focus').textContent()]).toEqual([
    false,
    'kept',
    'Open',
  ]);

  for (const mask of [true, false]) {
    await change(() => (find('#d').mask = mask));
    await page.mouse.move(798, 300);
    await at('#d').waitFor();
    await page.mouse.click(100, 300);
    await settled();
    expect([find('#d').visible, await at('#d').isVisible()]).toEqual([false, false]);
  }
});
