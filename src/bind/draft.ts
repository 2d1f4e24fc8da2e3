import { Component } from '../core/component.js';
import { LiveList } from '../core/live-list.js';
import { writeProperty } from '../el/index.js';
import { isBig } from '../el/values.js';
import { haveSameItems } from './seen.js';

type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;
export type Undo = () => void;

/** The stand-ins are made from the drafts on demand, so that a draft is plain data. */
const standIns = new WeakMap<ObjectDraft, object>();
const draftsByStandIn = new WeakMap<object, ObjectDraft>();

/** The draft whose stand-in this is, if it is one. */
export function draftBehind(value: unknown): ObjectDraft | undefined {
  return draftsByStandIn.get(value as object);
}

export function originOf(value: unknown): unknown {
  const draft = draftBehind(value);
  return draft ? originOf(draft.origin) : value;
}

function isCollection(value: unknown): value is Collection {
  return Array.isArray(value) || value instanceof Set || value instanceof Map;
}

function flatten(collection: Collection): unknown[] {
  return collection instanceof Map ? [...collection].flat() : [...collection];
}

function refill(collection: Collection, items: readonly unknown[]): Collection {
  if (Array.isArray(collection)) collection.length = 0;
  else collection.clear();
  for (const [index, item] of items.entries()) {
    if (Array.isArray(collection)) collection.push(item);
    else if (collection instanceof Set) collection.add(item);
    else if (index % 2 === 1) collection.set(items[index - 1], item);
  }
  return collection;
}

const emptyLike = (collection: Collection): Collection =>
  Array.isArray(collection) ? [] : collection instanceof Set ? new Set() : new Map();

/** The value with no stand-ins in it, so that none gets into the application's data. */
export function unwrapped(value: unknown): unknown {
  if (!isCollection(value)) return originOf(value);
  const items = flatten(value);
  return items.some(draftBehind) ? refill(emptyLike(value), items.map(originOf)) : value;
}

function descriptorOf(object: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  return object
    ? (Reflect.getOwnPropertyDescriptor(object, key) ?? descriptorOf(Reflect.getPrototypeOf(object), key))
    : undefined;
}

const STAND_IN: ProxyHandler<ObjectDraft> = {
  get: (draft, key) => draft.read(key),
  set: (draft, key, value) => draft.write(key, value),
  deleteProperty: (draft, key) => draft.write(key, undefined),
  has: ({ origin, changes }, key) => changes.has(key) || key in origin,
  getPrototypeOf: ({ origin }) => Reflect.getPrototypeOf(origin),
  ownKeys: ({ origin, changes }) => [...new Set([...Object.keys(origin), ...changes.keys()])],
  getOwnPropertyDescriptor: (draft, key) =>
    draft.changes.has(key) || Object.hasOwn(draft.origin, key)
      ? { value: draft.read(key), writable: true, enumerable: true, configurable: true }
      : undefined,
};

/** The unsaved changes to one object. What has not been changed is read from the object itself. */
export class ObjectDraft {
  readonly changes = new Map<string | symbol, unknown>();
  /** As in ZK, any write counts, also of the value that it had. */
  isDirty = false;

  constructor(
    readonly origin: object,
    private readonly drafts: Drafts,
  ) {}

  /** Looks like the object with the changes made. */
  get standIn(): object {
    let standIn = standIns.get(this);
    if (!standIn) {
      standIns.set(this, (standIn = new Proxy(this, STAND_IN)));
      draftsByStandIn.set(standIn, this);
    }
    return standIn;
  }

  read(key: string | symbol): unknown {
    const { origin, changes, drafts } = this;
    if (changes.has(key)) return drafts.viewOf(changes.get(key));
    const descriptor = descriptorOf(origin, key);
    if (descriptor?.get && !descriptor.set) {
      try {
        // A computed value follows the edits.
        return Reflect.get(origin, key, this.standIn);
      } catch (error) {
        // A #private field is on the object alone.
        if (!(error instanceof TypeError)) throw error;
      }
    }
    return drafts.viewOf(Reflect.get(origin, key));
  }

  write(key: string | symbol, given: unknown): boolean {
    const descriptor = descriptorOf(this.origin, key);
    if (descriptor?.get && !descriptor.set) return false;
    this.changes.set(key, unwrapped(given));
    this.isDirty = true;
    return true;
  }

  submit(target = this.origin): Undo {
    const { isDirty } = this;
    const changes = [...this.changes];
    const before = changes.map(([key]) => ({
      key,
      value: Reflect.get(target, key) as unknown,
      had: key in target,
    }));
    for (const [key, value] of changes) {
      if (value === undefined) Reflect.deleteProperty(target, key);
      else if (key in target && typeof key === 'string') writeProperty(target, key, value);
      else Reflect.set(target, key, value);
    }
    // Saved elsewhere, the changes go on showing.
    if (target === this.origin) this.changes.clear();
    this.isDirty = false;
    return () => {
      for (const { key, value, had } of before) {
        if (!had) Reflect.deleteProperty(target, key);
        else Reflect.set(target, key, value);
      }
      // What the user has entered since is newer.
      for (const [key, value] of changes) if (!this.changes.has(key)) this.changes.set(key, value);
      this.isDirty ||= isDirty;
    };
  }

  reset(): void {
    this.changes.clear();
    this.isDirty = false;
  }
}

/** A working copy of an array, a set or a map. */
export class CollectionDraft {
  private readonly copy: Collection;
  /** What the collection held when it was copied. */
  private copied: unknown[] = [];

  constructor(
    readonly origin: Collection,
    private readonly drafts: Drafts,
  ) {
    this.copy = emptyLike(origin);
  }

  /** Until it is edited, it follows the collection. */
  get standIn(): object {
    if (!haveSameItems(flatten(this.origin), this.copied) && !this.isDirty) this.reset();
    return this.copy;
  }

  get isDirty(): boolean {
    return !haveSameItems(this.items, this.copied);
  }

  private get items(): unknown[] {
    return flatten(this.copy).map((item) => this.drafts.originOf(item));
  }

  submit(): Undo {
    const before = this.isDirty ? flatten(this.origin) : null;
    if (before) refill(this.origin, this.items);
    this.reset();
    return () => {
      if (before) this.copied = flatten(refill(this.origin, before));
    };
  }

  reset(): void {
    const isMap = this.origin instanceof Map;
    this.copied = flatten(this.origin);
    refill(
      this.copy,
      this.copied.map((item, index) => (isMap && index % 2 === 0 ? item : this.drafts.viewOf(item))),
    );
  }

  isCopy(value: unknown): boolean {
    return value === this.copy;
  }
}

/** Dates, decimals, components and list models are taken as they are. */
function isEditable(value: object): boolean {
  const isRecord = Object.prototype.toString.call(value) === '[object Object]';
  return isRecord && !isBig(value) && !(value instanceof Component || value instanceof LiveList);
}

/** The drafts of one form: one for each object that has been reached through it. */
export class Drafts {
  readonly all = new Map<object, ObjectDraft | CollectionDraft>();

  viewOf(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    let draft = this.all.get(value);
    if (draft) return draft.standIn;
    if (!isCollection(value) && !isEditable(value)) return value;
    draft = isCollection(value) ? new CollectionDraft(value, this) : new ObjectDraft(value, this);
    this.all.set(value, draft);
    return draft.standIn;
  }

  originOf(view: unknown): unknown {
    if (!isCollection(view)) return originOf(view);
    return (
      [...this.all.values()].find((draft) => draft instanceof CollectionDraft && draft.isCopy(view))
        ?.origin ?? view
    );
  }
}
