import type { Box } from '../scene/text.js';
import { Circle, Path, Rect } from '../stage/shapes.js';
import { drawAxes, type Axis } from './axes.js';
import type { ChartData, Datum, Series } from './data.js';
import { FramedChartEngine } from './framed-engine.js';
import { round, type Sketch } from './sketch.js';
import { numberScale, timeScale } from './ticks.js';

/** A value as it is drawn: from the baseline, or from the top of those below it in a stack. */
interface Span {
  datum: Datum;
  from: number;
  to: number;
}

/** The place on the stage of a position and a value, whichever way the chart is turned. */
type Locate = (x: number, value: number) => [number, number];

const BAND_SHARE = 0.72;
const WIDEST_BAR = 56;
/** Past the first, a line's points show only where they stand alone. Past the second, the pointer does not find them. */
const MOST_DOTS = 40;
const MOST_MARKS = 1000;

/** Null for a missing value. Negative values stack downwards on their own. */
function spansOf({ series }: ChartData, isStacked: boolean): (Span | null)[][] {
  const [rising, falling] = [new Map<number, number>(), new Map<number, number>()];
  return series.map(({ data }) =>
    data.map((datum) => {
      const { x, value } = datum;
      if (value === null) return null;
      const ends = value < 0 ? falling : rising;
      const from = ends.get(x) ?? 0;
      if (isStacked) ends.set(x, from + value);
      return { datum, from, to: from + value };
    }),
  );
}

/** The stretches between missing values. */
function stretchesOf(spans: (Span | null)[]): Span[][] {
  const stretches: Span[][] = [[]];
  for (const span of spans) {
    if (span) stretches.at(-1)!.push(span);
    else stretches.push([]);
  }
  return stretches.filter(({ length }) => length > 0);
}

/** The least distance between two places on the axis, which is a bar's room. */
function pitchOf({ series, categories }: ChartData): number {
  if (categories) return 1;
  const places = [...new Set(series.flatMap(({ data }) => data.map(({ x }) => x)))].sort((a, b) => a - b);
  const pitch = places.slice(1).reduce((least, x, index) => Math.min(least, x - places[index]!), Infinity);
  return pitch === Infinity ? 1 : pitch;
}

/** Draws bars, lines, areas and scattered points. */
export class CartesianChartEngine extends FramedChartEngine {
  protected legendNames({ series }: ChartData): string[] {
    return series.map(({ name }) => name);
  }

  protected plot(data: ChartData, area: Box, back: Sketch): (front: Sketch) => void {
    const { chart } = this;
    const { type } = chart;
    const spans = spansOf(data, type.startsWith('stacked'));
    const values = spans.flat().flatMap((span) => (span ? [span.to] : []));
    // The length of a bar or an area means something only from nought.
    if (/bar|area/.test(type)) values.push(0);
    const { locale, timeZone } = data;
    const valueAxis: Axis = {
      title: chart.yAxis,
      hasCategories: false,
      scale: (count) => numberScale(values, count, { locale, timeZone, pattern: chart.valueFormat }),
    };
    const placeAxis = this.placeAxis(data);
    const isTurned = chart.orient === 'horizontal';
    const plane = drawAxes(
      back,
      chart,
      area,
      isTurned ? valueAxis : placeAxis,
      isTurned ? placeAxis : valueAxis,
    );
    const locate: Locate = (x, value) =>
      isTurned ? [plane.x(value), plane.y(x)] : [plane.x(x), plane.y(value)];
    return (front) => {
      if (type.endsWith('bar')) return this.drawBars(front, data, spans, locate);
      const stretches = spans.map(stretchesOf);
      if (type !== 'scatter')
        for (const [index, own] of stretches.entries()) this.drawLine(front, index, own, locate);
      for (const [index, own] of stretches.entries())
        this.drawPoints(front, data, data.series[index]!, own, locate);
    };
  }

