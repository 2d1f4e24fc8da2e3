import type { Remap } from '../core/clone.js';
import type { Component } from '../core/component.js';
import { currentExecution } from '../core/current.js';
import { UiException } from '../core/errors.js';
import type { Event } from '../core/event.js';
import { isPage, type IdSpace } from '../core/id-space.js';
import type { ShadowVariables } from '../core/template.js';
import { shownParent } from '../core/walk.js';
import type { ElContext, ElFunction } from '../el/index.js';
import type { PageDefinition } from '../zuml/model/page-definition.js';
import { MarkupContext } from '../zuml/names/evaluate.js';
import { currentFrame } from '../zuml/names/frame.js';
import type { Call } from './call.js';

declare module '../core/component.js' {
  interface Component {
    /** @internal The variables of its bindings that last only while the markup runs. */
    _captured?: Map<string, unknown>;
  }
}

/** Variables that may stand for something that can be saved to. */
export interface Variables extends ShadowVariables {
  /** Returns false where the name is not one of those. */
  assign?(name: string, value: unknown): boolean;
}

export function copyOf<T extends object | null>(part: T, clone: Component, remap: Remap): T {
  return part && 'willClone' in part ? remap.part(part as never, clone) : part;
}

/** Two sets of variables on one component. */
export class Layers implements Variables {
  constructor(
    readonly inner: Variables,
    readonly outer: Variables,
  ) {}

  lookUp(name: string): unknown {
    const value = this.inner.lookUp(name);
    return value === undefined ? this.outer.lookUp(name) : value;
  }

  assign(name: string, value: unknown): boolean {
    return (this.inner.lookUp(name) === undefined ? this.outer : this.inner).assign?.(name, value) ?? false;
  }

  willClone(clone: Component, remap: Remap): Layers {
    return new Layers(copyOf(this.inner, clone, remap), copyOf(this.outer, clone, remap));
  }
}

export function addVariables(component: Component, variables: Variables): void {
  component._shadow = component._shadow ? new Layers(variables, component._shadow) : variables;
}

export const componentAt = (self: IdSpace): Component | null => (isPage(self) ? self.owner : self);

/** The nearest variables that know the name. An included page sees those around it. */
export function holderOf(self: IdSpace, name: string): Variables | null {
  for (let current = componentAt(self); current; current = shownParent(current)) {
    if (current._shadow?.lookUp(name) !== undefined) return current._shadow;
  }
  return null;
}

/** What a name means in a binding. Undefined or null if nothing. */
export function resolveAt(self: IdSpace, definition: PageDefinition | null, name: string): unknown {
  if (name === 'self') return self;
  const captured = isPage(self) ? undefined : self._captured?.get(name);
  if (captured !== undefined) return captured;
  for (let current = componentAt(self); current; current = shownParent(current)) {
    const value = current._shadow?.lookUp(name);
    if (value !== undefined) return value;
  }
  return new MarkupContext(definition, self).resolve(name);
}

const OF_THE_REQUEST = new Set('arg param paramValues header headerValues cookie zk requestScope'.split(' '));

/** The values of those names that will be gone once the running markup has finished; null if there are none. */
export function capture(self: IdSpace, names: readonly string[]): Map<string, unknown> | null {
  let captured: Map<string, unknown> | null = null;
  for (const name of names) {
    if (holderOf(self, name)) continue;
    const passes =
      OF_THE_REQUEST.has(name) ||
      currentFrame()?.lookUp(name) !== undefined ||
      currentExecution()?._attributes?.has(name);
    if (passes) (captured ??= new Map()).set(name, new MarkupContext(null, self).resolve(name));
  }
  return captured;
}

export function assignThrough(holder: Variables | null, name: string, value: unknown): void {
  if (holder?.assign?.(name, value)) return;
  throw new UiException(`Cannot save to the variable "${name}". Bind a property, such as vm.${name}.`);
}

/** What an annotation's expressions see at a component. */
export class BindingScope implements ElContext {
  constructor(
    readonly self: IdSpace,
    readonly definition: PageDefinition | null,
    readonly event: Event | null = null,
  ) {}

  resolve(name: string): unknown {
    return name === 'event' && this.event ? this.event : resolveAt(this.self, this.definition, name);
  }

  resolveFunction(prefix: string, name: string): ElFunction | null {
    return new MarkupContext(this.definition, this.self).resolveFunction(prefix, name);
  }

  assign(name: string, value: unknown): void {
    assignThrough(holderOf(this.self, name), name, value);
  }
}

/** `name="@ref(…)"`: a name for an expression. */
export class Reference implements Variables {
  /** Within its own expression the name means what it meant before, as in `node="@ref(node.next)"`. */
  private isBusy = false;

  constructor(
    private readonly component: Component,
    private readonly name: string,
    private readonly call: Call,
  ) {}

  lookUp(name: string): unknown {
    if (name !== this.name || this.isBusy) return undefined;
    return this.within((scope) => this.call.expression.evaluate(scope));
  }

  assign(name: string, value: unknown): boolean {
    if (name === this.name) this.within((scope) => this.call.expression.assign(scope, value));
    return name === this.name;
  }

  willClone(clone: Component): Reference {
    return new Reference(clone, this.name, this.call);
  }

  private within<T>(work: (scope: BindingScope) => T): T {
    this.isBusy = true;
    try {
      return work(new BindingScope(this.component, this.call.definition));
    } finally {
      this.isBusy = false;
    }
  }
}
