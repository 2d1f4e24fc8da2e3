import Big from 'big.js';
import { describe, UiException } from '../core/errors.js';
import { callIfPresent, isBig, isMap, isNumeric, itemsOf, MapEntry, type Numeric, sizeOf } from './values.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,3})?$/;

/** Null and any text but "true" are false. A number or an object is an error. */
export function toBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (value == null) return false;
  if (typeof value === 'string') return value.toLowerCase() === 'true';
  throw new UiException(
    `Expected true or false, but got ${describe(value)}. Compare it with something, or test it with "not empty".`,
  );
}

/** Null is the empty string. Collections read as in Java: `[a, b]` and `{k=v}`. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  return value == null ? '' : show(value, []);
}

function show(value: unknown, enclosing: readonly unknown[]): string {
  if (typeof value === 'function') return value.name || 'function';
  if (value == null) return 'null';
  if (typeof value !== 'object') return (value as string | number | boolean | bigint | symbol).toString();
  if (isBig(value)) return value.toFixed();
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString();
  if (enclosing.includes(value)) return '…';
  const inner = (item: unknown): string => show(item, [...enclosing, value]);
  if (value instanceof MapEntry) return `${inner(value.key)}=${inner(value.value)}`;
  const { toString } = value as { toString: unknown };
  const inherited = toString === Object.prototype.toString || toString === Array.prototype.toString;
  if (typeof toString === 'function' && !inherited) return String(toString.call(value));
  if (sizeOf(value) === null) return value.constructor.name;
  const items = itemsOf(value)?.map(inner).join(', ');
  return isMap(value) ? `{${items}}` : `[${items}]`;
}

/** Null and the empty string are 0. Text must be a number, and nothing else is one. */
export function toNumber(value: unknown): number {
  return typeof value === 'number' ? value : Number(toNumeric(value).toString());
}

/** As `toNumber`, but long and decimal values keep all their digits. */
export function toNumeric(value: unknown): Numeric {
  if (isNumeric(value)) return value;
  if (value == null || value === '') return 0;
  if (typeof value !== 'string' || !DECIMAL.test(value)) {
    throw new UiException(`Expected a number, but got ${describe(value)}.`);
  }
  return /^[+-]?\d+$/.test(value) ? narrow(BigInt(value)) : Number(value);
}

export function toDecimal(value: unknown): Big {
  if (value instanceof Big) return value;
  const number = toNumeric(value);
  const text = typeof value === 'string' && value !== '' ? value.replace(/^\+/, '') : number.toString();
  if (text === 'NaN' || text.endsWith('Infinity')) throw new UiException(`${text} is not a decimal number.`);
  return new Big(text);
}

export function toInteger(value: unknown): number {
  return Math.trunc(toNumber(value)) || 0;
}

/** A plain number wherever that loses nothing. */
export function narrow(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

/** The `empty` operator: null, the empty string, and a collection or a map with nothing in it. */
export function isEmpty(value: unknown): boolean {
  if (value == null || value === '') return true;
  if (typeof value !== 'object') return false;
  const size = sizeOf(value);
  if (size !== null) return size === 0;
  return Symbol.iterator in value && callIfPresent(value, 'isEmpty') === true;
}
