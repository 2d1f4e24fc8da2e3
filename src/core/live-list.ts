import { ConcurrentModificationException } from './errors.js';
import type { RemovingIterator } from './list.js';

/** A list that is a view of something else, with Java's members and the usual ones of an array. */
export abstract class LiveList<T> implements Iterable<T> {
  readonly [index: number]: T | undefined;

  abstract get length(): number;
  abstract get(index: number): T;
  /** Takes a number as an index, and then returns the item; otherwise says whether the item was there. */
  abstract remove(itemOrIndex: T | number): T | boolean;
  /** Grows with every change, so that an iterator can tell when it was bypassed. */
  protected abstract get version(): number;

  size(): number {
    return this.length;
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  at(index: number): T | undefined {
    const position = index < 0 ? index + this.length : index;
    return position >= 0 && position < this.length ? this.get(position) : undefined;
  }

  indexOf(item: unknown): number {
    for (let index = 0; index < this.length; index++) if (this.get(index) === item) return index;
    return -1;
  }

  contains(item: unknown): boolean {
    return this.indexOf(item) >= 0;
  }

  includes(item: unknown): boolean {
    return this.contains(item);
  }

  clear(): void {
    while (this.length > 0) this.remove(this.length - 1);
  }

  toArray(): T[] {
    return Array.from({ length: this.length }, (_, index) => this.get(index));
  }

  // These work on a copy, so the callback may change the list.
  forEach(visit: (item: T, index: number) => void): void {
    this.toArray().forEach(visit);
  }

  map<U>(convert: (item: T, index: number) => U): U[] {
    return this.toArray().map(convert);
  }

  filter(test: (item: T, index: number) => unknown): T[] {
    return this.toArray().filter(test);
  }

  find(test: (item: T, index: number) => unknown): T | undefined {
    return this.toArray().find(test);
  }

  some(test: (item: T, index: number) => unknown): boolean {
    return this.toArray().some(test);
  }

  every(test: (item: T, index: number) => unknown): boolean {
    return this.toArray().every(test);
  }

  iterator(): RemovingIterator<T> {
    let expected = this.version;
    let position = 0;
    let removable = false;
    const check = (): void => {
      if (this.version === expected) return;
      throw new ConcurrentModificationException(
        "The list changed while it was iterated. Use the iterator's remove(), or iterate over a copy: [...list].",
      );
    };
    return {
      hasNext: () => {
        check();
        return position < this.length;
      },
      next: () => {
        check();
        removable = true;
        return this.get(position++);
      },
      remove: () => {
        check();
        if (!removable) throw new RangeError('Call next() before each remove().');
        removable = false;
        this.remove(--position);
        expected = this.version;
      },
    };
  }

  *[Symbol.iterator](): Iterator<T> {
    for (const items = this.iterator(); items.hasNext();) yield items.next();
  }
}

// `list[0]` finds no such member and falls through to here, so it costs the other members nothing.
Object.setPrototypeOf(
  LiveList.prototype,
  new Proxy(
    {},
    {
      get: (plain, key, list: LiveList<unknown>): unknown =>
        typeof key === 'string' && /^\d+$/.test(key) ? list.at(Number(key)) : Reflect.get(plain, key, list),
    },
  ),
);
