import type { Component } from '../../core/component.js';
import { currentExecution, outsideExecution } from '../../core/current.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import type { EventListener } from '../../core/listeners.js';
import { translateAll } from '../../core/message.js';
import type { Page } from '../../core/page.js';
import { asIs, expected, prop, type Property } from '../../core/property.js';
import { shape } from '../../core/shape.js';
import { formatDate, formatNumber } from '../../format/index.js';
import { ChartModel } from '../../models/chart-model.js';
import { CE_BUSY_IGNORE, CE_DUPLICATE_IGNORE } from '../../protocol/messages.js';
import { LOCALE, patternRow, TIME_ZONE } from '../../widgets/input/regional.js';
import { Div } from '../../widgets/layout/div.js';
import type { AImage } from '../../widgets/transfer/media.js';
import type { UploadEvent } from '../../widgets/transfer/upload.js';
import { rulesRow } from '../animation/animation.js';
import { toColors } from '../stage/checks.js';
import { pixelsOf, type PngOptions } from '../stage/png.js';
import { color, parsed } from '../stage/rows.js';
import { SHAPE_DATA } from '../stage/shape-event.js';
import { CartesianChartEngine } from './cartesian.js';
import { ChartEvent } from './chart-event.js';
import { ChartData, type DataTable } from './data.js';
import { ChartEngineBase } from './engine.js';
import { PieChartEngine } from './pie.js';
import { TEXTS } from './texts.js';

type Size = { width: number; height: number };

const USUAL_SIZE: Size = { width: 600, height: 320 };
const [LEAST_SIDE, LONGEST_SIDE] = [60, 8000];
/** Ahead of `onCreate` and of what the application posts, which expect the shapes to be there. */
const RENDER_PRIORITY = 20_000;

const alpha = (what: string): Property<number, number | string> =>
  prop.integer(`The opacity of ${what}, from 0 to 255.`, { default: 255, min: 0, max: 255, samples: [128] });

function instanceRow<T extends object>(
  type: abstract new (...args: never[]) => T,
  what: string,
): (value: T) => T {
  return (value) => {
    if (value instanceof type) return value;
    throw expected(what, value);
  };
}

/** What the drawing depends on. The browser needs none of it, since it gets the shapes. */
const DRAWN = {
  type: prop.choice(
    [
      'bar',
      'stacked_bar',
      'line',
      'step',
      'time_series',
      'area',
      'stacked_area',
      'step_area',
      'scatter',
      'pie',
      'ring',
    ],
    'Its kind.',
    {
      synonyms: {
        column: 'bar',
        'stacked-bar': 'stacked_bar',
        'stacked-area': 'stacked_area',
        donut: 'ring',
      },
    },
  ),
  model: prop.object<ChartModel>('ChartModel', 'Its data, whose changes it follows.', {
    coerce: instanceRow(ChartModel, 'a CategoryModel, a PieModel or an XYModel'),
  }),
  engine: prop.object<ChartEngineBase>(
    'ChartEngineBase',
    'What draws it, in place of the engine for its type.',
    {
      namesClass: true,
      coerce: instanceRow(ChartEngineBase, 'a class that extends ChartEngineBase'),
    },
  ),
  title: prop.optionalText('Its heading.'),
  xAxis: prop.optionalText('The title of the axis of categories.'),
  yAxis: prop.optionalText('The title of the axis of values.'),
  orient: prop.choice(['vertical', 'horizontal'], 'Which way its values point.'),
  legend: prop.flag('Whether it shows its legend.', { default: true, aliases: ['showLegend'] }),
  watermark: prop.flag('Whether it shows its watermark.'),
  watermarkText: prop.optionalText('The watermark\'s text; by default "Draft".'),
  showTooltiptext: prop.flag('Whether a value shows while the pointer is over its shape.', { default: true }),
  chartStyle: rulesRow('Animation rules for its shapes.'),
  colors: parsed('The colours of its series or slices, separated by commas.', toColors, {
    samples: ['red, blue'],
  }),
  bgColor: color("The colour of its background; by default the theme's."),
  paneColor: color('The colour between its axes.'),
  bgAlpha: alpha('its background'),
  paneAlpha: alpha('`paneColor`'),
  fgAlpha: alpha('its data'),
  valueFormat: patternRow('The pattern of its values, such as `#,##0.00`.', '0.0', (text) =>
    formatNumber(0, text),
  ),
  dateFormat: patternRow('The pattern of its dates, such as `MMM d`.', 'MMM d', (text) =>
    formatDate(new Date(0), text),
  ),
  locale: LOCALE,
  timeZone: TIME_ZONE,
};
const onServer = Object.entries(DRAWN).map(([name, row]) => [name, { ...row, wire: false }]);

