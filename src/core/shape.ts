import type { Json } from '../protocol/messages.js';
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import { expected } from './property.js';

/** Checks one value of an event's data from the browser, and gives what the server works with. */
export type Shape<T = unknown> = (value: unknown, desktop: Desktop) => T;

function checked<T>(what: string, test: (value: unknown) => boolean): Shape<T> {
  return (value) => {
    if (!test(value)) throw expected(what, value);
    return value as T;
  };
}

export const shape = {
  text: checked<string>('text', (value) => typeof value === 'string'),
  flag: checked<boolean>('true or false', (value) => typeof value === 'boolean'),
  number: checked<number>('a number', Number.isFinite),
  integer: checked<number>('a whole number', Number.isSafeInteger),
  /** A count or an index. */
  natural: checked<number>(
    'a whole number from 0',
    (value) => Number.isSafeInteger(value) && Number(value) >= 0,
  ),
  /** A length in pixels, such as `120px`. */
  pixels: checked<string>(
    'a length in px',
    (value) => typeof value === 'string' && /^-?\d{1,6}(\.\d{1,20})?px$/.test(value),
  ),
  json: ((value) => value ?? null) as Shape<Json>,

  /** The key of a component that the browser shows. */
  component: ((value, desktop) => {
    const component = desktop._shownComponents.get(value as number);
    if (!component?._page) throw expected('a component on the page', value);
    return component;
  }) as Shape<Component>,

  choice<const Choice extends string>(...choices: Choice[]): Shape<Choice> {
    return checked(`one of ${choices.join(', ')}`, (value) => choices.includes(value as Choice));
  },

  optional<T>(present: Shape<T>): Shape<T | null> {
    return (value, desktop) => (value == null ? null : present(value, desktop));
  },

  list<T>(item: Shape<T>): Shape<T[]> {
    return (value, desktop) => {
      if (!Array.isArray(value)) throw expected('a list', value);
      return value.map((one) => item(one, desktop));
    };
  },

  /** An object with these fields and no others. */
  record<Fields extends Record<string, Shape>>(
    fields: Fields,
  ): Shape<{ [Name in keyof Fields]: ReturnType<Fields[Name]> }> {
    const entries = Object.entries(fields);
    return (value, desktop) => {
      const given = (value ?? {}) as Record<string, unknown>;
      if (typeof given !== 'object' || Array.isArray(given)) throw expected('an object', value);
      const stray = Object.keys(given).find((name) => !Object.hasOwn(fields, name));
      if (stray !== undefined) throw expected(`only the fields ${Object.keys(fields).join(', ')}`, stray);
      const result: Record<string, unknown> = {};
      for (const [name, field] of entries) result[name] = field(given[name], desktop);
      return result as { [Name in keyof Fields]: ReturnType<Fields[Name]> };
    };
  },
};
