import type { Component } from './component.js';
import { Event } from './event.js';
import { shape, type Shape } from './shape.js';

/** A state in which the user could not have caused an event. */
export type Block = 'disabled' | 'readonly' | 'hidden' | 'modal';

/** A row of a component's table, for an event that the browser may send. */
export interface EventRow<E extends Event = Event> {
  description: string;
  /** The `CE_` flags. */
  flags: number;
  data: Shape;
  blockedBy: readonly Block[];
  /** The event's class. Its constructor gets the checked data. */
  type: new (name: string, target: Component, data: never) => E;
}

export interface EventOptions<E extends Event> {
  flags?: number;
  /** The fields of its data. The browser may send no others. */
  data?: Record<string, Shape>;
  /** By default all but `readonly`. */
  blockedBy?: readonly Block[];
  type?: EventRow<E>['type'];
}

const USUAL_BLOCKS: readonly Block[] = ['disabled', 'hidden', 'modal'];
const noFields = shape.record({});
const nothing: Shape<null> = (value, desktop) => {
  noFields(value, desktop);
  return null;
};

export function clientEvent<E extends Event = Event>(
  description: string,
  options: EventOptions<E> = {},
): EventRow<E> {
  return {
    description,
    flags: options.flags ?? 0,
    data: options.data ? shape.record(options.data) : nothing,
    blockedBy: options.blockedBy ?? USUAL_BLOCKS,
    type: options.type ?? (Event as unknown as EventRow<E>['type']),
  };
}

/** The row of an event that an application allows by name. Its data is any JSON. */
export function customEvent(flags: number): EventRow {
  return { ...clientEvent('A custom event.', { flags }), data: shape.json };
}

const CUSTOM = customEvent(0);

/** A class's row, if it has one, as changed by the flags that one component has given the event, if it has. */
export function withOwnFlags(row: EventRow | undefined, flags: number | undefined): EventRow | null {
  return flags === undefined ? (row ?? null) : { ...(row ?? CUSTOM), flags };
}
