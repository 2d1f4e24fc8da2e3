import { capitalize } from '../core/beans.js';
import { describe, didYouMean, UiException } from '../core/errors.js';
import { checkIndex, List } from '../core/list.js';
import { toInteger, toText } from './coerce.js';
import { type DynamicProperties, EL_PROPERTY } from './context.js';
import { hasMember, isForbidden, memberNames, methodOf } from './members.js';
import { isList, isNumeric, isPlainObject, itemAt, type PlainObject, sizeOf } from './values.js';

/** `base[key]`. It is null through null, past an array's end, and for a key that a map or plain object lacks. */
export function readProperty(base: unknown, key: unknown): unknown {
  if (base == null || key == null) return null;
  const dynamic = base as DynamicProperties;
  if (dynamic[EL_PROPERTY]) return dynamic[EL_PROPERTY](key) ?? null;
  if (base instanceof Map) return base.get(key) ?? null;
  if (isIndex(key) && isList(base)) {
    const index = toInteger(key);
    // As in ZK, only an array is null past its end.
    if (Array.isArray(base) && !(base instanceof List)) return itemAt(base, index);
    checkIndex(index, base.length);
    return itemAt(base, index);
  }
  return readNamed(base, toText(key));
}

function readNamed(base: NonNullable<unknown>, name: string): unknown {
  const present = hasMember(base, name);
  const value = present ? (base as PlainObject)[name] : undefined;
  if (present && typeof value !== 'function') return value ?? null;
  if (isPlainObject(base) && !isList(base)) return value ?? null;
  const getter = accessor(base, 'get', name) ?? accessor(base, 'is', name);
  if (getter?.length === 0) return getter.call(base) ?? null;
  const size = typeof base === 'string' ? base.length : sizeOf(base);
  if (size !== null && name === 'size') return size;
  if (size !== null && name === 'empty') return size === 0;
  if (present) return value;
  throw missingProperty(base, name);
}

/** `base[key] = value`. A class instance must have the property, or a setter for it. */
export function writeProperty(base: unknown, key: unknown, value: unknown): void {
  if (key == null) throw new UiException('The name of the property to set is null.');
  if (base === null || (typeof base !== 'object' && typeof base !== 'function')) {
    throw new UiException(`Cannot set ${describe(key)} on ${describe(base ?? null)}.`);
  }
  if ((base as DynamicProperties)[EL_PROPERTY]) throw readOnly(base, toText(key));
  if (base instanceof Map) return void base.set(key, value);
  if (!isIndex(key) || !isList(base)) return writeNamed(base, toText(key), value);
  const index = toInteger(key);
  checkIndex(index, base.length);
  if (Array.isArray(base)) base[index] = value;
  else if (base.set) base.set(index, value);
  else throw readOnly(base, String(index));
}

function writeNamed(base: object, name: string, value: unknown): void {
  if (isForbidden(name)) throw new UiException(`An expression cannot set "${name}".`);
  const isField = isPlainObject(base) || (hasMember(base, name) && !isMethod(base, name));
  if (isField && Reflect.set(base, name, value)) return;
  const setter = accessor(base, 'set', name);
  if (setter) return void setter.call(base, value);
  const readable = hasMember(base, name) || accessor(base, 'get', name) || accessor(base, 'is', name);
  throw isField || readable ? readOnly(base, name) : missingProperty(base, name);
}

function isMethod(base: object, name: string): boolean {
  const prototype = Object.getPrototypeOf(base) as object | null;
  if (Object.hasOwn(base, name)) return typeof base === 'function' && methodOf(base, name) !== null;
  return prototype !== null && isMethodOfClass(prototype, name);
}

function isMethodOfClass(prototype: object, name: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return descriptor ? typeof descriptor.value === 'function' : isMethod(prototype, name);
}

function isIndex(key: unknown): boolean {
  return typeof key === 'string' ? /^-?\d+$/.test(key) : isNumeric(key);
}

function accessor(base: NonNullable<unknown>, verb: string, name: string): ReturnType<typeof methodOf> {
  return name === '' ? null : methodOf(base, verb + capitalize(name));
}

function missingProperty(base: NonNullable<unknown>, name: string): UiException {
  const known = memberNames(base).map((member) =>
    member.replace(/^(?:get|is|set)([A-Z])/, (_, initial: string) => initial.toLowerCase()),
  );
  const others = known.filter((member) => member !== name);
  return new UiException(`There is no property "${name}" on ${describe(base)}.${didYouMean(name, others)}`);
}

function readOnly(base: object, name: string): UiException {
  return new UiException(`The property "${name}" of ${describe(base)} is read-only.`);
}
