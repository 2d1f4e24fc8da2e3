import { addGetters, type Getters } from '../core/beans.js';
import { listOf, type List } from '../core/list.js';
import { expected } from '../core/property.js';
import { tell, type DataListener } from './data-listener.js';

/** Names a series or a category. It is shown by its `toString`. */
export type ChartKey = unknown;
/** Null is a missing value, which a chart leaves out. A date counts as its milliseconds. */
export type ChartNumber = number | bigint | string | Date | { toString(): string } | null | undefined;

export interface ChartDataEvent extends Getters<ChartDataEvent, 'model' | 'type' | 'series' | 'category'> {}

export class ChartDataEvent {
  static readonly CHANGED = 0;
  static readonly ADDED = 1;
  static readonly REMOVED = 2;

  constructor(
    readonly model: ChartModel,
    readonly type: number,
    readonly series: ChartKey = null,
    readonly category: ChartKey = null,
  ) {}
}
addGetters(ChartDataEvent, ['model', 'type', 'series', 'category']);

export type ChartDataListener = DataListener<ChartDataEvent>;

function toValue(value: ChartNumber): number | null {
  if (value == null || value === '' || Number.isNaN(value)) return null;
  const number = value instanceof Date ? value.getTime() : Number(value.toString());
  if (!Number.isFinite(number)) throw expected('a finite number or null as the value of a chart', value);
  return number;
}

/** The charts' own listeners. They are no part of a model's saved state: each subscribes again when its desktop comes back. */
const chartListeners = new WeakMap<ChartModel, Set<ChartDataListener>>();

/** The data of a chart. Every chart that shows it follows its changes. */
export abstract class ChartModel {
  private readonly listeners = new Set<ChartDataListener>();

  addChartDataListener(listener: ChartDataListener): void {
    if ('afterRestore' in listener)
      chartListeners.set(this, (chartListeners.get(this) ?? new Set<ChartDataListener>()).add(listener));
    else this.listeners.add(listener);
  }

  removeChartDataListener(listener: ChartDataListener): void {
    chartListeners.get(this)?.delete(listener);
    this.listeners.delete(listener);
  }

  protected fireEvent(type: number, series?: ChartKey, category?: ChartKey): void {
    const listeners = [...(chartListeners.get(this) ?? []), ...this.listeners];
    tell(listeners, new ChartDataEvent(this, type, series, category));
  }
}

/** Equal dates are one key. */
const identityOf = (key: ChartKey): unknown => (key instanceof Date ? `date ${key.getTime()}` : key);

/** A value for each series and category. Both keep the order in which they first came. */
export class CategoryModel extends ChartModel {
  private readonly categories = new Map<unknown, ChartKey>();
  private readonly values = new Map<ChartKey, Map<unknown, number | null>>();

  getSeries(): List<ChartKey>;
  getSeries(index: number): ChartKey;
  getSeries(index?: number): unknown {
    const series = listOf(this.values.keys());
    return index === undefined ? series : series.get(index);
  }

  getCategories(): List<ChartKey> {
    return listOf(this.categories.values());
  }

  getCategory(index: number): ChartKey {
    return this.getCategories().get(index);
  }

  /** Each series and category that has a value. */
  getKeys(): List<List<ChartKey>> {
    const pairs = [...this.values].flatMap(([series, row]) =>
      [...row.keys()].map((category) => listOf([series, this.categories.get(category)])),
    );
    return listOf(pairs);
  }

  getValue(series: ChartKey, category: ChartKey): number | null {
    return this.values.get(series)?.get(identityOf(category)) ?? null;
  }

  setValue(series: ChartKey, category: ChartKey, value: ChartNumber): void {
    const [number, key] = [toValue(value), identityOf(category)];
    const row = this.values.get(series) ?? new Map<unknown, number | null>();
    const previous = row.get(key);
    if (previous === number) return;
    this.values.set(series, row.set(key, number));
    this.categories.set(key, category);
    this.fireEvent(previous === undefined ? ChartDataEvent.ADDED : ChartDataEvent.CHANGED, series, category);
  }

  /** A series or a category goes with its last value. */
  removeValue(series: ChartKey, category: ChartKey): void {
    const [row, key] = [this.values.get(series), identityOf(category)];
    if (!row?.delete(key)) return;
    if (row.size === 0) this.values.delete(series);
    if (![...this.values.values()].some((other) => other.has(key))) this.categories.delete(key);
    this.fireEvent(ChartDataEvent.REMOVED, series, category);
  }

