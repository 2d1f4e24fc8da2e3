import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import type { Block } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import type { Gesture, GestureEvent } from '../../core/request.js';
import { VALUE } from '../base/value.js';
import { LabelImageElement } from '../base/xul-element.js';
import { columnIndexOf, headerOf } from './header.js';
import { ALIGNMENT } from './line.js';

export const COLSPAN = prop.integer('How many columns it takes.', { default: 1, min: 1, samples: [2] });
export const ROWSPAN = prop.integer('How many rows it takes.', { default: 1, min: 1, samples: [2] });

/** A gesture on a part of an item is one on the item, and its click starts at the part. */
export function gestureOnParent(part: Component, gesture: Gesture, text: string): GestureEvent[] | null {
  const events = part.parent?.eventsFor(gesture, text) ?? null;
  return events && events.map((event) => (event[1] === 'onClick' ? [part, 'onClick'] : event));
}

/** A cell with a label: of a list item, a tree row or a foot. */
export class LabelCell extends define(LabelImageElement, {
  view: 'meshcell',
  keepsBlankText: true,
  properties: { span: COLSPAN, value: VALUE },
}) {
  constructor(init?: ConstructorParameters<typeof LabelImageElement>[0] | object, image?: string | null) {
    super(init);
    if (image) this.image = image;
  }

  get columnIndex(): number {
    return columnIndexOf(this);
  }

  getColumnIndex(): number {
    return this.columnIndex;
  }

  override isInState(state: Exclude<Block, 'modal'>): boolean {
    if (state === 'hidden' && this.span === 1 && headerOf(this)?.visible === false) return true;
    return super.isInState(state) || (state === 'disabled' && this.parent?.isInState(state) === true);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    return gestureOnParent(this, gesture, text);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    // The cells after it move to other columns.
    if (name === 'span') this.parent?.invalidate();
  }
}

export class FooterCell extends define(LabelCell, { properties: ALIGNMENT }) {}
