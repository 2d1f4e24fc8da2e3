import { translate } from '../../core/message.js';
import type { Box } from '../scene/text.js';
import { toColors } from '../stage/checks.js';
import type { Figure } from '../stage/figure.js';
import { Rect, Text } from '../stage/shapes.js';
import { ChartData, type Datum, type Series } from './data.js';
import { ChartEngineBase } from './engine.js';
import { Sketch } from './sketch.js';
import { FONT_SIZE, widthOf } from './text-width.js';
import { TEXTS } from './texts.js';

/** For the light theme and the dark. Neighbours also differ in brightness. */
const COLORS = [
  ['#0f8b76', '#3fc3a6'],
  ['#e69a22', '#f2bb5c'],
  ['#2f62b8', '#6f9ff0'],
  ['#d9594c', '#f28b80'],
  ['#7a54ad', '#b294e0'],
  ['#86ad3a', '#aad162'],
  ['#b83d7c', '#e57cb0'],
  ['#3fa9cf', '#7fd0ec'],
  ['#8a6238', '#c49a6c'],
  ['#77848f', '#a0adb6'],
].map(([light, dark]) => `light-dark(${light},${dark})`);

export const LABEL = { fill: 'var(--z-text-muted)', fontSize: FONT_SIZE, textBaseline: 'middle' };
const PADDING = 12;
const TITLE_HEIGHT = 28;
const LEGEND_ROW = 20;
const SWATCH = 15;
const LEGEND_GAP = 14;

type LegendItem = { text: string; index: number; x: number; width: number };

/** Rows of names. Those for which there is no room become a count. */
function legendRows(names: string[], room: number, mostRows: number): LegendItem[][] {
  const rows: LegendItem[][] = [];
  for (const [index, text] of names.entries()) {
    if (!text) continue;
    const width = Math.min(SWATCH + widthOf(text), room);
    const last = rows.at(-1)?.at(-1);
    const x = last ? last.x + last.width + LEGEND_GAP : Infinity;
    const reserve =
      rows.length === mostRows && index < names.length - 1 ? widthOf(`+${names.length}`) + LEGEND_GAP : 0;
    if (x + width + reserve <= room) rows.at(-1)!.push({ text, index, x, width });
    else if (rows.length < mostRows) rows.push([{ text, index, x: 0, width }]);
    else {
      const more = `+${names.length - index}`;
      rows.at(-1)!.push({ text: more, index: -1, x, width: widthOf(more) });
      break;
    }
  }
  return rows;
}

/** Draws what every chart has: the background, the title, the watermark and the legend. */
export abstract class FramedChartEngine extends ChartEngineBase {
  /** The names in the legend, in the order of their colours. */
  protected abstract legendNames(data: ChartData): string[];

  /** Draws axes and the like on `back`, and gives the function that draws the data. */
  protected abstract plot(data: ChartData, area: Box, back: Sketch): (front: Sketch) => void;

  protected hasNothingToShow(data: ChartData): boolean {
    return data.isEmpty;
  }

  build(): this {
    for (const child of this.children.toArray()) if (child !== this.animation) child.detach();
    return this.redraw();
  }

