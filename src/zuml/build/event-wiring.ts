import type { ComponentCloneListener, Remap } from '../../core/clone.js';
import { Component } from '../../core/component.js';
import { ComponentNotFoundException, describe, didYouMean, UiException } from '../../core/errors.js';
import type { Event } from '../../core/event.js';
import { requireExecution } from '../../core/executions.js';
import type { EventListenerObject } from '../../core/listeners.js';
import { Path } from '../../core/path.js';
import { drive, wait, type Steps } from '../../core/steps.js';
import type { ComponentInfo } from '../model/component-info.js';
import { evaluate } from '../names/evaluate.js';
import type { EventAt } from '../parse/event-conditions.js';
import { FulfillEvent } from './events.js';

// What the attributes `forward` and `fulfill` do.

/** The children are there before any other listener of the event runs. */
const FULFILL_PRIORITY = 10_000;

declare module '../../core/component.js' {
  interface Component {
    /** @internal */ _fulfill?: PendingFulfill;
  }
}

function targetOf(at: EventAt, info: ComponentInfo, self: Component): Component | string | null {
  if (!at.target) return null;
  const value = evaluate(at.target, info.pageDefinition, self);
  if (typeof value === 'string' || value instanceof Component) return value;
  throw new UiException(
    `The target of ${at.event} must be a component or a path, and is ${describe(value)}.`,
    { location: at.location },
  );
}

export function applyForwards(info: ComponentInfo, component: Component): void {
  for (const { from, to, data } of info.forward?.forwards ?? []) {
    component.addForward(
      from,
      targetOf(to, info, component),
      to.event,
      data && evaluate(data, info.pageDefinition, component),
    );
  }
}

/** Listens for one of the events that fulfil a component. */
export class FulfillTrigger implements EventListenerObject, ComponentCloneListener {
  constructor(readonly host: Component) {}

  onEvent(event: Event): unknown {
    return this.host._fulfill && drive(this.host._fulfill.fulfill(event));
  }

  willClone(_clone: Component, remap: Remap): FulfillTrigger | null {
    return remap(this.host) === this.host ? null : new FulfillTrigger(remap(this.host));
  }
}

/** The children that a component has yet to get, and what they wait for. */
export class PendingFulfill implements ComponentCloneListener {
  constructor(
    private readonly host: Component,
    private readonly info: ComponentInfo,
    private readonly triggers: readonly (readonly [target: Component, event: string])[],
  ) {}

  *fulfill(trigger: Event): Steps {
    const { host, info } = this;
    const execution = requireExecution('fulfill');
    host._fulfill = undefined;
    this.stopListening();
    yield* wait(info.pageDefinition.loader.createChildren(execution, info, { parent: host }, true));
    execution.desktop._post(new FulfillEvent('onFulfill', host, trigger), 0);
  }

  /** Listens to each of the triggers that it does not listen to yet. */
  listen(): void {
    for (const [target, event] of this.triggers) {
      if (!target.getEventListeners(event).some((listener) => this.owns(listener)))
        target.addEventListener(FULFILL_PRIORITY, event, new FulfillTrigger(this.host));
    }
  }

  stopListening(): void {
    for (const [target, event] of this.triggers) {
      for (const listener of target.getEventListeners(event))
        if (this.owns(listener)) target.removeEventListener(event, listener);
    }
  }

  private owns(listener: unknown): boolean {
    return listener instanceof FulfillTrigger && listener.host === this.host;
  }

  willClone(clone: Component, remap: Remap): PendingFulfill {
    const triggers = this.triggers.map(([target, event]) => {
      if (remap(target) === target)
        target.addEventListener(FULFILL_PRIORITY, event, new FulfillTrigger(clone));
      return [remap(target), event] as const;
    });
    return new PendingFulfill(clone, this.info, triggers);
  }
}

export function awaitFulfill(info: ComponentInfo, host: Component): void {
  const triggers = (info.fulfill?.triggers ?? []).flatMap((at): [Component, string][] => {
    const named = targetOf(at, info, host) ?? host;
    if (typeof named !== 'string') return [[named, at.event]];
    const target = Path.follow(host, named);
    if (target) return [[target, at.event]];
    const advice = didYouMean(
      named,
      host.fellows.map(({ id }) => id),
    );
    const reason = `fulfill waits for ${at.event} of "${named}", but no component before this one has that path.${advice}`;
    info.pageDefinition.loader.skip(new ComponentNotFoundException(reason, { location: at.location }));
    return [];
  });
  const trigger = new FulfillTrigger(host);
  for (const [target, event] of triggers) target.addEventListener(FULFILL_PRIORITY, event, trigger);
  host._fulfill = new PendingFulfill(host, info, triggers);
}
