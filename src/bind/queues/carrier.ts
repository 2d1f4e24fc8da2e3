import type { Desktop } from '../../core/desktop.js';
import type { Event } from '../../core/event.js';
import type { Session } from '../../core/session.js';
import type { WebApp } from '../../core/web-app.js';
import { desktopsOf, type QueueAddress } from './subscriptions.js';

/** Takes the events of session and application queues to every process, each of which then calls `deliver`. */
export interface QueueCarrier {
  carry(owner: Session | WebApp, address: QueueAddress, event: Event): void;
}

declare module '../../core/web-app.js' {
  interface WebApp {
    /** @internal Without one, events stay in this process. */ _queueCarrier?: QueueCarrier;
  }
}

/** Gives an event to the desktops in this process that listen. */
export function deliver(owner: Desktop | Session | WebApp, address: QueueAddress, event: Event): void {
  for (const desktop of desktopsOf(owner)) desktop._subscriptions?.receive(address, event);
}

export function publish(owner: Desktop | Session | WebApp, address: QueueAddress, event: Event): void {
  const carrier = ('webApp' in owner ? owner.webApp : owner)._queueCarrier;
  if (carrier && !('session' in owner)) carrier.carry(owner, address, event);
  else deliver(owner, address, event);
}