  clear(): void {
    this.values.clear();
    this.categories.clear();
    this.fireEvent(ChartDataEvent.REMOVED);
  }
}

/** One value for each category. */
export class PieModel extends ChartModel {
  private readonly values = new Map<ChartKey, number | null>();

  getCategories(): List<ChartKey> {
    return listOf(this.values.keys());
  }

  getCategory(index: number): ChartKey {
    return this.getCategories().get(index);
  }

  getValue(category: ChartKey): number | null {
    return this.values.get(this.known(category)) ?? null;
  }

  setValue(category: ChartKey, value: ChartNumber): void {
    const key = this.known(category);
    const type = this.values.has(key) ? ChartDataEvent.CHANGED : ChartDataEvent.ADDED;
    this.values.set(key, toValue(value));
    this.fireEvent(type, null, category);
  }

  removeValue(category: ChartKey): void {
    if (this.values.delete(this.known(category))) this.fireEvent(ChartDataEvent.REMOVED, null, category);
  }

  clear(): void {
    this.values.clear();
    this.fireEvent(ChartDataEvent.REMOVED);
  }

  /** The key that it has for an equal category, or else this one. */
  private known(category: ChartKey): ChartKey {
    if (!(category instanceof Date)) return category;
    return this.getCategories().find((other) => identityOf(other) === identityOf(category)) ?? category;
  }
}

type Pair = [x: number, y: number | null];

function toPair(x: ChartNumber, y: ChartNumber): Pair {
  const place = toValue(x);
  if (place === null) throw expected('a number or a date as x', x);
  return [place, toValue(y)];
}

/** Series of points. */
export class XYModel extends ChartModel {
  private isSorted = true;
  private readonly points = new Map<ChartKey, Pair[]>();

  /** Whether a line joins the points in the order of x, and not in that in which they were added. */
  get autoSort(): boolean {
    return this.isSorted;
  }

  set autoSort(autoSort: boolean) {
    this.isSorted = autoSort;
    this.fireEvent(ChartDataEvent.CHANGED);
  }

  getSeries(): List<ChartKey>;
  getSeries(index: number): ChartKey;
  getSeries(index?: number): unknown {
    const series = listOf(this.points.keys());
    return index === undefined ? series : series.get(index);
  }

  getDataCount(series: ChartKey): number {
    return this.points.get(series)?.length ?? 0;
  }

  getX(series: ChartKey, index: number): number | null {
    return this.points.get(series)?.[index]?.[0] ?? null;
  }

  getY(series: ChartKey, index: number): number | null {
    return this.points.get(series)?.[index]?.[1] ?? null;
  }

  addValue(series: ChartKey, x: ChartNumber, y: ChartNumber, index = -1): void {
    const points = this.points.get(series) ?? [];
    points.splice(index < 0 ? points.length : index, 0, toPair(x, y));
    this.points.set(series, points);
    this.fireEvent(ChartDataEvent.ADDED, series);
  }

  setValue(series: ChartKey, x: ChartNumber, y: ChartNumber, index: number): void {
    const points = this.points.get(series);
    if (!points?.[index]) throw expected(`an index below ${this.getDataCount(series)}`, index);
    points[index] = toPair(x, y);
    this.fireEvent(ChartDataEvent.CHANGED, series);
  }

  removeValue(series: ChartKey, index: number): void {
    if (index >= 0 && this.points.get(series)?.splice(index, 1).length)
      this.fireEvent(ChartDataEvent.REMOVED, series);
  }

  removeSeries(series: ChartKey): void {
    if (this.points.delete(series)) this.fireEvent(ChartDataEvent.REMOVED, series);
  }

  isAutoSort(): boolean {
    return this.autoSort;
  }

  setAutoSort(autoSort: boolean): void {
    this.autoSort = autoSort;
  }

  clear(): void {
    this.points.clear();
    this.fireEvent(ChartDataEvent.REMOVED);
  }
}

// ZK's names for the classes, where the names above are its interfaces.
export class SimpleCategoryModel extends CategoryModel {}
export class SimplePieModel extends PieModel {}
export class SimpleXYModel extends XYModel {}