  redraw(): this {
    const { chart } = this;
    const { width, height } = chart.drawingSize;
    const data = new ChartData(chart);
    const isEmpty = this.hasNothingToShow(data);
    const room = width - 2 * PADDING;
    const rows = legendRows(
      isEmpty ? [] : this.legendNames(data),
      room,
      Math.max(1, Math.floor(height / 4 / LEGEND_ROW)),
    );
    const legendTop = height - PADDING / 2 - rows.length * LEGEND_ROW;
    const top = PADDING + (chart.title ? TITLE_HEIGHT : 0);
    const bottom = (chart.legend ? legendTop : height) - PADDING / 2;
    const area = { left: PADDING, top, width: room, height: Math.max(bottom - top, 1) };
    const say = (name: keyof typeof TEXTS): string => translate(TEXTS[name], chart.desktop?.session ?? null);
    const middle = {
      x: width / 2,
      y: top + area.height / 2,
      textAnchor: 'middle',
      textBaseline: 'middle',
      maxWidth: room,
    };
    Object.assign(this, { width: `${width}px`, height: `${height}px`, alt: chart.title ?? say('chart') });

    Sketch.draw(this, (stage) => {
      let drawData = (_front: Sketch): void => {};
      stage.layer({ sclass: 'back' }, (back) => {
        const fill = chart.bgColor ?? 'var(--z-surface)';
        back.add(Rect, {
          sclass: 'background',
          width,
          height,
          fill,
          fillOpacity: chart.bgAlpha / 255,
          listening: false,
        });
        const title = { x: PADDING, y: PADDING, fontSize: 14, fontWeight: '600', maxWidth: room };
        back.add(Text, { ...title, sclass: 'title', textContent: chart.title });
        if (isEmpty)
          back.add(Text, { ...LABEL, ...middle, sclass: 'empty', fontSize: 13, textContent: say('empty') });
        else drawData = this.plot(data, area, back);
      });
      stage.layer({ sclass: 'data' }, drawData);
      stage.layer({ sclass: 'front' }, (front) => {
        const textContent = chart.watermarkText ?? say('watermark');
        const fontSize = Math.min(area.height / 3, (0.7 * room) / widthOf(textContent, 1));
        const look = { fontSize, fontStyle: 'bold', rotation: -15, opacity: 0.12, listening: false };
        front.add(Text, {
          ...middle,
          ...look,
          id: 'watermark',
          sclass: 'watermark',
          visible: chart.watermark,
          textContent,
        });
        front.group({ id: 'legend', sclass: 'legend', visible: chart.legend, y: legendTop }, (legend) =>
          this.drawLegend(legend, rows, width),
        );
      });
    });
    return this;
  }

  protected colorAt(index: number): string {
    const colors = this.chart.colors ? toColors(this.chart.colors) : COLORS;
    return colors[index % colors.length]!;
  }

  /** Adds the shape that stands for one value, with its classes, its tooltip and what a chart's events tell. */
  protected mark(
    sketch: Sketch,
    type: new () => Figure,
    props: object,
    data: ChartData,
    series: Series,
    datum: Datum,
  ): void {
    const { chart } = this;
    const { x, value } = datum;
    const place = data.placeText(x);
    const shown = [series.name, data.valueText(value)].filter(Boolean).join(': ');
    const shape = sketch.add(type, {
      sclass: `series series_${data.series.indexOf(series)}${data.categories ? ` category_${x}` : ''}`,
      tooltiptext: chart.showTooltiptext ? `${place}\n${shown}` : null,
      fillOpacity: chart.fgAlpha / 255,
      fadesIn: true,
      ...props,
    });
    const attributes = {
      entity: 'DATA',
      series: series.key,
      category: data.categories ? data.categories[x] : x,
      value,
    };
    for (const [name, one] of Object.entries(attributes)) shape.setAttribute(name, one);
  }

  private drawLegend(legend: Sketch, rows: LegendItem[][], stageWidth: number): void {
    for (const [rowIndex, row] of rows.entries()) {
      const left = Math.round((stageWidth - row.at(-1)!.x - row.at(-1)!.width) / 2);
      const y = (rowIndex + 0.5) * LEGEND_ROW;
      for (const { text, index, x, width } of row) {
        const indent = index < 0 ? 0 : SWATCH;
        if (indent)
          legend.add(Rect, {
            x: left + x,
            y: y - 5,
            width: 10,
            height: 10,
            cornerRadius: 3,
            fill: this.colorAt(index),
          });
        // The gap is room for a rule that makes the text larger.
        const maxWidth = width - indent + LEGEND_GAP - 2;
        legend.add(Text, {
          ...LABEL,
          x: left + x + indent,
          y,
          fill: 'var(--z-text)',
          maxWidth,
          textContent: text,
        });
      }
    }
  }
}
