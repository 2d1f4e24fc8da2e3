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

export interface ErrorEvent extends Getters<ErrorEvent, 'value' | 'message'> {}

/** A field has refused the user's text, or has taken some after that. */
export class ErrorEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    /** The text in the field. */
    readonly value: string,
    /** Null if the error has gone. */
    readonly message: string | null = null,
  ) {
    super(name, target);
  }
}
addGetters(ErrorEvent, ['value', 'message']);

export interface SelectionEvent extends Getters<SelectionEvent, 'start' | 'end' | 'selectedText'> {}

/** The user has selected a part of a field's text. */
export class SelectionEvent extends Event {
  readonly start: number;
  readonly end: number;
  readonly selectedText: string;

  constructor(
    name: string,
    target: Component | null,
    data: { start: number; end: number; selected: string },
  ) {
    super(name, target);
    this.start = data.start;
    this.end = data.end;
    this.selectedText = data.selected;
  }
}
addGetters(SelectionEvent, ['start', 'end', 'selectedText']);
