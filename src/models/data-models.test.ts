import { expect, test } from 'vitest';
import { AsyncListModel } from './async-list-model.js';
import { PieModel, XYModel } from './chart-model.js';
import { ListModelMap, ListModelSet } from './collection-models.js';
import { toCsv } from './csv.js';
import { DefaultTreeModel, DefaultTreeNode } from './default-tree-model.js';
import { FieldComparator } from './field-comparator.js';
import { GroupsDataEvent } from './groups-data-event.js';
import { SimpleGroupsModel } from './groups-model.js';
import { TreeDataEvent } from './tree-data-event.js';

async function textOf(chunks: AsyncIterable<string>) {
  let text = '';
  for await (const chunk of chunks) text += chunk;
  return text;
}

test('in CSV, text that starts like a formula stays text, and numbers stay numbers', async () => {
  const values = ['=1+1', ' @SUM(A1)', '-x', '\tcmd', -5, 'a,"b"\nc', 'x;=2', null, new Date(0)];
  expect((await textOf(toCsv(values, { '+Value': (value) => value }))).split('\r\n')).toEqual([
    "\uFEFF'+Value",
    "'=1+1",
    "' @SUM(A1)",
    "'-x",
    `"'\tcmd"`,
    '-5',
    '"a,""b""\nc"',
    '"x;=2"',
    '',
    '1970-01-01T00:00:00.000Z',
    '',
  ]);
});

test('the CSV of an async model is read from its source only as fast as it is taken', async () => {
  let read = 0;
  const range = (offset: number, limit: number) => {
    read += limit;
    return Array.from({ length: limit }, (_, index) => ({ id: offset + index }));
  };
  const chunks = toCsv(
    new AsyncListModel({ count: () => 1e9, range }),
    { Id: 'id' },
    { byteOrderMark: false },
  );
  expect((await chunks.next()).value).toMatch(/^Id\r\n0\r\n1\r\n/);
  expect(read).toBeLessThan(20_000);
});

test('the CSV of a tree has the nodes under closed ones too', async () => {
  const root = new DefaultTreeNode('', [new DefaultTreeNode('a', [new DefaultTreeNode('b')])]);
  expect(await textOf(toCsv(new DefaultTreeModel(root), { Name: 'data' }))).toBe('\uFEFFName\r\na\r\nb\r\n');
});

test('an async model keeps few rows, however far it is read', async () => {
  const range = (offset: number, limit: number) =>
    Array.from({ length: limit }, (_, index) => offset + index);
  const model = new AsyncListModel({ count: () => 10_000, range });
  for (let from = 0; from < 1000; from += 50) await model.load(from, from + 50);
  expect([model.get(999), model.isLoaded(900, 1000), model.isLoaded(0, 1)]).toEqual([999, true, false]);
});

test('a set model holds each element once, and a map model each key', () => {
  const set = new ListModelSet(['a', 'a']);
  expect([set.add('a'), set.addAll(['a', 'b']), [...set]]).toEqual([false, true, ['a', 'b']]);
  const map = new ListModelMap({ a: 1, b: 2 });
  map.addToSelection(map.get(0));
  expect([map.put('a', 3), map.put('c', 4), map.removeKey('b')]).toEqual([1, null, 2]);
  expect([[...map.keySet()], map.selection[0]!.value]).toEqual([['a', 'c'], 3]);
});

test('a field comparator follows paths, directions and case, with what is absent first', () => {
  const people = [
    ['b', 1],
    ['B', 2],
    ['a', 1],
    [null, 1],
  ].map(([name, age]) => ({ age, who: { name } }));
  const order = new FieldComparator('UPPER(who.name), age desc');
  expect(people.sort((a, b) => order.compare(a, b)).map(({ who }) => who.name)).toEqual([
    null,
    'a',
    'B',
    'b',
  ]);
  expect(() => new FieldComparator('name; drop')).toThrow('no field to sort by');
});

test('a tree model tells its listeners what changed, and where', () => {
  const [leaf, other] = [new DefaultTreeNode('leaf'), new DefaultTreeNode('other', [])];
  const branch = new DefaultTreeNode('branch', []);
  const model = new DefaultTreeModel(new DefaultTreeNode('', [other, branch]));
  const heard: unknown[] = [];
  const listener = ({ type, path, indexFrom }: TreeDataEvent) => heard.push([type, path, indexFrom]);
  model.addTreeDataListener(listener);
  branch.add(leaf);
  leaf.data = 'changed while out of sight';
  model.addOpenObject(branch);
  model.addToSelection(leaf);
  other.add(leaf);
  model.removeTreeDataListener(listener);
  model.addOpenObject(other);
  expect(heard).toEqual([
    [TreeDataEvent.INTERVAL_ADDED, [1], 0],
    [TreeDataEvent.CONTENTS_CHANGED, [1], 0],
    [TreeDataEvent.OPEN_CHANGED, [1], -1],
    [TreeDataEvent.SELECTION_CHANGED, null, -1],
    [TreeDataEvent.INTERVAL_REMOVED, [1], 0],
    [TreeDataEvent.INTERVAL_ADDED, [0], 0],
  ]);
  expect([model.getSelectionPath(), model.getOpenPaths()]).toEqual([
    [0, 0],
    [[1], [0]],
  ]);
  expect([model.isPathSelected([0, 0]), model.removeSelectionPath([0, 0]), model.getSelectionPath()]).toEqual(
    [true, true, null],
  );
});

test('a closed group stays closed when others come and go before it, and listeners hear of that', () => {
  class Growing extends SimpleGroupsModel<string> {
    prepend(group: string[]) {
      this.groups.unshift(group);
      this.fireEvent(GroupsDataEvent.GROUPS_ADDED, -1, 0);
    }

    shift() {
      this.groups.shift();
      this.fireEvent(GroupsDataEvent.GROUPS_REMOVED, -1, 0);
    }
  }
  const model = new Growing([['closed'], ['open']]);
  const shown = () => model.filter((one) => typeof one === 'string');
  const heard: number[][] = [];
  model.addGroupsDataListener({ onChange: ({ type, index0 }) => heard.push([type, index0]) });
  model.removeOpenGroup(0);
  model.prepend(['new']);
  expect(shown()).toEqual(['new', 'open']);
  model.shift();
  model.shift();
  expect(shown()).toEqual(['open']);
  expect(heard.slice(0, 2)).toEqual([
    [GroupsDataEvent.GROUPS_OPENED, 0],
    [GroupsDataEvent.GROUPS_ADDED, 0],
  ]);
});

test('equal dates are one slice of a pie, and setting autoSort tells the charts', () => {
  const [pie, lines] = [new PieModel(), new XYModel()];
  pie.setValue(new Date(0), 1);
  pie.setValue(new Date(0), 2);
  expect([pie.getCategories().length, pie.getValue(new Date(0))]).toEqual([1, 2]);
  const heard: boolean[] = [];
  lines.addChartDataListener(() => heard.push(lines.isAutoSort()));
  lines.autoSort = false;
  expect(heard).toEqual([false]);
});
