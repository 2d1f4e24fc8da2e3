import type { Json } from '../protocol/messages.js';
import { goesNowhere, isSafeUrl } from '../protocol/urls.js';
import type { Component } from './component.js';
import { describe, didYouMean, UiException } from './errors.js';

export interface PropertyOptions<T> {
  default?: T;
  /** A default that depends on the element's name. */
  defaultFor?: (tag: string) => T;
  /** False keeps the value on the server. A function gives the form that the browser gets. */
  wire?: false | { bivariant(value: T, component: Component): Json }['bivariant'];
  /** The event whose data may write it, under the property's name. The browser can write nothing else. */
  writtenBy?: string;
  /** The event on which a binding saves it, where that is not `writtenBy`. */
  savesOn?: string;
  /** Nothing is stored: the class has the accessors. A `readonly` one has only the getter. */
  derived?: boolean;
  readonly?: boolean;
  /** For a derived property that the browser gets: the stored ones whose change may change it. */
  from?: readonly string[];
  /** It only says in another way what some other property holds, so a test's `tree()` leaves it out. */
  mirror?: boolean;
  /** It is for the widget's own view: not for markup, the reference or `tree()`. */
  internal?: boolean;
  /** Other names for it, in markup and as accessors. */
  aliases?: readonly string[];
  /** It is accepted and has no effect. The text says why, or what to use. */
  obsolete?: string;
  /** What the value is, so that an expression inside it is escaped for that. */
  language?: 'html' | 'script' | 'style' | 'rules';
  /** Text in markup names a class, and the value is a new instance of it. */
  namesClass?: boolean;
  /** Values for the contract suite, where any value of the type will not do. */
  samples?: readonly unknown[];
}

/** A row of a component's table. `T` is what it holds and `Input` what its setter takes. */
export interface Property<T = unknown, Input = T> extends PropertyOptions<T> {
  kind: 'text' | 'url' | 'flag' | 'integer' | 'number' | 'choice' | 'object';
  /** The type as the reference shows it. */
  type: string;
  description: string;
  default: T;
  choices?: readonly string[];
  /** A method has its name, as with `focus()`, so only the bean accessors reach it. */
  behindMethod?: boolean;
  /** Converts markup text or a script's value, or throws an error that says what was expected. */
  coerce(value: Input): T;
}

type Range = { min?: number; max?: number };
type Absent = null | undefined;

const isBlank = (value: unknown): boolean =>
  value == null || (typeof value === 'string' && value.trim() === '');

export function expected(what: string, value: unknown, hint = ''): UiException {
  return new UiException(`expected ${what}, but got ${describe(value)}.${hint}`);
}

export function toText(value: unknown): string {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- any value may be shown, by its own toString
  return typeof value === 'string' ? value : String(value ?? '');
}

export function toFlag(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  // As in ZK, any text but "true" is false.
  if (typeof value === 'string') return value.trim().toLowerCase() === 'true';
  if (value == null || typeof value === 'number') return Boolean(value);
  throw expected('true or false', value);
}

export function toNumber(value: unknown, { min = -Infinity, max = Infinity }: Range = {}): number {
  const number = typeof value === 'boolean' || Array.isArray(value) ? NaN : Number(value);
  if (!Number.isFinite(number)) throw expected('a number', value);
  if (number < min) throw expected(`a number of at least ${min}`, value);
  if (number > max) throw expected(`a number of at most ${max}`, value);
  return number;
}

export function toInteger(value: unknown, range?: Range): number {
  if (typeof value === 'string' && !/^\s*[+-]?\d+\s*$/.test(value)) throw expected('a whole number', value);
  return Math.trunc(toNumber(value, range)) || 0;
}

function row<T, Input>(
  kind: Property['kind'],
  type: string,
  description: string,
  options: PropertyOptions<T> & { default: T },
  coerce: (value: Input) => T,
): Property<T, Input> {
  return { kind, type, description, coerce, ...options };
}

