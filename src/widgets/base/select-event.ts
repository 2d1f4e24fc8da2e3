import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';
import { listOf, type List } from '../../core/list.js';

export interface SelectionChange<Item, T> {
  selectedItems?: Iterable<Item>;
  previousSelectedItems?: Iterable<Item>;
  /** The model's elements, where there is a model. */
  selectedObjects?: Iterable<T>;
  previousSelectedObjects?: Iterable<T>;
  reference?: Item | null;
  /** The keys held, as a sum of `MouseEvent`'s constants. */
  keys?: number;
}

const GETTERS = [
  'selectedItems',
  'previousSelectedItems',
  'unselectedItems',
  'selectedObjects',
  'previousSelectedObjects',
  'unselectedObjects',
  'reference',
  'keys',
] as const;

function without<T>(all: List<T>, kept: List<T>): List<T> {
  const keptSet = new Set(kept);
  return listOf(all.filter((one) => !keptSet.has(one)));
}

export interface SelectEvent<Item, T> extends Getters<SelectEvent<Item, T>, (typeof GETTERS)[number]> {}

/** The user has changed what is selected. A widget makes it in `service`, once it knows the outcome. */
export class SelectEvent<Item extends Component = Component, T = unknown> extends Event {
  readonly selectedItems: List<Item>;
  readonly previousSelectedItems: List<Item>;
  readonly selectedObjects: List<T>;
  readonly previousSelectedObjects: List<T>;
  /** The item that the user acted on. */
  readonly reference: Item | null;
  readonly keys: number;

  constructor(name: string, target: Component | null, change: SelectionChange<Item, T> = {}) {
    super(name, target);
    this.selectedItems = listOf(change.selectedItems);
    this.previousSelectedItems = listOf(change.previousSelectedItems);
    this.selectedObjects = listOf(change.selectedObjects);
    this.previousSelectedObjects = listOf(change.previousSelectedObjects);
    this.reference = change.reference ?? null;
    this.keys = change.keys ?? 0;
  }

  get unselectedItems(): List<Item> {
    return without(this.previousSelectedItems, this.selectedItems);
  }

  get unselectedObjects(): List<T> {
    return without(this.previousSelectedObjects, this.selectedObjects);
  }
}
addGetters(SelectEvent, GETTERS);
