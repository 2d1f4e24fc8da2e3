import { listOf, type List } from './list.js';

/** Hears of changes to a scope. Every method is optional. */
export interface ScopeListener {
  attributeAdded?(scope: Scope, name: string, value: unknown): void;
  attributeReplaced?(scope: Scope, name: string, value: unknown): void;
  attributeRemoved?(scope: Scope, name: string): void;
  parentChanged?(scope: Scope, parent: Scope | null): void;
  idSpaceChanged?(scope: Scope, space: Scope | null): void;
}

/** What makes some of a parent's children as data changes, such as its shadow elements. */
export interface ChildSources {
  setLive(isLive: boolean): void;
}

let spacesWatched = false;

/** Whether any listener has ever asked for `idSpaceChanged`. */
export const areSpacesWatched = (): boolean => spacesWatched;

export function noteScopeListener(listener: ScopeListener): void {
  spacesWatched ||= listener.idSpaceChanged !== undefined;
}

/** A `Map` that also answers to Java's names, and gives null for what is absent. */
export class NamedValues<T = unknown> extends Map<string, T | null> {
  override get(name: string): T | null {
    return super.get(name) ?? null;
  }

  put(name: string, value: T | null): T | null {
    const previous = this.get(name);
    this.set(name, value);
    return previous;
  }

  remove(name: string): T | null {
    const previous = this.get(name);
    this.delete(name);
    return previous;
  }

  containsKey(name: string): boolean {
    return this.has(name);
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  keySet(): List<string> {
    return listOf(this.keys());
  }
}

/** A scope's attributes. The map is live: a change made through it reaches the scope's listeners. */
export class Attributes extends NamedValues {
  /** @internal */ declare scope?: Scope;
  /** @internal */ declare listeners?: readonly ScopeListener[];

  override set(name: string, value: unknown): this {
    const change = this.has(name) ? 'attributeReplaced' : 'attributeAdded';
    super.set(name, value);
    for (const listener of this.listeners ?? []) listener[change]?.(this.scope!, name, value);
    return this;
  }

  override delete(name: string): boolean {
    if (!super.delete(name)) return false;
    for (const listener of this.listeners ?? []) listener.attributeRemoved?.(this.scope!, name);
    return true;
  }

  override clear(): void {
    for (const name of [...this.keys()]) this.delete(name);
  }
}

/** Something that holds custom attributes: a component, page, desktop, session, application or execution. */
export abstract class Scope {
  /** @internal Of a component or a page. */ declare _sources?: ChildSources;
  /** @internal */ declare _attributes?: Attributes;

  /** Where a search with `recurse` goes on. */
  abstract get parentScope(): Scope | null;

  get attributes(): Attributes {
    return (this._attributes ??= new Attributes());
  }

  getAttributes(): Attributes {
    return this.attributes;
  }

  getAttribute<T = unknown>(name: string, recurse = false): T | null {
    return (holderOf(this, name, recurse)?._attributes?.get(name) ?? null) as T | null;
  }

  hasAttribute(name: string, recurse = false): boolean {
    return holderOf(this, name, recurse) !== null;
  }

  /** Returns the previous value. With `recurse`, an outer scope that has the attribute gets the new value. */
  setAttribute(name: string, value: unknown, recurse = false): unknown {
    return (holderOf(this, name, recurse) ?? this).attributes.put(name, value);
  }

  removeAttribute(name: string, recurse = false): unknown {
    return holderOf(this, name, recurse)?.attributes.remove(name) ?? null;
  }

  addScopeListener(listener: ScopeListener): boolean {
    const { attributes } = this;
    if (attributes.listeners?.includes(listener)) return false;
    noteScopeListener(listener);
    attributes.scope = this;
    attributes.listeners = [...(attributes.listeners ?? []), listener];
    return true;
  }

  removeScopeListener(listener: ScopeListener): boolean {
    const attributes = this._attributes;
    if (!attributes?.listeners?.includes(listener)) return false;
    attributes.listeners = attributes.listeners.filter((other) => other !== listener);
    return true;
  }
}

function holderOf(start: Scope, name: string, recurse: boolean): Scope | null {
  for (let scope: Scope | null = start; scope; scope = recurse ? scope.parentScope : null) {
    if (scope._attributes?.has(name)) return scope;
  }
  return null;
}
