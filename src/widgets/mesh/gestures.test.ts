import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';

const TREES = `<listitem forEach="Ash, Beech, Cedar, Elm, Fir" label="\${each}" disabled="\${each == 'Cedar'}"/>`;
const chosen = (mesh) =>
  mesh.selectedItems
    .map(({ label }) => label)
    .sort()
    .join();

test('a listbox selects by click, Ctrl, Shift, arrows, letters and check marks', async () => {
  const { page, settled, find, change } = await visit(
    `<listbox multiple="true"><listhead><listheader label="Tree"/></listhead>${TREES}
      <listitem><listcell><button label="Act"/></listcell></listitem></listbox>`,
  );
  const after = async (gesture: Promise<unknown>) => {
    await gesture;
    await settled();
    return chosen(find('listbox'));
  };
  const click = (text: string, ...modifiers: ('Control' | 'Shift')[]) =>
    after(page.getByText(text).click({ modifiers }));
  const press = (key: string) => after(page.keyboard.press(key));
  expect(await click('Ash')).toBe('Ash');
  expect(await click('Elm', 'Shift')).toBe('Ash,Beech,Elm');
  expect(await click('Beech', 'Control')).toBe('Ash,Elm');
  expect(await press('ArrowDown')).toBe('Elm');
  expect(await press('Shift+ArrowDown')).toBe('Elm,Fir');
  expect(await press('Control+Home')).toBe('Elm,Fir');
  expect(await press('Space')).toBe('Ash,Elm,Fir');
  expect(await press('b')).toBe('Beech');
  expect(await click('Act')).toBe('Beech');

  await change(() => (find('listbox').checkmark = true));
  expect(await click('Fir')).toBe('Beech,Fir');
  const all = page.getByRole('checkbox', { name: 'Select all' });
  expect(await after(all.click())).toBe(',Ash,Beech,Elm,Fir');
  expect(await after(all.click())).toBe('');
  expect(await page.locator(':checked').count()).toBe(0);
});

test('a handler can take a selection back, in a table and in a drop-down', async () => {
  const undo = `onSelect="if (self.selectedIndex == 1) self.selectedIndex = 0"`;
  const { page, settled, find } = await visit(
    `<div><listbox ${undo}>${TREES}</listbox><listbox id="drop" mold="select" tooltiptext="Tree" ${undo}>${TREES}</listbox></div>`,
  );
  const select = page.getByRole('combobox');
  expect(await select.inputValue()).toBe('');
  await page.getByRole('row', { name: 'Beech' }).click();
  await select.selectOption('Elm');
  await settled();
  expect(find('#drop').selectedIndex).toBe(3);
  await select.selectOption('Beech');
  await settled();
  expect([
    await select.inputValue(),
    await page.getByRole('row', { selected: true }).allTextContents(),
  ]).toEqual(['Ash', ['Ash']]);
});

