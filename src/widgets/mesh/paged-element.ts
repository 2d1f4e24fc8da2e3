import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import type { Page } from '../../core/page.js';
import { expected, prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT, CE_NON_DEFERRABLE } from '../../protocol/messages.js';
import { postedEvent } from '../base/posted-event.js';
import { XulElement } from '../base/xul-element.js';
import { Paging, PagingEvent } from '../paging/paging.js';
import { checkRowCount, PageSizeEvent } from './events.js';

export const AT_ONCE = CE_IMPORTANT | CE_NON_DEFERRABLE | CE_DUPLICATE_IGNORE;

/** The mold `paging`: a `<paging>` of its own, or another that it follows, holds the page and its size. */
export abstract class PagedElement extends define(XulElement, {
  view: 'paged',
  molds: ['default', 'paging'],
  properties: {
    pageSize: prop.integer('How many rows a page has. It needs the mold `paging`.', {
      derived: true,
      wire: false,
      min: 1,
      samples: [],
    }),
    activePage: prop.integer('The page shown, from 0. It needs the mold `paging`.', {
      default: -1,
      derived: true,
      wire: false,
      savesOn: 'onPaging',
      samples: [],
    }),
    pageCount: prop.computed<number>('number', 'How many pages there are.'),
    paginal: prop.object<Paging>('Paging', 'The `<paging>` that turns its pages, by default its own.', {
      derived: true,
      mirror: true,
      coerce(value) {
        if (value instanceof Paging) return value;
        throw expected('a <paging> component, as in paginal="${pager}"', value);
      },
    }),
    pagingPosition: prop.choice(['bottom', 'top', 'both'], 'Where its own paging stands.'),
    pagingDisabled: prop.flag('Whether its paging ignores the user.', { wire: false }),
    autopaging: prop.flag('Whether a page has as many rows as fit its height.'),
  },
  events: {
    onPaging: postedEvent('The user turned to another page.', PagingEvent),
    onPageSize: clientEvent('With `autopaging`, another number of rows fits.', {
      flags: AT_ONCE,
      data: { size: shape.natural },
      blockedBy: ['hidden'],
      type: PageSizeEvent,
    }),
  },
}) {
  declare private pager?: Paging;
  declare private outerPager?: Paging;
  /** A page that was asked for before there were rows. */
  declare private wantedPage?: number;

  /** A size that was set before the mold. */
  declare private wantedSize?: number;

  /** ZK's tree takes `pageSize` without the mold, and its grid and listbox refuse it. */
  protected get takesEarlyPageSize(): boolean {
    return false;
  }

  /** @internal The page or its size has changed. */
  abstract _pageChanged(): void;
  /** @internal How many rows there are to page through; null while that is not known. */
  abstract _countLines(): number | null;

  override get paginal(): Paging | null {
    this.updatePaging();
    return this.pager ?? this.outerPager ?? null;
  }

  override set paginal(paging: Paging | null) {
    if (paging?.parent === this) return;
    this.outerPager = paging ?? undefined;
    this.connectPager();
  }

  get pagingChild(): Paging | null {
    return this.pager?.parent === this ? this.paginal : null;
  }

  getPagingChild(): Paging | null {
    return this.pagingChild;
  }

  override get pageSize(): number {
    return this.pager?.pageSize ?? 0;
  }

  override set pageSize(size: number) {
    if (!this.pager && this.takesEarlyPageSize) this.wantedSize = size;
    else this.requirePager('pageSize').pageSize = size;
  }

  override get activePage(): number {
    this.updatePaging();
    return this.wantedPage ?? this.pager?.activePage ?? -1;
  }

  override set activePage(page: number) {
    const pager = this.requirePager('activePage');
    this.wantedPage = undefined;
    this.updatePaging();
    if (pager.totalSize === 0 && page > 0) this.wantedPage = page;
    else pager.activePage = Math.max(0, page);
  }

  override get pageCount(): number {
    this.updatePaging();
    return this.pager?.pageCount ?? 1;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'mold') this.connectPager();
    if (name === 'pagingDisabled' && this.pager) this.pager.disabled = this.pagingDisabled;
  }

  override beforeChildAdded(child: Component, before: Component | null): void {
    super.beforeChildAdded(child, before);
    if (child instanceof Paging && child !== this.pager)
      throw new UiException(
        `<${this.table.tag}> makes its own <paging>. Set mold="paging", and paginal for another.`,
      );
  }

  override afterClone(original: Component): void {
    super.afterClone(original);
    if (this.pager?.parent === this) this.follow(this.pager, true);
  }

  override onPageAttached(page: Page, oldPage: Page | null): void {
    super.onPageAttached(page, oldPage);
    if (!this.pager || this.pager._paged?.includes(this)) return;
    this.follow(this.pager, true);
    this._pageChanged();
  }

  // A paging that stands elsewhere would otherwise keep it in memory.
  override onPageDetached(page: Page): void {
    super.onPageDetached(page);
    if (this.outerPager) this.follow(this.outerPager, false);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onPageSize') {
      if (!this.autopaging || !this.pager) return;
      const size = Math.max(1, (request.data as { size: number }).size);
      checkRowCount(this, size);
      const first = this.pager.activePage * this.pager.pageSize;
      this.pager.pageSize = size;
      this.pager.activePage = Math.floor(first / size);
    }
    return super.service(request, everError);
  }

  /** @internal */
  get _isPaged(): boolean {
    return this.pager !== undefined;
  }

  /** The lines of the active page; null without paging. */
  protected pageRange(): [from: number, to: number] | null {
    this.updatePaging();
    const { pager } = this;
    return pager ? [pager.activePage * pager.pageSize, (pager.activePage + 1) * pager.pageSize] : null;
  }

  private updatePaging(): void {
    const { pager, wantedPage } = this;
    const total = pager ? this._countLines() : null;
    if (!pager || total === null) return;
    pager.totalSize = total;
    if (wantedPage === undefined || total === 0) return;
    this.wantedPage = undefined;
    pager.activePage = Math.min(wantedPage, pager.pageCount - 1);
  }

  private requirePager(name: string): Paging {
    if (this.pager) return this.pager;
    throw new UiException(`<${this.table.tag}> has a ${name} only with mold="paging". Set the mold first.`);
  }

  private follow(pager: Paging, isFollowing: boolean): void {
    const others = pager._paged?.filter((other) => other !== this) ?? [];
    pager._paged = isFollowing ? [...others, this] : others;
  }

  private connectPager(): void {
    const old = this.pager;
    const own = old?.parent === this ? old : null;
    const pager =
      this.mold === 'paging'
        ? (this.outerPager ??
          own ??
          new Paging({ autohide: true, detailed: true, pageSize: this.wantedSize ?? 20 }))
        : undefined;
    if (pager === old) return;
    if (old) this.follow(old, false);
    own?.detach();
    this.pager = pager;
    if (pager) {
      this.follow(pager, true);
      if (this.pagingDisabled) pager.disabled = true;
      if (pager !== this.outerPager) this.appendChild(pager);
    }
    this._pageChanged();
  }
}
