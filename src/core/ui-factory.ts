import type { Component } from './component.js';
import type { ComponentDefinition } from './definition.js';
import type { Execution } from './execution.js';
import type { Page } from './page.js';
import type { VariableResolver } from './template.js';

export type Arguments = ReadonlyMap<string, unknown> | Record<string, unknown>;

export type MarkupSource = { uri: string } | { content: string; extension: string | null };

export interface CreateOptions {
  /** Null makes roots of `page`, or else of the current page. */
  parent: Component | null;
  page?: Page;
  insertBefore?: Component | null;
  resolver?: VariableResolver | null;
  args: Arguments | null;
}

/** How the core, which knows no markup, has components made from it. */
export interface UiFactory {
  /** Returns the components at the top. */
  create(execution: Execution, source: MarkupSource, options: CreateOptions): Component[];
  createAsync(execution: Execution, source: MarkupSource, options: CreateOptions): Promise<Component[]>;
  /** What an element's name means on a page or, with none, in the application. */
  findDefinition(name: string, page: Page | null): ComponentDefinition | null;
}
