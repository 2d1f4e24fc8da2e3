import { UiException } from '../core/errors.js';
import { listOf, type List } from '../core/list.js';
import { MapEntry } from '../el/index.js';
import { ListDataEvent } from './list-data-event.js';
import { ListModelList } from './list-model-list.js';

/** A list model over an array. Given a number, it has that many empty places. */
export class ListModelArray<T = unknown> extends ListModelList<T> {
  constructor(items: Iterable<T> | number, live = false) {
    super(typeof items === 'number' ? new Array<T>(items).fill(null as T) : items, live);
  }

  getInnerArray(): T[] {
    return this.getInnerList();
  }
}

/** A list model whose elements are each there once, in the order in which they were added. */
export class ListModelSet<T = unknown> extends ListModelList<T> {
  constructor(items: Iterable<T> | number | null = null) {
    super(typeof items === 'number' ? null : new Set(items));
  }

  override addAll(...args: [Iterable<T>] | [number, Iterable<T>]): boolean {
    const [index, items] = args.length === 1 ? [this.length, args[0]] : args;
    const fresh = new Set(items);
    if (fresh.size > 1) for (const item of this.getInnerList()) fresh.delete(item);
    else if (this.contains([...fresh][0])) return false;
    return super.addAll(index, fresh);
  }

  override set(index: number, item: T): T {
    const present = this.indexOf(item);
    if (present >= 0 && present !== index)
      throw new UiException(`A ListModelSet holds each element once, and has this one at ${present}.`);
    return super.set(index, item);
  }

  override replaceAll(items: Iterable<T>): void {
    super.replaceAll(new Set(items));
  }
}

/** A list model of a map's entries. Each element has a `key` and a `value`. */
export class ListModelMap<K = unknown, V = unknown> extends ListModelList<MapEntry<K, V>> {
  constructor(entries: Iterable<readonly [K, V]> | Record<string, V> | null = null) {
    const pairs = entries && !(Symbol.iterator in entries) ? Object.entries(entries) : entries;
    super([...new Map(pairs as Iterable<[K, V]> | null)].map(([key, value]) => new MapEntry(key, value)));
  }

  indexOfKey(key: unknown): number {
    return this.getInnerList().findIndex((entry) => entry.key === key);
  }

  containsKey(key: unknown): boolean {
    return this.indexOfKey(key) >= 0;
  }

  /** The value under a key. `get` takes an index, as in every list. */
  getValue(key: K): V | null {
    return this.getInnerList()[this.indexOfKey(key)]?.value ?? null;
  }

  keySet(): List<K> {
    return listOf(this.map(({ key }) => key));
  }

  values(): List<V> {
    return listOf(this.map(({ value }) => value));
  }

  /** Returns the value that was there. */
  put(key: K, value: V): V | null {
    const index = this.indexOfKey(key);
    const entry = this.getInnerList()[index];
    const previous = entry?.value ?? null;
    if (entry) {
      // The entry stays the same, and so stays selected.
      Object.assign(entry, { value });
      this.fireEvent(ListDataEvent.CONTENTS_CHANGED, index);
    } else {
      this.add(new MapEntry(key, value));
    }
    return previous;
  }

  /** Returns the value that was there. */
  removeKey(key: K): V | null {
    const index = this.indexOfKey(key);
    return index < 0 ? null : this.remove(index).value;
  }
}
