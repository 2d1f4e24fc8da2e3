import { describe, UiException } from '../core/errors.js';
import { checkIndex, listOf } from '../core/list.js';
import { readProperty, writeProperty } from './access.js';
import { toInteger, toText } from './coerce.js';
import { equal } from './comparison.js';
import type { MethodTable } from './methods.js';
import { Stream, toComparator, toLambda } from './stream.js';
import { type AnyList, type AnyMap, entriesOf, itemAt, itemsOf, sizeOf } from './values.js';

export function toItems(collection: unknown): readonly unknown[] {
  const items = itemsOf(collection);
  if (items) return items;
  throw new UiException(`Expected a list, but got ${describe(collection)}.`);
}

export const indexOf = (list: unknown, item: unknown): number =>
  toItems(list).findIndex((other) => equal(item, other));

export const lastIndexOf = (list: unknown, item: unknown): number =>
  toItems(list).findLastIndex((other) => equal(item, other));

function contains(collection: unknown, item: unknown): boolean {
  if (!(collection instanceof Set)) return indexOf(collection, item) >= 0;
  return collection.has(item) || (typeof item === 'object' && indexOf(collection, item) >= 0);
}

function get(list: AnyList, index: unknown): unknown {
  checkIndex(toInteger(index), list.length);
  return itemAt(list, toInteger(index));
}

export const COLLECTION_METHODS: MethodTable<object> = {
  size: (collection) => sizeOf(collection) ?? toItems(collection).length,
  isEmpty: (collection) => (sizeOf(collection) ?? toItems(collection).length) === 0,
  contains,
  containsAll: (collection, others) => toItems(others).every((item) => contains(collection, item)),
  stream: (collection) => new Stream(toItems(collection)),
  toArray: (collection) => [...toItems(collection)],
  iterator: (collection) => listOf(toItems(collection)).iterator(),
  forEach: (collection, consumer) => new Stream(toItems(collection)).forEach(consumer),
};

export const LIST_METHODS: MethodTable<AnyList> = {
  ...COLLECTION_METHODS,
  get,
  getFirst: (list) => get(list, 0),
  getLast: (list) => get(list, list.length - 1),
  indexOf,
  lastIndexOf,
  subList: (list, from, to) => {
    checkIndex(toInteger(to), list.length + 1);
    checkIndex(toInteger(from), toInteger(to) + 1);
    return listOf(toItems(list).slice(toInteger(from), toInteger(to)));
  },
};

export const ARRAY_METHODS: MethodTable<unknown[]> = {
  ...LIST_METHODS,
  add: (list, ...args) => {
    if (args.length < 2) return list.push(args[0]) > 0;
    checkIndex(toInteger(args[0]), list.length + 1);
    return void list.splice(toInteger(args[0]), 0, args[1]);
  },
  addAll: (list, others) => list.length < list.push(...toItems(others)),
  set: (list, index, item) => {
    const old = get(list, index);
    list[toInteger(index)] = item;
    return old;
  },
  remove: (list, target) => {
    if (typeof target === 'number') {
      checkIndex(target, list.length);
      return list.splice(target, 1)[0];
    }
    const index = indexOf(list, target);
    return index >= 0 && list.splice(index, 1).length > 0;
  },
  clear: (list) => void list.splice(0),
  sort: (list, comparator) => list.sort(toComparator(comparator)),
};

export const SET_METHODS: MethodTable<Set<unknown>> = {
  ...COLLECTION_METHODS,
  add: (set, item) => set.size < set.add(item).size,
  addAll: (set, others) => toItems(others).filter((item) => set.size < set.add(item).size).length > 0,
  remove: (set, item) => set.delete(item),
};

const containsKey = (map: AnyMap, key: unknown): boolean =>
  map instanceof Map ? map.has(key) : Object.hasOwn(map, toText(key));

const valueFor = (map: AnyMap, key: unknown): unknown =>
  map instanceof Map ? map.get(key) : readProperty(map, key);

export const MAP_METHODS: MethodTable<AnyMap> = {
  size: sizeOf,
  isEmpty: (map) => sizeOf(map) === 0,
  get: valueFor,
  getOrDefault: (map, key, other) => (containsKey(map, key) ? valueFor(map, key) : other),
  containsKey,
  containsValue: (map, value) => entriesOf(map).some((entry) => equal(value, entry.value)),
  keySet: (map) => new Set(entriesOf(map).map((entry) => entry.key)),
  values: (map) => listOf(entriesOf(map).map((entry) => entry.value)),
  entrySet: (map) => listOf(entriesOf(map)),
  forEach: (map, consumer) => entriesOf(map).forEach(({ key, value }) => toLambda(consumer)(key, value)),
  put: (map, key, value) => {
    const old = valueFor(map, key);
    writeProperty(map, key, value);
    return old;
  },
  remove: (map, key) => {
    const old = valueFor(map, key);
    if (map instanceof Map) map.delete(key);
    else delete map[toText(key)];
    return old;
  },
};
