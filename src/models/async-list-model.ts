import type { Comparator } from '../core/components.js';
import { describe, UiException } from '../core/errors.js';
import { FieldComparator, type SortField } from './field-comparator.js';
import { ListDataEvent } from './list-data-event.js';
import { AbstractListModel } from './list-model.js';

/** What the rows are asked for by. */
export interface ListQuery<Filter = unknown> {
  /** The fields come from the page's `sort="auto(…)"`, never from the browser. */
  sort: readonly SortField[];
  filter: Filter | null;
}

/** Rows that live elsewhere, as in a database. */
export interface AsyncListSource<T = unknown, Filter = unknown> {
  count(query: ListQuery<Filter>): number | PromiseLike<number>;
  range(offset: number, limit: number, query: ListQuery<Filter>): readonly T[] | PromiseLike<readonly T[]>;
  /** What tells that two objects are the same row. By default its `id`, or else the object itself. */
  key?(row: T): unknown;
}

const BLOCK = 50;
const SPARE_BLOCKS = 4;
const EXPORT_BATCH = 1000;
/** Kept outside the models, so that one restored from a snapshot waits for no answer. */
const awaited = new WeakSet<ListQuery>();

/** A list model that holds only the rows near what its widgets show, and asks its source for the others. */
export class AsyncListModel<T = unknown, Filter = unknown> extends AbstractListModel<T> {
  /** Why the last request failed; null if it did not. Nothing more is asked for until `retry` or `refresh`. */
  error: unknown = null;
  /** @internal Grows when the filter changes, which takes the widgets back to the top. */ _epoch = 0;
  /** Replaced with every refresh, so that an answer can tell that it is late. */
  private asked: ListQuery<Filter> = { sort: [], filter: null };
  private total = 0;
  private isCounted = false;
  /** From the least to the most recently used. */
  private blocks = new Map<number, readonly T[]>();
  declare private selectedKeys?: Map<unknown, T>;

  constructor(private readonly source: AsyncListSource<T, Filter>) {
    super();
    if (typeof source?.count !== 'function' || typeof source.range !== 'function')
      throw new UiException(
        `An AsyncListModel needs a source with count() and range(), not ${describe(source)}.`,
      );
  }

  get query(): ListQuery<Filter> {
    return this.asked;
  }

  get isLoading(): boolean {
    return awaited.has(this.asked);
  }

  /** As last counted. */
  getSize(): number {
    return this.total;
  }

  getElementAt(index: number): T {
    const block = this.blocks.get(Math.floor(index / BLOCK));
    if (block && index % BLOCK < block.length) return block[index % BLOCK] as T;
    throw new UiException(
      `Row ${index} of the AsyncListModel is not loaded. Await its load(from, to) first.`,
    );
  }

  /** Looks only among the rows that are loaded. */
  override indexOf(row: unknown): number {
    const key = this.keyOf(row);
    for (const [number, block] of this.blocks) {
      const index = block.findIndex((other) => this.keyOf(other) === key);
      if (index >= 0) return number * BLOCK + index;
    }
    return -1;
  }

  override isSelected(row: unknown): boolean {
    return this.selectionByKey().has(this.keyOf(row));
  }

  override removeFromSelection(row: unknown): boolean {
    return super.removeFromSelection(this.selectionByKey().get(this.keyOf(row)));
  }

  override fireEvent(type: number, index0?: number, index1?: number): void {
    if (type === ListDataEvent.SELECTION_CHANGED) this.selectedKeys = undefined;
    super.fireEvent(type, index0, index1);
  }

  /** Any value; the source gets it with each request. The selection stays. */
  setFilter(filter: Filter | null): void {
    this._epoch++;
    this.restart({ ...this.asked, filter }, false);
  }

  sort(comparator: Comparator<T>, _ascending = true): void {
    if (!(comparator instanceof FieldComparator))
      throw new UiException(
        'The source of an AsyncListModel sorts by fields. Write sort="auto(name)" on the column.',
      );
    this.restart({ ...this.asked, sort: comparator.fields }, this.isCounted);
  }

  /** Counts and reads again, after the data has changed. */
  refresh(): void {
    this.restart({ ...this.asked }, false);
  }

  retry(): void {
    this.restart({ ...this.asked }, this.isCounted);
  }

