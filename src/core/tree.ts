import { ChildList } from './child-list.js';
import { checkChildRules } from './child-rules.js';
import { forgetShortcuts } from './climb.js';
import type { Component } from './component.js';
import { checkAccess } from './current.js';
import type { Desktop } from './desktop.js';
import { describe, LimitException, UiException } from './errors.js';
import { checkIdsFit, isPage, joinSpace, leaveSpace, outerSpaceOf, type IdSpace } from './id-space.js';
import type { Page } from './page.js';
import { areSpacesWatched } from './scope.js';
import { following, isAncestor, subtree } from './walk.js';

/*
 * Changes to the tree. `setParent` calls back `insertBefore` and `removeChild`, and they call back `setParent`,
 * so that a subclass may override either side. The hooks run in ZK's order.
 */

/** The call that is calling back: the other side then does only its own half. */
interface Callback {
  child: Component;
  parent: Component;
  before: Component | null;
}
let adding: Callback | null = null;
let removing: Callback | null = null;

function whileAdding(callback: Callback, call: (callback: Callback) => void): void {
  const outer = adding;
  adding = callback;
  try {
    call(callback);
  } finally {
    adding = outer;
  }
}

function whileRemoving(callback: Callback, call: (callback: Callback) => void): void {
  const outer = removing;
  removing = callback;
  try {
    call(callback);
  } finally {
    removing = outer;
  }
}

const childJoins = ({ child, parent }: Callback): void => child.setParent(parent);
const childLeaves = ({ child }: Callback): void => child.setParent(null);
const parentAdds = ({ child, parent }: Callback): void => void parent.insertBefore(child, null);
const parentRemoves = ({ child, parent }: Callback): void => void parent.removeChild(child);

function concerns(
  callback: Callback | null,
  child: Component,
  parent: Component | null,
): callback is Callback {
  return callback?.child === child && callback.parent === parent;
}

export function insertBefore(parent: Component, child: Component, reference: Component | null): boolean {
  const before = reference?._parent === parent ? reference : null;
  if (concerns(adding, child, parent) && !child._parent) {
    parent.beforeChildAdded(child, before);
    link(parent, child, before);
    parent.onChildAdded(child);
    return true;
  }
  checkPlacement(child, parent);
  if (child === before) return false;
  parent.beforeChildAdded(child, before);
  if (child._parent === parent) return reorder(parent.children, child, before);
  whileAdding({ child, parent, before }, childJoins);
  parent.onChildAdded(child);
  return true;
}

export function removeChild(parent: Component, child: Component): boolean {
  if (child?._parent !== parent) return false;
  checkAccess(child);
  parent.beforeChildRemoved(child);
  if (concerns(removing, child, parent)) unlink(parent, child);
  else whileRemoving({ child, parent, before: null }, childLeaves);
  parent.onChildRemoved(child);
  return true;
}

export function setParent(child: Component, parent: Component | null): void {
  const { _parent: oldParent, _page: oldPage, _next: oldNext } = child;
  if (oldParent === parent) return;
  const arrival = concerns(adding, child, parent) ? adding : null;
  if (!parent) checkAccess(child);
  else if (!arrival) checkPlacement(child, parent);
  child.beforeParentChanged(parent);
  const oldSpace = watchedSpaceOf(child);
  leave(child);
  if (arrival) link(arrival.parent, child, arrival.before?._parent === parent ? arrival.before : null);
  else if (parent) {
    try {
      whileAdding({ child, parent, before: null }, parentAdds);
    } catch (error) {
      if (!child._parent) putBack(child, oldParent ?? oldPage, oldNext);
      throw error;
    }
  }
  arrive(child, parent?._page ?? null, oldParent, oldSpace);
}

export function setPage(root: Component, page: Page | null, reference: Component | null): void {
  if (root._parent) {
    throw new UiException(
      `Only a root can be placed on a page, and ${root.toString()} has a parent. Detach it first.`,
    );
  }
  checkAccess(root);
  const before = reference && !reference._parent && reference._page === page ? reference : null;
  if (page === root._page) {
    if (page && before !== root) reorder(page.roots, root, before);
    return;
  }
  if (page) {
    checkDesktop(root, page, page.desktop);
    checkIdsFit(root, page);
  }
  const oldSpace = watchedSpaceOf(root);
  leave(root);
  if (page) link(page, root, before);
  arrive(root, page, null, oldSpace);
}

/** Gives a component's place to one that stands for the same widget, so that the browser is told nothing. */
export function substitute(old: Component, replacement: Component): void {
  const { _parent: parent, _page: page } = old;
  const container = parent ?? page!;
  const siblings = parent?.children ?? page!.roots;
  siblings.link(replacement, old);
  unlink(container, old);
  replacement._parent = parent;
  joinSpace(replacement, container);
  spreadPage(old, null, page);
}

