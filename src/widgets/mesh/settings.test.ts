import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { AsyncListModel, DefaultTreeModel, DefaultTreeNode, ListModelList } from '../../api.js';

const labels = (items: Iterable<{ label: string }>) => [...items].map(({ label }) => label).join('');
const ITEMS = '<listitem forEach="b, c, a" label="${each}"/>';
const head = (direction: string, sort = 'auto') =>
  `<listhead><listheader id="first" sort="${sort}" sortDirection="${direction}"/><listheader id="second" sort="auto"/></listhead>`;

test('autoSort sorts a new model, its changes, and by a direction that code sets', async () => {
  const page = await openPage(`<listbox autoSort="true">${head('descending')}</listbox>`);
  const [box, model] = [page.find('listbox'), new ListModelList(['b', 'd', 'a'])];
  const after = async (change: () => unknown) => {
    await page.run(change);
    return labels(box.items);
  };
  expect(await after(() => (box.model = model))).toBe('dba');
  expect(await after(() => model.add('c'))).toBe('dcba');
  expect(await after(() => (page.find('#second').sortDirection = 'ascending'))).toBe('abcd');
  expect(page.find('#first').sortDirection).toBe('natural');
  await after(() => (box.autoSort = 'ignore.change'));
  expect(await after(() => model.add(0, 'z'))).toBe('zabcd');
  expect(await after(() => (box.model = ['y', 'x']))).toBe('xy');
  await after(() => (box.autoSort = 'false'));
  expect(await after(() => (box.model = new ListModelList(['q', 'p'])))).toBe('qp');
});

test("ZK's attributes and library properties stand for the properties, and the nearest counts", async () => {
  const page = await openPage(
    `<zk><listbox id="plain">${head('ascending')}${ITEMS}</listbox>
      <div><custom-attributes org.zkoss.zul.listbox.autoSort="false"/>
        <listbox id="around">${ITEMS}</listbox><listbox id="own" autoSort="ignore.change"/></div></zk>`,
    { settings: { properties: { 'org.zkoss.zul.listbox.autoSort': 'true' } } },
  );
  expect(page.findAll('listbox').map((box) => box.autoSort)).toEqual(['true', 'false', 'ignore.change']);
  expect(labels(page.find('#plain').items)).toBe('abc');
});

test('autoSort comes to rest with a shared model, a tree and a database', async () => {
  const page = await openPage(`<zk><idspace><listbox autoSort="true">${head('ascending')}</listbox></idspace>
    <idspace><listbox autoSort="true">${head('descending')}</listbox></idspace>
    <listbox autoSort="true">${head('descending', 'auto(id)')}</listbox>
    <tree autoSort="true"><treecols><treecol sort="auto" sortDirection="ascending"/></treecols></tree></zk>`);
  const [up, down, remote] = page.findAll('listbox');
  const shared = new ListModelList(['b', 'a']);
  const root = new DefaultTreeNode('', [new DefaultTreeNode('n'), new DefaultTreeNode('m')]);
  const asked: boolean[] = [];
  const range = (_offset, _limit, { sort }) => (asked.push(sort[0].ascending), [{ id: 1 }]);
  await page.run(() => {
    up.model = down.model = shared;
    remote.model = new AsyncListModel({ count: () => 1, range });
    page.find('tree').model = new DefaultTreeModel(root);
  });
  await page.run(() => (shared.add('c'), root.add(new DefaultTreeNode('l'))));
  expect(labels(up.items)).toBe(labels(down.items));
  expect(labels(page.find('tree').items)).toBe('lmn');
  expect(asked).toEqual([false]);
});

test('groupSelect lets the user select a group', async () => {
  const page = await openPage(`<listbox groupSelect="true"><listgroup label="g"/>${ITEMS}</listbox>`);
  await page.select('listgroup');
  expect(page.find('listbox').selectedItem.label).toBe('g');
  await page.run(() => (page.find('listbox').groupSelect = false));
  await expect(page.select('listgroup')).rejects.toThrow('not selectable');
});

test('onCheckSelectAll follows the selection, and the browser cannot send it', async () => {
  const page = await openPage(`<zk><label id="log"/><listbox multiple="true" checkmark="true"
    onCheckSelectAll="log.value += event.checked + ':' + self.selectedCount + ' '">${ITEMS}</listbox></zk>`);
  await page.check('listbox');
  await page.uncheck('listbox');
  await page.check('listitem');
  expect(page.find('#log').value).toBe('true:3 false:0 ');
  await expect(page.fire('listbox', 'onCheckSelectAll')).rejects.toThrow('only the server');
});

test('among check boxes, a right click adds unless rightSelect is off, and a click may select alone', async () => {
  const { page, settled, find, change } = await visit(`<listbox multiple="true" checkmark="true"
    onCheckSelectAll="self.sclass = 'all'"><listhead><listheader label="Name"/></listhead>${ITEMS}</listbox>`);
  const click = async (target, options = {}) => {
    await target.click(options);
    await settled();
    return labels(find('listbox').selectedItems);
  };
  const text = (label: string) => page.getByText(label, { exact: true });
  await click(text('b'));
  expect(await click(text('c'), { button: 'right' })).toBe('bc');
  await change(() => Object.assign(find('listbox'), { rightSelect: false, checkmarkDeselectOthers: true }));
  expect(await click(text('a'), { button: 'right' })).toBe('bc');
  expect(await click(text('a'))).toBe('a');
  expect(await click(page.locator('tbody .z-mesh-check').first())).toBe('ab');
  await click(text('a'), { modifiers: ['Shift'] });
  await click(text('b'));
  expect(find('listbox').sclass).toBeNull();
  await click(page.getByRole('checkbox', { name: 'Select all' }));
  expect(find('listbox').sclass).toBe('all');
});
