import { type Callable, isPlainObject, type PlainObject } from './values.js';

const FORBIDDEN = new Set([
  'constructor',
  'prototype',
  '__proto__',
  '__defineGetter__',
  '__defineSetter__',
  '__lookupGetter__',
  '__lookupSetter__',
]);
/** The rest of `Object` is reflection, which would lead to prototypes by another road. */
const OBJECT_FUNCTIONS = new Set(['keys', 'values', 'entries']);

export function isForbidden(name: string): boolean {
  return FORBIDDEN.has(name);
}

/** Whether `object[name]` can be read with no further check. */
export function isOrdinaryName(name: string): boolean {
  return !FORBIDDEN.has(name) && !(name in Object.prototype);
}

/** Whether an expression may see the member. Nothing that all objects or all functions inherit counts. */
export function hasMember(base: NonNullable<unknown>, name: string): boolean {
  if (FORBIDDEN.has(name) || base === Reflect) return false;
  if (base === Object) return OBJECT_FUNCTIONS.has(name);
  if (typeof base === 'function' && (name === 'caller' || name === 'arguments')) return false;
  if (typeof base !== 'function' && !(name in Object.prototype)) return name in Object(base);
  return ownersOf(base).some((owner) => Object.hasOwn(owner, name));
}

export function methodOf(base: NonNullable<unknown>, name: string): Callable | null {
  const member = hasMember(base, name) ? (base as PlainObject)[name] : null;
  return typeof member === 'function' ? (member as Callable) : null;
}

/** For suggestions in error messages. */
export function memberNames(base: NonNullable<unknown>): string[] {
  if (typeof base === 'string') return memberNames(String.prototype);
  if (Array.isArray(base) && base !== Array.prototype) return memberNames(Array.prototype);
  return ownersOf(base)
    .flatMap((owner) => Object.getOwnPropertyNames(owner))
    .filter((name) => !FORBIDDEN.has(name));
}

function ownersOf(base: NonNullable<unknown>): object[] {
  if (isPlainObject(base)) return [base];
  const owners: object[] = [];
  let owner = Object(base) as object | null;
  while (owner && owner !== Object.prototype && owner !== Function.prototype) {
    owners.push(owner);
    owner = Object.getPrototypeOf(owner) as object | null;
  }
  return owners;
}
