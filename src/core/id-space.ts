import { climb } from './climb.js';
import type { Component } from './component.js';
import { ComponentNotFoundException, didYouMean, UiException } from './errors.js';
import type { Page } from './page.js';
import { following } from './walk.js';

/** What owns a set of ids: a page, or a component whose table says `idSpace`. */
export type IdSpace = Component | Page;

const ownsSpace = (component: Component): boolean => component.table.idSpace;

/** The nearest ID space, from the component itself upwards. A detached tree may have none. */
export function spaceOf(component: Component): IdSpace | null {
  const top = climb(component, ownsSpace);
  return ownsSpace(top) ? top : top._page;
}

/** The ID space around a component. For a space's owner, that is the next one out. */
export function outerSpaceOf(component: Component): IdSpace | null {
  return component._parent ? spaceOf(component._parent) : component._page;
}

export function isPage(space: IdSpace): space is Page {
  return (space as Partial<Component>).table === undefined;
}

/** The components of a subtree that have an id in the space around it. */
function namedIn(root: Component): Component[] {
  const named: Component[] = [];
  for (
    let current: Component | null = root;
    current;
    current = following(current, root, !current.table.idSpace)
  ) {
    if (current.id) named.push(current);
  }
  return named;
}

/** The space that a subtree's ids join under `container`, with the components that have them. */
function membership(root: Component, container: IdSpace): [IdSpace, Component[]] | null {
  // Of the two walks, do the short one first: building a deep tree stays linear from either end.
  if (!root._children?.first && !root.id) return null;
  const space = isPage(container) ? container : spaceOf(container);
  return space && [space, namedIn(root)];
}

function refuseTaken(space: IdSpace, id: string, component: Component, holder?: Component | null): void {
  if (!holder || holder === component) return;
  throw new UiException(
    `The id "${id}" is already taken by ${holder.toString()} in the ID space of ${space.toString()}. ` +
      'Rename one of them, or put one inside an <idspace>.',
  );
}

export function checkIdsFit(root: Component, container: IdSpace): void {
  const joining = membership(root, container);
  if (!joining) return;
  const [space, named] = joining;
  const seen = new Map<string, Component>();
  for (const component of named) {
    refuseTaken(space, component.id, component, fellowIn(space, component.id) ?? seen.get(component.id));
    seen.set(component.id, component);
  }
}

export function joinSpace(root: Component, container: IdSpace): void {
  const joining = membership(root, container);
  if (!joining) return;
  const [space, named] = joining;
  for (const component of named) (space._fellows ??= new Map()).set(component.id, component);
}

export function leaveSpace(root: Component, container: IdSpace): void {
  const leaving = membership(root, container);
  if (!leaving) return;
  const [space, named] = leaving;
  for (const component of named) space._fellows?.delete(component.id);
}

/** Moves a component's entry from its present id to a new one. */
export function rename(component: Component, id: string): void {
  const outer = outerSpaceOf(component);
  if (id && component.table.idSpace) refuseTaken(component, id, component, fellowIn(component, id));
  if (!outer) return;
  if (id) refuseTaken(outer, id, component, fellowIn(outer, id));
  outer._fellows?.delete(component.id);
  if (id) (outer._fellows ??= new Map()).set(id, component);
}

/** A space's owner is its own fellow, without an entry. */
export function fellowIn(space: IdSpace, id: string): Component | null {
  return space._fellows?.get(id) ?? (id && !isPage(space) && space.id === id ? space : null);
}

export function fellowsIn(space: IdSpace): Component[] {
  const own = !isPage(space) && space.id ? [space] : [];
  return [...own, ...(space._fellows?.values() ?? [])];
}

/** In a detached tree with no space, the whole tree stands in for one. */
export function fellowsOf(component: Component): Component[] {
  const space = spaceOf(component);
  return space ? fellowsIn(space) : namedIn(component.root);
}

export function findFellow(component: Component, id: string, recurse: boolean): Component | null {
  let current: Component | null = component;
  while (current) {
    const space = spaceOf(current);
    if (!space) return namedIn(current.root).find((named) => named.id === id) ?? null;
    const fellow = fellowIn(space, id);
    if (fellow || !recurse || isPage(space)) return fellow;
    if (!space._parent) return space._page && fellowIn(space._page, id);
    current = space._parent;
  }
  return null;
}

export function missingFellow(id: string, where: IdSpace, fellows: Component[]): ComponentNotFoundException {
  const ids = fellows.map((fellow) => fellow.id);
  return new ComponentNotFoundException(
    `No component has the id "${id}" in the ID space of ${where.toString()}.${didYouMean(id, ids)}`,
  );
}

/** Looks for an attribute or a fellow, nearest first. Gives undefined, not null, when there is neither. */
export function findAttributeOrFellow(component: Component, name: string, recurse: boolean): unknown {
  for (let current = component; ; current = current._parent) {
    if (current._attributes?.has(name)) return current._attributes.get(name);
    const fellow = current.table.idSpace ? fellowIn(current, name) : null;
    if (fellow) return fellow;
    if (!recurse) return undefined;
    if (current._parent) continue;
    if (current._page) return current._page.findAttributeOrFellow(name, true);
    return current.table.idSpace ? undefined : (findFellow(current, name, false) ?? undefined);
  }
}
