import type { ComponentCloneListener, Remap } from '../core/clone.js';
import type { Component } from '../core/component.js';
import type { Page } from '../core/page.js';
import { noteController } from '../core/saving.js';
import type { Composer } from '../core/template.js';
import { fieldsOf } from './wiring.js';

/** Stores a controller as attributes of its component, under the names that ZK gives it. */
export function wireController(component: Component, controller: object): void {
  const { attributes, id } = component;
  const chosen = attributes.get('composerName');
  if (typeof chosen === 'string' && chosen) attributes.set(chosen, controller);
  attributes.set('$composer', controller);
  // Of several composers, the first keeps this name.
  if (!attributes.has(`${id}$composer`)) attributes.set(`${id}$composer`, controller);
  attributes.set(`${id}$${controller.constructor.name}`, controller);
}

function remapped(value: unknown, remap: Remap): unknown {
  if (value?.constructor === Array) return (value as unknown[]).map(remap);
  return value?.constructor === Set ? new Set([...(value as Set<unknown>)].map(remap)) : remap(value);
}

/** What the built-in composers share: their component, ZK's hooks, and a copy of their own in a clone. */
export abstract class BaseComposer<T extends Component = Component>
  implements Composer<T>, ComponentCloneListener
{
  /** The component that it is applied to. It is set before that component's children are made. */
  declare self: T;

  getSelf(): T {
    return this.self;
  }

  getPage(): Page | null {
    return this.self?.page ?? null;
  }

  /** Called before the component is made. Returns the definition to make it from, or null to leave it out. */
  doBeforeCompose<Info>(_page: Page, _parent: Component | null, info: Info): Info | null {
    return info;
  }

  /** Called when the component exists, and its children do not yet. */
  doBeforeComposeChildren(component: T): void | Promise<void> {
    this.adopt(component);
  }

  /** Called when the component and its children exist. An override calls `super.doAfterCompose` first. */
  doAfterCompose(component: T): void | Promise<void> {
    if (this.self !== component) this.adopt(component);
  }

  /** Called with what making the component threw. True means that it is dealt with. */
  doCatch(_error: unknown): boolean {
    return false;
  }

  /** Called last, whether or not making the component failed. */
  doFinally(): void {}

  /** A new composer with this one's data, wired to the clone. */
  willClone(clone: Component, remap: Remap): this {
    if (remap<Component>(this.self) !== clone) return this;
    const copy = new (this.constructor as new () => this)();
    for (const [name, value] of Object.entries(this)) {
      // A function that construction made belongs to its own instance.
      if (typeof value !== 'function' || !Object.hasOwn(copy, name))
        fieldsOf(copy)[name] = remapped(value, remap);
    }
    return copy;
  }

  private adopt(component: T): void {
    this.self = component;
    noteController(this.constructor);
    wireController(component, this);
  }
}