test('a tree opens, closes and is walked by the arrows', async () => {
  const { page, settled, find } = await visit(`<tree><treechildren>
    <treeitem label="Oak" open="false"><treechildren><treeitem label="Acorn"/></treechildren></treeitem>
    <treeitem label="Pine"/></treechildren></tree>`);
  const rows = () => page.getByRole('row').allTextContents();
  for (const key of ['Tab', 'ArrowDown', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await settled();
  expect([await rows(), chosen(find('tree'))]).toEqual([['Oak', 'Acorn', 'Pine'], 'Acorn']);
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowDown']) await page.keyboard.press(key);
  await settled();
  expect([await rows(), chosen(find('tree'))]).toEqual([['Oak', 'Pine'], 'Pine']);
  await page.getByRole('button', { name: 'Expand' }).click();
  await settled();
  expect([find('treeitem').open, chosen(find('tree'))]).toEqual([true, 'Pine']);
});

test('columns are sized, moved, hidden and grouped by mouse and keyboard', async () => {
  const { page, settled, find, at } = await visit(`<grid width="602px">
    <columns sizable="true" reorderable="true" menupopup="auto">
      <column id="a" label="A" width="100px" sort="auto"/><column id="b" label="B" hflex="1"/>
      <column id="c" label="C" hflex="3"/><column id="d" label="D" hflex="min"/>
    </columns>
    <rows><row forEach="x, y, x"><label value="\${each}"/>b<label value="c"/><div width="76px"/></row></rows></grid>`);
  const widths = () =>
    page.locator('th').evaluateAll((all) => all.map((one) => Math.round(one.getBoundingClientRect().width)));
  const firstRow = async () => (await page.locator('.z-row').first().textContent())!.replaceAll(/\s/g, '');
  async function dragBy(x: number, dx: number) {
    await page.mouse.move(x, 15);
    await page.mouse.down();
    await page.mouse.move(x + dx, 15, { steps: 3 });
    await page.mouse.up();
    await settled();
  }
  await expect.poll(widths).toEqual([100, 100, 300, 100]);
  await dragBy(98, 40);
  await at('#c').press('Shift+ArrowLeft');
  await settled();
  expect([await widths(), find('#a').width, find('#a').sortDirection]).toEqual([
    [140, 100, 284, 100],
    '140px',
    'natural',
  ]);
  await dragBy(20, 250);
  expect([await firstRow(), find('columns').columnOrder]).toEqual(['bcx', '1,2,0,3']);
  await at('#a').press('Control+Shift+ArrowLeft');
  await page.keyboard.press('ArrowDown');
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.getByRole('menuitemcheckbox', { name: 'B' }).click();
  await settled();
  expect([await firstRow(), find('#b').visible]).toEqual(['xc', false]);
  await page.getByRole('menuitem', { name: 'Group' }).click();
  await settled();
  await page.getByRole('button', { name: 'Collapse' }).first().click();
  await settled();
  expect([await page.locator('.z-group').allTextContents(), await page.locator('.z-row').count()]).toEqual([
    ['x', 'y'],
    1,
  ]);
});

test('rows are dragged and have context menus, and a column opens a menupopup', async () => {
  const { page, settled, find } = await visit(`<div>
    <menupopup id="menu" onOpen="if (event.open) log.value = event.reference.label"><menuitem label="Do"/></menupopup>
    <listbox><listhead menupopup="menu"><listheader label="Tree"/></listhead>
      <listitem forEach="Ash, Beech" label="\${each}" context="menu" draggable="true" droppable="true"
        onDrop="self.parent.insertBefore(event.dragged, self)"/></listbox>
    <tree><treechildren><treeitem label="Oak" context="menu" droppable="true" onDrop="self.label = event.dragged.label"/></treechildren></tree>
    <label id="log"/></div>`);
  const menuOf = async (gesture: Promise<unknown>) => {
    await gesture;
    await page.getByRole('menuitem').waitFor();
    await settled();
    await page.keyboard.press('Escape');
    return find('#log').value;
  };
  const row = (name: string) => page.getByRole('row', { name });
  expect(await menuOf(row('Beech').click({ button: 'right' }))).toBe('Beech');
  expect(await menuOf(row('Oak').click({ button: 'right' }))).toBe('Oak');
  expect(await menuOf(page.getByRole('columnheader').press('ArrowDown'))).toBe('Tree');
  await row('Beech').dragTo(row('Ash'), { steps: 4 });
  await row('Ash').dragTo(row('Oak'), { steps: 4 });
  await settled();
  expect([find('listitem').label, find('treeitem').label]).toEqual(['Beech', 'Ash']);
  await row('Beech').click();
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => chosen(find('listbox'))).toBe('Ash');
});

test('pages turn by button and by number, autopaging fills the height, and a detail opens', async () => {
  const { page, settled, find } =
    await visit(`<grid mold="paging" height="200px" autopaging="true" pagingPosition="both"><rows>
    <row forEach="1, 2, 3, 4, 5, 6, 7, 8, 9"><label value="\${each}"/><detail><textbox placeholder="Note"/></detail></row></rows></grid>`);
  const rows = () => page.locator('.z-row').allTextContents();
  await expect.poll(() => find('grid').pageSize).toBe(3);
  await page.getByRole('button', { name: 'Next page' }).first().click();
  await expect.poll(rows).toEqual(['4', '5', '6']);
  await page.getByRole('textbox', { name: 'Page' }).last().fill('99');
  await page.keyboard.press('Enter');
  await expect.poll(rows).toEqual(['7', '8', '9']);
  await page.getByRole('button', { name: 'Expand' }).first().press('Enter');
  await page.getByPlaceholder('Note').waitFor();
  await settled();
  expect(find('grid').getCell(6, 1).open).toBe(true);
});

test('span with an index gives the spare width to that column alone', async () => {
  const { page, find, change } = await visit(
    '<grid width="602px" span="1"><columns><column forEach="a, b, c" label="${each}" width="100px"/></columns></grid>',
  );
  const widths = () => page.locator('th').evaluateAll((cells) => cells.map((cell) => cell.offsetWidth));
  expect(await widths()).toEqual([100, 400, 100]);
  await change(() => (find('grid').span = '0'));
  await expect.poll(widths).toEqual([400, 100, 100]);
});

test('the message of an empty grid stands between its head and its foot', async () => {
  const { page } = await visit(`<grid emptyMessage="No lines">
    <columns><column label="Item"/><column/></columns><foot><footer label="Total"/></foot>
  </grid>`);
  expect(await page.locator('.z-grid').innerText()).toMatch(/Item\s+No lines\s+Total/);
});