export class Charts extends define(Div, {
  tag: 'charts',
  description: 'A chart of bars, lines, areas, points or slices, made of shapes.',
  idSpace: true,
  keepsBlankText: false,
  properties: {
    ...(Object.fromEntries(onServer) as typeof DRAWN),
    dataTable: prop.object<DataTable>('string[][]', 'Its data, for screen readers.', {
      internal: true,
      wire: asIs,
    }),
  },
  events: {
    onChartClick: clientEvent('The shape for a value was clicked.', { data: SHAPE_DATA, type: ChartEvent }),
    onChartTooltip: clientEvent('The pointer came onto the shape for a value.', {
      flags: CE_DUPLICATE_IGNORE,
      data: SHAPE_DATA,
      type: ChartEvent,
    }),
    onChartSize: clientEvent<Event<Size>>('The browser has given it another size than it was drawn for.', {
      flags: CE_DUPLICATE_IGNORE | CE_BUSY_IGNORE,
      data: { width: shape.natural, height: shape.natural },
      blockedBy: [],
    }),
  },
}) {
  declare private drawer?: ChartEngineBase;
  declare private measured?: Partial<Size>;
  /** What it has yet to do; `build` makes every shape anew. */
  declare private pending?: 'redraw' | 'build';

  /** The size in pixels that an engine draws for. */
  get drawingSize(): Size {
    const side = (name: keyof Size): number => {
      const pixels = this.measured?.[name] ?? pixelsOf(this[name]) ?? USUAL_SIZE[name];
      return Math.round(Math.min(Math.max(pixels, LEAST_SIDE), LONGEST_SIDE));
    };
    return { width: side('width'), height: side('height') };
  }

  /** The stage that shows it, with every change drawn. */
  get stage(): ChartEngineBase {
    if (!this.drawer) this.pending = 'build';
    this.onInitRender();
    return this.drawer!;
  }

  getStage(): ChartEngineBase {
    return this.stage;
  }

  resize(width: string | number, height: string | number): void {
    this.width = String(width);
    this.height = String(height);
  }

  /** See `Stage.saveAsImage`. */
  saveChartAsImage(message: string | null = null, listener: EventListener<UploadEvent> | null = null): void {
    this.stage.saveAsImage(message, listener);
  }

  /** See `Stage.toPng`. */
  toPng(options: Pick<PngOptions, 'density'> = {}): Promise<AImage> {
    return this.stage.toPng(options);
  }

  /** Builds it anew, so that its rules start again. */
  override invalidate(): void {
    super.invalidate();
    this.schedule('build');
  }

  override getFellowIfAny<T extends Component = Component>(id: string, recurse = false): T | null {
    this.onInitRender();
    return super.getFellowIfAny(id, recurse);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'width' || name === 'height') {
      // Pages written for ZK's chart give a bare number.
      if (/^\d+(\.\d+)?$/.test(this[name] ?? '')) this[name] += 'px';
      if (pixelsOf(this[name]) !== undefined) this.measured = { ...this.measured, [name]: undefined };
    } else if (name === 'model') {
      (previous as ChartModel | null)?.removeChartDataListener(this);
      if (this.page) this.model?.addChartDataListener(this);
    } else if (!(name in DRAWN)) return;
    this.schedule('redraw');
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    this.model?.addChartDataListener(this);
    this.pending ??= 'redraw';
    this.postRender();
  }

  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    this.model?.removeChartDataListener(this);
  }

  /** @internal A shared model may have changed meanwhile. */
  afterRestore(): void {
    if (!this.page) return;
    this.model?.addChartDataListener(this);
    this.schedule('redraw');
  }

  /** @internal The model has changed. */
  onChange(): void {
    this.schedule('redraw');
  }

  /** @internal */
  onChartSize({ data }: Event<Size>): void {
    this.measured = data;
    this.schedule('redraw');
  }

  /** Draws now, if anything has changed. */
  onInitRender(): void {
    const { pending, drawer: present } = this;
    if (!pending) return;
    this.pending = undefined;
    const type = this.type === 'pie' || this.type === 'ring' ? PieChartEngine : CartesianChartEngine;
    const drawer = (this.drawer = this.engine ?? (present?.constructor === type ? present : new type()));
    if (drawer !== present) present?.detach();
    const isNew = drawer.parent !== this || drawer !== present;
    drawer.setParent(this);
    const { width, height } = this.drawingSize;
    Object.assign(drawer, { width: `${width}px`, height: `${height}px` });
    if (pending === 'build') drawer.children.clear();
    (pending === 'build' || isNew ? drawer.build() : drawer.redraw()).applyStyle(this.chartStyle);
    drawer.getFellowIfAny('legend')?.setVisible(this.legend);
    drawer.getFellowIfAny('watermark')?.setVisible(this.watermark);
    const data = new ChartData(this);
    const table = data.isEmpty ? null : data.table(translateAll(TEXTS, this.desktop?.session ?? null));
    if (JSON.stringify(table) !== JSON.stringify(this.dataTable)) this.dataTable = table;
  }

  /** Any number of changes is drawn once: later in the same event, or in a turn of its own desktop. */
  private schedule(work: 'redraw' | 'build'): void {
    const isPosted = this.pending !== undefined;
    if (this.pending !== 'build') this.pending = work;
    if (!isPosted) this.postRender();
  }

  private postRender(): void {
    const desktop = this.page?.desktop;
    if (!desktop) return;
    const post = (): void => desktop._post(new Event('onInitRender', this), RENDER_PRIORITY);
    if (currentExecution()?.desktop === desktop) post();
    else outsideExecution(() => queueMicrotask(post));
  }
}
