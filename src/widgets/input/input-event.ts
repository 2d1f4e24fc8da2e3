import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';

export interface InputEvent extends Getters<InputEvent, 'value' | 'previousValue' | 'start'> {}

/** The user has changed a field's text, or is changing it. */
export class InputEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    /** The text in the field. */
    readonly value: string,
    /** The component's value before. */
    readonly previousValue: unknown = null,
    /** Where the caret is. */
    readonly start = 0,
  ) {
    super(name, target);
  }
}
addGetters(InputEvent, ['value', 'previousValue', 'start']);
