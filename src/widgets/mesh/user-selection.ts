import type { Component } from '../../core/component.js';
import { RefusedEventException } from '../../core/errors.js';
import { blockOf } from '../../core/reach.js';
import { shape } from '../../core/shape.js';
import { AsyncListModel } from '../../models/async-list-model.js';
import { GroupPart } from '../../models/groups-model.js';
import type { AbstractListModel } from '../../models/list-model.js';
import { SelectEvent } from '../base/select-event.js';
import { CheckEvent } from '../base/state-events.js';
import { checkRowCount } from './events.js';
import { Item } from './item.js';
import type { SelectingMesh } from './selecting-mesh.js';

// What the user does to a selection, checked item by item.

export const SELECT_DATA = {
  items: shape.optional(shape.list(shape.component)),
  /** In place of items: the lines from one index up to another, rendered or not. */
  range: shape.optional(shape.record({ from: shape.natural, to: shape.natural })),
  /** By default they replace the selection. */
  change: shape.optional(shape.choice('add', 'remove')),
  reference: shape.optional(shape.component),
  keys: shape.optional(shape.natural),
};

export type SelectData = { [Name in keyof typeof SELECT_DATA]: ReturnType<(typeof SELECT_DATA)[Name]> };

const isLocked = (item: Item): boolean => item.disabled || !item.selectable || !item.visible;

function checkedItem(owner: SelectingMesh, item: Component): Item {
  if (!(item instanceof Item) || item._owner !== owner)
    throw new RefusedEventException(`${item.toString()} is no item of ${owner.toString()}.`);
  const block = item.selectable ? blockOf(item, ['disabled', 'hidden']) : 'not selectable';
  if (block) throw new RefusedEventException(`${item.toString()} is ${block}, so the user cannot select it.`);
  return item;
}

/** Tells whether the user may select an element: by its item where that is rendered, and by the model. */
function freedomIn(owner: SelectingMesh, model: AbstractListModel): (element: unknown) => boolean {
  const locked = new Set(owner._lines().flatMap((item) => (isLocked(item) ? [item._entry?.each] : [])));
  return (element) =>
    !locked.has(element) &&
    !(element instanceof GroupPart) &&
    model.selectionControl?.isSelectable(element) !== false;
}

/** What the box that selects all shows for a model; `unknown` where there can be none. */
export function coverageOf(owner: SelectingMesh): SelectingMesh['coverage'] {
  const model = owner.listModel!;
  if (!owner.multiple || !owner.checkmark) return 'none';
  if (model instanceof AsyncListModel) {
    if (model.length > (owner.desktop?.webApp.limits.rowsPerRequest ?? 0)) return 'unknown';
    if (!model.isLoaded(0, model.length)) return model.isSelectionEmpty() ? 'none' : 'some';
  }
  if (model.isSelectionEmpty()) return 'none';
  const isFree = freedomIn(owner, model);
  for (let index = 0; index < model.length; index++) {
    const element: unknown = model.getElementAt(index);
    if (!model.isSelected(element) && isFree(element)) return 'some';
  }
  return 'all';
}

/** The selection after a change. What the user cannot unselect stays, if there is room for it. */
function changed<T>(
  owner: SelectingMesh,
  before: T[],
  chosen: T[],
  { change }: SelectData,
  isFree: (one: T) => boolean,
): T[] {
  if (!owner.multiple && chosen.length > 1)
    throw new RefusedEventException(`${owner.toString()} lets the user select only one item.`);
  const model = owner.listModel;
  const keyOf = (one: T): unknown => (model instanceof AsyncListModel ? model.keyOf(one) : one);
  const keys = new Set(chosen.map(keyOf));
  const others = before.filter((one) => !keys.has(keyOf(one)));
  if (change === 'remove') return others;
  return owner.multiple ? [...(change ? others : others.filter((one) => !isFree(one))), ...chosen] : chosen;
}

function select(owner: SelectingMesh, data: SelectData): void {
  const { range, reference, keys } = data;
  const items = (data.items ?? []).map((item) => checkedItem(owner, item));
  const model = owner.listModel;
  const previousSelectedItems = owner._markedItems();
  const previousSelectedObjects = model?.selection ?? [];
  if (model) {
    const isFree = freedomIn(owner, model);
    const chosen = items.map((item) => item._entry?.each);
    for (let index = range?.from ?? 0; index < Math.min(range?.to ?? 0, model.length); index++) {
      const element = model.getElementAt(index);
      if (isFree(element)) chosen.push(element);
    }
    owner._selectElements(changed(owner, previousSelectedObjects, chosen, data, isFree));
  } else {
    const inRange = range ? (owner._shownLines() as Item[]).slice(range.from, range.to) : [];
    const isFree = (item: Item): boolean => !isLocked(item);
    owner.selectedItems = changed(
      owner,
      previousSelectedItems,
      [...items, ...inRange.filter(isFree)],
      data,
      isFree,
    );
  }
  const event = new SelectEvent('onSelect', owner, {
    previousSelectedItems,
    previousSelectedObjects,
    selectedItems: owner._markedItems(),
    selectedObjects: model?.selection,
    reference: reference instanceof Item && reference._owner === owner ? reference : items[0],
    keys: keys ?? 0,
  });
  owner.desktop!._post(event, 0);
  // A range that the user takes with Shift ends at an item, which is its reference.
  if (range?.from === 0 && !reference && data.change && owner.checkmark)
    owner.desktop!._post(new CheckEvent('onCheckSelectAll', owner, data.change === 'add'), 0);
}

export function takeSelection(owner: SelectingMesh, data: SelectData): void | Promise<void> {
  const model = owner.listModel;
  const { range } = data;
  if (!range || !(model instanceof AsyncListModel) || model.isLoaded(range.from, range.to))
    return select(owner, data);
  checkRowCount(owner, Math.min(range.to, model.length) - range.from);
  return model.load(range.from, range.to).then(() => {
    if (model === owner.listModel && model.isLoaded(range.from, range.to)) select(owner, data);
    else if (model.error) throw model.error as Error;
  });
}
