import { describe, MissingPartException, UiException } from '../core/errors.js';
import { formatDate, formatNumber, parseDate, parseNumber, type WallClock } from '../format/index.js';
import { browserVersions } from './browsers.js';
import { toBoolean, toDecimal, toInteger, toNumber, toNumeric, toText } from './coerce.js';
import { indexOf, lastIndexOf, toItems } from './collection-methods.js';
import type { ElFunction } from './context.js';
import { parseWhole } from './java-classes.js';
import { Locale } from './locale.js';
import { split, substring } from './string-methods.js';
import { entriesOf, isMap, isNumeric, itemsOf, sizeOf } from './values.js';

export const CORE_TAGLIB_URI = 'http://www.zkoss.org/dsp/web/core';

/** What the core functions need to know. Each is asked at the time of the call, for the current request. */
export interface CoreEnvironment {
  locale(): string;
  timeZone(): string;
  /** With `args`, the label is a message pattern to fill in. Null if there is no such label. */
  label(key: string, args?: readonly unknown[]): string | null;
  /** The class that markup means by that name. For an unknown one, throw or give null. */
  resolveClass(name: string): unknown;
  /** A library property of the application's settings. */
  property?(key: string): unknown;
  userAgent?(): string | null;
}

type Functions = Record<string, (...args: unknown[]) => unknown>;

const XML_ESCAPES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&#34;',
  "'": '&#39;',
};
const escapeXML = (text: unknown): string =>
  toText(text).replaceAll(/[<>&"']/g, (each) => XML_ESCAPES[each] ?? each);
const cat = (...parts: unknown[]): string => parts.map(toText).join('');
const keysOrItems = (value: unknown): unknown =>
  isMap(value) ? entriesOf(value).map(({ key }) => key) : (value ?? []);

const TEXT_FUNCTIONS: Functions = {
  cat,
  cat3: cat,
  cat4: cat,
  cat5: cat,
  trim: (text) => toText(text).trim(),
  startsWith: (text, start) => toText(text).startsWith(toText(start)),
  endsWith: (text, end) => toText(text).endsWith(toText(end)),
  substring: (text, from, to) => substring(toText(text), from, to),
  replace: (text, from, to) =>
    toText(from) ? toText(text).replaceAll(toText(from), () => toText(to)) : toText(text),
  split: (text, pattern) => split(toText(text), pattern),
  join: (items, separator) =>
    toItems(items ?? [])
      .map(toText)
      .join(toText(separator)),
  indexOf: (whole, part) =>
    typeof whole === 'string' ? whole.indexOf(toText(part)) : indexOf(keysOrItems(whole), part),
  lastIndexOf: (whole, part) =>
    typeof whole === 'string' ? whole.lastIndexOf(toText(part)) : lastIndexOf(keysOrItems(whole), part),
  length: (value) =>
    typeof value === 'string' ? value.length : (sizeOf(value) ?? toItems(value ?? []).length),
  eatQuot: (text) => toText(text).replaceAll(/['"]/g, ''),
  escapeXML,
  attr: (name, value) => (toText(value) === '' ? '' : ` ${toText(name)}="${escapeXML(value)}"`),
  // The browser puts the application's root before a path from `/`.
  encodeURL: toText,
  encodeThemeURL: toText,
  // ZK writes the escapes in lower case.
  encodeURIComponent: (text) =>
    encodeURIComponent(toText(text)).replaceAll(/%../g, (code) => code.toLowerCase()),
};

const CONVERSIONS: Functions = {
  boolean: (value) => {
    if (isNumeric(value)) return toNumber(value) !== 0;
    return typeof value === 'object' ? value !== null : toBoolean(value);
  },
  char: (value) =>
    typeof value === 'string' && value !== '' ? value.charAt(0) : String.fromCharCode(toInteger(value)),
  int: parseWhole,
  number: toNumeric,
  decimal: toDecimal,
  string: (value) => (value == null ? null : toText(value)),
};

function localFunctions(environment: CoreEnvironment): Functions {
  const place = (): { locale: string; timeZone: string } => ({
    locale: environment.locale(),
    timeZone: environment.timeZone(),
  });
  return {
    l: (key) => environment.label(toText(key)),
    l2: (key, args) => environment.label(toText(key), itemsOf(args ?? []) ?? [args]),
    toLowerCase: (text) => toText(text).toLocaleLowerCase(new Locale(environment.locale()).language),
    toUpperCase: (text) => toText(text).toLocaleUpperCase(new Locale(environment.locale()).language),
    getCurrentLocale: () => new Locale(environment.locale()),
    testCurrentLocale: (language, country) => {
      const current = new Locale(environment.locale());
      return (
        (language ?? current.language) === current.language &&
        (country ?? current.country) === current.country
      );
    },
    formatNumber: (number, pattern) => {
      if (number == null || number === '') return '';
      return formatNumber(isNumeric(number) ? number : toDecimal(number), toText(pattern), place());
    },
    parseNumber: (text, pattern) => {
      const exact = parseNumber(toText(text), toText(pattern), place());
      const number = toNumeric(exact);
      return toDecimal(number).eq(exact) ? number : toDecimal(exact);
    },
    formatDate: (date, pattern) =>
      date == null ? '' : formatDate(toDate(date), toText(pattern) || 'medium', place()),
    parseDate: (text, pattern) =>
      parseDate(toText(text), toText(pattern) || 'medium', { ...place(), lenient: true }),
    property: (key) => environment.property?.(toText(key)),
    browser: (type) => browserVersions(environment.userAgent?.() ?? '').get(toText(type)) != null,
  };
}

function toDate(value: unknown): Date | Partial<WallClock> {
  if (value instanceof Date) return value;
  if (typeof value === 'number') return new Date(value);
  if (typeof value === 'object' && value !== null && ('year' in value || 'hour' in value)) {
    return value as Partial<WallClock>;
  }
  throw new UiException(`Expected a date, but got ${describe(value)}. To read one from text, use parseDate.`);
}

function classFunctions(environment: CoreEnvironment): Functions {
  const toClass = (value: unknown): new (...args: unknown[]) => unknown => {
    const found = typeof value === 'string' ? environment.resolveClass(value) : value;
    if (typeof found !== 'function') throw new MissingPartException(`There is no class ${describe(value)}.`);
    return found as new () => unknown;
  };
  const construct = (type: unknown, ...args: unknown[]): unknown => new (toClass(type))(...args);
  return {
    class: toClass,
    isInstance: (type, value) => value != null && Object(value) instanceof toClass(type),
    new: construct,
    new1: construct,
    new2: construct,
    new3: construct,
  };
}

/** The functions of the core taglib, by name. */
export function coreFunctions(environment: CoreEnvironment): ReadonlyMap<string, ElFunction> {
  return new Map(
    Object.entries({
      ...TEXT_FUNCTIONS,
      ...CONVERSIONS,
      ...localFunctions(environment),
      ...classFunctions(environment),
    }),
  );
}
