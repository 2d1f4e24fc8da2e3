import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { open } from 'zelkova/testing';
import { accessibilityProblems, settled, visit } from '../../test/support/browser.js';

const root = import.meta.dirname;
const folder = mkdtempSync(join(tmpdir(), 'orders-'));
Object.assign(process.env, { ORDERS_FILE: join(folder, 'orders.db'), ORDERS_COUNT: '300' });
afterAll(() => rmSync(folder, { recursive: true }));

async function openPage(url, options = {}) {
  const page = await open(url, { root, ...options });
  onTestFinished(() => page.close());
  return page;
}

async function signIn(account, password, query = '') {
  const login = await openPage(`/?${query}`);
  await login.type('#account', account);
  await login.type('#password', password);
  await login.click('#signIn');
  return login;
}

async function openAs(account, query) {
  const login = await signIn(account, `${account}-demo`, query);
  return openPage(login.redirect, { tabOf: login });
}

const errorsOn = (page) => page.findAll('label.error').flatMap((label) => label.value || []);
const column = (page, index) => page.findAll('listitem').map((item) => item.children.get(index).label);

test.each([
  ['clerk', 'manager-demo'],
  ['nobody', ''],
])('%s with the password "%s" stays outside', async (account, password) => {
  const login = await signIn(account, password);
  expect(errorsOn(login)).toEqual(['The account or the password is wrong.']);
  expect((await openPage('/', { tabOf: login })).redirect).toBe('/login.zul');
});

test('a clerk gets no dashboard and no export, also by URL', async () => {
  const page = await openAs('clerk', 'view=dashboard');
  expect(page.findAll('charts, #toDashboard, #export')).toEqual([]);
  expect(page.find('#count').value).toMatch(/^30\d orders$/);
});

test('the list is searched and sorted, and exported as it shows', async () => {
  const page = await openAs('manager', 'view=orders');
  await page.type('#search', 'cedar');
  await page.select('#statusFilter', 'Paid');
  await page.click('listheader[label="Customer"]');
  const customers = column(page, 1);
  expect(new Set(customers.map((name) => name.split(' ')[0]))).toEqual(new Set(['Cedar']));
  expect(customers).toEqual(customers.toSorted());

  await page.click('#export');
  const [heading, ...rows] = (await text(page.downloads[0].streamData)).trim().split('\r\n');
  expect(heading).toBe('Number,Customer,Status,Placed,Due,Total');
  expect(rows.map((row) => row.split(',').slice(1, 3))).toEqual(customers.map((name) => [name, 'paid']));
});

test("a new order is validated, and when saved changes another user's dashboard", async () => {
  const [clerk, manager] = [await openAs('clerk', 'view=orders&id=new'), await openAs('manager')];
  const revenue = () =>
    manager
      .find('#months')
      .model.getKeys()
      .reduce((sum, key) => sum + manager.find('#months').model.getValue(...key), 0);
  const before = revenue();
  await clerk.type('#due', 'Jan 1, 2001');
  await clerk.click('#save');
  expect([
    clerk.find('#customer').validationMessage,
    clerk.find('#due').validationMessage,
    ...errorsOn(clerk),
  ]).toEqual([
    'Choose a customer from the list.',
    'An order cannot be due before it is placed.',
    'Add at least one line.',
  ]);

  await clerk.type('#customer', 'Elm Tools');
  await clerk.type('#due', 'Jan 1, 2101');
  await clerk.click('#addLine');
  await clerk.select('#product', 'Desk lamp');
  await clerk.type('#quantity', '0');
  await clerk.click('#keepLine');
  expect(clerk.find('#quantity').errorMessage).toBeTruthy();
  await clerk.type('#quantity', '3');
  await clerk.click('#keepLine');
  expect(clerk.find('#total').label).toBe('€117.00');
  await clerk.click('#save');
  expect(clerk.find('#attach')).not.toBeNull();
  await expect.poll(revenue).toBeCloseTo(before + 117);
  await clerk.click('#back');
  expect(clerk.findAll('#total, window').length).toBe(0);
});

test('edits of lines wait for Save, and leaving them asks first', async () => {
  const page = await openAs('clerk', 'view=orders&id=7');
  const saved = page.find('#total').label;
  const lines = page.findAll('row').length;
  await page.click('button.edit');
  await page.type('#price', '1');
  await page.click('#cancelLine');
  expect([page.find('#total').label, page.find('#discard').disabled]).toEqual([saved, true]);

  await page.click('button.edit');
  await page.type('#price', '1');
  await page.click('#keepLine');
  expect(page.findAll('row')).toHaveLength(lines);
  await page.click('#back');
  await page.click('button[label="Cancel"]');
  expect(page.find('#total').label).not.toBe(saved);
  await page.click('button.remove');
  expect(page.findAll('row')).toHaveLength(lines - 1);
  await page.click('#discard');
  expect(page.find('#total').label).toBe(saved);
  await page.click('#back');
  expect(page.find('#total')).toBeNull();
});

test("a save does not overwrite another user's", async () => {
  const [first, second] = [
    await openAs('clerk', 'view=orders&id=8'),
    await openAs('manager', 'view=orders&id=8'),
  ];
  await first.type('#note', 'Side gate');
  await second.type('#note', 'Front door');
  await first.click('#save');
  await second.click('#save');
  expect(errorsOn(second)).toEqual([expect.stringContaining('Someone else has saved')]);
  expect(second.find('#note').value).toBe('Front door');
  await second.click('#discard');
  expect(second.find('#note').value).toBe('Side gate');
});

test('a link to no order says so', async () => {
  const page = await openAs('clerk', 'view=orders&id=x');
  expect(page.findAll('label').at(-1).value).toBe('There is no order x.');
});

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
  await settled(page);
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
