import { isDeepStrictEqual } from 'node:util';
import { currentExecution } from '../core/current.js';
import { itemsOf } from '../el/index.js';

/** What a collection or a date held when it was loaded, since either may change in place. */
export class Contents {
  constructor(
    readonly source: object,
    readonly items: readonly unknown[],
  ) {}
}

function contentsOf(value: unknown): readonly unknown[] | null {
  if (typeof value !== 'object' || value === null) return null;
  if (Array.isArray(value)) return value as unknown[];
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof Set) return [...(value as Set<unknown>)];
  return value instanceof Map ? [...value.keys(), ...(value.values() as Iterable<unknown>)] : null;
}

export function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!Object.is(a[index], b[index])) return false;
  return true;
}

/** What to keep of a value in order to tell later whether it has changed. */
export function remember(value: unknown): unknown {
  const items = contentsOf(value);
  return items ? new Contents(value as object, items === value ? [...items] : items) : value;
}

function isSame(remembered: unknown, value: unknown): boolean {
  if (!(remembered instanceof Contents)) return Object.is(remembered, value);
  const items = contentsOf(value);
  return (
    items !== null &&
    value!.constructor === remembered.source.constructor &&
    haveSameItems(remembered.items, items)
  );
}

function looksAlike(a: unknown, b: unknown): boolean {
  const dataOf = (value: unknown): unknown =>
    value instanceof Contents
      ? value.items
      : (contentsOf(value) ??
        (value && typeof value === 'object' && 'getElementAt' in value ? itemsOf(value) : value));
  return isDeepStrictEqual(dataOf(a), dataOf(b));
}

const loadedIn = new WeakMap<object, object | null>();

/**
 * Whether a value is worth loading. A getter may make new objects at every call: rendering those would be followed by
 * another check, without end. So they count as changed only if their data differs, or failing that once in an event.
 */
export function hasChanged(
  reader: object,
  remembered: unknown,
  value: unknown,
  readAgain: () => unknown,
): boolean {
  if (isSame(remembered, value)) return false;
  if (typeof value !== 'object' || value === null || remembered === undefined) return true;
  const again = readAgain();
  if (isSame(remember(value), again)) return true;
  if (looksAlike(value, again)) return !looksAlike(remembered, value);
  const execution = currentExecution();
  if (loadedIn.get(reader) === execution) return false;
  loadedIn.set(reader, execution);
  return true;
}
