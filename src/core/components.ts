import type { Component } from './component.js';
import type { LiveList } from './live-list.js';
import { isAncestor, shownParent } from './walk.js';

export type Comparator<T> = ((first: T, second: T) => number) | { compare(first: T, second: T): number };

export function compareWith<T>(comparator: Comparator<T>): (first: T, second: T) => number {
  return typeof comparator === 'function' ? comparator : (first, second) => comparator.compare(first, second);
}

/** Sorts a live list of siblings, or its part from `from` up to `to`, by moving them. */
function sort<T extends Component>(list: LiveList<T>, comparator: Comparator<T>): void;
function sort<T extends Component>(
  list: LiveList<T>,
  from: number,
  to: number,
  comparator: Comparator<T>,
): void;
function sort<T extends Component>(
  list: LiveList<T>,
  ...rest: [Comparator<T>] | [number, number, Comparator<T>]
): void {
  const [from, to, comparator] = rest.length === 1 ? [0, list.length, rest[0]] : rest;
  const part = list.toArray().slice(from, to);
  let before = part.at(-1)?.nextSibling ?? null;
  for (const child of part.sort(compareWith(comparator)).reverse()) {
    if (child.nextSibling !== before) (child.parent ?? child.page)?.insertBefore(child, before);
    before = child;
  }
}

/** Helpers on components that need no other layer. */
export const treeHelpers = {
  sort,
  isAncestor,

  /** Whether it and all above it are visible. */
  isRealVisible(component: Component): boolean {
    for (let current: Component | null = component; current; current = shownParent(current))
      if (!current.visible) return false;
    return true;
  },

  removeAllChildren(component: Component): void {
    component.children.clear();
  },

  /** Puts another component in this one's place. */
  replace(old: Component, replacement: Component): void {
    const siblings = old.parent?.children ?? old.page?.roots;
    siblings?.replace(old, replacement);
  },

  replaceChildren(parent: Component, children: Iterable<Component>): void {
    const kept = [...children];
    parent.children.clear();
    parent.children.addAll(kept);
  },
};
