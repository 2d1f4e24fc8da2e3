import { currentDesktop } from '../../core/current.js';
import type { Desktop } from '../../core/desktop.js';
import { describe, didYouMean, UiException } from '../../core/errors.js';
import { Event } from '../../core/event.js';
import type { EventListener } from '../../core/listeners.js';
import { Session } from '../../core/session.js';
import { WebApp } from '../../core/web-app.js';
import { publish } from './carrier.js';
import { desktopsOf, Subscriptions, type QueueScope, type Subscription } from './subscriptions.js';

export type { QueueScope };
type Owner = Desktop | Session | WebApp;
type GivenScope = QueueScope | Session | WebApp;

declare module '../../core/scope.js' {
  interface Scope {
    /** @internal */ _queues?: Map<string, EventQueue>;
  }
}

const SCOPES = ['desktop', 'session', 'application'];

/** Carries events to whoever has subscribed. Each listener runs in its own desktop's turn, and its changes are pushed. */
export class EventQueue<E extends Event = Event> {
  private closed = false;

  /** @internal */
  constructor(
    readonly name: string,
    readonly scope: QueueScope,
    private readonly owner: Owner,
  ) {}

  /** It needs no event, so a timer or a host program can publish too. */
  publish(event: E): void {
    if (!(event instanceof Event))
      throw new UiException(
        `A queue carries events, not ${describe(event)}. Publish new Event('onName', null, data).`,
      );
    this.checkOpen();
    publish(this.owner, { name: this.name, scope: this.scope }, event);
  }

  /**
   * Listens for the current desktop, until that ends. With `true` or a callback, the listener runs without holding the
   * desktop and must not touch its components; the callback runs afterwards, and may.
   */
  subscribe(listener: EventListener<E>, asyncOrCallback: boolean | EventListener<E> = false): void {
    if (typeof listener !== 'function' && typeof listener?.onEvent !== 'function')
      throw new UiException(
        `A subscriber is a function or has onEvent(), and ${describe(listener)} is neither.`,
      );
    this.checkOpen();
    const callback = typeof asyncOrCallback === 'boolean' ? undefined : (asyncOrCallback as EventListener);
    const apart = asyncOrCallback ? { isAsync: true, callback } : {};
    const desktop = currentDesktop('Subscribing to a queue');
    if (ownerOf(desktop, this.scope) !== this.owner)
      throw new UiException(
        `The queue "${this.name}" belongs to another ${this.scope}. Look it up where you subscribe.`,
      );
    this._subscribe(desktop, listener as EventListener, apart);
  }

  unsubscribe(listener: EventListener<E>): boolean {
    return this._unsubscribe(currentDesktop('Unsubscribing from a queue'), listener);
  }

  isSubscribed(listener: EventListener<E>): boolean {
    const subscriptions = currentDesktop('isSubscribed')._subscriptions?.to(this) ?? [];
    return subscriptions.some((one) => one.listener === listener);
  }

  /** Ends all subscriptions, and removes the queue from its scope. */
  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.owner._queues?.delete(this.name);
    for (const { _subscriptions: subscriptions } of desktopsOf(this.owner))
      subscriptions?.remove(subscriptions.to(this));
  }

  isClose(): boolean {
    return this.closed;
  }

  /** @internal */
  _subscribe(desktop: Desktop, listener: EventListener, options: Partial<Subscription> = {}): void {
    Subscriptions.of(desktop).add({ name: this.name, scope: this.scope, listener, ...options });
  }

  /** @internal */
  _unsubscribe(desktop: Desktop, listener: unknown): boolean {
    const found = desktop._subscriptions?.to(this).find((one) => one.listener === listener);
    if (found) desktop._subscriptions!.remove([found]);
    return found !== undefined;
  }

  private checkOpen(): void {
    if (this.closed)
      throw new UiException(`The queue "${this.name}" is closed. Look it up again to make a new one.`);
  }
}

function ownerOf(desktop: Desktop, scope: QueueScope): Owner {
  if (!SCOPES.includes(scope))
    throw new UiException(
      `A queue's scope is one of ${SCOPES.join(', ')}, not ${describe(scope)}.${didYouMean(String(scope), SCOPES)}`,
    );
  return scope === 'desktop' ? desktop : scope === 'session' ? desktop.session : desktop.webApp;
}

function placeOf(name: string, scope: GivenScope): [Owner, QueueScope] {
  if (typeof name !== 'string' || !name)
    throw new UiException(`A queue needs a name, not ${describe(name)}.`);
  if (scope instanceof Session) return [scope, 'session'];
  if (scope instanceof WebApp) return [scope, 'application'];
  return [ownerOf(currentDesktop('Looking up a queue'), scope), scope];
}

function queueIn(owner: Owner, name: string, scope: QueueScope): EventQueue {
  const queues = (owner._queues ??= new Map<string, EventQueue>());
  if (!queues.has(name)) queues.set(name, new EventQueue(name, scope, owner));
  return queues.get(name)!;
}

export function queueOf(desktop: Desktop, name: string, scope: QueueScope): EventQueue {
  return queueIn(ownerOf(desktop, scope), name, scope);
}

/** Finds a queue, or makes it. Outside an event, give the session or the application itself as the scope. */
function lookup<E extends Event = Event>(
  name: string,
  scope?: GivenScope | true,
  autoCreate?: true,
): EventQueue<E>;
function lookup<E extends Event = Event>(
  name: string,
  scope: GivenScope | boolean,
  autoCreate?: boolean,
): EventQueue<E> | null;
function lookup(
  name: string,
  given: GivenScope | boolean = 'desktop',
  autoCreate = given !== false,
): EventQueue | null {
  const [owner, scope] = placeOf(name, typeof given === 'boolean' ? 'desktop' : given);
  return autoCreate ? queueIn(owner, name, scope) : (owner._queues?.get(name) ?? null);
}

export const EventQueues = {
  DESKTOP: 'desktop',
  SESSION: 'session',
  APPLICATION: 'application',
  lookup,

  exists(name: string, scope: GivenScope = 'desktop'): boolean {
    return lookup(name, scope, false) !== null;
  },

  /** Closes the queue. Returns whether there was one. */
  remove(name: string, scope: GivenScope = 'desktop'): boolean {
    const queue = lookup(name, scope, false);
    queue?.close();
    return queue !== null;
  },
} as const;
