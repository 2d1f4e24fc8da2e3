import { CE_IMPORTANT } from '../protocol/messages.js';
import { blankComponent, enterIds, linkCopy } from './clone.js';
import type { Component } from './component.js';
import type { ComponentClass } from './define.js';
import { Forward } from './forwards.js';
import { FrozenNodes } from './frozen.js';
import { eventsWithMethods, nodesOf } from './render.js';
import { SpaceStub, Stub } from './stub.js';
import { membersOf, type ComponentTable } from './table.js';
import { substitute } from './tree.js';
import { following, subtree } from './walk.js';

// Letting go of stub-only components once the browser has them.

const KEPT_FIELDS = [
  '$id',
  '_listeners',
  '_handlers',
  '_clientEvents',
  '_auService',
  '_attributes',
  '_variables',
  '_shadow',
];

function isStubonly(component: Component): boolean {
  let current = component;
  while (current.stubonly === 'inherit' && current._parent) current = current._parent;
  return current.stubonly === 'true';
}

/** Whether a stub could not do its work. */
function mustStay(component: Component): boolean {
  return (
    component.stubonly === 'false' ||
    component._ownedPage !== undefined ||
    // Bindings and shadow elements go on changing it, or find their place by it.
    component._annotations !== undefined ||
    (component._sources ?? component._parent?._sources) !== undefined ||
    // Markup keeps here the children that it has yet to make.
    membersOf(component)._fulfill !== undefined ||
    component.blocksOthers ||
    component.escapesModal ||
    eventsWithMethods(component).length > 0
  );
}

/** A parent with rules for its children works with their members, so it cannot have a stub among them. */
function isPartOfParent(component: Component): boolean {
  return Boolean(component.table.parents ?? component._parent?.table.children);
}

const reporting = new WeakMap<ComponentTable, boolean>();

function getsEvents(component: Component): boolean {
  const { table } = component;
  if (!reporting.has(table))
    reporting.set(
      table,
      [...table.events.values()].some(({ flags }) => flags & CE_IMPORTANT),
    );
  const { _listeners, _handlers, _clientEvents, _auService } = component;
  return (
    Boolean(_listeners ?? _handlers ?? _clientEvents ?? _auService) ||
    reporting.get(table)! ||
    component instanceof Stub
  );
}

/** The members of the subtree that pass the test, and all that lies between them and the top. */
function withAncestors(top: Component, test: (component: Component) => boolean): Set<Component> {
  const found = new Set<Component>();
  for (const component of subtree(top)) {
    if (!test(component)) continue;
    for (let current = component; !found.has(current); current = current._parent!) {
      found.add(current);
      if (current === top) break;
    }
  }
  return found;
}

function stubFor(component: Component): Stub {
  const stub = blankComponent((component.table.idSpace ? SpaceStub : Stub).prototype) as Stub;
  Object.assign(stub, {
    _key: component._key,
    _desktop: component._desktop,
    _page: component._page,
    _shown: true,
  });
  stub._original =
    component instanceof Stub ? component._original : (component.constructor as ComponentClass);
  stub._frozen = null;
  for (const field of KEPT_FIELDS)
    if (Object.hasOwn(component, field)) membersOf(stub)[field] = membersOf(component)[field];
  if (stub._attributes?.scope) stub._attributes.scope = stub;
  const blocks = (['disabled', 'readonly', 'hidden'] as const).filter((state) => component.isInState(state));
  if (blocks.length > 0) stub._blocks = blocks;
  return stub;
}

/** Makes the stubs for a subtree: one for the top, and one for each part that events or their handlers need. */
function stubsFor(top: Component): Stub {
  const needed = withAncestors(top, getsEvents).add(top);
  const stubs = new Map<unknown, Stub>();
  const classes = new Set<ComponentClass>();
  for (const component of subtree(top)) {
    for (const type of component instanceof Stub
      ? (component._frozen?.classes ?? [])
      : [component.constructor])
      classes.add(type as ComponentClass);
    if (!needed.has(component)) continue;
    stubs.set(component, stubFor(component));
    if (component !== top) linkCopy(stubs.get(component._parent)!, stubs.get(component)!);
  }
  for (const stub of stubs.values()) {
    stub._listeners &&= stub._listeners.map((one) => {
      const { listener } = one;
      if (!(listener instanceof Forward && stubs.has(listener.target))) return one;
      return {
        ...one,
        listener: new Forward(stubs.get(listener.target)!, listener.targetEvent, listener.data),
      };
    });
  }
  const stub = stubs.get(top)!;
  stub._frozen = new FrozenNodes(nodesOf(top), [...classes]);
  enterIds(stub);
  return stub;
}

function replaceWithStub(top: Component): void {
  const desktop = top._desktop!;
  const stub = stubsFor(top);
  for (const component of subtree(top)) {
    desktop._shownComponents.delete(component._key);
    // Its key lives on in the browser, so it needs a new one if the application attaches it again.
    component._shown = false;
    component._key = 0;
  }
  for (const part of subtree(stub)) {
    desktop._shownComponents.set(part._key, part);
    desktop._componentCount++;
  }
  substitute(top, stub);
}

/** Replaces each wholly stub-only subtree at or below these components with stubs. */
export function releaseStubonly(candidates: Iterable<Component>): void {
  for (const root of candidates) {
    if (!root._shown || !root._page || !isStubonly(root)) continue;
    const staying = withAncestors(root, mustStay);
    const tops: Component[] = [];
    for (let current: Component | null = root; current;) {
      const isTop: boolean = !staying.has(current) && !isPartOfParent(current);
      if (isTop && !(current instanceof Stub)) tops.push(current);
      current = following(current, root, !isTop && current.stubonly !== 'false');
    }
    for (const top of tops) replaceWithStub(top);
  }
}
