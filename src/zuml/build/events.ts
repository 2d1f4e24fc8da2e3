import type { Component } from '../../core/component.js';
import { isListened } from '../../core/dispatch.js';
import { Event } from '../../core/event.js';
import type { Execution } from '../../core/execution.js';
import { NamedValues } from '../../core/scope.js';
import { drive, wait, type Steps } from '../../core/steps.js';

/** `onCreate`, which a component gets once the whole page that it is in has been made. */
export class CreateEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    /** The arguments of the page that made the component. */
    readonly arg: NamedValues = new NamedValues(),
  ) {
    super(name, target);
  }

  getArg(): NamedValues {
    return this.arg;
  }
}

/** `onFulfill`, which a component gets once `fulfill` has made its children. */
export class FulfillEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    /** The event that met the condition. */
    readonly origin: Event,
  ) {
    super(name, target);
  }

  getOrigin(): Event {
    return this.origin;
  }
}

/** It is asked twice of every component, so the usual answer comes first. */
function hearsCreate(component: Component & { onCreate?: unknown }): boolean {
  const mayHear =
    component._listeners ?? component._handlers ?? component.onCreate ?? component._page?._listeners;
  return mayHear !== undefined && isListened(component, 'onCreate', false);
}

/**
 * Components that nothing listened to for `onCreate` when they were made. A composer may still add a listener,
 * so a run of them takes one place in the queue.
 */
class Unheard {
  readonly page = null;
  readonly components: Component[] = [];
  /** How many events had been posted with this one, or -1 once it is delivered. */
  position = -1;

  constructor(readonly arg: NamedValues | undefined) {}

  serviceEvent(): void | Promise<void> {
    this.position = -1;
    return drive(this.deliver());
  }

  private *deliver(): Steps {
    for (const target of this.components.splice(0)) {
      if (!hearsCreate(target)) continue;
      yield* wait(target.desktop?._deliver({ event: new CreateEvent('onCreate', target, this.arg), target }));
    }
  }
}

const PLACEHOLDER = new Event('onCreate');

declare module '../../core/execution.js' {
  interface Execution {
    /** @internal The latest run. */ _unheard?: Unheard;
  }
}

export function postCreateEvent(
  execution: Execution,
  component: Component,
  arg: NamedValues | undefined,
): void {
  const { desktop } = execution;
  if (hearsCreate(component)) return desktop._post(new CreateEvent('onCreate', component, arg), 0);
  let run = execution._unheard;
  if (!run || run.arg !== arg || run.position !== execution._posted?.total) {
    run = execution._unheard = new Unheard(arg);
    desktop._post(PLACEHOLDER, 0, run);
    run.position = execution._posted?.total ?? -1;
  }
  run.components.push(component);
}
