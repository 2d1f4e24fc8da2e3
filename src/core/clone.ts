import { ChildList } from './child-list.js';
import type { Component } from './component.js';
import { Forward } from './forwards.js';
import { joinSpace } from './id-space.js';
import { MethodListener, type EventListener } from './listeners.js';
import { Attributes } from './scope.js';
import { membersOf } from './table.js';
import { subtree } from './walk.js';

/** Gives the copy of a component that was cloned along, and any other value as it is. */
export type Remap = <T>(value: T) => T;

/** A listener, attribute or part of a component implements this to get a copy of its own in a clone. */
export interface ComponentCloneListener {
  /** What the clone holds in this object's place; null for nothing. */
  willClone(clone: Component, remap: Remap): unknown;
}

/** A component's place in a tree and on a desktop, which no copy takes over. */
export const UNPLACED = { _parent: null, _previous: null, _next: null, _page: null, _key: 0, _shown: false };
export const PLACE_FIELDS: ReadonlySet<string> = new Set([
  ...Object.keys(UNPLACED),
  '_children',
  '_fellows',
  '_ownedPage',
]);

function copyOf(value: unknown, clone: Component, remap: Remap): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('willClone' in value) return (value as ComponentCloneListener).willClone(clone, remap);
  const type: unknown = value.constructor;
  if (type === Array) return (value as unknown[]).map(remap);
  if (type === Set) return new Set([...(value as Set<unknown>)].map(remap));
  if (type === Map)
    return new Map([...(value as Map<unknown, unknown>)].map((entry) => [remap(entry[0]), remap(entry[1])]));
  return remap(value);
}

function copyOfListener(listener: EventListener, clone: Component, remap: Remap): EventListener | null {
  if (listener instanceof Forward)
    return new Forward(remap(listener.target), listener.targetEvent, listener.data);
  if (listener instanceof MethodListener)
    return new MethodListener(remap(listener.receiver), listener.method);
  return copyOf(listener, clone, remap) as EventListener | null;
}

function copyState(original: Component, clone: Component, remap: Remap): void {
  for (const [field, value] of Object.entries(original)) {
    if (PLACE_FIELDS.has(field)) continue;
    // A property's value is the application's, and is shared.
    membersOf(clone)[field] = field.startsWith('$') ? remap(value) : copyOf(value, clone, remap);
  }
  if (original._attributes) {
    clone._attributes = new Attributes();
    for (const [name, value] of original._attributes) {
      const own = typeof value === 'object' && value !== null && 'willClone' in value;
      clone._attributes.set(name, own ? copyOf(value, clone, remap) : remap(value));
    }
    for (const listener of original._attributes.listeners ?? []) clone.addScopeListener(listener);
  }
  if (original._listeners) {
    clone._listeners = original._listeners.flatMap((registration) => {
      const listener = copyOfListener(registration.listener, clone, remap);
      return listener ? [{ ...registration, listener }] : [];
    });
  }
}

/** Copies a subtree without running constructors or hooks. References within it point to the copies. */
export function cloneTree<T extends Component>(root: T): T {
  const clones = new Map<unknown, Component>();
  for (const original of subtree(root)) {
    clones.set(
      original,
      Object.assign(Object.create(Object.getPrototypeOf(original) as object) as Component, UNPLACED),
    );
  }
  const remap: Remap = (value) => (clones.get(value) ?? value) as typeof value;
  for (const original of subtree(root)) {
    const clone = remap(original);
    copyState(original, clone, remap);
    if (original === root) continue;
    const parent = remap(original._parent!);
    (parent._children ??= new ChildList(parent)).link(clone, null);
    clone._parent = parent;
  }
  for (const clone of clones.values()) {
    if (clone.table.idSpace) for (const child of clone._children?.toArray() ?? []) joinSpace(child, clone);
  }
  for (const original of subtree(root)) remap(original).afterClone(original);
  return remap(root);
}
