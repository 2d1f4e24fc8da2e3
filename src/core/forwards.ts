import type { Component } from './component.js';
import { checkEventName, ForwardEvent, type Event } from './event.js';
import { isPage, spaceOf } from './id-space.js';
import type { EventListenerObject } from './listeners.js';
import { Path } from './path.js';

/** A component, a path that is followed when the event arrives, or null for the space owner. */
export type ForwardTarget = Component | string | null;

/** The listener that `addForward` registers. */
export class Forward implements EventListenerObject {
  constructor(
    readonly target: ForwardTarget,
    readonly targetEvent: string,
    readonly data: unknown,
  ) {}

  onEvent(event: Event): void {
    const source = event.target!;
    const target = this.resolve(source);
    source.desktop?._post(new ForwardEvent(this.targetEvent, target, event, this.data), 0);
  }

  private resolve(source: Component): Component {
    const { target } = this;
    const found = typeof target === 'string' ? Path.follow(source, target) : target;
    if (found) return found;
    // As in ZK, the event is not lost: a path that leads nowhere counts as none.
    if (typeof target === 'string') {
      const warning = `${source.toString()} forwards ${this.targetEvent} to "${target}", but no component has that path.`;
      source.desktop?.webApp.log.warn({ page: source.page?.requestPath }, warning);
    }
    const space = spaceOf(source);
    return space && !isPage(space) ? space : source.root;
  }
}

function find(
  source: Component,
  name: string,
  target: ForwardTarget,
  targetEvent: string,
): Forward | undefined {
  return source
    .getEventListeners(name)
    .find((one) => one instanceof Forward && one.target === target && one.targetEvent === targetEvent) as
    Forward | undefined;
}

export function addForward(
  source: Component,
  original: string | null,
  target: ForwardTarget,
  targetEvent: string | null,
  data: unknown,
): boolean {
  const name = original ?? 'onClick';
  const forwarded = targetEvent ?? name;
  checkEventName(forwarded);
  const present = find(source, name, target, forwarded);
  if (present && present.data === data) return false;
  if (present) source.removeEventListener(name, present);
  return source.addEventListener(name, new Forward(target, forwarded, data));
}

export function removeForward(
  source: Component,
  original: string | null,
  target: ForwardTarget,
  targetEvent: string | null,
): boolean {
  const name = original ?? 'onClick';
  const forward = find(source, name, target, targetEvent ?? name);
  return forward !== undefined && source.removeEventListener(name, forward);
}
