import type { Component } from './component.js';
import type { List } from './list.js';

export interface VariableResolver {
  /** Null or undefined where it does not know the name. */
  resolveVariable(name: string): unknown;
}

/** A controller for a component that markup or a template makes. An async `doAfterCompose` is awaited. */
export interface Composer<T extends Component = Component> {
  doAfterCompose(component: T): unknown;
}

/** A piece of markup that makes components on demand. */
export interface Template {
  /**
   * Makes the components under `parent`, and returns those at the top. The resolver's variables are seen while
   * they are made; the composer is called for each at the top.
   */
  create(
    parent: Component | null,
    insertBefore?: Component | null,
    resolver?: VariableResolver | null,
    composer?: Composer | null,
  ): List<Component>;
  /** The other attributes of the `<template>` element, such as `var`. */
  getParameters(): ReadonlyMap<string, unknown>;
}

/** Variables that a component keeps for its subtree, such as the `each` of the row that it was made for. */
export interface ShadowVariables {
  /** Undefined, not null, where it does not know the name. */
  lookUp(name: string): unknown;
  /** Told of each component that markup has made with these variables. */
  adopt?(component: Component): void;
}
