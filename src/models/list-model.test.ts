import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPage } from '../../test/support/pages.js';
import { Div, Label } from '../api.js';
import { listOf } from '../core/list.js';
import { ListDataEvent } from './list-data-event.js';
import { ListModelList } from './list-model-list.js';
import { RenderedItems } from './rendered-items.js';

test('a list model tells its listeners what changed', () => {
  const model = new ListModelList(['a', 'b']);
  const events: number[][] = [];
  model.addListDataListener(({ type, index0, index1 }) => events.push([type, index0, index1]));
  model.addAll(1, ['x', 'y']);
  expect([model.remove('a'), model.remove('none'), model.remove(0), model.set(0, 'z')]).toEqual([
    true,
    false,
    'x',
    'y',
  ]);
  expect([...model]).toEqual(['z', 'b']);
  const { INTERVAL_ADDED: added, INTERVAL_REMOVED: removed, CONTENTS_CHANGED: changed } = ListDataEvent;
  expect(events).toEqual([
    [added, 1, 2],
    [removed, 0, 0],
    [removed, 0, 0],
    [changed, 0, 0],
  ]);
});

test('the selection survives sorting and filtering, but not removal', () => {
  const model = new ListModelList(['b', 'a', 'c']);
  expect(() => model.setSelection(['a', 'b'])).toThrow('Set multiple to true');
  model.multiple = true;
  model.selection = ['a', 'b'];
  model.sort((first, second) => first.localeCompare(second));
  model.replaceAll(['b', 'c']);
  expect([...model.selection]).toEqual(['a', 'b']);
  model.remove('b');
  expect([...model.selection]).toEqual(['a']);
});

function renderer(parent: Div, before: Label | null = null) {
  const rendered = new RenderedItems<number>();
  const sync = (elements: number[]) =>
    rendered.sync({
      list: listOf(elements),
      parent,
      before,
      create({ each }, anchor) {
        const label = new Label(each);
        parent.insertBefore(label, anchor);
        return [label];
      },
    });
  return { rendered, sync };
}

test('rendered items follow any list, and keep the components of the elements that stay', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(8)), { maxLength: 5 }), (lists) => {
      const parent = new Div();
      const end = new Label('end');
      parent.appendChild(end);
      const { rendered, sync } = renderer(parent, end);
      for (const elements of [...lists, []]) {
        const staying = elements.flatMap(
          (element) => rendered.items.find(({ variables }) => variables.each === element)?.components ?? [],
        );
        sync(elements);
        expect(parent.children.map((label) => (label as Label).value)).toEqual([
          ...elements.map(String),
          'end',
        ]);
        expect(staying.every((label) => label.parent === parent)).toBe(true);
        expect(rendered.items.map(({ variables }) => variables.index)).toEqual([...elements.keys()]);
      }
    }),
    { seed: 1 },
  );
});

test('moving the last element to the front is one move', async () => {
  const page = await openPage('<div/>');
  const { sync } = renderer(page.find('div'));
  await page.run(() => sync([1, 2, 3, 4, 5]));
  await page.run(() => sync([5, 1, 2, 3, 4]));
  expect(page.operations.map(([op]) => op)).toEqual(['move']);
});
