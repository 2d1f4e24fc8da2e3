import type Big from 'big.js';

/** An object that is no array but is read like one, such as a component's children or a list model. */
export interface ListLike {
  readonly length: number;
  get(index: number): unknown;
  set?(index: number, value: unknown): unknown;
}

export type AnyList = unknown[] | ListLike;
export type PlainObject = Record<string, unknown>;
export type AnyMap = Map<unknown, unknown> | PlainObject;
export type Numeric = number | bigint | Big;
export type Callable = (...args: unknown[]) => unknown;

export function isList(value: unknown): value is AnyList {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value)) return true;
  const list = value as Partial<ListLike>;
  return typeof list.get === 'function' && typeof list.length === 'number';
}

export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function isMap(value: unknown): value is AnyMap {
  return value instanceof Map || (isPlainObject(value) && !isList(value));
}

/** Goes by shape, because an application may have its own copy of big.js. */
export function isBig(value: unknown): value is Big {
  if (typeof value !== 'object' || value === null) return false;
  const big = value as Partial<Big>;
  return typeof big.cmp === 'function' && typeof big.e === 'number' && Array.isArray(big.c);
}

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || isBig(value);
}

export function itemAt(list: AnyList, index: number): unknown {
  return (Array.isArray(list) ? list[index] : list.get(index)) ?? null;
}

/** One entry of a map, as iteration gives it. */
export class MapEntry<K = unknown, V = unknown> {
  constructor(
    readonly key: K,
    readonly value: V,
  ) {}

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }
}

export function entriesOf(map: AnyMap): MapEntry[] {
  return Array.from(
    map instanceof Map ? map : Object.entries(map),
    ([key, value]) => new MapEntry(key, value),
  );
}

/** The items of a list, a set or any other iterable object, the entries of a map, and null for anything else. */
export function itemsOf(value: unknown): readonly unknown[] | null {
  if (typeof value !== 'object' || value === null) return null;
  if (Array.isArray(value)) return value as unknown[];
  if (isList(value)) return Array.from({ length: value.length }, (_, index) => itemAt(value, index));
  if (value instanceof Map) return entriesOf(value);
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>);
  return isPlainObject(value) ? entriesOf(value) : null;
}

/** The size of a list, a set or a map, and null for anything else. */
export function sizeOf(value: unknown): number | null {
  if (isList(value)) return value.length;
  if (value instanceof Map || value instanceof Set) return value.size;
  return isPlainObject(value) ? Object.keys(value).length : null;
}

/** Calls the object's method of that name, if it has one. */
export function callIfPresent(target: unknown, name: string, ...args: unknown[]): unknown {
  const method = (target as PlainObject)[name];
  return typeof method === 'function' ? (method as Callable).apply(target, args) : undefined;
}
