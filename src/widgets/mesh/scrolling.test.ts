import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { WIDGETS_ROOT } from '../../../test/contract/widgets.js';

const UNEVEN = `<template name="model"><row height="\${30 + each * 7 % 5 * 12}px"><label value="\${each}"/></row></template>`;
const numbers = (count: number) =>
  `<zscript>rows = Array.from({ length: ${count} }, (_, index) => index)</zscript>`;

/** The lines in view, each with its distance from the top of the window. */
const inView = (page: Page) =>
  page.evaluate(async () => {
    await afterRealFrame();
    const box = document.querySelector('.z-mesh-body')!.getBoundingClientRect();
    return [...document.querySelectorAll<HTMLTableRowElement>('.z-mesh-line')]
      .map((line) => ({ text: line.cells[0]!.textContent, ...line.getBoundingClientRect().toJSON() }))
      .filter(
        ({ top, bottom }) => bottom > Math.max(box.top, 0) + 1 && top < Math.min(box.bottom, innerHeight) - 1,
      );
  });

const scrollBody = (page: Page, how: (body: Element) => void) => page.locator('.z-mesh-body').evaluate(how);

test('a million rows of unequal height: End reaches the last, and scrolling up does not jump', async () => {
  const { page, settled, find } = await visit(
    `<zk>${numbers(1e6)}<grid height="400px" model="\${rows}">${UNEVEN}</grid></zk>`,
  );
  await page.locator('.z-mesh-body[tabindex]').press('End');
  await expect.poll(async () => (await inView(page)).at(-1)?.text).toBe('999999');

  async function scrollUp(steps: number) {
    for (let step = 0; step < steps; step++) {
      const [before] = await inView(page);
      await scrollBody(page, (body) => body.scrollBy(0, -250));
      await settled();
      const after = (await inView(page)).find(({ text }) => text === before.text);
      expect(Math.abs(after.top - before.top - 250)).toBeLessThan(1.5);
    }
  }
  await scrollUp(12);
  await scrollBody(page, (body) => body.scrollTo(0, body.scrollHeight / 2));
  await expect.poll(async () => Math.round(Number((await inView(page))[0]?.text) / 10_000)).toBe(50);
  await scrollUp(12);
  expect(find('rows').children.length).toBeLessThan(80);

  await scrollBody(page, (body) => body.scrollTo(0, body.scrollHeight));
  await expect.poll(async () => (await inView(page)).at(-1)?.text).toBe('999999');
  await scrollBody(page, (body) => body.scrollTo(0, 0));
  await expect.poll(async () => (await inView(page))[0]?.text).toBe('0');
});

test.each(['normal', 'compact'] as const)(
  'a %s list of known height starts with fewer rows, which fill it so that it asks for no more',
  async (density) => {
    const { page, find, settled } = await visit(
      `<zk>${numbers(5000)}<listbox height="500px" model="\${rows}"/></zk>`,
      { settings: { density } },
    );
    const lines = await inView(page);
    await settled();
    expect(lines.at(-1).bottom - lines[0].top).toBeGreaterThan(490);
    expect(find('listbox').children.length).toBe(27);
  },
);

test('a measurement that was put off does nothing once the listbox is a select', async () => {
  const { page, find, change } = await visit('<listbox><listitem label="One"/></listbox>');
  const putOff = await page.evaluateHandle(() => {
    const held: FrameRequestCallback[] = [];
    const real = window.requestAnimationFrame;
    window.requestAnimationFrame = (callback) => held.push(callback);
    dispatchEvent(new Event('resize'));
    window.requestAnimationFrame = real;
    return held;
  });
  await change(() => (find('listbox').mold = 'select'));
  await page.locator('select').waitFor();
  expect(await putOff.evaluate((held) => held.map((callback) => callback(0)).length)).toBeGreaterThan(0);
});

test('one scroll step sends only the rows that came near, also when the page is what scrolls', async () => {
  const { page, settled, find } = await visit(`<zk>${numbers(5000)}<listbox model="\${rows}"/></zk>`);
  const items = () => find('listbox').children.toArray();
  await page
    .locator('tr')
    .nth(40)
    .evaluate((row) => Object.assign(row, { isOld: true }));
  const before = items();
  await page.evaluate(() => scrollTo(0, 1100));
  await expect.poll(() => items().at(-1).index).toBeGreaterThan(55);
  await settled();
  const added = items().filter((item) => !before.includes(item));
  expect(added.map(({ index }) => index)).toEqual(added.map((_, at) => 50 + at));
  expect(await page.locator('tr').evaluateAll((rows) => rows.some((row) => 'isOld' in row))).toBe(true);
  await page.evaluate(() => scrollTo(0, 1e9));
  await expect.poll(async () => (await inView(page)).at(-1)?.text).toBe('4999');
});

test('the selection survives scrolling out of view, and a range takes in rows that were never rendered', async () => {
  const { page, settled, find } = await visit(
    `<zk>${numbers(5000)}<listbox rows="8" multiple="true" model="\${rows}"/></zk>`,
  );
  expect(await inView(page)).toHaveLength(8);
  await page.getByRole('row', { name: '3', exact: true }).click();
  await page.keyboard.press('Shift+End');
  await expect.poll(() => find('listbox').selectedCount).toBe(4997);
  await settled();
  await page.keyboard.press('Control+Home');
  await expect.poll(async () => (await inView(page))[0]?.text).toBe('0');
  await settled();
  expect(await page.getByRole('row', { selected: true }).first().textContent()).toBe('3');
});