/** Makers of table rows, one for each kind of value. */
export const prop = {
  /** Null becomes the default. */
  text(description: string, options: PropertyOptions<string> = {}): Property<string, unknown> {
    const fallback = options.default ?? '';
    return row('text', 'string', description, { default: fallback, ...options }, (value) =>
      toText(value ?? fallback),
    );
  },

  /** Text that may be absent, as a width may. Empty text becomes null. */
  optionalText(
    description: string,
    options: PropertyOptions<string | null> = {},
  ): Property<string | null, unknown> {
    return row(
      'text',
      'string | null',
      description,
      { default: null, ...options },
      (value) => toText(value) || null,
    );
  },

  /** A link target or, with `media`, the source of a picture or sound. Schemes that run script are refused. */
  url(
    description: string,
    options: PropertyOptions<string | null> & { media?: boolean } = {},
  ): Property<string | null, unknown> {
    return row('url', 'string | null', description, { default: null, ...options }, (value) => {
      const url = toText(value);
      if (goesNowhere(url)) return null;
      if (!isSafeUrl(url, options.media)) throw expected('a relative URL or one with a safe scheme', url);
      return url || null;
    });
  },

  flag(
    description: string,
    options: PropertyOptions<boolean> = {},
  ): Property<boolean, boolean | string | Absent> {
    return row('flag', 'boolean', description, { default: false, ...options }, toFlag);
  },

  integer(
    description: string,
    options: PropertyOptions<number> & Range = {},
  ): Property<number, number | string> {
    const fallback = options.default ?? 0;
    return row('integer', 'number', description, { default: fallback, ...options }, (value) =>
      isBlank(value) ? fallback : toInteger(value, options),
    );
  },

  optionalInteger(
    description: string,
    options: PropertyOptions<number | null> & Range = {},
  ): Property<number | null, number | string | Absent> {
    return row('integer', 'number | null', description, { default: null, ...options }, (value) =>
      isBlank(value) ? null : toInteger(value, options),
    );
  },

  number(
    description: string,
    options: PropertyOptions<number> & Range = {},
  ): Property<number, number | string> {
    const fallback = options.default ?? 0;
    return row('number', 'number', description, { default: fallback, ...options }, (value) =>
      isBlank(value) ? fallback : toNumber(value, options),
    );
  },

  /** One of a few words. The first is the default; `synonyms` maps other accepted spellings to them. */
  choice<const Choice extends string>(
    choices: readonly [Choice, ...Choice[]],
    description: string,
    options: PropertyOptions<NoInfer<Choice>> & { synonyms?: Record<string, NoInfer<Choice>> } = {},
  ): Property<Choice, Choice | Absent> {
    const fallback = options.default ?? choices[0];
    const type = choices.map((choice) => `'${choice}'`).join(' | ');
    const synonyms = new Map(Object.entries(options.synonyms ?? {}));
    const coerce = (value: unknown): Choice => {
      const text = toText(value).trim();
      const found = text ? (choices.find((choice) => choice === text) ?? synonyms.get(text)) : fallback;
      if (found === undefined)
        throw expected(`one of ${type.replaceAll(' |', ',')}`, value, didYouMean(text, choices));
      return found;
    };
    return { ...row('choice', type, description, { default: fallback, ...options }, coerce), choices };
  },

  /** Any other value. It stays on the server unless `wire` gives it a form. */
  object<T, Input = T>(
    type: string,
    description: string,
    options: PropertyOptions<T | null> & { coerce?: (value: NonNullable<Input>) => T | null } = {},
  ): Property<T | null, Input | Absent> {
    const { coerce = (value) => value as T, ...rest } = options;
    return row('object', type, description, { default: null, wire: false, ...rest }, (value) =>
      value == null ? null : coerce(value),
    );
  },

  /** What the class works out and nothing can set. The class has the getter. It stays on the server unless `wire` says otherwise. */
  computed<T>(
    type: string,
    description: string,
    options: PropertyOptions<T> = {},
  ): Property<T, never> & { readonly: true } {
    const base = { default: null as T, wire: false as const, ...options, derived: true };
    return { ...row<T, never>('object', type, description, base, (value) => value), readonly: true };
  },

  /** Marks a row whose name a method has. */
  behindMethod<Row extends Property<unknown, never>>(property: Row): Row & { behindMethod: true } {
    return { ...property, behindMethod: true };
  },
};

/** The `wire` of a value that is JSON already. */
export const asIs = (value: unknown): Json => value as Json;

/** The `wire` of a reference to another component. */
export const asKey = (value: unknown): Json => (value as Component | null)?._wireKey() ?? null;
