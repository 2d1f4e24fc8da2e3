import { expect, test } from 'vitest';
import { afterFrame, visit } from '../../../test/support/browser.js';

test('arrow keys go from control to control, and Tab stops only at fields', async () => {
  const { page, at } = await visit(
    `<div><toolbar><button id="a" label="A"/><button label="Off" disabled="true"/><button label="B"/>
      <textbox placeholder="T"/><button label="C"/><button label="D"/></toolbar><button label="After"/></div>`,
  );
  await at('#a').focus();
  const visited: string[] = [];
  for (const key of ['ArrowRight', 'End', 'ArrowDown', 'Tab', 'ArrowRight', 'Tab', 'Tab']) {
    await page.keyboard.press(key);
    await afterFrame(page);
    visited.push(
      await page.locator(':focus').evaluate((one) => one.getAttribute('placeholder') ?? one.textContent),
    );
  }
  expect(visited).toEqual(['B', 'D', 'A', 'T', 'T', 'C', 'After']);
});

test('children that do not fit go into a popup, and come back', async () => {
  const { page, find, change, settled } = await visit(
    `<toolbar overflowPopup="true" width="280px"><button forEach="A, B, C, D" label="\${each}" width="100px" onClick="self.label += '!'"/></toolbar>`,
  );
  const shown = () => page.locator('.z-button:visible').allTextContents();
  await expect.poll(shown).toEqual(['A', 'B']);
  await page.getByRole('button', { name: 'More' }).press('Enter');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await settled();
  expect([await shown(), await page.locator(':focus').getAttribute('aria-label')]).toEqual([
    ['A', 'B'],
    'More',
  ]);
  await change(() => (find('toolbar').width = '500px'));
  await expect.poll(shown).toEqual(['A', 'B', 'C', 'D!']);
});
