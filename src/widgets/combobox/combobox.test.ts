import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const LOGS = `onChange="log.value += 'change ' + event.value + ';'" onSelect="log.value += 'select ' + self.selectedIndex + ';'"`;
const ITEMS = `<comboitem label="Ash"/><comboitem id="beech" label="Beech" description="Tall"/>
  <comboitem id="birch" label="Birch" disabled="true"/><comboitem label="Cedar"/><comboitem id="twin" label="Ash"/>`;
const combobox = (attributes = '', inner = ITEMS, script = '') => `
  <div><zscript>${script}</zscript>
  <combobox placeholder="Tree" ${attributes}>${inner}</combobox><label id="log"/><button label="Next"/></div>`;

async function show(markup: string, options = {}) {
  const tab = await visit(markup, options);
  const input = tab.page.getByRole('combobox');
  await input.focus();
  /** Presses the keys, and gives what was logged meanwhile. */
  const press = async (...keys: string[]) => {
    const before = tab.find('#log').value.length;
    for (const key of keys) await tab.page.keyboard.press(key);
    await tab.settled();
    return tab.find('#log').value.slice(before);
  };
  return { ...tab, input, press, options: () => tab.page.getByRole('option').allInnerTexts() };
}

test('typing completes the text, and leaving selects the item', async () => {
  const { input, press } = await show(combobox(`${LOGS} onOK="log.value += 'ok;'"`));
  await press('b');
  expect(await input.evaluate((field: HTMLInputElement) => [field.value, field.selectionStart])).toEqual([
    'beech',
    1,
  ]);
  expect(await press('Enter')).toBe('change Beech;select 1;ok;');
  expect(await input.inputValue()).toBe('Beech');
  expect(await press('Control+a', 'c', 'Backspace', 'Tab')).toBe('change c;select -1;');
});

test('arrows open the list and select, and Escape and Enter close it before they mean more', async () => {
  const { page, input, press, options } = await show(
    combobox(`${LOGS} onOK="log.value += 'ok;'" onCancel="log.value += 'cancel;'"`),
  );
  expect(await press('Alt+ArrowDown')).toBe('');
  expect(await options()).toHaveLength(5);
  expect(await press('ArrowDown')).toBe('change Ash;select 0;');
  await press('ArrowDown');
  expect(await press('ArrowDown')).toBe('change Cedar;select 3;');
  expect(await input.getAttribute('aria-activedescendant')).toBe(
    await page.getByRole('option', { selected: true, name: 'Cedar' }).getAttribute('id'),
  );
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await press('Escape')).toBe('');
  expect(await press('ArrowDown', 'Enter')).toBe('');
  expect([await options(), await press('Escape', 'Enter')]).toEqual([[], 'cancel;ok;']);
});

test('a read-only one picks by mouse and by letters, and without instantSelect Escape takes the move back', async () => {
  const { page, at, input, press, find, settled } = await show(
    combobox(`${LOGS} readonly="true" instantSelect="false"`),
  );
  expect(await press('c', 'Escape', 'Space', 'End', 'Home', 'ArrowDown')).toBe('');
  expect(await press('Enter')).toBe('change Beech;select 1;');
  await input.click();
  await at('#birch').click({ force: true });
  await at('#twin').click();
  await settled();
  expect([find('combobox').selectedItem.id, await input.inputValue()]).toEqual(['twin', 'Ash']);
  await page.getByRole('button', { name: 'Show the choices' }).click();
  expect(await press('ArrowUp', 'Tab')).toBe('change Cedar;select 3;');
  expect(await input.getAttribute('aria-expanded')).toBe('false');
});

test('a model that can be searched offers its matches, also over a slow line', async () => {
  const script = `const names = new SimpleListModel(Array.from({ length: 5000 }, (_, n) => 'No ' + n));`;
  const { input, press, options, find } = await show(
    combobox(`model="\${names}" autodrop="true" emptySearchMessage="None" ${LOGS}`, '', script),
    { latency: 40 },
  );
  await press('n', 'o', 'Space', '4', '9', '9');
  expect(await options()).toEqual(['No 499', ...Array.from({ length: 10 }, (_, n) => `No 499${n}`)]);
  await press('ArrowDown');
  await press('ArrowDown');
  expect(await options()).toHaveLength(11);
  expect([await input.inputValue(), ...find('combobox').model.selection]).toEqual(['No 4991', 'No 4991']);
});

test('a pick still counts when a listener has made the items anew meanwhile', async () => {
  const remake = `onChanging="self.items.clear(); self.appendItem('Alder'); self.appendItem('Beech')"`;
  const { press } = await show(combobox(`${LOGS} ${remake}`), { latency: 100 });
  expect(await press('b', 'Tab')).toBe('change Beech;select 1;');
});

test('the driver picks, and the gate keeps to what a user could pick', async () => {
  const page = await openPage(combobox(`${LOGS} readonly="true" selectedIndex="0"`));
  await page.select('#twin');
  await page.select('combobox', 'Cedar');
  expect(page.find('#log').value).toBe('change Ash;select 4;change Cedar;select 3;');
  await expect(page.select('combobox', 'Cedra')).rejects.toThrow('Did you mean "Cedar"');
  await expect(page.fire('combobox', 'onSelect', { item: page.find('#birch'), value: '' })).rejects.toThrow(
    'does not offer',
  );
  await expect(page.fire('combobox', 'onSelect', { item: 0, value: 'Oak' })).rejects.toThrow(
    'does not offer',
  );
  expect(page.find('combobox').value).toBe('Cedar');
});

test('strict asks a model that can be searched', async () => {
  const script = `const trees = ListModels.toListSubModel(['Ash', 'Beech']);`;
  const page = await openPage(combobox(`constraint="strict" value="Ash" model="\${trees}"`, '', script));
  const box = page.find('combobox');
  expect(box.selectedItem.value).toBe('Ash');
  await page.type(box, 'Beech');
  expect(box.selectedItem.value).toBe('Beech');
  await page.type(box, 'Oak');
  expect(box.errorMessage).not.toBeNull();
});

test('the text and the selection of a model follow each other, but not into what the user is typing', async () => {
  const script = `const trees = new ListModelList([{ name: 'Ash' }, { name: 'Beech' }]);`;
  const template = '<template name="model"><comboitem label="${each.name}"/></template>';
  const page = await openPage(combobox(`model="\${trees}" onChanging="trees.clear()"`, template, script));
  const box = page.find('combobox');
  const { model } = box;
  const [ash, beech] = model;
  await page.type(box, 'Beech');
  expect([...model.selection]).toEqual([beech]);
  await page.run(() => model.addToSelection(ash));
  expect(box.value).toBe('Ash');
  await page.run(() => model.notifyChange(Object.assign(ash, { name: 'Alder' })));
  expect([box.value, box.selectedItem.value]).toEqual(['Alder', ash]);
  await page.fire(box, 'onChanging', { value: 'Al' });
  expect([box.itemCount, box.shownText]).toEqual([0, 'Al']);
});

test('picking among a thousand items sends no item again', async () => {
  const script = `const numbers = Array.from({ length: 1000 }, (_, n) => 'No ' + n);`;
  const page = await openPage(combobox(`model="\${numbers}"`, '', script));
  await page.select('combobox', 'No 999');
  expect(page.find('combobox').selectedIndex).toBe(999);
  expect(JSON.stringify(page.operations).length).toBeLessThan(100);
});
