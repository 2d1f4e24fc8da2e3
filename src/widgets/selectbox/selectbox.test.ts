import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const PAGE = `<div>
  <zscript>const trees = new ListModelList(['Ash', 'Beech', 'Cedar']);</zscript>
  <selectbox model="\${trees}" onSelect="log.value += event.selectedObjects + ' '; if (self.selectedIndex == 2) self.selectedIndex = 1">
    <template name="model">\${forEachStatus.index}. \${each}</template>
  </selectbox><label id="log"/></div>`;

test('it starts blank, keys select, and a listener can take a choice back', async () => {
  const { page, at, find, settled, change } = await visit(PAGE);
  expect(await at('selectbox').inputValue()).toBe('');
  await page.keyboard.press('Tab');
  for (let count = 0; count < 3; count++) {
    await page.keyboard.press('ArrowDown');
    await settled();
  }
  expect([find('#log').value, await at('selectbox').inputValue()]).toEqual(['Ash Beech Cedar ', '1. Beech']);
  await change(() => find('selectbox').model.clearSelection());
  expect(await at('selectbox').inputValue()).toBe('');
});

test('a pick that a change of the list has overtaken is not taken for another element', async () => {
  const page = await openPage(PAGE);
  const box = page.find('selectbox');
  const [[ash], [beech]] = box.choices;
  await page.run(() => box.model.remove('Ash'));
  await expect(page.fire(box, 'onSelect', { id: ash })).rejects.toThrow('no longer offers');
  await page.fire(box, 'onSelect', { id: beech });
  expect([box.selectedItem, box.selectedIndex, box.children.length]).toEqual(['Beech', 0, 0]);
});

test('a renderer gives the texts that the driver picks by', async () => {
  const page = await openPage(`<zk>
    <zscript>const shout = (box, word) => word.toUpperCase();</zscript>
    <selectbox selectedIndex="1" model="\${['a', 'b']}" itemRenderer="\${shout}"/></zk>`);
  const box = page.find('selectbox');
  expect(box.selectedItem).toBe('b');
  await page.select(box, 'A');
  expect(box.selectedItem).toBe('a');
  await expect(page.select(box, 'Z')).rejects.toThrow('offers no choice "Z"');
});

test('selectedIndex waits for the elements', async () => {
  const page = await openPage(`<zk>
    <zscript>const trees = new ListModelList();</zscript><selectbox model="\${trees}" selectedIndex="1"/></zk>`);
  const box = page.find('selectbox');
  await page.run(() => box.model.push('Ash', 'Beech'));
  expect(box.selectedItem).toBe('Beech');
});

test('it takes no children', async () => {
  await expect(openPage('<selectbox><label/></selectbox>')).rejects.toThrow('takes no children');
});
