import { join } from 'node:path';
import { expect, test } from 'vitest';
import { accessibilityProblems, newTab, settled, visit } from '../support/browser.js';

const demo = (path: string) =>
  visit(null, { path, settings: { root: join(import.meta.dirname, '../../examples/gallery/demos') } });

test("the chat shows one browser's message in another", async () => {
  const { page, url } = await demo('chat.zul');
  const other = (await newTab()).page;
  await other.goto(`${url}chat.zul`);
  await settled(other);
  await page.getByRole('textbox').fill('Lunch at <b>noon</b>?');
  await page.keyboard.press('Enter');
  await other.getByText('Lunch at <b>noon</b>?').waitFor();
  await other.getByRole('textbox').fill('Yes');
  await other.getByRole('button', { name: 'Send' }).click();
  await page.getByText('Yes').waitFor();
  expect(await page.locator('.chat-own .chat-text').allTextContents()).toEqual(['Lunch at <b>noon</b>?']);
  expect(await page.getByRole('textbox').inputValue()).toBe('');
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('the to-do list adds, filters and deletes', async () => {
  const { page, settled } = await demo('todo.zul');
  for (const subject of ['Milk', 'Milk']) {
    await page.getByRole('textbox').pressSequentially(subject);
    await page.keyboard.press('Enter');
    await settled();
  }
  await page.getByRole('button', { name: 'Open' }).click();
  await settled();
  await page.getByText('Book the stocktake').click();
  await settled();
  await page.getByRole('button', { name: 'Delete' }).first().click();
  await settled();
  expect(await page.locator('.todo-row').allInnerTexts()).toEqual(['Milk', 'Milk']);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('the form says what is wrong, reverts and saves', async () => {
  const { page, at } = await demo('validation.zul');
  await at('#email').fill('kim');
  await at('#save').click();
  await page.getByText('Enter an address').waitFor();
  expect(await accessibilityProblems(page)).toEqual([]);
  await at('#revert').click();
  await page.getByText('Enter an address').waitFor({ state: 'hidden' });
  expect(await at('#email').inputValue()).toBe('office@example.com');
  await at('#seats').fill('8');
  await page.getByText('€100.00 a month').waitFor();
  await at('#save').click();
  await page.getByText('Saved Harbour Books with 8 seats.').waitFor();
});
