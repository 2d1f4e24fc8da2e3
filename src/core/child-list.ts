import type { Component } from './component.js';
import { checkIndex } from './list.js';
import { LiveList } from './live-list.js';
import type { ChildSources } from './scope.js';

export interface ChildOwner {
  /** @internal */ _sources?: ChildSources;
  insertBefore(child: Component, reference: Component | null): boolean;
  removeChild(child: Component): boolean;
}

/** The children of a component or the roots of a page: a linked list whose links are on the components. */
export class ChildList<T extends Component = Component> extends LiveList<T> {
  /** @internal */ first: Component | null = null;
  /** @internal */ last: Component | null = null;
  private count = 0;
  private changes = 0;
  // The last item found by index, which makes a walk by index linear.
  private cursor: { item: Component; index: number } | undefined = undefined;

  constructor(private readonly owner: ChildOwner) {
    super();
  }

  get length(): number {
    return this.count;
  }

  protected get version(): number {
    return this.changes;
  }

  get(index: number): T {
    checkIndex(index, this.count);
    const nearerEnd =
      index < this.count / 2 ? { item: this.first!, index: 0 } : { item: this.last!, index: this.count - 1 };
    const { cursor } = this;
    const place =
      cursor && Math.abs(cursor.index - index) < Math.abs(nearerEnd.index - index) ? cursor : nearerEnd;
    for (; place.index < index; place.index++) place.item = place.item._next!;
    for (; place.index > index; place.index--) place.item = place.item._previous!;
    // A short list is quick to walk, and most lists are short.
    if (this.count > 16) this.cursor = place;
    return place.item as T;
  }

  override indexOf(item: unknown): number {
    const { cursor } = this;
    if (cursor && cursor.item === item) return cursor.index;
    if (cursor?.item._next && cursor.item._next === item) {
      cursor.item = cursor.item._next;
      return ++cursor.index;
    }
    let index = 0;
    for (let child = this.first; child; child = child._next, index++) {
      if (child !== item) continue;
      if (this.count > 16) this.cursor = { item: child, index };
      return index;
    }
    return -1;
  }

  override contains(item: unknown): boolean {
    const { _parent: parent, _page: page } = (item ?? {}) as Partial<Component>;
    return (parent ?? page) === this.owner;
  }

  override toArray(): T[] {
    const items: T[] = [];
    for (let child = this.first; child; child = child._next) items.push(child as T);
    return items;
  }

  add(child: T): boolean;
  add(index: number, child: T): boolean;
  add(childOrIndex: T | number, child?: T): boolean {
    if (typeof childOrIndex !== 'number') return this.owner.insertBefore(childOrIndex, null);
    return this.owner.insertBefore(child as T, childOrIndex === this.count ? null : this.get(childOrIndex));
  }

  addAll(children: Iterable<T>): boolean {
    return [...children].map((child) => this.add(child)).includes(true);
  }

  /** Puts a child in the place of another, which it returns. */
  set(index: number, child: T): T {
    const replaced = this.get(index);
    this.replace(replaced, child);
    return replaced;
  }

  /** @internal */
  replace(replaced: T, child: T): void {
    if (replaced === child) return;
    const oldNext = replaced._next;
    const next = oldNext === child ? child._next : oldNext;
    // The old one goes first, since the new one may want its id or its role.
    this.owner.removeChild(replaced);
    try {
      this.owner.insertBefore(child, next);
    } catch (error) {
      this.owner.insertBefore(replaced, oldNext);
      throw error;
    }
  }

  remove(index: number): T;
  remove(child: T): boolean;
  remove(childOrIndex: T | number): T | boolean {
    if (typeof childOrIndex !== 'number') return this.owner.removeChild(childOrIndex);
    const child = this.get(childOrIndex);
    this.owner.removeChild(child);
    return child;
  }

  /** It also ends the shadow elements among them, which would otherwise bring children back. */
  override clear(): void {
    this.owner._sources?.setLive(false);
    if (this.owner._sources) this.owner._sources = undefined;
    for (const child of this.toArray()) this.owner.removeChild(child);
  }

  /** @internal */
  link(child: Component, before: Component | null): void {
    const previous = before ? before._previous : this.last;
    child._previous = previous;
    child._next = before;
    if (previous) previous._next = child;
    else this.first = child;
    if (before) before._previous = child;
    else this.last = child;
    this.count++;
    this.changes++;
    // Inserting while iterating stays linear: the item at the cursor moves up by one.
    if (this.cursor?.item === before) this.cursor.index++;
    else if (this.cursor && before) this.cursor = undefined;
  }

  /** @internal */
  unlink(child: Component): void {
    const { _previous: previous, _next: next } = child;
    if (previous) previous._next = next;
    else this.first = next;
    if (next) next._previous = previous;
    else this.last = previous;
    child._previous = child._next = null;
    this.count--;
    this.changes++;
    // Removing while iterating stays linear: the next item takes over the index.
    if (this.cursor)
      this.cursor = next && this.cursor.item === child ? { item: next, index: this.cursor.index } : undefined;
  }
}
