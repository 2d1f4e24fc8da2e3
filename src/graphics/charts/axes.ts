import type { Box } from '../scene/text.js';
import { Line, Rect, Text } from '../stage/shapes.js';
import type { Charts } from './charts.js';
import { LABEL } from './framed-engine.js';
import type { Sketch } from './sketch.js';
import { LINE, widestOf, widthOf } from './text-width.js';
import type { Scale } from './ticks.js';

export interface Axis {
  title: string | null;
  /** Its scale, with about that many steps. An axis of categories has a tick for each. */
  scale(count: number): Scale;
  hasCategories: boolean;
}

/** Where values lie on the stage. */
export interface Plane {
  x(value: number): number;
  y(value: number): number;
}

const GAP = 8;
const TITLE_ROOM = LINE + 6;
/** Pixels between the lines of the grid, and between labels side by side. */
const ROW_STEP = 40;
const COLUMN_STEP = 55;
const LABEL_GAP = 10;
const MOST_ROWS = 8;
const SLANT = Math.SQRT1_2;
/** Labels up to this wide are thinned out, and longer ones slanted. */
const SHORT_LABEL = 42;

const textsOf = ({ ticks }: Scale): string[] => ticks.map(({ text }) => text);

function stepOf({ min, max, ticks }: Scale, length: number): number {
  return ticks.length < 2 ? length : ((ticks[1]!.value - ticks[0]!.value) / (max - min)) * length;
}

/** The scale with the most ticks whose labels fit side by side. */
function acrossScale(axis: Axis, length: number): Scale {
  for (let count = Math.max(1, Math.floor(length / COLUMN_STEP)); ; count--) {
    const scale = axis.scale(count);
    if (axis.hasCategories || count === 1 || widestOf(textsOf(scale)) + LABEL_GAP <= stepOf(scale, length))
      return scale;
  }
}

/** Lays out and draws two axes with their grid, so that no two labels touch. */
export function drawAxes(sketch: Sketch, chart: Charts, area: Box, across: Axis, up: Axis): Plane {
  const upScale = up.scale(Math.min(Math.max(2, Math.floor(area.height / ROW_STEP)), MOST_ROWS));
  const upWidth = Math.min(widestOf(textsOf(upScale)), area.width / 3);
  const left = Math.round(area.left + (up.title ? TITLE_ROOM : 0) + upWidth + GAP);
  const room = Math.max(area.left + area.width - left, 1);
  const overhang = across.hasCategories
    ? 0
    : Math.min(widestOf(textsOf(acrossScale(across, room))) / 2, room / 4);
  const width = Math.round(room - overhang);
  const scale = acrossScale(across, width);

  const [step, widest] = [stepOf(scale, width), widestOf(textsOf(scale))];
  const isSlanted = across.hasCategories && widest > step && widest > SHORT_LABEL;
  const slantedWidth = Math.min(widest, area.height / 3 / SLANT);
  const labelsHeight = isSlanted ? (slantedWidth + LINE) * SLANT : LINE;
  const top = area.top + LINE / 2;
  const foot = area.top + area.height - (across.title ? TITLE_ROOM : 0);
  const bottom = Math.max(Math.round(foot - labelsHeight - GAP), top + 1);
  const height = bottom - top;
  // Categories read from the top down.
  const plane: Plane = {
    x: (value) => left + ((value - scale.min) / (scale.max - scale.min)) * width,
    y: (value) => {
      const distance = ((value - upScale.min) / (upScale.max - upScale.min)) * height;
      return up.hasCategories ? top + distance : bottom - distance;
    },
  };

  sketch.group({ sclass: 'grid', listening: false }, (grid) => {
    const pane = { fill: chart.paneColor ?? 'none', fillOpacity: chart.paneAlpha / 255 };
    grid.add(Rect, { ...pane, sclass: 'pane', x: left, y: top, width, height });
    const stroke = (value: number): string => (value === 0 ? 'var(--z-border-strong)' : 'var(--z-border)');
    for (const { value } of up.hasCategories ? [] : upScale.ticks)
      grid.add(Line, { x: left, y: Math.round(plane.y(value)) + 0.5, x2: width, stroke: stroke(value) });
    for (const { value } of across.hasCategories ? [] : scale.ticks)
      grid.add(Line, { x: Math.round(plane.x(value)) - 0.5, y: top, y2: height, stroke: stroke(value) });
  });

  sketch.group({ sclass: 'axis y-axis' }, (labels) => {
    const every = Math.ceil(LINE / stepOf(upScale, height));
    for (const { value, text } of upScale.ticks.filter((_, index) => index % every === 0))
      labels.add(Text, {
        ...LABEL,
        x: left - GAP,
        y: plane.y(value),
        textAnchor: 'end',
        maxWidth: upWidth,
        textContent: text,
      });
    const place = { x: area.left + LINE / 2, y: top + height / 2, rotation: -90, maxWidth: height };
    if (up.title)
      labels.add(Text, {
        ...LABEL,
        ...place,
        sclass: 'axis-title',
        textAnchor: 'middle',
        textContent: up.title,
      });
  });

  sketch.group({ sclass: 'axis x-axis' }, (labels) => {
    const every = isSlanted
      ? Math.ceil(LINE / SLANT / step)
      : widest <= step
        ? 1
        : Math.ceil((widest + LABEL_GAP) / step);
    for (const { value, text } of scale.ticks.filter((_, index) => index % every === 0)) {
      const x = plane.x(value);
      const look = isSlanted
        ? { textAnchor: 'end', rotation: -45, maxWidth: Math.min(slantedWidth, x / SLANT - LINE / 2) }
        : { textAnchor: 'middle', maxWidth: Math.max(every * step - 2, 1) };
      const overflows = !isSlanted && x + widthOf(text) / 2 > area.left * 2 + area.width;
      if (!overflows || scale.ticks.length === 1)
        labels.add(Text, {
          ...LABEL,
          ...look,
          x,
          y: bottom + GAP + (isSlanted ? 2 : LINE / 2),
          textContent: text,
        });
    }
    const place = { x: left + width / 2, y: foot + TITLE_ROOM / 2, maxWidth: width };
    if (across.title)
      labels.add(Text, {
        ...LABEL,
        ...place,
        sclass: 'axis-title',
        textAnchor: 'middle',
        textContent: across.title,
      });
  });
  return plane;
}
