import { ChildList } from './child-list.js';
import type { Component } from './component.js';
import { currentExecution } from './current.js';
import { Forward } from './forwards.js';
import { joinSpace } from './id-space.js';
import { MethodListener, type EventListener } from './listeners.js';
import { Attributes } from './scope.js';
import { membersOf } from './table.js';
import { subtree } from './walk.js';

/** Gives the copy of a component that was cloned along, and any other value as it is. */
export interface Remap {
  <T>(value: T): T;
  /** The one copy of a part that several of the cloned components hold. */
  part<T extends ComponentCloneListener>(part: T, clone: Component): T;
}

/** A listener, attribute or part of a component implements this to get a copy of its own in a clone. */
export interface ComponentCloneListener {
  /** What the clone holds in this object's place; null for nothing. */
  willClone(clone: Component, remap: Remap): unknown;
}

/** A component's place in a tree and on a desktop, which no copy takes over. */
const UNPLACED = { _parent: null, _previous: null, _next: null, _page: null, _key: 0, _shown: false };
const PLACE_FIELDS: ReadonlySet<string> = new Set([
  ...Object.keys(UNPLACED),
  '_children',
  '_fellows',
  '_ownedPage',
  '_desktop',
  '_looseUuid',
]);

/** A component without state or place, made without running its constructor. */
export function blankComponent(prototype: object): Component {
  const desktop = currentExecution()?.desktop ?? null;
  return Object.assign(Object.create(prototype) as Component, UNPLACED, { _desktop: desktop });
}

/** Links a copy under its parent, without hooks. */
export function linkCopy(parent: Component, child: Component): void {
  (parent._children ??= new ChildList(parent)).link(child, null);
  child._parent = parent;
}

/** Enters the ids of a copied tree in its ID spaces. */
export function enterIds(root: Component): void {
  for (const owner of subtree(root)) {
    if (owner.table.idSpace) for (const child of owner._children?.toArray() ?? []) joinSpace(child, owner);
  }
}

function wantsCopy(value: unknown): value is ComponentCloneListener {
  return typeof value === 'object' && value !== null && 'willClone' in value;
}

class Cloning {
  /** The copy of each component, and of each object that asked for one. */
  readonly copies = new Map<unknown, unknown>();
  readonly remap: Remap = Object.assign(<T>(value: T) => (this.copies.get(value) ?? value) as T, {
    part: <T>(part: T, clone: Component) => this.own(part, clone) as T,
  });

  copyState(original: Component, clone: Component): void {
    // Attributes come first: a composer among them is copied before the listeners that name it.
    if (original._attributes) {
      clone._attributes = new Attributes();
      for (const [name, value] of original._attributes) clone._attributes.set(name, this.own(value, clone));
      for (const listener of original._attributes.listeners ?? []) clone.addScopeListener(listener);
    }
    for (const [field, value] of Object.entries(original)) {
      if (PLACE_FIELDS.has(field) || field === '_attributes' || field === '_listeners') continue;
      // A property's value is the application's, and is shared.
      membersOf(clone)[field] = field.startsWith('$') ? this.remap(value) : this.part(value, clone);
    }
    if (original._listeners) {
      clone._listeners = original._listeners.flatMap((registration) => {
        const listener = this.listener(registration.listener, clone);
        return listener ? [{ ...registration, listener }] : [];
      });
    }
  }

  /** An object that is held in several places is asked once, unless it chooses to stay itself. */
  private own(value: unknown, clone: Component): unknown {
    if (this.copies.has(value) || !wantsCopy(value)) return this.remap(value);
    const copy = value.willClone(clone, this.remap);
    if (copy && copy !== value) this.copies.set(value, copy);
    return copy;
  }

  private part(value: unknown, clone: Component): unknown {
    const { remap } = this;
    const type: unknown = value?.constructor;
    if (type === Array) return (value as unknown[]).map(remap);
    if (type === Set) return new Set([...(value as Set<unknown>)].map(remap));
    if (type === Map)
      return new Map([...(value as Map<unknown, unknown>)].map(([key, one]) => [remap(key), remap(one)]));
    return this.own(value, clone);
  }

  private listener(listener: EventListener, clone: Component): EventListener | null {
    const { remap } = this;
    if (listener instanceof Forward)
      return new Forward(remap(listener.target), listener.targetEvent, remap(listener.data));
    if (listener instanceof MethodListener)
      return new (listener.constructor as typeof MethodListener)(remap(listener.receiver), listener.method);
    if (!wantsCopy(listener)) return remap(listener);
    return (this.copies.get(listener) ?? listener.willClone(clone, remap)) as EventListener | null;
  }
}

/** Copies a subtree without running constructors or hooks. References within it point to the copies. */
export function cloneTree<T extends Component>(root: T): T {
  return copyTree(root)(root);
}

/** Clones a subtree, and gives the way from each original to its copy. */
export function copyTree(root: Component): Remap {
  const cloning = new Cloning();
  const { remap } = cloning;
  for (const original of subtree(root))
    cloning.copies.set(original, blankComponent(Object.getPrototypeOf(original) as object));
  for (const original of subtree(root)) {
    cloning.copyState(original, remap(original));
    if (original !== root) linkCopy(remap(original._parent!), remap(original));
  }
  enterIds(remap(root));
  for (const original of subtree(root)) remap(original).afterClone(original);
  return remap;
}
