import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { LimitException } from '../../core/errors.js';
import { Event } from '../../core/event.js';

/** Refuses a request from the browser for more rows than the limit. */
export function checkRowCount(owner: Component, count: number): void {
  const limit = owner.desktop!.webApp.limits.rowsPerRequest;
  if (count > limit)
    throw new LimitException(`${count} rows are too many for one request`, 'rowsPerRequest', limit);
}

/** The user wants to sort or group by a column. */
export class SortEvent extends Event {
  readonly ascending: boolean;

  constructor(name: string, target: Component | null, data: boolean | { ascending: boolean }) {
    super(name, target);
    this.ascending = typeof data === 'boolean' ? data : data.ascending;
  }

  isAscending(): boolean {
    return this.ascending;
  }
}

export interface ColSizeEvent extends Getters<
  ColSizeEvent,
  'column' | 'colIndex' | 'width' | 'previousWidth'
> {}

/** The user has resized a column. */
export class ColSizeEvent extends Event {
  readonly colIndex: number;

  constructor(
    name: string,
    target: Component,
    readonly column: Component,
    readonly width: string | null,
    readonly previousWidth: string | null,
  ) {
    super(name, target);
    this.colIndex = target.children.indexOf(column);
  }
}
addGetters(ColSizeEvent, ['column', 'colIndex', 'width', 'previousWidth']);

export interface PageSizeEvent extends Getters<PageSizeEvent, 'pageSize'> {}

export class PageSizeEvent extends Event {
  readonly pageSize: number;

  constructor(name: string, target: Component | null, { size }: { size: number }) {
    super(name, target);
    this.pageSize = size;
  }
}
addGetters(PageSizeEvent, ['pageSize']);
