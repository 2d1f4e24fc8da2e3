import { expect, test, vi } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import { Listitem, ListModelList } from '../../api.js';

const labels = (items: Iterable<{ label: string }>) => [...items].map(({ label }) => label);

test('what a user could not select is refused, down to a single item', async () => {
  const page = await openPage(`<div>
    <listbox id="box" multiple="true">
      <listitem id="free" label="free"/>
      <listitem id="off" label="off" disabled="true"/>
      <listitem id="kept" label="kept" disabled="true" selected="true"/>
      <listitem id="fixed" label="fixed" selectable="false"/>
      <listitem id="hidden" label="hidden" visible="false"/>
      <listgroup label="closed" open="false"/>
      <listitem id="folded" label="folded"/>
    </listbox>
    <listbox id="single"><listitem id="foreign"/><listitem id="second"/></listbox>
    <tree><treechildren><treeitem open="false" label="a"><treechildren><treeitem id="inner" label="b"/></treechildren></treeitem></treechildren></tree>
  </div>`);
  const select = (box: string, ...ids: string[]) =>
    page.fire(box, 'onSelect', { items: ids.map((id) => page.find(`#${id}`)) });
  for (const id of ['off', 'fixed', 'hidden', 'folded', 'foreign'])
    await expect(select('#box', 'free', id), id).rejects.toThrow(/cannot select|no item of/);
  await expect(select('tree', 'inner')).rejects.toThrow('hidden');
  await expect(select('#single', 'foreign', 'second')).rejects.toThrow('only one');
  expect(labels(page.find('#box').selectedItems)).toEqual(['kept']);
  await page.fire('#box', 'onSelect', { range: { from: 0, to: 99 } });
  expect(labels(page.find('#box').selectedItems)).toEqual(['kept', 'free']);
  await page.run(() => (page.find('#box').disabled = true));
  await expect(page.fire('#free', 'onClick')).rejects.toThrow('disabled');
});

test('a click in a row of a grid without groups does not visit the rows before it', async () => {
  const page = await openPage(`<grid><rows>
    <row id="first"/><row/><row><button onClick="self.label = 'Done'"/></row>
  </rows></grid>`);
  const visited = vi.spyOn(page.find('#first'), 'previousSibling', 'get');
  await page.click('button');
  expect([page.find('button').label, visited.mock.calls]).toEqual(['Done', []]);
});

test('selecting all of a model leaves out what its selectionControl forbids, rendered or not', async () => {
  const page = await openPage('<listbox multiple="true" checkmark="true"/>');
  const model = new ListModelList(Array.from({ length: 500 }, (_, index) => index));
  model.selectionControl = { isSelectable: (n) => n % 2 === 0 };
  await page.run(() => (page.find('listbox').model = model));
  await page.fire('listbox', 'onSelect', { range: { from: 0, to: 500 }, change: 'add' });
  expect([model.selectedCount, model.isSelected(499), page.find('listbox').coverage]).toEqual([
    250,
    false,
    'all',
  ]);
});

test('columns, details and pages take only what their settings offer', async () => {
  const page = await openPage(`<grid mold="paging" pageSize="1">
    <columns><column id="a"/><column visible="false"/></columns>
    <rows><row><detail><button id="folded" onClick="1"/></detail><button id="unseen" onClick="1"/></row></rows>
  </grid>`);
  const column = page.find('#a');
  await expect(page.fire('columns', 'onColSize', { column, widths: ['9px'] })).rejects.toThrow('resize');
  await expect(page.fire('columns', 'onColVisible', { column, visible: false })).rejects.toThrow('hide');
  await expect(page.fire('columns', 'onColMove', { columnOrder: '1,0' })).rejects.toThrow('move');
  await expect(page.fire(column, 'onSort', { ascending: true })).rejects.toThrow('does not offer');
  for (const id of ['#folded', '#unseen']) await expect(page.fire(id, 'onClick')).rejects.toThrow('hidden');
  await page.run(() => (page.find('paging').autohide = false));
  await expect(page.fire('paging', 'onPaging', { activePage: 1 })).rejects.toThrow('no page 1');
});

