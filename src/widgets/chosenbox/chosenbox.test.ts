import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { SimpleListModel } from '../../api.js';

const chosenbox = (model: string, attributes = '') => `<div>
  <zscript>const tags = ${model};</zscript>
  <chosenbox model="\${tags}" emptyMessage="Tags" onSelect="log.value = event.selectedObjects.join()" ${attributes}/>
  <label id="log"/></div>`;
const TAGS = `new ListModelList(['Ash', 'Beech', 'Birch'])`;
const CREATES = `creatable="true" onSearch="tags.add(event.value); self.addItemToSelection(event.value)"`;
const NUMBERS = `Array.from({ length: 5000 }, (_, n) => 'No ' + n)`;

async function show(markup: string) {
  const tab = await visit(markup);
  await tab.page.getByRole('combobox').focus();
  /** Presses the keys, and gives the tags. */
  const press = async (...keys: string[]) => {
    for (const key of keys) await tab.page.keyboard.press(key);
    await tab.settled();
    return tab.page.locator('.z-chosenbox-item').allInnerTexts();
  };
  return { ...tab, press, options: () => tab.page.getByRole('option').allInnerTexts() };
}

test('keys add, create and remove tags', async () => {
  const { page, find, press, options } = await show(chosenbox(TAGS, `${CREATES} separator=","`));
  await press('c', 'h');
  expect(await options()).toEqual(['Beech', 'Birch', 'Add “ch”']);
  expect(await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter')).toEqual(['Birch', 'Ash']);
  expect(await press('O', 'a', 'k', ',')).toEqual(['Birch', 'Ash', 'Oak']);
  await press('b');
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await press('Escape', 'ArrowLeft', 'ArrowLeft', 'Delete')).toEqual(['Birch', 'Oak']);
  expect(await press('Backspace')).toEqual(['Birch']);
  expect(find('#log').value).toBe('Birch');
});

test('a long list is drawn as the user scrolls, and a searched one offers only matches', async () => {
  const { page, find, press, options, change, settled } = await show(
    chosenbox(NUMBERS, `noResultsText="No {0} here" onItemClick="log.value = event.data + '!'"`),
  );
  await page.getByRole('combobox').click();
  expect(await options()).toHaveLength(100);
  await page.getByRole('option', { name: 'No 99', exact: true }).scrollIntoViewIfNeeded();
  await page.getByRole('option', { name: 'No 150' }).click();
  await page.locator('.z-chosenbox-item-content').click();
  await settled();
  expect(find('#log').value).toBe('No 150!');
  await press('x');
  expect(await page.getByRole('status').innerText()).toBe('No x here');

  await change(() => (find('chosenbox').model = new SimpleListModel(['Ash', 'Beech', 'Birch'])));
  await press('Backspace', 'b');
  expect(await options()).toEqual(['Beech', 'Birch']);
  await press('Enter', 'a');
  expect(await press('Enter')).toEqual(['Beech', 'Ash']);
});

test('the driver selects by text and creates by typing', async () => {
  const page = await openPage(chosenbox(TAGS, `${CREATES} selectedObjects="\${['Birch']}"`));
  const box = page.find('chosenbox');
  await page.select(box, 'Ash');
  await page.type(box, 'Oak');
  expect([[...box.model.selection], box.selectedIndex]).toEqual([['Birch', 'Ash', 'Oak'], 2]);
  await page.run(() => (box.creatable = false));
  await expect(page.fire(box, 'onSearch', { value: 'Elm' })).rejects.toThrow('not creatable');
});
