import type { ComponentCloneListener, Remap } from '../core/clone.js';
import type { Component } from '../core/component.js';
import { ItemVariables } from './item-variables.js';
import type { ModelChanges } from './model-link.js';

export interface RenderedItem<T = unknown> {
  readonly variables: ItemVariables<T>;
  /** Neighbours under one parent. */
  readonly components: readonly Component[];
}

interface SyncOptions<T> {
  /** The whole list, and the part of it to show: by default all. */
  list: { readonly length: number; get(index: number): T };
  from?: number;
  to?: number;
  dirty?: ModelChanges['dirty'];
  /** Null for the roots of a page. */
  parent: Component | null;
  /** The child that the items stand before; null for the end. */
  before?: Component | null;
  /** Makes an element's components under the parent, before that child. */
  create: (variables: ItemVariables<T>, before: Component | null) => readonly Component[];
}

/** The positions in `values` of a longest rising run, which need not be adjacent. Negative values are skipped. */
function longestRise(values: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous: (number | undefined)[] = [];
  for (const [position, value] of values.entries()) {
    if (value < 0) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]!]! < value) low = middle + 1;
      else high = middle;
    }
    previous[position] = ends[low - 1];
    ends[low] = position;
  }
  const rise = new Set<number>();
  for (let position = ends.at(-1); position !== undefined; position = previous[position]) rise.add(position);
  return rise;
}

/** The components made for a list's elements. `sync` makes, moves and removes only those that it must. */
export class RenderedItems<T = unknown> implements ComponentCloneListener {
  items: readonly RenderedItem<T>[] = [];

  /** Elements are matched by identity. One that is there twice has two items. */
  sync({ list, from = 0, to = list.length, dirty, parent, before = null, create }: SyncOptions<T>): void {
    const elements = Array.from({ length: Math.max(0, Math.min(to, list.length) - from) }, (_, index) =>
      list.get(from + index),
    );
    const old = this.items;
    const origins = this.match(elements, dirty, parent);
    const kept = new Set(origins);
    // First, so that the new components can take their ids.
    for (const [index, item] of old.entries())
      if (!kept.has(index)) for (const one of item.components) one.detach();

    const staying = longestRise(origins);
    const anchors: (Component | null)[] = [];
    for (let position = elements.length - 1, anchor = before; position >= 0; position--) {
      anchors[position] = anchor;
      if (staying.has(position)) anchor = old[origins[position]!]!.components[0] ?? anchor;
    }
    const items: RenderedItem<T>[] = [];
    try {
      for (const [position, element] of elements.entries()) {
        const item = old[origins[position]!];
        const anchor = anchors[position] ?? null;
        const variables = item?.variables ?? new ItemVariables(element, 0, list);
        variables.index = from + position;
        if (item && !staying.has(position))
          for (const one of item.components) {
            if (parent) parent.insertBefore(one, anchor);
            else one.setPageBefore(one.page, anchor);
          }
        items.push(item ?? { variables, components: create(variables, anchor) });
      }
    } finally {
      // If a template fails, the items not reached are still ours to remove later.
      this.items = items.concat(origins.slice(items.length).flatMap((origin) => old[origin] ?? []));
    }
  }

  clear(): void {
    for (const { components } of this.items) for (const component of components) component.detach();
    this.items = [];
  }

  /** The item that a top component belongs to. */
  itemOf(component: Component | null): RenderedItem<T> | null {
    return this.items.find(({ components }) => components.includes(component!)) ?? null;
  }

  willClone(clone: Component, remap: Remap): RenderedItems<T> {
    const copy = new RenderedItems<T>();
    copy.items = this.items.map(({ variables, components }) => ({
      variables: remap.part(variables, clone),
      components: components.map(remap),
    }));
    return copy;
  }

  /** For each element, the index of the item that can stay for it, or -1. */
  private match(elements: readonly T[], dirty: SyncOptions<T>['dirty'], parent: Component | null): number[] {
    const usable = new Map<unknown, number[]>();
    for (let index = dirty === 'all' ? -1 : this.items.length - 1; index >= 0; index--) {
      const { variables, components } = this.items[index]!;
      if (
        (dirty as ReadonlySet<unknown> | undefined)?.has(variables.each) ||
        components.some((one) => one.parent !== parent)
      )
        continue;
      const indices = usable.get(variables.each);
      if (indices) indices.push(index);
      else usable.set(variables.each, [index]);
    }
    return elements.map((element) => usable.get(element)?.pop() ?? -1);
  }
}
