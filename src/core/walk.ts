import type { Component } from './component.js';

// Walks use the links and no recursion, so that no tree is too deep for them.

/** The component after this one in document order, within `root`. With `descend` false, skips its descendants. */
export function following(component: Component, root: Component, descend = true): Component | null {
  const first = descend ? component._children?.first : null;
  if (first) return first;
  for (let current: Component | null = component; current && current !== root; current = current._parent) {
    if (current._next) return current._next;
  }
  return null;
}

/** The component and its descendants, parents first. */
export function* subtree(root: Component): Generator<Component, void> {
  for (let current: Component | null = root; current; current = following(current, root)) yield current;
}

/** The parent in the browser: for a root of an included page, the component that includes it. */
export function shownParent(component: Component): Component | null {
  return component._parent ?? component._page?.owner ?? null;
}

/** The first child in the browser: for a component that includes a page, that page's first root. */
function firstShownChild(component: Component): Component | null {
  return component._children?.first ?? component._ownedPage?.firstRoot ?? null;
}

/** Like `following`, but goes on into included pages. */
export function followingShown(component: Component, root: Component): Component | null {
  let next = firstShownChild(component);
  for (let current = component; !next && current !== root;) {
    next = current._next;
    if (!next) current = shownParent(current) ?? root;
  }
  return next;
}

/** Like `subtree`, but goes on into included pages. */
export function* shownSubtree(root: Component): Generator<Component, void> {
  for (let current: Component | null = root; current; current = followingShown(current, root)) yield current;
}

/** Whether `ancestor` is the component itself or above it. */
export function isAncestor(ancestor: Component, component: Component | null): boolean {
  // The way up is no longer than the ancestor has descendants, so counting those ends the search in a deep tree early.
  let counted: Component | null = ancestor;
  for (let current = component; current && counted; current = current._parent) {
    if (current === ancestor) return true;
    counted = following(counted, ancestor);
  }
  return false;
}
