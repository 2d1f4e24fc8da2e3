import { currentExecution, outsideExecution } from '../../core/current.js';
import type { DesktopListener } from '../../core/desktop-listener.js';
import type { Desktop } from '../../core/desktop.js';
import type { Event } from '../../core/event.js';
import { callListener, type EventListener } from '../../core/listeners.js';
import type { Session } from '../../core/session.js';
import { drive, wait, type Steps } from '../../core/steps.js';
import type { WebApp } from '../../core/web-app.js';

export type QueueScope = 'desktop' | 'session' | 'application';

export interface QueueAddress {
  readonly name: string;
  readonly scope: QueueScope;
}

export interface Subscription extends QueueAddress {
  readonly listener: EventListener;
  /** Whether the listener runs without holding the desktop. */
  readonly isAsync?: boolean;
  /** Runs in the desktop's turn when such a listener has finished. */
  readonly callback?: EventListener;
}

declare module '../../core/desktop.js' {
  interface Desktop {
    /** @internal */ _subscriptions?: Subscriptions;
  }
}

/** The desktops that listen to a queue of the application. */
const listening = new WeakMap<WebApp, Set<Desktop>>();

export function desktopsOf(owner: Desktop | Session | WebApp): readonly Desktop[] {
  if ('session' in owner) return [owner];
  return '_desktops' in owner ? owner._desktops : [...(listening.get(owner) ?? [])];
}

/** What one desktop listens to. It is kept with the desktop, and so ends with it. */
export class Subscriptions implements DesktopListener {
  private all: readonly Subscription[] = [];

  constructor(private readonly desktop: Desktop) {}

  static of(desktop: Desktop): Subscriptions {
    if (!desktop._subscriptions) desktop.addListener((desktop._subscriptions = new Subscriptions(desktop)));
    return desktop._subscriptions;
  }

  to({ name, scope }: QueueAddress): Subscription[] {
    return this.all.filter((one) => one.name === name && one.scope === scope);
  }

  add(subscription: Subscription): void {
    this.all = [...this.all, subscription];
    this.enlist();
  }

  remove(subscriptions: readonly Subscription[]): void {
    this.all = this.all.filter((one) => !subscriptions.includes(one));
    this.enlist();
  }

  /** Makes the application's queues aware of the desktop. */
  private enlist(): void {
    const { desktop } = this;
    const desktops = listening.get(desktop.webApp) ?? new Set();
    if (desktop.isAlive() && this.all.some(({ scope }) => scope === 'application')) desktops.add(desktop);
    else desktops.delete(desktop);
    listening.set(desktop.webApp, desktops);
  }

  afterRestore(): void {
    this.enlist();
  }

  cleanup(): void {
    this.remove(this.all);
  }

  /** Calls the listeners after the event that is running, or in a turn of their own. */
  receive(address: QueueAddress, event: Event): void {
    const { desktop } = this;
    const serviceEvent = (): void | Promise<void> => drive(this.callAll(address, event));
    const post = (): void => desktop._post(event, 0, { page: null, serviceEvent });
    // From elsewhere, wait until the code that is publishing has made all of its changes.
    if (currentExecution()?.desktop === desktop) post();
    else if (this.to(address).length > 0) outsideExecution(() => queueMicrotask(post));
  }

  private *callAll(address: QueueAddress, event: Event): Steps {
    const execution = currentExecution()!;
    for (const subscription of this.to(address)) {
      try {
        if (subscription.isAsync) outsideExecution(() => void this.callApart(subscription, event));
        else if (this.all.includes(subscription)) yield* wait(callListener(subscription.listener, event));
      } catch (error) {
        execution._fail(error);
      }
    }
  }

  private async callApart({ listener, callback }: Subscription, event: Event): Promise<void> {
    try {
      await callListener(listener, event);
      this.desktop._schedule(() => callback && callListener(callback, event));
    } catch (error) {
      this.desktop._schedule(() => {
        throw error;
      });
    }
  }
}
