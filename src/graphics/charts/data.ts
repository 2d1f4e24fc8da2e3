import { toText } from '../../core/property.js';
import { formatDate, formatNumber, zonedFormat } from '../../format/index.js';
import { CategoryModel, PieModel, XYModel, type ChartKey } from '../../models/chart-model.js';
import { localeOf, timeZoneOf } from '../../widgets/input/regional.js';
import type { Charts } from './charts.js';

export interface Datum {
  /** The index of its category, or else its place on the axis. */
  x: number;
  value: number | null;
}

export interface Series {
  key: ChartKey;
  name: string;
  data: Datum[];
}

/** The head, then the rows. */
export type DataTable = string[][];

const MOST_TABLE_ROWS = 1000;

/** Any model in one form, with the words for its values. */
export class ChartData {
  readonly series: Series[] = [];
  /** Null where x is a number. */
  readonly categories: ChartKey[] | null;
  readonly locale: string;
  readonly timeZone: string;
  private readonly numbers: Intl.NumberFormat;
  private dates?: (instant: Date) => string;

  constructor(private readonly chart: Charts) {
    const { model } = chart;
    this.locale = localeOf(chart);
    this.timeZone = timeZoneOf(chart);
    this.numbers = new Intl.NumberFormat(this.locale, { maximumSignificantDigits: 12 });
    const categories =
      model instanceof CategoryModel || model instanceof PieModel ? model.getCategories() : [];
    this.categories = model instanceof XYModel ? null : categories;
    const add = (key: ChartKey, data: Datum[]): unknown => this.series.push({ key, name: toText(key), data });
    if (model instanceof PieModel)
      add(
        null,
        categories.map((one, x) => ({ x, value: model.getValue(one) })),
      );
    if (model instanceof CategoryModel) {
      for (const key of model.getSeries())
        add(
          key,
          categories.map((one, x) => ({ x, value: model.getValue(key, one) })),
        );
    }
    if (!(model instanceof XYModel)) return;
    for (const key of model.getSeries()) {
      const at = (_: unknown, index: number): Datum => ({
        x: model.getX(key, index)!,
        value: model.getY(key, index),
      });
      const data = Array.from({ length: model.getDataCount(key) }, at);
      add(key, model.autoSort ? data.sort((a, b) => a.x - b.x) : data);
    }
  }

  get isEmpty(): boolean {
    return this.series.every(({ data }) => data.every(({ value }) => value === null));
  }

  valueText(value: number | null): string {
    const { valueFormat } = this.chart;
    if (value === null) return '';
    return valueFormat
      ? formatNumber(value, valueFormat, { locale: this.locale })
      : this.numbers.format(value);
  }

  /** The name of a category, or a place on the x axis in words. */
  placeText(x: number): string {
    const { categories, locale, timeZone } = this;
    const { type, dateFormat } = this.chart;
    const place = categories ? categories[x] : type === 'time_series' ? new Date(x) : x;
    if (!(place instanceof Date)) return categories ? toText(place) : this.numbers.format(x);
    if (dateFormat) return formatDate(place, dateFormat, { locale, timeZone });
    this.dates ??= zonedFormat(locale, timeZone, {
      dateStyle: 'medium',
      timeStyle: categories ? undefined : 'short',
    });
    return this.dates(place);
  }

  /** `words` head the columns that the chart gives no title. */
  table(words: { category: string; series: string; value: string }): DataTable {
    const { series, categories, chart } = this;
    const value = chart.yAxis ?? words.value;
    const head = categories
      ? [chart.xAxis ?? words.category, ...series.map(({ name }) => name || value)]
      : [words.series, chart.xAxis ?? 'x', value];
    // One more than is shown tells that there are more.
    const rows = categories
      ? categories
          .slice(0, MOST_TABLE_ROWS + 1)
          .map((_, x) => [this.placeText(x), ...series.map(({ data }) => this.valueText(data[x]!.value))])
      : series.flatMap(({ name, data }) =>
          data
            .slice(0, MOST_TABLE_ROWS + 1)
            .map((one) => [name, this.placeText(one.x), this.valueText(one.value)]),
        );
    return [head, ...rows.slice(0, MOST_TABLE_ROWS), ...(rows.length > MOST_TABLE_ROWS ? [['…']] : [])];
  }
}
