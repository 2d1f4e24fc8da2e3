import { UiException } from '../../core/errors.js';
import { clientEvent, type EventRow } from '../../core/event-row.js';
import type { Event } from '../../core/event.js';

function refuse(): never {
  throw new UiException('only the server sends this event.');
}

/** The row of an event that the widget posts itself. It names and types the event, and the browser cannot send it. */
export function postedEvent<E extends Event = Event>(
  description: string,
  type?: EventRow<E>['type'],
): EventRow<E> {
  return { ...clientEvent(description, { type }), data: refuse };
}