  private placeAxis(data: ChartData): Axis {
    const { xAxis: title, type, dateFormat } = this.chart;
    const { categories, series, locale, timeZone } = data;
    if (categories) {
      const ticks = categories.map((_, value) => ({ value, text: data.placeText(value) }));
      return {
        title,
        hasCategories: true,
        scale: () => ({ min: -0.5, max: categories.length - 0.5, ticks }),
      };
    }
    const margin = type.endsWith('bar') ? pitchOf(data) / 2 : 0;
    const places = series.flatMap((one) => one.data.flatMap(({ x }) => [x - margin, x + margin]));
    const [scale, pattern] = type === 'time_series' ? [timeScale, dateFormat] : [numberScale, null];
    return {
      title,
      hasCategories: false,
      scale: (count) => scale(places, count, { locale, timeZone, pattern }),
    };
  }

  private drawBars(sketch: Sketch, data: ChartData, spans: (Span | null)[][], locate: Locate): void {
    const isTurned = this.chart.orient === 'horizontal';
    const [along, outwards] = isTurned ? ([1, 0] as const) : ([0, 1] as const);
    const lanes = this.chart.type === 'bar' ? spans.length : 1;
    const band = Math.abs(locate(pitchOf(data), 0)[along] - locate(0, 0)[along]);
    const lane = Math.min((band * BAND_SHARE) / lanes, WIDEST_BAR);
    const thickness = lane > 6 && lanes > 1 ? lane - 2 : lane;
    for (const [index, own] of spans.entries()) {
      for (const { datum, from, to } of own.filter((span) => span !== null)) {
        const [start, end] = [locate(datum.x, from), locate(datum.x, to)];
        const middle = start[along] + ((index % lanes) - (lanes - 1) / 2) * lane;
        const near = Math.round(Math.min(start[outwards], end[outwards]));
        const length = Math.max(
          Math.round(Math.max(start[outwards], end[outwards])) - near,
          from === to ? 0 : 1,
        );
        // Its origin is in its middle, so that a rule can widen it to both sides.
        const box = isTurned
          ? { x: near, y: middle, offsetY: thickness / 2, width: length, height: thickness }
          : { x: middle, y: near, offsetX: thickness / 2, width: thickness, height: length };
        this.mark(sketch, Rect, { ...box, fill: this.colorAt(index) }, data, data.series[index]!, datum);
      }
    }
  }

  private drawLine(sketch: Sketch, index: number, stretches: Span[][], locate: Locate): void {
    const { type, fgAlpha } = this.chart;
    const color = this.colorAt(index);
    const trace = (spans: Span[], end: 'from' | 'to'): string[] =>
      spans.flatMap((span, at) => {
        const corner = type.startsWith('step') && at > 0 ? [locate(span.datum.x, spans[at - 1]![end])] : [];
        return [...corner, locate(span.datum.x, span[end])].map((point) => point.map(round).join(' '));
      });
    const shared = { listening: false, fadesIn: true };
    if (type.endsWith('area')) {
      const outlines = stretches.map(
        (spans) => `M${[...trace(spans, 'to'), ...trace(spans, 'from').reverse()].join('L')}Z`,
      );
      const fillOpacity = ((type === 'stacked_area' ? 0.55 : 0.2) * fgAlpha) / 255;
      sketch.add(Path, {
        ...shared,
        sclass: `area series_${index}`,
        data: outlines.join(''),
        fill: color,
        fillOpacity,
      });
    }
    const data = stretches.map((spans) => `M${trace(spans, 'to').join('L')}`).join('');
    const line = { stroke: color, strokeWidth: 2, lineJoin: 'round', lineCap: 'round' };
    sketch.add(Path, { ...shared, ...line, sclass: `line series_${index}`, data });
  }

  private drawPoints(
    sketch: Sketch,
    data: ChartData,
    series: Series,
    stretches: Span[][],
    locate: Locate,
  ): void {
    const isScatter = this.chart.type === 'scatter';
    const color = this.colorAt(data.series.indexOf(series));
    const count = series.data.length;
    for (const spans of stretches) {
      const isShown = isScatter || count <= MOST_DOTS || spans.length === 1;
      if (!isShown && count > MOST_MARKS) continue;
      // The unseen stroke makes a small dot easy to hit.
      const look = {
        radius: isScatter ? 4 : 3,
        fill: isShown ? color : 'transparent',
        stroke: 'transparent',
        strokeWidth: 10,
      };
      for (const { datum, to } of spans) {
        const [x, y] = locate(datum.x, to);
        this.mark(sketch, Circle, { ...look, x, y }, data, series, datum);
      }
    }
  }
}
