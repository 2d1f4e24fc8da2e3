import { describe, UiException } from '../core/errors.js';
import { type JavaIterator, type List, listOf } from '../core/list.js';
import { add, divide } from './arithmetic.js';
import { toBoolean, toInteger, toNumber } from './coerce.js';
import { compare, equal } from './comparison.js';
import { type Callable, itemsOf } from './values.js';

export function toLambda(value: unknown): Callable {
  if (typeof value === 'function') return value as Callable;
  throw new UiException(`Expected a lambda such as x -> x.name, but got ${describe(value)}.`);
}

export function toComparator(lambda: unknown): (a: unknown, b: unknown) => number {
  return lambda == null ? compare : (a, b) => toNumber(toLambda(lambda)(a, b));
}

export class Optional {
  constructor(private readonly value: unknown = null) {}

  get(): unknown {
    if (this.value === null) throw new UiException('There is no value to get. Use orElse(…) for a default.');
    return this.value;
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  ifPresent(consumer: unknown): void {
    if (this.value !== null) toLambda(consumer)(this.value);
  }

  orElse(other: unknown): unknown {
    return this.value ?? other;
  }

  orElseGet(supplier: unknown): unknown {
    return this.value ?? toLambda(supplier)();
  }
}

/** The operations of `list.stream()`. Items pass through one at a time, and only as far as they are needed. */
export class Stream implements Iterable<unknown> {
  constructor(private readonly items: Iterable<unknown>) {}

  *[Symbol.iterator](): Iterator<unknown> {
    for (const item of this.items) yield item ?? null;
  }

  filter(predicate: unknown): Stream {
    const test = toLambda(predicate);
    return expand(this, (item) => (toBoolean(test(item)) ? [item] : []));
  }

  map(mapper: unknown): Stream {
    const convert = toLambda(mapper);
    return expand(this, (item) => [convert(item)]);
  }

  flatMap(mapper: unknown): Stream {
    const convert = toLambda(mapper);
    return expand(this, (item) => {
      const result = convert(item);
      const items = itemsOf(result ?? []);
      if (items) return items;
      throw new UiException(`The lambda of flatMap must give a stream or a list, not ${describe(result)}.`);
    });
  }

  peek(consumer: unknown): Stream {
    const visit = toLambda(consumer);
    return expand(this, (item) => {
      visit(item);
      return [item];
    });
  }

  distinct(): Stream {
    const primitives = new Set<unknown>();
    const objects: unknown[] = [];
    return expand(this, (item) => {
      if (primitives.has(item)) return [];
      if (typeof item !== 'object') primitives.add(item);
      else if (objects.some((other) => equal(item, other))) return [];
      else objects.push(item);
      return [item];
    });
  }

  sorted(comparator?: unknown): Stream {
    return new Stream([...this].sort(toComparator(comparator)));
  }

  limit(count: unknown): Stream {
    return new Stream(slice(this, 0, toInteger(count)));
  }

  substream(start: unknown, end?: unknown): Stream {
    return new Stream(slice(this, toInteger(start), end === undefined ? Infinity : toInteger(end)));
  }

  skip(count: unknown): Stream {
    return this.substream(count);
  }

  forEach(consumer: unknown): void {
    const visit = toLambda(consumer);
    for (const item of this) visit(item);
  }

  iterator(): JavaIterator<unknown> {
    return this.toList().iterator();
  }

  toList(): List<unknown> {
    return listOf(this);
  }

  toArray(): unknown[] {
    return [...this];
  }

  reduce(...args: unknown[]): unknown {
    const combine = toLambda(args.at(-1));
    const items = args.length > 1 ? [args[0], ...this] : [...this];
    const result = items.length === 0 ? null : items.reduce((sum, item) => combine(sum, item));
    return args.length > 1 ? result : new Optional(result);
  }

  max(comparator?: unknown): Optional {
    const order = toComparator(comparator);
    return this.reduce((best: unknown, item: unknown) => (order(item, best) > 0 ? item : best)) as Optional;
  }

  min(comparator?: unknown): Optional {
    const order = toComparator(comparator);
    return this.reduce((best: unknown, item: unknown) => (order(item, best) < 0 ? item : best)) as Optional;
  }

  sum(): unknown {
    return this.reduce(0, add);
  }

  average(): Optional {
    const items = [...this];
    return new Optional(items.length === 0 ? null : divide(items.reduce(add, 0), items.length));
  }

  count(): number {
    return [...this].length;
  }

  anyMatch(predicate: unknown): Optional {
    return match(this, predicate, true, true);
  }

  allMatch(predicate: unknown): Optional {
    return match(this, predicate, false, false);
  }

  noneMatch(predicate: unknown): Optional {
    return match(this, predicate, true, false);
  }

  findFirst(): Optional {
    const [first] = this;
    return new Optional(first);
  }
}

function expand(items: Iterable<unknown>, replace: (item: unknown) => Iterable<unknown>): Stream {
  return new Stream(
    (function* (): Iterable<unknown> {
      for (const item of items) yield* replace(item);
    })(),
  );
}

function* slice(items: Iterable<unknown>, start: number, end: number): Iterable<unknown> {
  if (end <= 0) return;
  let index = 0;
  for (const item of items) {
    if (index >= start) yield item;
    if (++index >= end) return;
  }
}

/** Gives `answer` at the first item whose test comes out as `decisive`, and nothing for an empty stream. */
function match(items: Iterable<unknown>, predicate: unknown, decisive: boolean, answer: boolean): Optional {
  const test = toLambda(predicate);
  let otherwise: boolean | null = null;
  for (const item of items) {
    if (toBoolean(test(item)) === decisive) return new Optional(answer);
    otherwise = !answer;
  }
  return new Optional(otherwise);
}
