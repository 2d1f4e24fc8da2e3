import type { Component } from '../core/component.js';
import { located, MissingPartException } from '../core/errors.js';
import type { ElFunction } from '../el/index.js';
import { MarkupContext } from '../zuml/names/evaluate.js';
import { binderAround } from './binder.js';
import type { Call } from './call.js';
import { IGNORED_VALUE, toUi } from './converters.js';
import type { Attribute, Rule } from './plan.js';
import { writeProperty } from './properties.js';
import { hasChanged, remember } from './seen.js';
import { select } from './selection.js';
import { showChildren } from './shadow/children.js';
import { chooseTemplatesBy } from './template-choice.js';
import { holderOf, resolveAt, type Variables } from './variables.js';
import type { Watcher } from './watchers.js';

declare module '../core/component.js' {
  interface Component {
    /** @internal The first of its loads. Null if it is bound and has none; undefined if it is not bound. */
    _load?: Load | null;
  }
}

export function* loadsOf(component: Component): Generator<Load> {
  for (let load = component._load; load; load = load.next) yield load;
}

/** For when the items that it selects among have changed. */
export function reloadSelection(component: Component): void {
  for (const load of loadsOf(component)) if (load.rule.attribute.isSelection) load.forget();
}

/** Gives a component a value that has been converted already. */
export function show(component: Component, { attribute, call }: Rule, value: unknown): void {
  if (value === IGNORED_VALUE) return;
  try {
    showAs(component, attribute, value);
  } catch (error) {
    if (!(error instanceof MissingPartException && call.definition)) throw located(error, call.location);
    call.definition.loader.skip(error.locate(call.location));
  }
  if (
    attribute.validator &&
    binderAround(component)?.validationMessages.clearMessages(component, attribute.name)
  )
    component.desktop?._watchers?.repeat();
}

function showAs(component: Component, attribute: Attribute, value: unknown): void {
  const { name } = attribute;
  if (name === 'form' && component._form) return component._form.load(value);
  if (name === 'children') return showChildren(component, attribute, value);
  if (attribute.isSelection) return select(component, name, value);
  if (name === 'model') chooseTemplatesBy(component, attribute);
  writeProperty(component, name, value);
  if (name === 'model') reloadSelection(component);
}

/** One live `@load`, `@bind` or `@init`. There may be many thousands, so it is small, and is its own context. */
export class Load implements Watcher {
  /** What it last loaded. Undefined, which no expression gives, has it load again. */
  last: unknown = undefined;
  /** Where its first variable is, which saves the search. False once it is released. */
  private holder: Variables | null | false = null;

  constructor(
    readonly component: Component,
    readonly rule: Rule,
    readonly next: Load | null,
  ) {}

  get isLive(): boolean {
    return this.holder !== false;
  }

  get isFresh(): boolean {
    return this.isLive && this.last === undefined;
  }

  get calls(): readonly Call[] {
    // What has never been loaded depends on no announcement, and an @init never does.
    return this.last === undefined || this.rule.call.name === 'init' ? [] : [this.rule.call];
  }

  resolve(name: string): unknown {
    const { call } = this.rule;
    if (name === call.root && this.holder) return this.holder.lookUp(name);
    return resolveAt(this.component, call.definition, name);
  }

  resolveFunction(prefix: string, name: string): ElFunction | null {
    return new MarkupContext(this.rule.call.definition, this.component).resolveFunction(prefix, name);
  }

  /** Finds its variable again, as after a move. */
  relocate(): void {
    if (!this.isLive) return;
    const { component } = this;
    const { root } = this.rule.call;
    this.holder =
      root && root !== 'self' && !component._captured?.has(root) ? holderOf(component, root) : null;
  }

  check(): void {
    const { last } = this;
    if (last === undefined) {
      if (!binderAround(this.component)?.isReady) return;
      this.relocate();
    } else if (typeof last !== 'object' && this.glance() === last) return;
    const value = this.rule.call.evaluate(this);
    if (value !== last || this.rule.attribute.converter) this.compare(value);
  }

  forget(): void {
    this.last = undefined;
  }

  release(): void {
    this.holder = false;
  }

  /** A clone is bound when it is attached. */
  willClone(): undefined {
    return undefined;
  }

  /** The short cut for most checks: reads a plain path as JavaScript does. Undefined where that will not do. */
  private glance(): unknown {
    const { holder } = this;
    const { call, attribute } = this.rule;
    const { path } = call;
    if (!path || !holder || attribute.converter) return undefined;
    try {
      let value = holder.lookUp(call.root!);
      for (let index = 0; index < path.length; index++)
        value = (value as Record<string, unknown> | null)?.[path[index]!];
      return value;
    } catch {
      // The whole evaluation follows, and says where.
      return undefined;
    }
  }

  private evaluateAgain(isConverted: boolean): unknown {
    const value = this.rule.call.evaluate(this);
    return isConverted ? toUi(this.component, this.rule, value) : value;
  }

  private compare(value: unknown): void {
    const { component, rule } = this;
    const { converter } = rule.attribute;
    // The converter's result may depend on what is inside an object, or on its arguments.
    const goesByResult =
      converter !== null &&
      (!converter.hasFixedArguments || (value instanceof Object && !(value instanceof Date)));
    const now = goesByResult ? toUi(component, rule, value) : value;
    if (this.last !== undefined && !hasChanged(this, this.last, now, () => this.evaluateAgain(goesByResult)))
      return;
    this.last = remember(now);
    if (rule.call.name === 'init') this.release();
    show(component, rule, goesByResult ? now : toUi(component, rule, value));
  }
}
