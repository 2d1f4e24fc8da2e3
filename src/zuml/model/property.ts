import { capitalize } from '../../core/beans.js';
import { Component } from '../../core/component.js';
import type { Initializer } from '../../core/definition.js';
import {
  located,
  MissingPartException,
  TextException,
  UiException,
  type SourceLocation,
} from '../../core/errors.js';
import type { IdSpace } from '../../core/id-space.js';
import { toFlag, toNumber } from '../../core/property.js';
import { membersOf, type ComponentTable, type PropertyEntry } from '../../core/table.js';
import { unknownProperty, writeEntry } from '../../core/values.js';
import { TextExpression, toText } from '../../el/index.js';
import { escapeFor, languageOfAttribute, type Language } from '../escape/index.js';
import { evaluate, evaluateText } from '../names/evaluate.js';
import { TrustedHtml } from '../trusted-html.js';
import { locationWithin } from '../xml/index.js';
import type { NativeInfo } from './infos.js';
import type { ConditionImpl } from './node-info.js';
import type { PageDefinition } from './page-definition.js';
import { isRetired } from './retired.js';

/** A component that takes properties of any name. */
export interface DynamicPropertied {
  setDynamicProperty(name: string, value: unknown): void;
}

/** Text takes the type of the value that the member has now. */
function converted(value: unknown, present: unknown): unknown {
  if (typeof value !== 'string') return value;
  return typeof present === 'number' ? toNumber(value) : typeof present === 'boolean' ? toFlag(value) : value;
}

/** Sets what a class has outside its table: by a `setX` method, an accessor or a field, or as a dynamic property. */
export function writeMember(component: Component, name: string, value: unknown): boolean {
  const members = membersOf(component);
  const setter = `set${capitalize(name)}`;
  const isReserved = /^[_$]/.test(name) || name in Component.prototype || setter in Component.prototype;
  if (!isReserved || name === 'widgetClass') {
    if (typeof members[setter] === 'function') {
      (members[setter] as (value: unknown) => void).call(component, converted(value, members[name]));
      return true;
    }
    const isField = name in component && typeof members[name] !== 'function';
    if (isField && Reflect.set(component, name, converted(value, members[name]))) return true;
  }
  if (!('setDynamicProperty' in component)) return false;
  (component as DynamicPropertied).setDynamicProperty(name, value);
  return true;
}

/** One initial value of a component: an attribute, an `<attribute>` or the element's text. */
export class Property implements Initializer {
  /** @internal What it is written in, where the table does not say. */ language: Language | null = null;
  /** @internal The place of its name. */ location: SourceLocation;
  private table: ComponentTable | null = null;
  private entry: PropertyEntry | null = null;

  constructor(
    readonly definition: PageDefinition,
    readonly name: string,
    /** @internal */ readonly value: TextExpression | NativeInfo,
    readonly condition: ConditionImpl | null = null,
  ) {
    this.location = value.location;
    condition?.within(definition);
  }

  getName(): string {
    return this.name;
  }

  /** The value as it is written; null where it is nested markup. */
  getRawValue(): string | null {
    return this.value instanceof TextExpression ? this.value.text : null;
  }

  isEffective(self: IdSpace): boolean {
    return this.condition?.isEffective(self) ?? true;
  }

  /** The value, with `self` as the component or page that its expressions see. */
  getValue(self: IdSpace, language: Language | null = this.language): unknown {
    const { value, definition } = this;
    if (!(value instanceof TextExpression)) {
      const markup = definition.loader.markupOf(value, self, language !== null);
      return language === 'html' ? new TrustedHtml(markup) : markup;
    }
    const isLone = value.parts.length === 1 && !value.isLiteral;
    // A whole value of HTML is sanitised by its widget, and one of CSS has nothing to break out of.
    if (!language || (isLone && (language === 'html' || language === 'style' || language === 'rules')))
      return evaluate(value, definition, self);
    const text = evaluateText(value, definition, self, escapeFor(language));
    return language === 'html' ? new TrustedHtml(text) : text;
  }

  /** With `isStandIn`, the component's real class is missing, and so the property may be too. */
  assign(component: Component, isStandIn = false): void {
    if (this.condition && !this.condition.isEffective(component)) return;
    const { table } = component;
    if (table !== this.table) {
      this.table = table;
      this.entry = table.property(this.name);
    }
    const { entry } = this;
    try {
      const value = this.getValue(component, this.language ?? entry?.language ?? null);
      if (entry) return writeEntry(component, entry, entry.namesClass ? this.instanceFor(value) : value);
      if (writeMember(component, this.name, value)) return;
    } catch (error) {
      return this.definition.loader.skip(this.placed(error));
    }
    const wasDropped = isRetired(table, this.name);
    const error = wasDropped
      ? new UiException(
          `<${component.tagName}> has no property "${this.name}", which ZK has dropped too. Remove it.`,
        )
      : unknownProperty(table, this.name, component.tagName);
    if (!isStandIn && !wasDropped) throw error.locate(this.location);
    this.definition.loader.skip(error.locate(this.location));
  }

  /** @internal Gives a refusal of the value its place: where possible, the one inside the value. */
  placed(error: unknown): UiException {
    const cause = error instanceof UiException && error.cause;
    if (!(cause instanceof TextException) || cause.text !== this.getRawValue())
      return located(error, this.location);
    return new UiException(cause.problem, {
      location: locationWithin(this.value.location, cause.text, cause.offset),
    });
  }

  /** Null where lenient mode has skipped a missing class. */
  private instanceFor(value: unknown): unknown {
    if (typeof value !== 'string') return value;
    const { loader } = this.definition;
    const name = value.trim();
    try {
      return name ? loader.classes.instantiate(loader.classes.get(name, this.definition)) : null;
    } catch (error) {
      if (!(error instanceof MissingPartException)) throw error;
      loader.skip(error.locate(this.location));
      return null;
    }
  }

  toString(): string {
    return `[Property ${this.name}]`;
  }
}

export type ClientPart = 'listener' | 'override' | 'attribute';

/** What `w:` or `ca:` adds to a component's widget. */
export class ClientProperty implements Initializer {
  constructor(
    readonly part: ClientPart,
    readonly property: Property,
  ) {
    const language = part === 'attribute' ? languageOfAttribute(property.name) : 'script';
    property.language = language;
  }

  assign(component: Component): void {
    const { part, property } = this;
    if (!property.isEffective(component)) return;
    try {
      const value = property.getValue(component);
      const text = value == null ? null : toText(value);
      if (part === 'listener') component.setWidgetListener(property.name, text);
      else if (part === 'override') component.setWidgetOverride(property.name, text);
      else component.setClientAttribute(property.name, text);
    } catch (error) {
      throw located(error, property.location);
    }
  }
}