function checkPlacement(child: Component, parent: Component): void {
  if (!child?.table)
    throw new UiException(`${parent.toString()} takes components as children, not ${describe(child)}.`);
  checkAccess(parent);
  if (child._parent === parent) return;
  if (child === parent || (child._children?.first && isAncestor(child, parent))) {
    throw new UiException(`${child.toString()} cannot become a descendant of itself.`);
  }
  checkDesktop(child, parent, parent._desktop);
  checkChildRules(parent, child);
  checkIdsFit(child, parent);
}

function checkDesktop(child: Component, container: IdSpace, desktop: Desktop | null): void {
  if (desktop && child._desktop && child._desktop !== desktop) {
    throw new UiException(
      `The parent and child must be in the same desktop: ${child.toString()} belongs to another than ` +
        `${container.toString()}. Do not keep components in static or module-level variables.`,
    );
  }
  checkAccess(child);
  if (desktop && !child._page && desktop._componentCount >= desktop.webApp.limits.components) {
    throw new LimitException(
      'The desktop has too many components',
      'components',
      desktop.webApp.limits.components,
    );
  }
}

function leave(child: Component): void {
  const parent = child._parent;
  if (!parent) {
    if (child._page) unlink(child._page, child);
  } else if (concerns(removing, child, parent)) {
    unlink(parent, child);
  } else {
    whileRemoving({ child, parent, before: null }, parentRemoves);
    if (child._parent) throw new UiException(`${parent.toString()} did not let go of ${child.toString()}.`);
  }
}

/** A refused move leaves the component where it was. */
function putBack(child: Component, container: IdSpace | null, before: Component | null): void {
  if (!container) return;
  link(container, child, before);
  if (!isPage(container)) container.onChildAdded(child);
}

function reorder(siblings: ChildList, child: Component, before: Component | null): boolean {
  if (child._next === before) return false;
  child._desktop?._placed(child);
  siblings.unlink(child);
  siblings.link(child, before);
  return true;
}

function link(container: IdSpace, child: Component, before: Component | null): void {
  if (isPage(container)) {
    container.roots.link(child, before);
    adopt(child, container.desktop);
    container.desktop._placed(child);
  } else {
    (container._children ??= new ChildList(container)).link(child, before);
    child._parent = container;
    if (container._desktop) adopt(child, container._desktop);
    else if (child._desktop) adopt(container.root, child._desktop);
    if (container._shown) container._desktop!._placed(child);
  }
  joinSpace(child, container);
}

function unlink(container: IdSpace, child: Component): void {
  if (child._shown) child._desktop!._placed(child);
  leaveSpace(child, container);
  (isPage(container) ? container.roots : container.children).unlink(child);
  child._parent = null;
  forgetShortcuts(child);
}

/** A whole tree has one desktop, for good. */
function adopt(root: Component, desktop: Desktop): void {
  if (root._desktop) return;
  for (const component of subtree(root)) component._desktop = desktop;
}

/** Finding a space takes a walk, so it is skipped until some scope listener wants to know. */
function watchedSpaceOf(component: Component): IdSpace | null {
  return areSpacesWatched() ? outerSpaceOf(component) : null;
}

function announceSpace(root: Component, space: IdSpace | null): void {
  for (
    let current: Component | null = root;
    current;
    current = following(current, root, !current.table.idSpace)
  ) {
    if (current.table.idSpace) continue;
    for (const listener of current._attributes?.listeners ?? []) listener.idSpaceChanged?.(current, space);
  }
}

function arrive(
  root: Component,
  page: Page | null,
  oldParent: Component | null,
  oldSpace: IdSpace | null,
): void {
  const { _page: oldPage, _parent: parent } = root;
  if (page !== oldPage) spreadPage(root, page, oldPage);
  if (parent !== oldParent)
    for (const listener of root._attributes?.listeners ?? []) listener.parentChanged?.(root, parent);
  const space = watchedSpaceOf(root);
  if (space !== oldSpace) announceSpace(root, space);
  for (const listener of (page ?? oldPage)?.desktop._allListeners() ?? []) {
    // As in ZK, a move to another page counts only as leaving the first.
    if (oldPage && page !== oldPage) listener.afterComponentDetached?.(root, oldPage);
    else if (page && !oldPage) listener.afterComponentAttached?.(root, page);
    if (parent !== oldParent) listener.afterComponentMoved?.(parent, root, oldParent);
  }
}

function spreadPage(root: Component, page: Page | null, oldPage: Page | null): void {
  const { desktop } = (page ?? oldPage)!;
  for (let current: Component | null = root; current; current = following(current, root)) {
    // A hook may have added it, page and all.
    if (current._page === page) continue;
    desktop._componentCount += Number(page !== null) - Number(current._page !== null);
    current._page = page;
    if (page) current.onPageAttached(page, oldPage);
    else current.onPageDetached(oldPage!);
  }
}
