import Big from 'big.js';
import { uncapitalize } from '../core/beans.js';
import { describe, didYouMean, UiException } from '../core/errors.js';
import { toText } from './coerce.js';
import {
  ARRAY_METHODS,
  COLLECTION_METHODS,
  LIST_METHODS,
  MAP_METHODS,
  SET_METHODS,
} from './collection-methods.js';
import { compare, equal } from './comparison.js';
import { hasMember, memberNames, methodOf } from './members.js';
import { NUMBER_METHODS } from './number-methods.js';
import { STRING_METHODS } from './string-methods.js';
import { type Callable, isList, isNumeric, isPlainObject, type PlainObject } from './values.js';

/** Java's methods for one kind of value. Each takes the value first. */
export type MethodTable<T> = Record<string, (self: T, ...args: unknown[]) => unknown>;

const DATE_METHODS: MethodTable<Date> = {
  before: (date, other) => compare(date, other) < 0,
  after: (date, other) => compare(date, other) > 0,
  compareTo: compare,
};
const BOOLEAN_METHODS: MethodTable<boolean> = { booleanValue: (value) => value, compareTo: compare };
const OBJECT_METHODS: MethodTable<unknown> = { equals: equal, toString: toText };

/** Java's methods for the value, and the built-in prototype whose methods of the same name they replace. */
function javaMethodsOf(base: NonNullable<unknown>): [methods: MethodTable<never>, replaced: object | null] {
  if (typeof base === 'string') return [STRING_METHODS, String.prototype];
  if (typeof base === 'boolean') return [BOOLEAN_METHODS, null];
  if (isNumeric(base)) return [NUMBER_METHODS, Object.getPrototypeOf(base) as object];
  if (Array.isArray(base)) return [ARRAY_METHODS, Array.prototype];
  if (base instanceof Map) return [MAP_METHODS, Map.prototype];
  if (base instanceof Set) return [SET_METHODS, Set.prototype];
  if (base instanceof Date) return [DATE_METHODS, Date.prototype];
  if (isList(base)) return [LIST_METHODS, null];
  if (isPlainObject(base)) return [MAP_METHODS, null];
  return [Symbol.iterator in Object(base) ? COLLECTION_METHODS : {}, null];
}

/** `base.name(args)`: the object's own method, else Java's of that name, else JavaScript's. */
export function callMethod(base: NonNullable<unknown>, name: string, args: unknown[]): unknown {
  const own = methodOf(base, name);
  const [methods, replaced] = javaMethodsOf(base);
  const table = Object.hasOwn(methods, name) ? methods : OBJECT_METHODS;
  if (Object.hasOwn(table, name)) {
    const builtIn = own === null || own === (replaced as PlainObject | null)?.[name];
    const usesRadix = name === 'toString' && args.length > 0;
    if (builtIn && !usesRadix) return (table[name] as Callable)(base, ...args) ?? null;
  }
  if (own) return own.apply(base, args) ?? null;
  const property = uncapitalize(/^(?:get|is)([A-Z].*)/.exec(name)?.[1] ?? '');
  if (property && args.length === 0 && hasMember(base, property)) {
    return (base as PlainObject)[property] ?? null;
  }
  const hint = hasMember(base, name)
    ? ' It is a property: leave out the parentheses.'
    : didYouMean(name, [...memberNames(base), ...Object.keys(methods)]);
  throw new UiException(`There is no method "${name}" on ${describe(base)}.${hint}`);
}

const CONVERTERS = new Set<unknown>([String, Number, Boolean, BigInt]);

/** Unlike a plain function's, the `prototype` of a class, built in or not, is read-only. */
function isClass(callee: object): boolean {
  if (CONVERTERS.has(callee)) return false;
  return callee === Big || Object.getOwnPropertyDescriptor(callee, 'prototype')?.writable === false;
}

/** Calls a function or a lambda. Calling a class makes an instance, as EL has no `new`. */
export function callValue(callee: unknown, args: unknown[]): unknown {
  if (typeof callee !== 'function') throw new UiException(`Cannot call ${describe(callee)}.`);
  return (isClass(callee) ? Reflect.construct(callee, args) : (callee as Callable)(...args)) ?? null;
}
