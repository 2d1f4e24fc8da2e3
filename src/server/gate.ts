import type { Component } from '../core/component.js';
import { DESKTOP_EVENTS } from '../core/desktop-events.js';
import type { Desktop } from '../core/desktop.js';
import { RefusedEventException, UiException } from '../core/errors.js';
import { customEvent } from '../core/event-row.js';
import { blockOf } from '../core/reach.js';
import { AuRequest, type AuService } from '../core/request.js';
import type { Shape } from '../core/shape.js';
import { wait, type Steps } from '../core/steps.js';
import { ROOT, type ClientEvent } from '../protocol/messages.js';

/*
 * The one gate for events from the browser. That the desktop belongs to the session is checked before, by
 * `Sessions.find`. An event is judged when its turn comes, by the state that the earlier ones have left.
 */

const UNDECLARED = customEvent(0);

function checkedData(shape: Shape, [, name, data]: ClientEvent, desktop: Desktop): unknown {
  try {
    return shape(data, desktop);
  } catch (error) {
    if (!(error instanceof UiException)) throw error;
    throw new RefusedEventException(`The data of ${name} is wrong: ${error.reason}`);
  }
}

function* isTakenByService(request: AuRequest, everError: boolean): Steps<boolean> {
  const services: AuService[] = request.desktop
    ._allListeners()
    .filter((listener) => listener.service) as AuService[];
  if (request.component?.auService) services.push(request.component.auService);
  for (const service of services) {
    const answer =
      typeof service === 'function' ? service(request, everError) : service.service(request, everError);
    if (yield* wait(answer)) return true;
  }
  return false;
}

function* admitToDesktop(desktop: Desktop, event: ClientEvent, everError: boolean): Steps {
  const [, name] = event;
  const known = DESKTOP_EVENTS.get(name);
  const data = checkedData(known?.data ?? UNDECLARED.data, event, desktop);
  if (yield* isTakenByService(new AuRequest(desktop, null, name, data), everError)) return;
  if (!known) throw new RefusedEventException(`The desktop takes no event named ${JSON.stringify(name)}.`);
  yield* wait(known.handle(desktop, data));
}

/** The browser shows what the user did before the server agrees, so a refusal has to take that back. */
function undoInBrowser(component: Component, name: string): void {
  for (const entry of component.table.writable) {
    if (entry.writtenBy === name && entry.wire !== false) component.resend(entry.name);
  }
  component.onEventRefused(name);
}

/** Checks an event and hands it to its component. Throws `RefusedEventException` if it may not pass. */
export function* admit(desktop: Desktop, event: ClientEvent, everError: boolean): Steps {
  const [key, name] = event;
  if (key === ROOT) return yield* admitToDesktop(desktop, event, everError);
  const component = desktop._shownComponents.get(key);
  if (!component?.page) throw new RefusedEventException(`The target of ${name} is no longer on the page.`);
  const row = component.clientEventRow(name);
  try {
    const block = blockOf(component, (row ?? UNDECLARED).blockedBy);
    if (block)
      throw new RefusedEventException(`${component.toString()} is ${block}, so it takes no ${name}.`);
    const request = new AuRequest(
      desktop,
      component,
      name,
      checkedData((row ?? UNDECLARED).data, event, desktop),
    );
    if (yield* isTakenByService(request, everError)) return;
    if (!row) {
      throw new RefusedEventException(
        `${component.toString()} takes no ${JSON.stringify(name)} from the browser. To allow a custom event, name it in clientEvents.`,
      );
    }
    yield* wait(component.service(request, everError));
  } catch (error) {
    if (error instanceof RefusedEventException) undoInBrowser(component, name);
    throw error;
  }
}
