import type { Json, Props } from '../protocol/messages.js';
import type { Component } from './component.js';
import { wireValue } from './render.js';
import type { AuResponse } from './request.js';
import type { PropertyEntry } from './table.js';
import { shownParent } from './walk.js';

/** Stands for what the browser has, when that is not known and the value must be sent whatever it is. */
export const UNKNOWN = Symbol('unknown');

export interface Placement {
  /** Where the browser has the component, if it has it. */
  parent: Component | null;
  next: Component | null;
  /** Made while client updates were disabled. */
  silent: boolean;
}

/** What has happened since the last update. It records what the browser has, so that only the net change is sent. */
export class Changes {
  readonly placed = new Map<Component, Placement>();
  readonly changed = new Map<Component, Map<PropertyEntry, Json | typeof UNKNOWN>>();
  readonly rawProps = new Map<Component, Props>();
  readonly relistened = new Set<Component>();
  readonly invalidated = new Set<Component>();
  readonly muted = new Set<Component>();
  readonly responses = new Map<unknown, AuResponse>();

  /** Call it before a shown component leaves its place, and after any component enters one. */
  place(component: Component): void {
    const silent = this.isMuted(shownParent(component));
    const known = this.placed.get(component);
    if (known) known.silent &&= silent;
    else this.placed.set(component, { parent: shownParent(component), next: component._next, silent });
  }

  /** Call it before the value changes. */
  change(component: Component, entry: PropertyEntry): void {
    if (!this.changed.get(component)?.has(entry)) this.assume(component, entry, wireValue(component, entry));
  }

  /** Records what the browser has for a property. */
  assume(component: Component, entry: PropertyEntry, value: Json | typeof UNKNOWN): void {
    if (this.isMuted(component)) return;
    let entries = this.changed.get(component);
    if (!entries) this.changed.set(component, (entries = new Map<PropertyEntry, Json | typeof UNKNOWN>()));
    entries.set(entry, value);
  }

  setRaw(component: Component, name: string, value: Json): void {
    if (!this.isMuted(component))
      this.rawProps.set(component, { ...this.rawProps.get(component), [name]: value });
  }

  /** A response replaces an earlier one with the same key for the same component. */
  respond(response: AuResponse, key: string | null): void {
    if (this.isMuted(response.depends)) return;
    const slot = key === null ? Symbol() : `${response.depends?._wireKey() ?? ''} ${key}`;
    this.responses.delete(slot);
    this.responses.set(slot, response);
  }

  isMuted(component: Component | null): boolean {
    return isWithin(component, this.muted);
  }
}

/** Whether the component or one above it is in the set. */
export function isWithin(component: Component | null, set: ReadonlySet<Component>): boolean {
  if (set.size === 0) return false;
  for (let current = component; current; current = shownParent(current)) if (set.has(current)) return true;
  return false;
}
