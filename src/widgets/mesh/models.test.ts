import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import {
  AsyncListModel,
  AsyncTreeModel,
  DefaultTreeModel,
  DefaultTreeNode,
  FieldComparator,
  GroupsModelArray,
  ListModelList,
  Snapshots,
} from '../../api.js';
import type { MirrorNode } from '../../protocol/mirror.js';
import type { TestPage } from '../../testing/index.js';

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);
const opsOf = (page: TestPage, name: string) => page.operations.filter(([op]) => op === name);

/** The lines that the browser would draw, from its own copy of the tree. */
function shown(page: TestPage, selector: string) {
  const lines: { text: unknown; selected: boolean }[] = [];
  const visit = (node: MirrorNode) => {
    const { views } = node.type;
    if (views.includes('line') && !node.props.offstage) {
      const cell = views.includes('treeitem')
        ? node.children.find((one) => one.type.name === 'treerow')!.first!
        : node.first!;
      lines.push({ text: cell.props.label ?? cell.props.value, selected: node.props.selected === true });
    }
    if (node.props.open !== false) node.children.forEach(visit);
  };
  visit(page.browser.mirror.nodes.get(page.find(selector)._key)!);
  return lines;
}
const texts = (page: TestPage, selector: string) => shown(page, selector).map(({ text }) => text);

const change = fc.record({
  kind: fc.constantFrom('insert', 'insert', 'remove', 'move', 'sort', 'select', 'toggle', 'scroll', 'click'),
  a: fc.nat(1000),
  b: fc.nat(1000),
});
const history = fc.tuple(
  fc.constantFrom(0, 8, 98, 160),
  fc.array(fc.array(change, { minLength: 1, maxLength: 4 }), { maxLength: 10 }),
);
const byText = (sign: number) => (a: unknown, b: unknown) => sign * String(a).localeCompare(String(b));

/** Plays the user's part of some changes, and checks the lines against the elements that should show. */
async function check(page: TestPage, tag: string, changes, elements: () => unknown[]) {
  const mesh = page.find(tag);
  for (const { kind, a, b } of changes) {
    if (kind === 'scroll') await page.fire(tag, 'onDataLoading', { offset: a % 170, limit: 1 + (b % 40) });
    const items = page.findAll('listitem, treeitem').filter((item) => !item.offstage);
    if (kind !== 'click' || items.length === 0) continue;
    const item = items[a % items.length]!;
    await page.select(item);
    expect([...mesh.model.selection]).toEqual([item.value]);
  }
  const all = elements();
  const lines = shown(page, tag);
  const { first = 0, total = all.length } = mesh.extent ?? {};
  expect(total).toBe(all.length);
  expect(lines.length > 0).toBe(all.length > 0);
  if (!mesh.extent) expect(lines.length).toBe(all.length);
  expect(lines).toEqual(
    all
      .slice(first, first + lines.length)
      .map((one) => ({ text: String(one), selected: tag !== 'grid' && mesh.model.isSelected(one) })),
  );
}

test.each(['<grid/>', '<listbox/>', '<listbox mold="paging" pageSize="7"/>'])(
  '%s equals its model through inserts, removals, moves, sorts and selections',
  async (markup) => {
    const page = await openPage(markup);
    const tag = page.desktop.roots[0]!.tagName;
    await fc.assert(
      fc.asyncProperty(history, async ([size, events]) => {
        const model = new ListModelList(numbers(size).map((n) => `e${n}`));
        let made = size;
        model.multiple = true;
        await page.run(() => (page.find(tag).model = model));
        for (const changes of events) {
          await page.run(() => {
            for (const { kind, a, b } of changes) {
              if (kind === 'insert')
                model.addAll(
                  a % (model.length + 1),
                  numbers(1 + (b % 3)).map(() => `e${made++}`),
                );
              if (model.isEmpty()) continue;
              if (kind === 'remove') model.remove(a % model.length);
              if (kind === 'move') model.add(b % model.length, model.remove(a % model.length));
              if (kind === 'sort') model.sort(byText(a % 2 ? 1 : -1));
              if (kind === 'select') model.addToSelection(model.get(a % model.length));
              if (kind === 'toggle') model.set(a % model.length, `e${made++}`);
            }
          });
          await check(page, tag, changes, () => [...model]);
        }
      }),
      { seed: 6, numRuns: 40 },
    );
  },
);