test('a wheel that outruns a slow server still moves row by row', async () => {
  const { page, find, settled } = await visit(
    `<zk>${numbers(1e6)}<listbox height="300px" model="\${rows}" onCreate="self.scrollToIndex(600000)"/></zk>`,
    { latency: 120 },
  );
  await page.getByText('600000').hover();
  await settled();
  const start = Number((await inView(page))[0].text);
  const { height } = (await inView(page))[1];
  for (let turn = 0; turn < 12; turn++) await page.mouse.wheel(0, -5 * height);
  await expect
    .poll(async () => Math.abs(Number((await inView(page))[0]?.text) - (start - 60)))
    .toBeLessThan(2);
  expect(find('listbox').children.length).toBeLessThan(80);
});

test('the view stays where it is when a list grows long, and when a long one is hidden and shown', async () => {
  const { page, change, find, settled } = await visit(
    `<div>${numbers(95)}<div height="200px"/><listbox height="300px" model="\${rows}"/><div height="2000px"/></div>`,
  );
  await scrollBody(page, (body) => body.scrollTo(0, 3000));
  await settled();
  const before = await inView(page);
  await change(() =>
    find('listbox').listModel.addAll(Array.from({ length: 900 }, (_, index) => `new ${index}`)),
  );
  await settled();
  expect((await inView(page))[0]).toEqual(before[0]);
  for (const visible of [false, true]) await change(() => (find('listbox').visible = visible));
  await expect.poll(async () => (await inView(page)).length).toBeGreaterThan(7);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a long tree scrolls virtually, and the left arrow finds a parent that has scrolled away', async () => {
  const { page, find, settled } = await visit(`<zk><zscript>
    const leaves = (name) => Array.from({ length: 2000 }, (_, index) => new DefaultTreeNode(name + index));
    const twigs = ['a', 'b'].map((name) => new DefaultTreeNode(name, leaves(name)));
    model = new DefaultTreeModel(new DefaultTreeNode('root', twigs));
    model.setOpenObjects(twigs);
  </zscript><tree height="300px" model="\${model}"/></zk>`);
  await page.getByRole('treegrid').press('End');
  await expect.poll(() => find('tree').model.selection.join()).toBe('b1999');
  await settled();
  expect(await page.getByRole('row', { selected: true }).getAttribute('aria-level')).toBe('2');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(() => find('tree').model.selection.join()).toBe('b');
  await settled();
  await page.keyboard.press('ArrowLeft');
  await expect
    .poll(async () => (await inView(page)).slice(-2).map(({ text }) => text))
    .toEqual(['a1999', 'b']);
});

test('a grid of 100 columns and 40 rows is usable at once, with its frozen column and its head in view', async () => {
  const { page, settled, find } = await visit(`<zk>${numbers(100)}
    <grid height="300px"><frozen columns="1"/>
      <columns><column forEach="\${rows}" label="c\${each}" sort="client(number)"/></columns>
      <rows><row forEach="\${rows}" forEachEnd="39"><label forEach="\${rows}" value="\${forEachStatus.previous.index}"/></row></rows>
    </grid></zk>`);
  const last = page.getByText('c99', { exact: true });
  await last.click();
  await settled();
  await last.click();
  await settled();
  expect(find('label').value).toBe('39');
  await scrollBody(page, (body) => body.scrollTo(1e5, 500));
  const corner = (await page.locator('th').first().boundingBox())!;
  expect([corner.x < 3, corner.y < 3, corner.width >= 60]).toEqual([true, true, true]);
});

test(
  'the demo scrolls, sorts, filters and exports a million rows of SQLite',
  { timeout: 120_000 },
  async () => {
    const { page, find } = await visit(null, {
      path: 'listbox/million.zul',
      settings: { root: WIDGETS_ROOT },
    });
    const poll = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 20_000 });
    await page.getByText('1,000,000 orders').waitFor({ timeout: 100_000 });
    await page.getByRole('grid').press('End');
    await page.getByText('1 selected').waitFor();
    await poll(async () => (await inView(page)).at(-1)?.text).toBe('1000000');
    await page.getByRole('textbox').fill('Cedar Tools 99');
    await poll(() => page.locator('.z-listitem').first().textContent()).toContain('Cedar Tools 99');
    await page.getByText('Total').click();
    await poll(async () => {
      const totals = (await page.locator('.z-listitem > :last-child').allTextContents()).map(Number);
      return totals.length > 5 && totals.every((total, at) => at === 0 || total >= totals[at - 1]!);
    }).toBe(true);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByText('Export CSV').click(),
    ]);
    const lines = readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\r\n');
    expect([lines[0], lines.length - 1]).toEqual(['Order,Customer,Note,Total', find('listbox').itemCount]);
    await page.getByRole('textbox').fill('nobody');
    await page.getByText('No customer matches').waitFor();
  },
);