  /** Whether the count and the rows from `from` up to `to` are here. Asking keeps them here for longer. */
  isLoaded(from: number, to: number): boolean {
    const needed = this.blocksOf(from, to);
    for (const number of needed) if (this.blocks.has(number)) this.use(number, []);
    return this.isCounted && needed.every((number) => this.blocks.has(number));
  }

  /** Fetches what is missing of those rows. It never rejects: a failure is put in `error`. */
  async load(from: number, to: number): Promise<void> {
    const query = this.asked;
    awaited.add(query);
    try {
      if (!this.isCounted) {
        const size = Number(await this.source.count(query));
        if (query !== this.asked) return;
        if (!Number.isSafeInteger(size) || size < 0)
          throw new UiException(`count() must give a whole number from 0, not ${describe(size)}.`);
        [this.total, this.isCounted] = [size, true];
      }
      const needed = this.blocksOf(from, to);
      const kept = needed.map((number) => this.blocks.get(number));
      const [first, last] = [kept.indexOf(undefined), kept.lastIndexOf(undefined)];
      if (first >= 0) {
        const [offset, limit] = [needed[first]! * BLOCK, (last - first + 1) * BLOCK];
        const rows = await this.read(offset, limit, query);
        if (query !== this.asked) return;
        // Rows were deleted since the count.
        if (rows.length < limit) this.total = Math.min(this.total, offset + rows.length);
        for (let at = first; at <= last; at++)
          kept[at] ??= rows.slice((at - first) * BLOCK, (at - first + 1) * BLOCK);
      }
      this.keep(needed, kept as (readonly T[])[]);
    } catch (error) {
      if (query !== this.asked) return;
      this.error = error ?? new UiException('The source failed without a reason.');
    }
    awaited.delete(query);
    this.fireEvent(ListDataEvent.STRUCTURE_CHANGED);
  }

  /** Every row of the present query, read in batches and not kept. */
  async *[Symbol.asyncIterator](): AsyncGenerator<T, void> {
    const query = this.asked;
    for (let offset = 0; ; offset += EXPORT_BATCH) {
      const rows = await this.read(offset, EXPORT_BATCH, query);
      yield* rows;
      if (rows.length < EXPORT_BATCH) return;
    }
  }

  private async read(offset: number, limit: number, query: ListQuery<Filter>): Promise<readonly T[]> {
    const rows: unknown = await this.source.range(offset, limit, query);
    if (!Array.isArray(rows)) throw new UiException(`range() must give an array, not ${describe(rows)}.`);
    if (rows.length > limit)
      throw new UiException(
        `range() was asked for ${limit} rows and gave ${rows.length}. Apply its offset and limit.`,
      );
    return rows as T[];
  }

  private keep(numbers: number[], blocks: (readonly T[])[]): void {
    for (const [at, number] of numbers.entries()) this.use(number, blocks[at]!);
    const room = (numbers.length + SPARE_BLOCKS) * Math.max(1, this._allListeners.length);
    for (const number of this.blocks.keys()) if (this.blocks.size > room) this.blocks.delete(number);
  }

  /** A block that is here already stays, since its rows may be rendered. */
  private use(number: number, rows: readonly T[]): void {
    const block = this.blocks.get(number) ?? rows;
    this.blocks.delete(number);
    this.blocks.set(number, block);
  }

  private blocksOf(from: number, to: number): number[] {
    const first = Math.floor(from / BLOCK);
    const end = Math.min(to, this.total);
    return Array.from({ length: end > from ? Math.ceil(end / BLOCK) - first : 0 }, (_, at) => first + at);
  }

  private restart(query: ListQuery<Filter>, isCounted: boolean): void {
    Object.assign(this, { asked: query, isCounted, error: null, blocks: new Map() });
    this.fireEvent(ListDataEvent.STRUCTURE_CHANGED);
  }

  /** What tells that two objects are the same row. */
  keyOf(row: unknown): unknown {
    return row != null && this.source.key
      ? this.source.key(row as T)
      : ((row as { id?: unknown } | null)?.id ?? row);
  }

  private selectionByKey(): Map<unknown, T> {
    return (this.selectedKeys ??= new Map(this.selection.map((row) => [this.keyOf(row), row])));
  }
}