test('<tree/> equals its model through inserts, removals, moves, sorts, opening and selections', async () => {
  const page = await openPage('<tree/>');
  await fc.assert(
    fc.asyncProperty(history, async ([size, events]) => {
      const root = new DefaultTreeNode('root', []);
      const model = new DefaultTreeModel(root);
      const under = (
        node: DefaultTreeNode<string>,
        isOpen: (one: unknown) => boolean,
      ): DefaultTreeNode<string>[] =>
        node.children.flatMap((child) => [child, ...(isOpen(child) ? under(child, isOpen) : [])]);
      let made = 0;
      const nodes = [root];
      for (const n of numbers(size)) {
        nodes.push(new DefaultTreeNode(`n${made++}`));
        nodes[n % 5 ? n >> 2 : 0]!.add(nodes.at(-1)!);
      }
      model.multiple = true;
      model.setOpenObjects(under(root, () => true).filter((_, index) => index % 9 !== 8));
      await page.run(() => (page.find('tree').model = model));
      for (const changes of events) {
        await page.run(() => {
          for (const { kind, a, b } of changes) {
            const all = [root, ...under(root, () => true)];
            const [node, other] = [all[a % all.length]!, all[b % all.length]!];
            if (kind === 'insert') node.insert(new DefaultTreeNode(`n${made++}`), b % (node.childCount + 1));
            if (node === root) continue;
            if (kind === 'remove') node.removeFromParent();
            if (kind === 'move' && !node.contains(other)) other.insert(node, 0);
            if (kind === 'sort') model.sort(byText(a % 2 ? 1 : -1));
            if (kind === 'select') model.addToSelection(node);
            if (kind === 'toggle' && !model.removeOpenObject(node)) model.addOpenObject(node);
          }
        });
        await check(page, 'tree', changes, () => under(root, (node) => model.isObjectOpened(node)));
      }
    }),
    { seed: 6, numRuns: 40 },
  );
});

test('a change to a shared model sends only that change, to every desktop', async () => {
  const model = new ListModelList(['a', 'b', 'c']);
  const pages = [await openPage('<listbox id="it"/>'), await openPage('<grid id="it"/>')];
  for (const page of pages) await page.run(() => (page.find('#it').model = model));
  pages[1]!.browser.operations = [];
  await pages[0]!.run(() => model.add(1, 'x'));
  for (const page of pages) {
    await page.settle();
    expect(page.operations.map(([op]) => op)).toEqual(['create']);
    expect(texts(page, '#it')).toEqual(['a', 'x', 'b', 'c']);
    await page.close();
  }
  expect(model._listeners).toEqual([]);
});

test('a long model is rendered near the view, and elsewhere when code asks', async () => {
  const page = await openPage('<listbox/>');
  const listbox = page.find('listbox');
  await page.run(() => (listbox.model = numbers(100_000)));
  expect([listbox.itemCount, page.findAll('listitem').length]).toEqual([100_000, 50]);
  await page.run(() => (listbox.selectedItem = listbox.getItemAtIndex(70_000)));
  expect([listbox.selectedIndex, listbox.selectedItem.label, shown(page, 'listbox').length]).toEqual([
    70_000,
    '70000',
    50,
  ]);
  await page.fire('listbox', 'onDataLoading', { offset: 10, limit: 50 });
  expect([opsOf(page, 'create').length, page.findAll('listitem').length]).toEqual([10, 50]);
  expect(listbox.selectedItem.index).toBe(70_000);
  await expect(page.fire('listbox', 'onDataLoading', { offset: 0, limit: 1001 })).rejects.toThrow(
    'rowsPerRequest',
  );
  await page.run(() => listbox.items.clear());
  expect([listbox.itemCount, listbox.model]).toEqual([0, null]);
});

test('the selection survives sorting, paging and filtering', async () => {
  const page = await openPage(
    '<listbox mold="paging" pageSize="2"><listhead><listheader label="Tree" sort="auto"/></listhead></listbox>',
  );
  const listbox = page.find('listbox');
  const selected = () => shown(page, 'listbox').flatMap(({ text, selected }) => (selected ? [text] : []));
  await page.run(() => (listbox.model = ['oak', 'Elm', 'ash', 'fir']));
  await page.select('listbox', 'oak');
  await page.click('listheader');
  expect([texts(page, 'listbox'), selected()]).toEqual([['ash', 'Elm'], []]);
  await page.select('paging', '2');
  expect([listbox.activePage, selected()]).toEqual([1, ['oak']]);
  await page.run(() => (listbox.model = ['fir']));
  await page.run(() => (listbox.model = ['oak', 'fir']));
  expect([texts(page, 'listbox'), selected()]).toEqual([['fir', 'oak'], ['oak']]);
});

test('a groups model gives heads and feet from their templates, and keeps what is closed', async () => {
  class Words extends GroupsModelArray<{ word: string; kind: string }> {
    protected override createGroupFoot(elements: readonly unknown[]) {
      return elements.length;
    }
  }
  const page = await openPage(`<listbox>
    <template name="model"><listitem label="\${each.word}"/></template>
    <template name="model:group"><listgroup label="\${groupingInfo.groupIndex} \${each.kind}"/></template>
  </listbox>`);
  const words = ['oak tree', 'rose flower', 'elm tree'].map((one) => ({
    word: one.split(' ')[0]!,
    kind: one.split(' ')[1]!,
  }));
  const model = new Words(words, new FieldComparator('kind'));
  await page.run(() => (page.find('listbox').model = model));
  expect(texts(page, 'listbox')).toEqual(['0 flower', 'rose', '1', '1 tree', 'oak', 'elm', '2']);
  await page.fire('listgroup', 'onOpen', { open: false });
  await page.run(() => model.sort(new FieldComparator('word')));
  expect(texts(page, 'listbox')).toEqual(['0 flower', '1 tree', 'elm', 'oak', '2']);
});

