import { Component } from '../core/component.js';
import { membersOf } from '../core/table.js';
import { subtree } from '../core/walk.js';
import { equal, itemsOf } from '../el/index.js';
import type { AbstractListModel } from '../models/list-model.js';
import { ListModelList } from '../models/list-model-list.js';
import type { ModelOwner } from '../models/model-link.js';
import { originOf } from './draft.js';
import { readProperty, writeProperty } from './properties.js';

// A bound selection is data: the model's elements or, without a model, the values of the items.

const isPlural = (name: string): boolean => name === 'selectedItems' || name === 'selectedObjects';
const isData = (name: string): boolean => name !== 'selectedIndex' && name !== 'selectedTabpanel';
const modelOf = (component: Component): AbstractListModel | null =>
  (component as ModelOwner).modelLink?.model ?? null;

/** A tab has no value, so its label stands for it. */
function dataOf(item: unknown): unknown {
  if (!(item instanceof Component)) return item;
  return item.table.is('tab') ? readProperty(item, 'label') : readProperty(item, 'value');
}

function itemsIn(component: Component): Component[] {
  const { items } = membersOf(component);
  if (items) return [...(items as Iterable<Component>)];
  return [...subtree(component)].filter((one) => one.table.is('tab') && membersOf(one).tabbox === component);
}

/** The model's own element for a value that is equal to it, or that is a form's view of it. */
function elementFor(model: AbstractListModel, value: unknown): unknown {
  if (!(model instanceof ListModelList) || model.contains(value)) return value;
  const origin = originOf(value);
  return model.find((element) => equal(originOf(element), origin)) ?? origin;
}

export function select(component: Component, name: string, value: unknown): void {
  if (!isData(name)) return writeProperty(component, name, value);
  const wanted = value == null ? [] : isPlural(name) ? (itemsOf(value) ?? [value]) : [value];
  const model = modelOf(component);
  if (model && !(wanted[0] instanceof Component)) {
    if (wanted.length > 1) model.multiple = true;
    model.selection = wanted.map((one) => elementFor(model, one));
    return;
  }
  const origins = wanted.map(originOf);
  const items = itemsIn(component).filter((item) =>
    origins.some((one) => one === item || equal(dataOf(item), one)),
  );
  // A tabbox always has a selected tab.
  if (name === 'selectedTab' && items.length === 0) return;
  if (component.table.property(name) || items.length > 0)
    writeProperty(component, name, isPlural(name) ? items : (items[0] ?? null));
}

export function selectionOf(component: Component, name: string): unknown {
  if (!isData(name)) return readProperty(component, name);
  const model = modelOf(component);
  if (model) return isPlural(name) ? [...model.selection] : (model.selection[0] ?? null);
  const selected = readProperty(component, name);
  return isPlural(name) ? (itemsOf(selected) ?? []).map(dataOf) : dataOf(selected);
}
