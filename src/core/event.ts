import { addGetters, type Getters } from './beans.js';
import type { Component } from './component.js';
import { UiException } from './errors.js';
import type { Page } from './page.js';

export function isEventName(name: string): boolean {
  return /^on[A-Z]/.test(name);
}

export function checkEventName(name: string): void {
  if (!isEventName(name)) {
    throw new UiException(`"${name}" is no event name: one starts with "on" and a capital, like onClick.`);
  }
}

export interface Event<Data> extends Getters<Event<Data>, 'name' | 'target' | 'data' | 'page'> {}

export class Event<Data = unknown> {
  private stopped = false;

  constructor(
    readonly name: string,
    /** Null sends the event to every root of the desktop. */
    readonly target: Component | null = null,
    readonly data: Data = null as Data,
  ) {}

  get page(): Page | null {
    return this.target?.page ?? null;
  }

  /** Keeps the event from the listeners that have not had it yet. */
  stopPropagation(): void {
    this.stopped = true;
  }

  isPropagatable(): boolean {
    return !this.stopped;
  }

  toString(): string {
    return `[${this.constructor.name} ${this.name} ${String(this.target)}]`;
  }
}
addGetters(Event, ['name', 'target', 'data', 'page']);

/** What the target of a forward receives. */
export class ForwardEvent<Data = unknown> extends Event<Data> {
  constructor(
    name: string,
    target: Component | null,
    readonly origin: Event,
    data?: Data,
  ) {
    super(name, target, data);
  }

  getOrigin(): Event {
    return this.origin;
  }
}
