import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { accessibilityProblems, settled, visit } from '../../../test/support/browser.js';
import { root } from './setup.js';

test('a manager follows a link, edits, attaches, goes back, and changes the language', async () => {
  const { page, log } = await visit(null, { settings: { root }, path: '?view=orders&id=12' });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const heading = (name) => page.getByRole('heading', { name, exact: true }).waitFor();
  await page.getByLabel('Account').fill('manager');
  await page.getByLabel('Password').fill('manager-demo');
  await page.keyboard.press('Enter');
  await heading('Order 12');

  const chooser = page.waitForEvent('filechooser');
  await button('Attach files').click();
  await (
    await chooser
  ).setFiles({ name: 'terms.txt', mimeType: 'text/plain', buffer: Buffer.from('Net 30') });
  const download = page.waitForEvent('download');
  await page.getByText('terms.txt').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('Net 30');
  expect(await accessibilityProblems(page)).toEqual([]);

  await button('Dashboard').click();
  await heading('Dashboard');
  await page.goBack();
  await page.getByLabel('Note').fill('Side gate');
  await page.getByText('Unsaved changes').waitFor();
  await page.goForward();
  await button('Cancel').click();
  await page.waitForURL(/id=12$/);
  await page.getByLabel('Note').press('Control+s');
  await page.getByText('Order 12 is saved.').waitFor();

  await button('Deutsch').click();
  await heading('Auftrag 12');
  expect(await page.getByLabel('Notiz').inputValue()).toBe('Side gate');
  await button('Aufträge').click();
  await page.getByPlaceholder('Kunde oder Auftragsnummer').fill('12');
  await page.getByText('Ein Auftrag').waitFor();
  await settled(page);
  expect(await accessibilityProblems(page)).toEqual([]);
  await button('Abmelden (manager)').click();
  await page.waitForURL(/login/);
  expect(log.filter(({ level }) => level === 'warn')).toEqual([]);
});
