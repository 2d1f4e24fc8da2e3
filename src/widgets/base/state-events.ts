import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { clientEvent } from '../../core/event-row.js';
import { Event } from '../../core/event.js';
import { shape } from '../../core/shape.js';
import { CE_IMPORTANT } from '../../protocol/messages.js';

// The events of things that are checked or opened.

export class CheckEvent extends Event {
  readonly checked: boolean;

  constructor(name: string, target: Component | null, data: boolean | { checked: boolean }) {
    const checked = typeof data === 'boolean' ? data : data.checked;
    super(name, target, checked);
    this.checked = checked;
  }

  isChecked(): boolean {
    return this.checked;
  }
}

export interface OpenEvent extends Getters<OpenEvent, 'reference' | 'value'> {}

export class OpenEvent extends Event {
  readonly open: boolean;
  /** The component for which a popup opened. */
  readonly reference: Component | null;
  /** The text of the field that opened. */
  readonly value: string | null;

  constructor(
    name: string,
    target: Component | null,
    data: boolean | { open: boolean; reference?: Component | null; value?: string | null },
  ) {
    super(name, target);
    const given = typeof data === 'boolean' ? { open: data } : data;
    this.open = given.open;
    this.reference = given.reference ?? null;
    this.value = given.value ?? null;
  }

  isOpen(): boolean {
    return this.open;
  }
}
addGetters(OpenEvent, ['reference', 'value']);

export const OPEN_EVENT = clientEvent('The user opened or closed it.', {
  flags: CE_IMPORTANT,
  data: { open: shape.flag },
  type: OpenEvent,
});

export const CHECK_EVENT = clientEvent('The user checked or unchecked it.', {
  flags: CE_IMPORTANT,
  data: { checked: shape.flag },
  type: CheckEvent,
});
