import type { Component } from './component.js';
import type { Event } from './event.js';
import { callListener, EXPRESS_PRIORITY, hasListener } from './listeners.js';
import { isThenable, type Steps } from './steps.js';
import { membersOf } from './table.js';

/** The component's own `onXxx` method for the event. */
function methodFor(component: Component, name: string): ((event: Event) => unknown) | null {
  const method = membersOf(component)[name];
  return typeof method === 'function' ? (method as (event: Event) => unknown) : null;
}

/** Calls everything that listens, in ZK's order, and yields each result. */
function* callAll(component: Component, event: Event): Generator<unknown, void> {
  const { name } = event;
  // As in ZK, the current page also hears a component that is not attached.
  const page = component._page ?? component._desktop?._currentPage();
  // Listeners that come or go meanwhile count from the next event on.
  const registrations = component._listeners?.filter((one) => one.name === name) ?? [];

  for (const { priority, listener } of registrations) {
    if (priority >= EXPRESS_PRIORITY) yield callListener(listener, event);
  }
  const handler = component._handlers?.get(component, name);
  if (handler) yield handler.zscript.handle(component, event);
  for (const { priority, listener } of registrations) {
    if (priority < EXPRESS_PRIORITY) yield callListener(listener, event);
  }
  yield methodFor(component, name)?.call(component, event);
  for (const one of page?._listeners ?? []) if (one.name === name) yield callListener(one.listener, event);
}

/** Gives an event to a component's listeners, one after the other, until one stops it. */
export function* dispatch(component: Component, event: Event): Steps {
  for (const result of callAll(component, event)) {
    if (isThenable(result)) yield result;
    if (!event.isPropagatable()) return;
  }
}

/** Whether anything would hear the event. With `asap`, deferrable listeners do not count. */
export function isListened(component: Component, name: string, asap: boolean): boolean {
  return (
    hasListener(component._listeners, name, asap) ||
    Boolean(component._handlers?.get(component, name)) ||
    methodFor(component, name) !== null ||
    hasListener(component._page?._listeners, name, asap)
  );
}
