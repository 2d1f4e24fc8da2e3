import type { Component } from '../../core/component.js';
import { creationIn, currentExecution, type Creation } from '../../core/current.js';
import type { Event } from '../../core/event.js';
import type { Execution } from '../../core/execution.js';
import type { Page } from '../../core/page.js';
import type { NamedValues } from '../../core/scope.js';
import type { VariableResolver } from '../../core/template.js';
import type { ComponentInfo } from '../model/component-info.js';
import type { ForEachStatus } from '../model/for-each.js';
import type { PageDefinition } from '../model/page-definition.js';

/** One running piece of markup: a page, a template or a handler. It inherits from the one that started it. */
export class Frame implements Creation {
  readonly outer: Frame | null;
  arg: NamedValues | null;
  query: string;
  /** How many pages are being made, one inside the other. */
  depth: number;
  resolver: VariableResolver | null = null;
  /** The innermost `forEach` of its own that is running. */
  loop: ForEachStatus | null = null;
  /** The element whose component was last told `afterCompose`. */
  element: ComponentInfo | null = null;
  /** Set where it is a handler that runs. */
  handler: { readonly self: Component; readonly event: Event } | null = null;

  constructor(
    readonly execution: Execution,
    readonly page: Page,
    readonly definition: PageDefinition | null,
  ) {
    const outer = (this.outer = creationIn(execution) as Frame | null);
    this.arg = outer?.arg ?? null;
    this.query = outer?.query ?? execution.desktop.queryString;
    this.depth = outer?.depth ?? 0;
  }

  /** A variable of a running loop or template, innermost first; undefined if there is none. */
  lookUp(name: string): unknown {
    for (let frame = this as Frame | null; frame; frame = frame.outer) {
      if (frame.loop && name === 'each') return frame.loop.current ?? null;
      if (frame.loop && name === 'forEachStatus') return frame.loop;
      const value = frame.resolver?.resolveVariable(name);
      if (value != null) return value;
    }
    return undefined;
  }
}

export function currentFrame(): Frame | null {
  return creationIn(currentExecution()) as Frame | null;
}
