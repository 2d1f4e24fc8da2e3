import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException, UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';

import { CE_IMPORTANT } from '../../protocol/messages.js';
import { XulElement } from '../base/xul-element.js';
import { TEXTS } from './texts.js';

export interface PagingEvent extends Getters<PagingEvent, 'activePage' | 'pageable'> {}

/** The user has turned to another page. */
export class PagingEvent extends Event {
  readonly activePage: number;
  readonly pageable: Component | null;

  constructor(name: string, target: Component | null, data: { activePage: number; pageable?: Component }) {
    super(name, target);
    this.activePage = data.activePage;
    this.pageable = data.pageable ?? target;
  }
}
addGetters(PagingEvent, ['activePage', 'pageable']);

export class Paging extends define(XulElement, {
  tag: 'paging',
  description: 'The buttons that turn the pages of a long list.',
  children: [],
  molds: ['default', 'os'],
  texts: TEXTS,
  properties: {
    totalSize: prop.integer('How many items there are.', { min: 0 }),
    pageSize: prop.integer('How many items a page has.', { default: 20, min: 1 }),
    activePage: prop.integer('The page shown, from 0.', { min: 0, writtenBy: 'onPaging', samples: [1] }),
    pageCount: prop.computed<number>('number', 'How many pages there are; at least 1.'),
    pageIncrement: prop.integer('How many page numbers the mold `os` offers.', { default: 10, min: 1 }),
    detailed: prop.flag('Whether it tells which items are shown, and of how many.'),
    autohide: prop.flag('Whether it hides while there is only one page.'),
    disabled: prop.flag('Whether it ignores the user.'),
    visible: prop.flag('Whether it is shown.', {
      default: true,
      derived: true,
      from: ['autohide', 'totalSize', 'pageSize'],
    }),
  },
  events: {
    onPaging: clientEvent('The user turned to another page.', {
      flags: CE_IMPORTANT,
      data: { activePage: shape.natural },
      type: PagingEvent,
    }),
  },
}) {
  /** @internal The grids, listboxes and trees that it turns. */
  declare _paged?: (Component & { _pageChanged(): void })[];
  declare private isHidden?: boolean;

  override get pageCount(): number {
    return Math.max(1, Math.ceil(this.totalSize / this.pageSize));
  }

  // @ts-expect-error -- the table declares it as derived, which the intersected type does not show
  override get visible(): boolean {
    return !this.isHidden && !(this.autohide && this.pageCount === 1);
  }

  override set visible(visible: boolean) {
    this.willChange('visible');
    this.isHidden = !visible;
  }

  override beforePropertyChanged(name: string, value: unknown): void {
    super.beforePropertyChanged(name, value);
    if (name === 'activePage' && (value as number) >= this.pageCount) {
      throw new UiException(
        `There is no page ${value as number}: they count from 0, and there are ${this.pageCount}. Set totalSize first.`,
      );
    }
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'totalSize' || name === 'pageSize')
      this.activePage = Math.min(this.activePage, this.pageCount - 1);
    if (name === 'activePage' || name === 'pageSize') for (const one of this._paged ?? []) one._pageChanged();
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onPaging') return super.service(request, everError);
    const { activePage } = request.data as { activePage: number };
    if (activePage >= this.pageCount) throw new RefusedEventException(`There is no page ${activePage}.`);
    void super.service(request, everError);
    for (const one of this._paged ?? [])
      if (one.page) this.desktop!._post(new PagingEvent('onPaging', one, { activePage, pageable: this }), 0);
  }

  /** `select` takes the number that the user sees, from 1. */
  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture !== 'select' && gesture !== 'type') return super.eventsFor(gesture, text);
    return [[this, 'onPaging', { activePage: Number(text) - 1 }]];
  }
}
