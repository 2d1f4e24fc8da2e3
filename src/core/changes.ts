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

type Known = Map<PropertyEntry, Json | typeof UNKNOWN>;

/**
 * What has happened since the last update. It records what the browser has, so that only the net change is sent.
 * Most events need one of its parts, so each is made on first use.
 */
export class Changes {
  placed: Map<Component, Placement> | null = null;
  changed: Map<Component, Known> | null = null;
  rawProps: Map<Component, Props> | null = null;
  relistened: Set<Component> | null = null;
  invalidated: Set<Component> | null = null;
  responses: Map<unknown, AuResponse> | null = null;
  private muted: Set<Component> | null = null;

  /** Call it before a shown component leaves its place, and after any component enters one. */
  place(component: Component): void {
    const parent = shownParent(component);
    const silent = this.isMuted(parent);
    const known = (this.placed ??= new Map<Component, Placement>()).get(component);
    if (known) known.silent &&= silent;
    else this.placed.set(component, { parent, next: component._next, silent });
  }

  /** Call it before the value changes. */
  change(component: Component, entry: PropertyEntry): void {
    if (!this.changed?.get(component)?.has(entry)) this.assume(component, entry, wireValue(component, entry));
  }

  /** Records what the browser has for a property. */
  assume(component: Component, entry: PropertyEntry, value: Json | typeof UNKNOWN): void {
    if (this.isMuted(component)) return;
    let entries = (this.changed ??= new Map<Component, Known>()).get(component);
    if (!entries) this.changed.set(component, (entries = new Map() as Known));
    entries.set(entry, value);
  }

  setRaw(component: Component, name: string, value: Json): void {
    if (this.isMuted(component)) return;
    this.rawProps ??= new Map();
    this.rawProps.set(component, { ...this.rawProps.get(component), [name]: value });
  }

  relisten(component: Component): void {
    (this.relistened ??= new Set()).add(component);
  }

  invalidate(component: Component): void {
    if (!this.isMuted(component)) (this.invalidated ??= new Set()).add(component);
  }

  /** A response replaces an earlier one with the same key for the same component. */
  respond(response: AuResponse, key: string | null): void {
    if (this.isMuted(response.depends)) return;
    const slot = key === null ? Symbol() : `${response.depends?._wireKey() ?? ''} ${key}`;
    (this.responses ??= new Map()).delete(slot);
    this.responses.set(slot, response);
  }

  /** Returns the previous setting. */
  mute(component: Component, isMuted: boolean): boolean {
    const previous = this.muted?.delete(component) ?? false;
    if (isMuted) (this.muted ??= new Set()).add(component);
    return previous;
  }

  /** The components whose properties or listeners have changed. */
  touched(): Iterable<Component> {
    const { changed, rawProps, relistened } = this;
    const withValues = changed?.keys() ?? [];
    return rawProps || relistened
      ? new Set([...withValues, ...(rawProps?.keys() ?? []), ...(relistened ?? [])])
      : withValues;
  }

  private isMuted(component: Component | null): boolean {
    return isWithin(component, this.muted);
  }
}

/** Whether the component or one above it is in the set. */
export function isWithin(component: Component | null, set: ReadonlySet<Component> | null): boolean {
  if (!set?.size) return false;
  for (let current = component; current; current = shownParent(current)) if (set.has(current)) return true;
  return false;
}
