import { types } from 'node:util';
import type { Base } from './format.js';

// What kind of object something is, and whether copying its fields would copy it.

export const BASE_PROTOTYPES: Record<Base, object> = {
  object: Object.prototype,
  array: Array.prototype,
  map: Map.prototype,
  set: Set.prototype,
  error: Error.prototype,
};

export function baseOf(value: object): Base {
  if (Array.isArray(value)) return 'array';
  if (types.isMap(value)) return 'map';
  if (types.isSet(value)) return 'set';
  return types.isNativeError(value) ? 'error' : 'object';
}

/** Whether node:v8 keeps it whole. */
export function isPlainValue(value: object): boolean {
  const type: unknown = value.constructor;
  return type === Date || type === RegExp || type === ArrayBuffer || ArrayBuffer.isView(value);
}

/** Null if the object also has fields that are hidden, or under symbols. */
export function enumerableFieldsOf(value: object): string[] | null {
  const fields = Object.keys(value);
  const hasOthers =
    Object.getOwnPropertyNames(value).length > fields.length ||
    Object.getOwnPropertySymbols(value).length > 0;
  return hasOthers ? null : fields;
}

export function itemsOf(value: object, base: Base): unknown[] {
  if (base === 'array') return value as unknown[];
  // A subclass may iterate in its own way.
  const items: unknown[] = [];
  if (base === 'map') Map.prototype.forEach.call(value, (item, key) => items.push(key, item));
  if (base === 'set') Set.prototype.forEach.call(value, (item) => items.push(item));
  return items;
}

// The second form is what esbuild makes of a private member in a class with decorators.
const PRIVATE_MEMBER = /\bthis\.#([\w$]+)(\()?|__privateAdd\(this, _([\w$]+?)(_instances)?\b/g;
const privateMembers = new WeakMap<object, { field?: string; method?: string }>();

/** A `#private` field and a `#private` method of a class, if it has any. Only its source tells. */
export function privateMembersOf(type: object): { field?: string; method?: string } {
  let found = privateMembers.get(type);
  if (found) return found;
  const base: unknown = Object.getPrototypeOf(type);
  found = typeof base === 'function' && base !== Function.prototype ? { ...privateMembersOf(base) } : {};
  for (const [, native, call, lowered, brand] of Function.prototype.toString
    .call(type)
    .matchAll(PRIVATE_MEMBER))
    found[call || brand ? 'method' : 'field'] = native ?? lowered;
  privateMembers.set(type, found);
  return found;
}
