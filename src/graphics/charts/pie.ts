import { UiException } from '../../core/errors.js';
import type { Box } from '../scene/text.js';
import { Path, Text } from '../stage/shapes.js';
import type { ChartData, Datum } from './data.js';
import { FramedChartEngine, LABEL } from './framed-engine.js';
import { round, type Sketch } from './sketch.js';
import { LINE, widestOf } from './text-width.js';

const TURN = Math.PI * 2;
const HOLE = 0.6;
const LABEL_GAP = 8;

/** Angles run clockwise from the top. */
const pointAt = (angle: number, radius: number): [number, number] => [
  Math.sin(angle) * radius,
  -Math.cos(angle) * radius,
];

/** In two halves, since one arc cannot be a whole turn. */
function arc(from: number, to: number, radius: number): string {
  const place = (angle: number): string => pointAt(angle, radius).map(round).join(' ');
  const half = `A${radius} ${radius} 0 0 ${Number(to > from)} `;
  return `${place(from)}${half}${place((from + to) / 2)}${half}${place(to)}`;
}

function sliceOutline(from: number, to: number, radius: number, hole: number): string {
  const isWhole = to - from > TURN - 1e-9;
  const inner = hole ? `${isWhole ? 'ZM' : 'L'}${arc(to, from, hole)}` : isWhole ? '' : 'L0 0';
  return `M${arc(from, to, radius)}${inner}Z`;
}

/** Only a positive value has a share. */
const slicesOf = ({ series }: ChartData): Datum[] => series[0]?.data.filter(({ value }) => value! > 0) ?? [];

/** Draws the first series as a pie or a ring. */
export class PieChartEngine extends FramedChartEngine {
  protected legendNames(data: ChartData): string[] {
    return data.categories!.map((_, index) => data.placeText(index));
  }

  protected override hasNothingToShow(data: ChartData): boolean {
    if (!data.categories) throw new UiException('A pie needs a PieModel or a CategoryModel, not an XYModel.');
    return slicesOf(data).length === 0;
  }

  protected plot(data: ChartData, area: Box, back: Sketch): (front: Sketch) => void {
    const total = slicesOf(data).reduce((sum, { value }) => sum + value!, 0);
    const percent = new Intl.NumberFormat(data.locale, { style: 'percent', maximumFractionDigits: 1 });
    let angle = 0;
    const slices = slicesOf(data).map((datum) => {
      const share = datum.value! / total;
      const text = `${this.chart.legend ? '' : `${data.placeText(datum.x)}: `}${percent.format(share)}`;
      return { datum, text, from: angle, to: (angle += share * TURN) };
    });
    const labelWidth = Math.min(widestOf(slices.map(({ text }) => text)), area.width / 4);
    const radius = Math.floor(
      Math.max(Math.min(area.width / 2 - labelWidth, area.height / 2 - LINE) - LABEL_GAP, 4),
    );
    const centre = { x: area.left + area.width / 2, y: area.top + area.height / 2 };

    back.group({ ...centre, sclass: 'labels' }, (labels) => {
      const placed: [number, number][] = [];
      // Where labels would touch, the larger slice keeps its own.
      for (const { from, to, text } of slices.toSorted((a, b) => b.datum.value! - a.datum.value!)) {
        const middle = (from + to) / 2;
        const [across, down] = pointAt(middle, radius + LABEL_GAP);
        const [x, y] = [across + (across < 0 ? -2 : 2), down - (Math.cos(middle) * LINE) / 3];
        if (placed.some(([otherX, otherY]) => otherX < 0 === x < 0 && Math.abs(otherY - y) < LINE)) continue;
        placed.push([x, y]);
        const maxWidth = Math.max(area.width / 2 - Math.abs(x), 1);
        labels.add(Text, {
          ...LABEL,
          x,
          y,
          maxWidth,
          textAnchor: x < 0 ? 'end' : 'start',
          textContent: text,
        });
      }
    });
    return (front) => {
      const hole = this.chart.type === 'ring' ? Math.round(radius * HOLE) : 0;
      const edge = { stroke: this.chart.bgColor ?? 'var(--z-surface)', strokeWidth: 1.5, lineJoin: 'round' };
      for (const { datum, from, to } of slices) {
        const look = {
          ...centre,
          ...edge,
          data: sliceOutline(from, to, radius, hole),
          fill: this.colorAt(datum.x),
        };
        this.mark(front, Path, look, data, data.series[0]!, datum);
      }
    };
  }
}
