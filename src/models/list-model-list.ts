import { compareWith, type Comparator } from '../core/components.js';
import { checkIndex } from '../core/list.js';
import { ListDataEvent } from './list-data-event.js';
import { AbstractListModel } from './list-model.js';

/** A list whose changes show in every widget that has it as its model, on any desktop. */
export class ListModelList<T = unknown> extends AbstractListModel<T> {
  private items: T[];
  declare private order?: { comparator: Comparator<T>; ascending: boolean };

  /** It copies the items, unless `live` asks it to work on the array itself. A number is Java's capacity, and means none. */
  constructor(items: Iterable<T> | number | null = null, live = false) {
    super();
    this.items =
      live && Array.isArray(items) ? (items as T[]) : typeof items === 'number' ? [] : [...(items ?? [])];
  }

  getSize(): number {
    return this.items.length;
  }

  getElementAt(index: number): T {
    return this.items[index] as T;
  }

  /** The array behind it. Changes made there show only after `notifyChange`. */
  getInnerList(): T[] {
    return this.items;
  }

  override indexOf(item: unknown): number {
    return this.items.indexOf(item as T);
  }

  add(item: T): boolean;
  add(index: number, item: T): boolean;
  add(...args: [T] | [number, T]): boolean {
    return args.length === 1 ? this.addAll(args) : this.addAll(args[0], [args[1]]);
  }

  addAll(items: Iterable<T>): boolean;
  addAll(index: number, items: Iterable<T>): boolean;
  addAll(...args: [Iterable<T>] | [number, Iterable<T>]): boolean {
    const [index, items] = args.length === 1 ? [this.length, args[0]] : args;
    checkIndex(index, this.length + 1);
    const added = [...items];
    if (added.length === 0) return false;
    // Spreading a long list into arguments would overflow the stack.
    if (added.length === 1) this.items.splice(index, 0, added[0] as T);
    else for (const item of added.concat(this.items.splice(index))) this.items.push(item);
    this.fireEvent(ListDataEvent.INTERVAL_ADDED, index, index + added.length - 1);
    return true;
  }

  push(...items: T[]): number {
    this.addAll(items);
    return this.length;
  }

  /** Returns the element that was there. */
  set(index: number, item: T): T {
    const replaced = this.get(index);
    this.items[index] = item;
    this.fireEvent(ListDataEvent.CONTENTS_CHANGED, index);
    if (replaced !== item) this.removeFromSelection(replaced);
    return replaced;
  }

  override remove(index: number): T;
  override remove(item: T): boolean;
  override remove(itemOrIndex: T | number): T | boolean {
    const index = typeof itemOrIndex === 'number' ? itemOrIndex : this.indexOf(itemOrIndex);
    if (index < 0 && typeof itemOrIndex !== 'number') return false;
    const removed = this.get(index);
    this.removeRange(index, index + 1);
    return typeof itemOrIndex === 'number' ? removed : true;
  }

  /** Removes from `from` up to, but not including, `to`. */
  removeRange(from: number, to: number): void {
    checkIndex(from, this.length + 1);
    const removed = this.items.splice(from, to - from);
    if (removed.length === 0) return;
    this.fireEvent(ListDataEvent.INTERVAL_REMOVED, from, from + removed.length - 1);
    if (!this.isSelectionEmpty()) for (const item of removed) this.removeFromSelection(item);
  }

  removeAll(items: Iterable<T>): boolean {
    const unwanted = new Set(items);
    return this.removeIf((item) => unwanted.has(item));
  }

  retainAll(items: Iterable<T>): boolean {
    const wanted = new Set(items);
    return this.removeIf((item) => !wanted.has(item));
  }

  removeIf(test: (item: T) => unknown): boolean {
    const removed = new Set(this.items.filter(test));
    if (removed.size === 0) return false;
    this.replaceAll(this.items.filter((item) => !removed.has(item)));
    this.selection = this.selection.filter((item) => !removed.has(item));
    return true;
  }

  override clear(): void {
    this.removeRange(0, this.length);
    this.clearSelection();
  }

  /** Takes other elements, as after filtering. The rows of those that remain are kept, and so is the whole selection. */
  replaceAll(items: Iterable<T>): void {
    const replacement = [...items];
    // Pushing would leave the array room for half as many again.
    this.items.length = replacement.length;
    for (const [index, item] of replacement.entries()) this.items[index] = item;
    this.fireEvent(ListDataEvent.STRUCTURE_CHANGED);
  }

  /** Renders an element again after it was changed in place. Returns whether it is in the list. */
  notifyChange(item: T): boolean {
    const index = this.indexOf(item);
    if (index >= 0) this.fireEvent(ListDataEvent.CONTENTS_CHANGED, index);
    return index >= 0;
  }

  /** As in ZK, the comparator alone gives the order; `ascending` only names it. With neither, it sorts as last time. */
  sort(comparator = this.order?.comparator, ascending = this.order?.ascending ?? true): void {
    if (!comparator) return;
    this.order = { comparator, ascending };
    this.items.sort(compareWith(comparator));
    this.fireEvent(ListDataEvent.STRUCTURE_CHANGED);
  }

  getSortDirection(comparator: Comparator<T>): 'ascending' | 'descending' | 'natural' {
    return this.order?.comparator !== comparator
      ? 'natural'
      : this.order.ascending
        ? 'ascending'
        : 'descending';
  }

  override toString(): string {
    return `[${this.items.join(', ')}]`;
  }
}
