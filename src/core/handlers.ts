import type { Component } from './component.js';
import type { Event } from './event.js';

/** Code that handles an event, such as the text of an `onClick` attribute. */
export interface HandlerScript {
  /** A returned promise is awaited. */
  handle(self: Component, event: Event): unknown;
}

export interface Condition {
  isEffective(self: Component): boolean;
}

export class EventHandler {
  constructor(
    readonly zscript: HandlerScript,
    readonly condition: Condition | null = null,
  ) {}

  getZScript(): HandlerScript {
    return this.zscript;
  }

  isEffective(component: Component): boolean {
    return this.condition?.isEffective(component) ?? true;
  }
}

/** Handlers by event name. All components made from one element share its map, and copy it to change it. */
export class EventHandlerMap {
  private readonly byName = new Map<string, readonly EventHandler[]>();

  /** It replaces the event's handler with the same condition, or with none. */
  add(name: string, handler: EventHandler): void {
    const others = this.getAll(name).filter((other) => other.condition !== handler.condition);
    this.byName.set(name, [...others, handler]);
  }

  addAll(other: EventHandlerMap | null | undefined): this {
    for (const [name, handlers] of other?.byName ?? [])
      for (const handler of handlers) this.add(name, handler);
    return this;
  }

  /** The first handler whose condition holds. */
  get(component: Component, name: string): EventHandler | null {
    return this.byName.get(name)?.find((handler) => handler.isEffective(component)) ?? null;
  }

  getAll(name: string): readonly EventHandler[] {
    return this.byName.get(name) ?? [];
  }

  getEventNames(): string[] {
    return [...this.byName.keys()];
  }

  isEmpty(): boolean {
    return this.byName.size === 0;
  }

  clone(): EventHandlerMap {
    return new EventHandlerMap().addAll(this);
  }
}
