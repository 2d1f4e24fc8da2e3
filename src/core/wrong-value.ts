import type { Component } from './component.js';
import { UiException } from './errors.js';

/** Input that is not acceptable. It is shown to the user at the component, and is no failure of the page. */
export class WrongValueException extends UiException {
  declare readonly component: Component | null;

  constructor(message: string);
  constructor(component: Component | null, message: string);
  constructor(componentOrMessage: Component | string | null, message = '') {
    const placed = typeof componentOrMessage !== 'string';
    super(placed ? message : componentOrMessage);
    // Not enumerable, or loggers would print the whole desktop.
    Object.defineProperty(this, 'component', { value: placed ? componentOrMessage : null });
  }

  getComponent(): Component | null {
    return this.component;
  }

  getMessage(): string {
    return this.reason;
  }
}

/** Several wrong values, each shown at its component. */
export class WrongValuesException extends WrongValueException {
  constructor(readonly exceptions: readonly WrongValueException[]) {
    super(exceptions.map((one) => one.reason).join('\n'));
  }

  getWrongValueExceptions(): readonly WrongValueException[] {
    return this.exceptions;
  }
}
