import type { Component } from './component.js';
import type { Event } from './event.js';
import { listOf, type List, type RemovingIterator } from './list.js';

export interface EventListenerObject<E extends Event = Event> {
  onEvent(event: E): unknown;
  /** True lets the browser hold the event back until it has another to send. */
  isDeferrable?(): boolean;
}

/** An object can be saved with its desktop; a closure cannot. A returned promise is awaited. */
export type EventListener<E extends Event = Event> = ((event: E) => unknown) | EventListenerObject<E>;

/** Listeners of this priority and above run before the handler in the markup. */
export const EXPRESS_PRIORITY = 1000;

export interface Registration {
  readonly name: string;
  readonly priority: number;
  readonly listener: EventListener;
}

/** Highest priority first. The array is never changed, so listeners may come and go while it is iterated. */
export type Registrations = readonly Registration[];

export function withListener(registrations: Registrations = [], added: Registration): Registrations {
  const index = registrations.findLastIndex(({ priority }) => priority >= added.priority) + 1;
  return registrations.toSpliced(index, 0, added);
}

export function indexOfListener(registrations: Registrations = [], name: string, listener: unknown): number {
  return registrations.findIndex((one) => one.name === name && one.listener === listener);
}

export function callListener(listener: EventListener, event: Event): unknown {
  return typeof listener === 'function' ? listener(event) : listener.onEvent(event);
}

function isDeferrable(listener: EventListener): boolean {
  return (listener as EventListenerObject).isDeferrable?.() ?? false;
}

export function hasListener(registrations: Registrations = [], name: string, asap: boolean): boolean {
  return registrations.some((one) => one.name === name && !(asap && isDeferrable(one.listener)));
}

export type ListenerList = Omit<List<EventListener>, 'iterator'> & {
  iterator(): RemovingIterator<EventListener>;
};

interface Listened {
  _listeners?: Registrations;
  removeEventListener(name: string, listener: EventListener): boolean;
}

/** The listeners of one event as they are now. Its iterator's `remove` unregisters one. */
export function listenersOf(owner: Listened, name: string): ListenerList {
  const list = listOf((owner._listeners ?? []).filter((one) => one.name === name).map((one) => one.listener));
  const iterator = (): RemovingIterator<EventListener> => {
    let position = 0;
    return {
      hasNext: () => position < list.length,
      next: () => list.get(position++),
      remove: () => void owner.removeEventListener(name, list.get(position - 1)),
    };
  };
  return Object.defineProperty(list, 'iterator', { value: iterator }) as unknown as ListenerList;
}

/** A listener that is an object and the name of its method, so that it can be saved. */
export class MethodListener implements EventListenerObject {
  constructor(
    readonly receiver: object,
    readonly method: string,
  ) {}

  onEvent(event: Event): unknown {
    return (this.receiver as Record<string, (event: Event) => unknown>)[this.method]!(event);
  }
}

/** A copy of a component's listeners and handlers, which another component can be served with. */
export class EventListenerMap {
  readonly registrations: Registrations;
  readonly handlers: Component['_handlers'];

  constructor(component: Component) {
    this.registrations = component._listeners ?? [];
    this.handlers = component._handlers;
  }
}