test('items keep between the heads and the foot, and an outer paging follows their number', async () => {
  const page = await openPage(`<div>
    <paging id="pager" pageSize="2"/>
    <listbox mold="paging" paginal="\${pager}" onPaging="self.tooltiptext = 'page ' + event.activePage">
      <listfoot/><listitem label="b"/><listhead/>
    </listbox>
  </div>`);
  const listbox = page.find('listbox');
  await page.run(() => {
    listbox.appendItem('c');
    listbox.items.add(0, new Listitem('a', 1));
  });
  expect(listbox.children.map((child) => child.label ?? child.tagName)).toEqual([
    'listhead',
    'a',
    'b',
    'c',
    'listfoot',
  ]);
  expect([page.find('#pager').totalSize, listbox.items[0].value]).toEqual([3, 1]);
  await page.select('#pager', '2');
  expect(listbox.tooltiptext).toBe('page 1');
  await page.run(() => (listbox.selectedIndex = 0));
  expect(listbox.activePage).toBe(0);
  await page.run(() => listbox.setActivePage(listbox.items[2]));
  expect(listbox.activePage).toBe(1);
});

test('bindings follow the page and the selection of a long model', async () => {
  const page = await openPage({
    'index.zul': `<div viewModel="@id('vm') @init('./Vm.ts')">
      <listbox mold="paging" pageSize="10" activePage="@bind(vm.page)" model="@load(vm.numbers)" selectedIndex="@bind(vm.index)"/>
      <label value="@load(vm.page += ' ' += vm.index)"/><button onClick="@command('jump')"/></div>`,
    'Vm.ts': `export default class {
      numbers = Array.from({ length: 500 }, (_, n) => 'n' + n); page = 3; index = -1;
      jump() { this.index = 255; } }`,
  });
  expect(page.find('listitem').label).toBe('n30');
  await page.select('paging', '5');
  await page.select('listbox', 'n42');
  expect(page.find('label').value).toBe('4 42');
  await page.click('button');
  expect(page.find('listitem[selected=true]').label).toBe('n255');
});

test('rows without a model are sorted within their groups, by cell or by a field of their value', async () => {
  const page = await openPage(`<listbox>
    <listhead><listheader id="text" sort="auto"/><listheader id="rank" sort="auto(rank)"/></listhead>
    <listgroup label="1"/><listitem label="b" value="\${{'rank': 1}}"/><listitem label="A" value="\${{'rank': 2}}"/>
    <listgroup label="2"/><listitem label="d" value="\${{'rank': 4}}"/><listitem label="c" value="\${{'rank': 3}}"/>
  </listbox>`);
  const order = () => labels(page.find('listbox').items).join('');
  await page.click('#text');
  expect(order()).toBe('1Ab2cd');
  await page.click('#rank');
  expect([order(), page.find('#text').sortDirection]).toEqual(['1bA2cd', 'natural']);
});

test.each([
  ['<listbox pageSize="5"/>', 'only with mold="paging"'],
  ['<listbox selectedIndex="0"><listitem/></listbox>', 'selected="true"'],
  ['<grid><columns><column sort="name"/></columns></grid>', 'none, auto or auto(field)'],
  ['<grid model="${[1]}"><template name="model"><row/><row/></template></grid>', 'exactly one <row>'],
  ['<tree model="${[1]}"/>', 'a tree model'],
])('%s is refused with advice', async (markup, advice) => {
  await expect(openPage(markup)).rejects.toThrow(advice);
});

test('with a model too, the selected item is the one at the selected index', async () => {
  const page = await openPage('<listbox multiple="true"/>');
  const [box, model] = [page.find('listbox'), new ListModelList(['a', 'b', 'c'])];
  await page.run(() => {
    box.model = model;
    model.selection = ['filtered out', 'c', 'b'];
  });
  expect([box.selectedIndex, box.selectedItem.label]).toEqual([1, 'b']);
});

test('a paging lets go of a listbox that leaves the page, and turns it again when it is back', async () => {
  const page = await openPage(`<div><paging id="pager" pageSize="1"/>
    <listbox paginal="\${pager}" mold="paging" model="\${['a', 'b']}"/></div>`);
  const [box, pager] = [page.find('listbox'), page.find('#pager')];
  await page.run(() => box.detach());
  expect(pager._paged).toEqual([]);
  await page.select(pager, '2');
  await page.run(() => pager.parent.appendChild(box));
  expect(labels(page.findAll('listitem'))).toEqual(['b']);
  await page.select(pager, '1');
  expect(labels(page.findAll('listitem'))).toEqual(['a']);
});
