import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';
import type { Panel } from '../panel/panel.js';
import type { Portalchildren } from './portallayout.js';

export interface PortalMove {
  dragged: Panel;
  from: Portalchildren;
  to: Portalchildren;
  droppedIndex: number;
}

export interface PortalMoveEvent extends Getters<PortalMoveEvent, keyof PortalMove> {}

export class PortalMoveEvent extends Event {
  readonly dragged: Panel;
  readonly from: Portalchildren;
  readonly to: Portalchildren;
  /** The panel's index in its new column. */
  readonly droppedIndex: number;

  constructor(name: string, target: Component | null, move: PortalMove) {
    super(name, target);
    this.dragged = move.dragged;
    this.from = move.from;
    this.to = move.to;
    this.droppedIndex = move.droppedIndex;
  }
}
addGetters(PortalMoveEvent, ['dragged', 'from', 'to', 'droppedIndex']);

/** Comes before the move. */
export class PortalDropEvent extends PortalMoveEvent {
  defaultPrevented = false;

  /** Leaves the panel where it is. */
  preventDefault(): void {
    this.defaultPrevented = true;
  }
}