test('widgets with models can be saved, and what is read back works on', async () => {
  const page = await openPage(`<div><zscript>
    const node = (name, ...children) => new DefaultTreeNode({ name }, children);
    nodes = new DefaultTreeModel(node('root', node('b', node('inner')), node('a')));
    groups = new GroupsModelArray([{ n: 1 }, { n: 2 }], new FieldComparator('n'));
    </zscript><div id="all">
    <tree model="\${nodes}"><treecols><treecol sort="auto(name)"/></treecols>
      <template name="model"><treeitem label="\${each.data.name}"/></template></tree>
    <grid model="\${groups}"><template name="model:group"><group label="\${each.n}"/></template></grid>
    <listbox model="\${['y', 'x']}" mold="paging"><listhead><listheader sort="auto"/></listhead></listbox>
  </div></div>`);
  for (const header of ['treecol', 'listheader']) await page.click(header);
  await page.select('listbox', 'y');
  await page.run(() => {
    const old = page.find('#all');
    old.parent.children.set(0, Snapshots.read(Snapshots.write(old)));
  });
  await page.open(page.findAll('treeitem')[1]!);
  expect([texts(page, 'tree'), page.find('listbox').selectedIndex]).toEqual([['a', 'b', 'inner'], 1]);
});

test('a renderer named in markup fills the items', async () => {
  const page = await openPage({
    'index.zul': '<listbox model="${[3, 4]}" itemRenderer="./Squares.ts"/>',
    'Squares.ts': 'export default class { render(item, n, index) { item.label = `${index}: ${n * n}`; } }',
  });
  expect(texts(page, 'listbox')).toEqual(['0: 9', '1: 16']);
});

/** A source whose answers the test gives, in any order. */
function manual<Answer>() {
  const calls: { args: unknown[]; resolve(answer: Answer): void; reject(error: Error): void }[] = [];
  const ask = (...args: unknown[]) =>
    new Promise<Answer>((resolve, reject) => calls.push({ args, resolve, reject }));
  return { calls, ask };
}

test('a late answer never overwrites a newer one, and a failure can be retried', async () => {
  const page = await openPage(
    '<listbox><template name="model"><listitem label="${each.name}"/></template></listbox>',
  );
  const listbox = page.find('listbox');
  const { calls, ask } = manual<{ id: number; name: string }[]>();
  const model = new AsyncListModel({ count: () => 1, range: ask });
  await page.run(() => (listbox.model = model));
  await page.run(() => model.setFilter('new'));
  expect([listbox.loadState, calls.length]).toEqual(['loading', 2]);
  calls[1]!.resolve([{ id: 1, name: 'new' }]);
  await expect.poll(() => texts(page, 'listbox')).toEqual(['new']);
  await page.select('listitem');
  await page.run(() => calls[0]!.resolve([{ id: 2, name: 'old' }]));
  expect(texts(page, 'listbox')).toEqual(['new']);

  await page.run(() => model.refresh());
  calls[2]!.reject(new Error('The database is down.'));
  await expect.poll(() => listbox.loadState).toBe('failed');
  await page.fire(listbox, 'onRetry');
  calls[3]!.resolve([{ id: 1, name: 'renamed' }]);
  await expect.poll(() => shown(page, 'listbox')).toEqual([{ text: 'renamed', selected: true }]);
});

test('an async tree loads the children of a node when it opens, and again after a failure', async () => {
  const page = await openPage('<tree/>');
  const asked: unknown[] = [];
  const children = async (parent: string | null) => {
    if (asked.push(parent) === 2) throw new Error('Not now.');
    return parent ? [`${parent}1`] : ['a', 'b'];
  };
  await page.run(
    () => (page.find('tree').model = new AsyncTreeModel({ children, isLeaf: (node) => node.length > 1 })),
  );
  await page.open('treeitem');
  expect(page.find('treeitem').loadState).toBe('failed');
  await page.fire('treeitem', 'onOpen', { open: false });
  await page.open('treeitem');
  expect([texts(page, 'tree'), asked]).toEqual([
    ['a', 'a1', 'b'],
    [null, 'a', 'a'],
  ]);
});

test('a tree renders the item of a node that is out of sight when code asks', async () => {
  const page = await openPage('<tree/>');
  const leaf = new DefaultTreeNode('leaf');
  const model = new DefaultTreeModel(new DefaultTreeNode('root', [new DefaultTreeNode('twig', [leaf])]));
  await page.run(() => {
    page.find('tree').model = model;
    model.addToSelection(leaf);
    expect([page.find('tree').selectedItem.label, page.find('tree').selectedItem.level]).toEqual(['leaf', 1]);
  });
  await page.open('treeitem');
  expect(shown(page, 'tree')).toEqual([
    { text: 'twig', selected: false },
    { text: 'leaf', selected: true },
  ]);
});
