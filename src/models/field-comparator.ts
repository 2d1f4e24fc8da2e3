import { currentExecution } from '../core/current.js';
import { describe, UiException } from '../core/errors.js';
import { compare, readProperty, toText } from '../el/index.js';

/** One key of an order. */
export interface SortField {
  /** A path such as `customer.name`, or an index into an array. */
  field: string;
  ascending: boolean;
  ignoreCase: boolean;
}

const KEY = /^(?:(?:upper|lower)\(\s*([\w$.]+)\s*\)|([\w$.]+))(?:\s+(asc|desc))?$/i;
const collators = new Map<string, Intl.Collator>();

/** The value at a dotted path. */
export function readPath(element: unknown, path: string): unknown {
  return path.includes('.') ? path.split('.').reduce(readProperty, element) : readProperty(element, path);
}

/** The order of two values, with what is absent first. Ignoring case, text is ordered as the user's language does. */
export function compareValues(first: unknown, second: unknown, ignoreCase: boolean): number {
  if (first == null || second == null) return Number(first != null) - Number(second != null);
  if (!ignoreCase || typeof first !== 'string') return compare(first, second) || 0;
  const locale = currentExecution()?.session.locale ?? 'en';
  let collator = collators.get(locale);
  if (!collator) collators.set(locale, (collator = new Intl.Collator(locale, { sensitivity: 'accent' })));
  return collator.compare(first, toText(second));
}

/** Orders objects by their fields, written as in SQL: `lastName, UPPER(address.city) desc`. */
export class FieldComparator<T = unknown> {
  readonly fields: readonly SortField[];

  constructor(
    readonly orderBy: string,
    readonly ascending = true,
  ) {
    this.fields = orderBy.split(',').map((key) => {
      const [, folded, plain, direction] = KEY.exec(key.trim()) ?? [];
      const field = folded ?? plain;
      if (!field)
        throw new UiException(
          `${describe(key.trim())} is no field to sort by. Write it like "name", "address.city desc" or "UPPER(name)".`,
        );
      const isReversed = direction?.toLowerCase() === 'desc';
      return { field, ascending: ascending !== isReversed, ignoreCase: folded !== undefined };
    });
  }

  compare(first: T, second: T): number {
    for (const { field, ascending, ignoreCase } of this.fields) {
      const order = compareValues(readPath(first, field), readPath(second, field), ignoreCase);
      if (order !== 0) return ascending ? order : -order;
    }
    return 0;
  }

  getRawOrderBy(): string {
    return this.orderBy;
  }

  isAscending(): boolean {
    return this.ascending;
  }
}
