import { describe, UiException } from '../core/errors.js';
import { formatNumber, roundDecimal, ROUNDING_MODES } from '../format/index.js';
import { toNumber, toNumeric, toText } from './coerce.js';
import { toItems } from './collection-methods.js';
import { NUMBER_METHODS, toLong } from './number-methods.js';
import type { Callable } from './values.js';

/** Text must be a whole number; a number just loses its fraction. */
export function parseWhole(value: unknown): number | bigint {
  if (typeof value === 'string' && !/^([+-]?\d+)?$/.test(value)) {
    throw new UiException(`Expected a whole number, but got ${describe(value)}.`);
  }
  return toLong(value);
}

const CONVERSION = /%(?:(\d+)\$)?([-+0,]*)(\d{0,3})(?:\.(\d{1,2}))?(.?)/g;

/** The common part of `String.format`. */
function format(pattern: unknown, ...args: unknown[]): string {
  let next = 0;
  return toText(pattern).replaceAll(CONVERSION, (spec: string, ...groups: (string | undefined)[]) => {
    const [position, flags = '', width = '', precision, letter = ''] = groups;
    if (letter === '%' || letter === 'n') return letter === '%' ? '%' : '\n';
    const index = position ? Number(position) - 1 : next++;
    if (index >= args.length) throw new UiException(`String.format has no argument for ${spec}.`);
    const converted = convert(args[index], letter.toLowerCase(), flags, precision);
    const text = letter === letter.toUpperCase() ? converted.toUpperCase() : converted;
    if (flags.includes('-')) return text.padEnd(Number(width));
    if (!flags.includes('0')) return text.padStart(Number(width));
    return text.replace(/^[+-]?/, (sign) => sign + '0'.repeat(Math.max(Number(width) - text.length, 0)));
  });
}

function convert(value: unknown, letter: string, flags: string, precision?: string): string {
  if (letter === 'b') return String(value != null && value !== false);
  if (letter === 's') return toText(value ?? 'null').slice(0, Number(precision ?? Infinity));
  if (letter === 'x') return toLong(value).toString(16);
  if (letter !== 'd' && letter !== 'f') {
    throw new UiException(`String.format knows %s, %d, %f, %x, %b, %n and %%, but not %${letter}.`);
  }
  const places = letter === 'd' ? 0 : Number(precision ?? 6);
  const digits = (flags.includes(',') ? '#,##0' : '0') + (places > 0 ? `.${'0'.repeat(places)}` : '');
  const rounded = roundDecimal(toNumeric(value), places, 'HALF_UP');
  return formatNumber(rounded, flags.includes('+') ? `+${digits};-${digits}` : digits);
}

const coercing = (value: unknown): unknown =>
  typeof value === 'function'
    ? (...args: unknown[]) => (value as (...numbers: number[]) => number)(...args.map(toNumber))
    : value;

const STATICS: Record<string, Record<string, unknown>> = {
  Math: {
    ...Object.fromEntries(
      Object.getOwnPropertyNames(Math).map((name) => [name, coercing(Reflect.get(Math, name))]),
    ),
    abs: (value: unknown) => NUMBER_METHODS.abs?.(toNumeric(value)),
    signum: coercing(Math.sign),
    floorDiv: coercing((a: number, b: number) => Math.floor(a / b)),
    floorMod: coercing((a: number, b: number) => ((a % b) + b) % b),
    toRadians: coercing((degrees: number) => (degrees / 180) * Math.PI),
    toDegrees: coercing((radians: number) => (radians * 180) / Math.PI),
  },
  Integer: {
    MAX_VALUE: 2 ** 31 - 1,
    MIN_VALUE: -(2 ** 31),
    parseInt: parseWhole,
    valueOf: parseWhole,
    toString: toText,
    toHexString: (value: unknown) => (toNumber(value) >>> 0).toString(16),
  },
  Long: {
    MAX_VALUE: 2n ** 63n - 1n,
    MIN_VALUE: -(2n ** 63n),
    parseLong: parseWhole,
    valueOf: parseWhole,
    toString: toText,
  },
  Double: {
    MAX_VALUE: Number.MAX_VALUE,
    NaN,
    parseDouble: toNumber,
    valueOf: toNumber,
    isNaN: Number.isNaN,
    toString: toText,
  },
  Boolean: { TRUE: true, FALSE: false, parseBoolean: isTrue, valueOf: isTrue, toString: toText },
  String: {
    format,
    valueOf: (value: unknown) => toText(value ?? 'null'),
    join: (separator: unknown, ...items: unknown[]) =>
      (items.length === 1 && typeof items[0] === 'object' ? toItems(items[0]) : items)
        .map(toText)
        .join(toText(separator)),
  },
  System: { currentTimeMillis: () => Date.now() },
  RoundingMode: Object.fromEntries(ROUNDING_MODES.map((mode) => [mode, mode])),
};

function isTrue(value: unknown): boolean {
  return toText(value).toLowerCase() === 'true';
}

/** What a page may name without importing it. Calling one, as in `Integer('5')`, converts a value. */
export const JAVA_CLASSES = new Map(
  Object.entries(STATICS).map(([name, members]) => {
    const convert = (value: unknown): unknown => {
      if (Object.hasOwn(members, 'valueOf')) return (members.valueOf as Callable)(value);
      throw new UiException(`${name} cannot be called.`);
    };
    const holder = Object.defineProperty(convert, 'name', { value: name });
    return [name, Object.freeze(Object.assign(holder, members))];
  }),
);
