import type { Component } from '../core/component.js';
import { located } from '../core/errors.js';
import { readProperty as readMember } from '../el/index.js';
import { isRequiredNumber, toTypeOf } from './coerce.js';
import { IGNORED_VALUE, toBean } from './converters.js';
import { unwrapped, type Undo } from './draft.js';
import { loadsOf } from './load.js';
import type { Rule } from './plan.js';
import { readProperty } from './properties.js';
import { remember } from './seen.js';
import { selectionOf } from './selection.js';
import { BindingScope } from './variables.js';

/** A value that is about to be saved, and where to. */
export class BoundProperty {
  constructor(
    readonly base: unknown,
    readonly property: string,
    readonly value: unknown,
  ) {}

  getBase(): unknown {
    return this.base;
  }

  getProperty(): string {
    return this.property;
  }

  getValue(): unknown {
    return this.value;
  }
}

/** One value on its way from a component, or from a form, to the view model. */
export class Save {
  readonly scope: BindingScope;
  readonly isForm: boolean;
  /** As the component and its converter give it. */
  readonly value: unknown;

  /** Throws a `WrongValueException` for a field that has refused its text. */
  constructor(
    readonly component: Component,
    readonly rule: Rule,
  ) {
    const { name, isSelection } = rule.attribute;
    this.scope = new BindingScope(component, rule.call.definition);
    this.isForm = name === 'form' && component._form !== undefined;
    this.value = this.isForm
      ? component._form!.middle
      : toBean(component, rule, isSelection ? selectionOf(component, name) : readProperty(component, name));
  }

  get property(): BoundProperty {
    const { expression } = this.rule.call;
    if (this.isForm) return new BoundProperty(expression.evaluate(this.scope), '.', this.value);
    const { base, key } = expression.reference(this.scope);
    return new BoundProperty(base, String(key), this.value);
  }

  /** The value in the type of the field. */
  typedValue(): unknown {
    if (this.isForm) return this.value;
    const { scope, rule } = this;
    const { base, key } = rule.call.expression.reference(scope);
    let present: unknown = null;
    try {
      present = base === null ? scope.resolve(key as string) : readMember(base, key);
    } catch {
      // It may have only a setter. If it has none either, the write says so.
    }
    // An element of a selection is data already, whatever was selected before.
    if (rule.attribute.isSelection && !Array.isArray(this.value) && typeof this.value !== 'string')
      return unwrapped(this.value);
    return toTypeOf(present, unwrapped(this.value), isRequiredNumber(base, key));
  }

  checkType(): void {
    try {
      if (this.value !== IGNORED_VALUE) this.typedValue();
    } catch (error) {
      throw located(error, this.rule.call.location);
    }
  }

  /** A form's write can be undone. */
  write(): Undo | void {
    const { component, rule, scope } = this;
    const { expression, location } = rule.call;
    if (this.value === IGNORED_VALUE) return;
    try {
      if (this.isForm) return component._form!.submit(expression.evaluate(scope));
      const value = this.typedValue();
      expression.assign(scope, value);
      // The component now differs from what was last loaded, even if the view model goes back to that.
      for (const load of loadsOf(component)) {
        if (load.rule.attribute !== rule.attribute || load.rule.call.expression.text !== expression.text)
          continue;
        load.last = rule.attribute.isSelection ? remember(value) : undefined;
      }
    } catch (error) {
      throw located(error, location);
    }
  }
}
