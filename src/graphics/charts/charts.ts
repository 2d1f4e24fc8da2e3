import type { Component } from '../../core/component.js';
import { currentExecution, outsideExecution } from '../../core/current.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import type { EventListener } from '../../core/listeners.js';
import { translateAll } from '../../core/message.js';
import type { Page } from '../../core/page.js';
import { asIs, prop } from '../../core/property.js';
import { shape } from '../../core/shape.js';
import type { ChartModel } from '../../models/chart-model.js';
import { CE_DUPLICATE_IGNORE } from '../../protocol/messages.js';
import { Div } from '../../widgets/layout/div.js';
import type { AImage } from '../../widgets/transfer/media.js';
import type { UploadEvent } from '../../widgets/transfer/upload.js';
import { pixelsOf, type PngOptions } from '../stage/png.js';
import { SHAPE_DATA } from '../stage/shape-event.js';
import { CartesianChartEngine } from './cartesian.js';
import { ChartEvent } from './chart-event.js';
import { DRAWN } from './chart-rows.js';
import { ChartData, type DataTable } from './data.js';
import type { ChartEngineBase } from './engine.js';
import { PieChartEngine } from './pie.js';
import { TEXTS } from './texts.js';

type Size = { width: number; height: number };

const USUAL_SIZE: Size = { width: 600, height: 320 };
const [LEAST_SIDE, LONGEST_SIDE] = [60, 8000];
/** Ahead of `onCreate` and of what the application posts, which expect the shapes to be there. */
const RENDER_PRIORITY = 20_000;

export class Charts extends define(Div, {
  tag: 'charts',
  description: 'A chart of bars, lines, areas, points or slices, made of shapes.',
  idSpace: true,
  keepsBlankText: false,
  properties: {
    ...DRAWN,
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
      flags: CE_DUPLICATE_IGNORE,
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
    const drawer = (this.drawer =
      (this.engine as ChartEngineBase | null) ?? (present?.constructor === type ? present : new type()));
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
