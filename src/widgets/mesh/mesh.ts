import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { checkIndex, listOf, type List } from '../../core/list.js';
import type { Page } from '../../core/page.js';
import { asIs, prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { linesAround } from '../../protocol/lines.js';
import { AsyncListModel } from '../../models/async-list-model.js';
import { AbstractGroupsModel, GroupPart } from '../../models/groups-model.js';
import type { TemplateChooser } from '../../models/item-variables.js';
import { ListDataEvent } from '../../models/list-data-event.js';
import type { ListModelList } from '../../models/list-model-list.js';
import type { AbstractListModel } from '../../models/list-model.js';
import {
  RENDER_PRIORITY,
  type ListSource,
  type ModelChanges,
  type ModelLink,
  type ModelOwner,
} from '../../models/model-link.js';
import type { Renderer } from '../../models/renderer.js';
import { withModel } from '../../models/with-model.js';
import { childOf } from '../base/children.js';
import { postedEvent } from '../base/posted-event.js';
import type { Frozen } from './frozen.js';
import { checkRowCount } from './events.js';
import { isGroup, shownAmong } from './grouping.js';
import { Heads } from './heads.js';
import { Line } from './line.js';
import { awaitBriefly, showMissing } from './loading.js';
import { lineAt, syncLines, type LineParent } from './model-lines.js';
import { AT_ONCE, PagedElement } from './paged-element.js';
import { addSettings, settingOf } from './settings.js';
import { sortAsShown } from './sorting.js';
import { TEXTS } from './texts.js';

/** Which part of all the lines is shown. */
export type Extent = {
  /** With `slice` the browser has all the lines, and shows `most`. Otherwise it has the part, and may ask for `most`. */
  kind: 'scroll' | 'page' | 'slice';
  first: number;
  total: number;
  most: number;
};

const RENDERED_WHOLE = 100;
const RENDERED_AT_FIRST = 50;
/** That of the compact theme. Under a theme with lower lines, the browser asks for the rest. */
const LOWEST_LINE_PIXELS = 29;
const EVERY_LINE = Number.MAX_SAFE_INTEGER;

export interface Mesh extends Getters<Mesh, 'frozen' | 'heads' | 'listModel' | 'groupsModel'> {}

/** What grid, listbox and tree share: columns, paging, and the lines of a model, rendered on demand. */
export abstract class Mesh
  extends define(withModel(PagedElement), {
    view: 'mesh',
    texts: TEXTS,
    properties: {
      emptyMessage: prop.optionalText('The text shown while there are no rows.'),
      sizedByContent: prop.flag('Whether columns are as wide as their content, and not all alike.'),
      fixedLayout: prop.flag('The opposite of `sizedByContent`.', {
        default: true,
        derived: true,
        mirror: true,
        wire: false,
      }),
      span: prop.optionalText(
        'What takes the width that fixed columns leave: `true` for all of them, or the index of one.',
        { samples: ['true', '0'] },
      ),
      oddRowSclass: prop.text('The CSS class of every second row.', { defaultFor: (tag) => `z-${tag}-odd` }),
      autoSort: prop.choice(
        ['false', 'true', 'ignore.change'],
        "Whether the rows follow a header's `sortDirection` by themselves. With `ignore.change`, not when the model's elements change.",
        { derived: true, wire: false },
      ),
      innerWidth: prop.text('The width of the table inside.', {
        default: '100%',
        obsolete: 'The table is as wide as its columns need.',
      }),
      extent: prop.object<Extent>('Extent', 'The part shown.', { internal: true, wire: asIs }),
      groupable: prop.flag('Whether its rows can be grouped by a column.', { default: true, internal: true }),
      hasModel: prop.flag('Whether its rows come from a model.', { internal: true }),
      loadState: prop.choice(['ready', 'loading', 'failed'], 'How far an async model is.', {
        internal: true,
      }),
    },
    events: {
      onDataLoading: clientEvent('Scrolling has brought other rows near.', {
        flags: AT_ONCE,
        data: { offset: shape.natural, limit: shape.natural },
        blockedBy: ['hidden'],
      }),
      onAfterRender: postedEvent('It has made or changed the rows for its model.'),
      onRetry: clientEvent('The user wants rows that failed to load to be asked for again.', {
        flags: AT_ONCE,
      }),
    },
  })
  implements ModelOwner
{
  declare templateChooser?: TemplateChooser;
  /** @internal The model or the order to show is new, which `autoSort` has yet to act on. */
  declare _isUnsorted?: boolean;
  /** The lines that the browser or `renderAll` asked for. */
  declare private wanted?: readonly [from: number, to: number];
  declare private isStale?: boolean;
  declare private isRendering?: boolean;
  declare private epoch?: number;
  /** Changes that wait for an async model's rows. */
  declare private isAllDirty?: boolean;

  /** @internal */ abstract get _renderer(): Renderer<never> | null;
  /** @internal The parent of the lines at the top, made if there is none. */ abstract _lineParent(): LineParent;
  /** @internal The lines that exist, in the order of the page. */ abstract _lines(): Line[];
  /** @internal */ abstract _newLine(kind: 'line' | 'group' | 'groupfoot'): Line;
  /** @internal Shows a text as all that a line has. */ abstract _label(line: Line, text: string): void;

  override get fixedLayout(): boolean {
    return !this.sizedByContent;
  }

  override set fixedLayout(fixed: boolean) {
    this.sizedByContent = !fixed;
  }

  get frozen(): Frozen | null {
    return childOf(this, 'frozen');
  }

  /** The row of column headers, and the auxiliary ones. */
  get heads(): List<Component> {
    return listOf(this.children.filter((child) => child instanceof Heads || child.table.is('auxhead')));
  }

  /** The model as a list. For a plain array, this is the copy that holds the order and the selection. */
  get listModel(): AbstractListModel | null {
    return this.modelLink?.model ?? null;
  }

  get groupsModel(): AbstractGroupsModel | null {
    return this.listModel instanceof AbstractGroupsModel ? this.listModel : null;
  }

  /** Renders every line of the model, until the user scrolls or another model is set. */
  renderAll(): void {
    this.want([0, EVERY_LINE]);
    this.flush();
  }

  /** Shows the line at that index, also on another page. */
  scrollToIndex(index: number): void {
    const total = this._countLines();
    if (total !== null) checkIndex(index, total);
    const from = Math.max(0, index - RENDERED_AT_FIRST / 2);
    if (this.listModel && !this._isPaged) this.want([from, from + RENDERED_AT_FIRST]);
    this.reveal(index, true);
  }

  override onInitRender(): void {
    this.flush();
  }

  renderModel(link: ModelLink, { dirty, events }: ModelChanges): void {
    const { model } = link;
    if (dirty === 'all') this.isAllDirty = true;
    if (dirty === 'all' || events.some(({ type }) => type <= ListDataEvent.STRUCTURE_CHANGED))
      this.isStale = true;
    if (!model || !this.isStale) return;
    this.isRendering = true;
    try {
      this.renderWindow(model, dirty);
    } finally {
      this.isRendering = this.isStale = false;
    }
    if (this.page && (dirty === 'all' || events.length > 0) && this.loadState === 'ready')
      this.desktop!._post(new Event('onAfterRender', this), 0);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'autoSort') this._sortLater();
    if (name === 'mold' && this.listModel) this._pageChanged();
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    if (this.isStale) this.postRender();
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onRetry' && this.loadState === 'failed') this.retry();
    if (request.command === 'onDataLoading') {
      const { offset, limit } = request.data as { offset: number; limit: number };
      checkRowCount(this, limit);
      this.want([offset, offset + Math.max(1, limit)]);
    }
    return super.service(request, everError);
  }

  /** @internal Brings the lines up to date with the model and the page. */
  flush(): void {
    if (this.isRendering) return;
    this.keepSorted();
    this.modelLink?.flush();
    if (!this.isStale) return;
    if (this.listModel) return this.renderModel(this.modelLink!, { dirty: new Set(), events: [] });
    const range = this.pageRange();
    this.isStale = false;
    this.extent = range && {
      kind: 'slice',
      first: range[0],
      total: this.paginal!.totalSize,
      most: this.pageSize,
    };
  }

  /** @internal */
  _pageChanged(): void {
    if (this.isStale) return;
    this.isStale = true;
    this.postRender();
  }

  /** @internal */
  _sortLater(): void {
    if (this.autoSort === 'false') return;
    this._isUnsorted = true;
    this._pageChanged();
  }

  /** @internal Lines came, went, opened or closed. */
  _linesChanged(): void {
    if (this._isPaged && !this.listModel) this._pageChanged();
  }

  /** @internal */
  _countLines(): number | null {
    const model = this.listModel;
    if (model instanceof AsyncListModel && !model.isLoaded(0, 0)) return null;
    return (model ?? this._shownLines()).length;
  }

  /** @internal */
  _shownLines(): Line[] {
    return shownAmong(this._lines());
  }

  /** @internal The child that a model's lines stand before. */
  _endOfLines(): Component | null {
    return null;
  }

  /** @internal Gives a line that was just made the state that the model has for it. */
  _adopt(_line: Line): void {}

  /** @internal The line of the model's element at that index, rendered now if it was not. */
  _lineAt(index: number): Line {
    this.flush();
    return lineAt(this, this._lineParent(), this.listModel!, index);
  }

  /** @internal */
  get _columnHeads(): Heads | null {
    for (let child = this.firstChild; child; child = child.nextSibling)
      if (child instanceof Heads) return child;
    return null;
  }

  /** @internal */
  override _linkModel(source: ListSource | null): void {
    const old = this.listModel;
    super._linkModel(source);
    const link = this.modelLink;
    if (!link) return;
    // An array that is set again keeps the order that the user chose.
    if (link.model === old) return link.isCopy ? (old as ListModelList).sort() : undefined;
    const parent = this._lineParent();
    for (const line of parent.children.toArray()) if (line instanceof Line) line.detach();
    Object.assign(this, { wanted: undefined, epoch: undefined, extent: null, loadState: 'ready' });
    parent._rendered = undefined;
    this.hasModel = link.model !== null;
    this.groupable = !this.table.is('tree') && (!link.model || 'group' in link.model);
    if (old) this.backToTop();
    this._isUnsorted = true;
    this._pageChanged();
  }

  /** Whether a long model is rendered only near the view. */
  protected get rendersOnDemand(): boolean {
    return true;
  }

  protected renderLines(
    model: AbstractListModel,
    range: readonly [number, number],
    dirty: ModelChanges['dirty'],
  ): void {
    for (const line of syncLines(this, this._lineParent(), model, range, dirty)) {
      const part = line._entry!.each;
      line.offstage = false;
      if (part instanceof GroupPart && isGroup(line))
        line.open = this.groupsModel!.isGroupOpened(part.groupIndex);
    }
  }

  /** Whether those lines can be rendered now. If not, it has them fetched. */
  protected hasLines(model: AbstractListModel, [from, to]: readonly [number, number]): boolean {
    if (!(model instanceof AsyncListModel)) return true;
    if (model.isLoaded(from, to)) return true;
    showMissing(this, model.error);
    if (!model.error && !model.isLoading) awaitBriefly(model.load(from, to));
    return false;
  }

  protected retry(): void {
    (this.listModel as AsyncListModel).retry();
  }

  /** Turns to a line's page and scrolls to it. Unless `isForced`, only its own body scrolls, and not the page. */
  protected reveal(index: number, isForced: boolean): void {
    if (index < 0 || !this.rendersOnDemand) return;
    if (this._isPaged) this.activePage = Math.floor(index / this.pageSize);
    if (this.page) this.callClient('reveal', index, isForced);
  }

  private keepSorted(): void {
    const { modelLink: link, _isUnsorted: isUnsorted } = this;
    link?.catchUp();
    // The source of an async model gives its rows in order.
    const hasNewData = link?.hasNewData && !(link.model instanceof AsyncListModel);
    if (!isUnsorted && !hasNewData) return;
    this._isUnsorted = false;
    if (isUnsorted ? this.autoSort !== 'false' : this.autoSort === 'true') sortAsShown(this);
  }

  private renderWindow(model: AbstractListModel, dirty: ModelChanges['dirty']): void {
    if (model instanceof AsyncListModel) {
      if ((this.epoch ?? model._epoch) !== model._epoch) this.backToTop();
      this.epoch = model._epoch;
    }
    const page = this.pageRange();
    const range = page ?? this.scrollRange(model.length);
    if (!this.hasLines(model, range)) return;
    const total = model.length;
    const most = (this.desktop?.webApp.limits ?? DEFAULT_LIMITS).rowsPerRequest;
    const isWhole = !page && range[0] === 0 && range[1] >= total;
    const extent: Extent = { kind: page ? 'page' : 'scroll', first: range[0], total, most };
    const changed = this.isAllDirty ? 'all' : dirty;
    Object.assign(this, { isAllDirty: false, loadState: 'ready', extent: isWhole ? null : extent });
    this.renderLines(model, range, changed);
  }

  private scrollRange(total: number): readonly [number, number] {
    if (!this.rendersOnDemand) return [0, total];
    if (total <= RENDERED_WHOLE) {
      // If it grows long, the rows that the user may be looking at stay.
      if (this.wanted?.[1] !== EVERY_LINE) this.wanted = total > this.linesAtFirst() ? [0, total] : undefined;
      return [0, RENDERED_WHOLE];
    }
    const asked = Number(settingOf(this, 'initRodSize'));
    const [from, to] = this.wanted ?? [0, asked > 0 ? asked : this.linesAtFirst()];
    const first = Math.max(0, Math.min(from, total - (to - from)));
    return [first, first + to - from];
  }

  /** With a known height: the lines that fit, and as many beyond as keep the browser from asking for more at once. */
  private linesAtFirst(): number {
    const pixels = this.vflex ? undefined : /^(\d+)px$/.exec(this.height ?? '')?.[1];
    const inView = pixels ? Math.ceil(Number(pixels) / LOWEST_LINE_PIXELS) : RENDERED_AT_FIRST;
    return Math.min(RENDERED_AT_FIRST, inView + Math.ceil(linesAround(inView) / 2));
  }

  private want(range: readonly [number, number] | undefined): void {
    this.wanted = range;
    this._pageChanged();
  }

  private backToTop(): void {
    this.wanted = undefined;
    if (this._isPaged) this.activePage = 0;
    if (this._shown && this.rendersOnDemand) this.callClient('reveal', 0, false);
  }

  private postRender(): void {
    this.page?.desktop._post(new Event('onInitRender', this), RENDER_PRIORITY);
  }
}
addGetters(Mesh, ['frozen', 'heads', 'listModel', 'groupsModel']);
addSettings(Mesh, ['autoSort']);
