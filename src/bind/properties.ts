import { capitalize } from '../core/beans.js';
import type { Component } from '../core/component.js';
import { didYouMean, MissingPartException } from '../core/errors.js';
import { membersOf, type PropertyEntry } from '../core/table.js';
import { readEntry, unknownProperty, writeEntry } from '../core/values.js';
import { toText } from '../el/index.js';
import { escapeFor } from '../zuml/escape/index.js';
import { writeMember } from '../zuml/model/property.js';

// A component's side of a binding.

const CUSTOM_ATTRIBUTE = /^attributes\.(.+)/;

function fitted({ language, kind }: PropertyEntry, value: unknown): unknown {
  if (language === 'script') return escapeFor('script')(value, '');
  if (kind !== 'text' || typeof value !== 'object') return value;
  return Array.isArray(value) || value instanceof Set || value instanceof Map ? toText(value) : value;
}

export function writeProperty(component: Component, name: string, value: unknown): void {
  const { table } = component;
  // A field's constraint is for what the user types: a form must be able to start empty.
  const entry = (name === 'value' ? table.properties.get('rawValue') : null) ?? table.property(name);
  if (entry) return writeEntry(component, entry, fitted(entry, value));
  const attribute = CUSTOM_ATTRIBUTE.exec(name)?.[1];
  if (attribute) return void component.setAttribute(attribute, value);
  if (writeMember(component, name, value)) return;
  // ZK ignores a binding of a property that is not there, and pages rely on that. A misspelt one is still an error.
  const { reason } = unknownProperty(table, name, component.tagName);
  if (didYouMean(name, table.properties.keys())) throw new MissingPartException(reason);
  component.desktop?.webApp.log.warn({ page: component.page?.requestPath }, reason);
}

/** Throws a `WrongValueException` for a field that has refused its text. */
export function readProperty(component: Component, name: string): unknown {
  const entry = component.table.property(name);
  if (entry) return readEntry(component, entry);
  const attribute = CUSTOM_ATTRIBUTE.exec(name)?.[1];
  if (attribute) return component.getAttribute(attribute);
  const members = membersOf(component);
  const getter = members[`get${capitalize(name)}`] ?? members[`is${capitalize(name)}`];
  if (typeof getter === 'function') return getter.call(component) ?? null;
  if (name in component) return members[name] ?? null;
  if (typeof members.getDynamicProperty === 'function')
    return members.getDynamicProperty.call(component, name) ?? null;
  throw unknownProperty(component.table, name, component.tagName);
}

/** The events on which the property is saved; none if the user cannot change it. */
export function saveEventsOf(component: Component, name: string): string[] {
  const { table } = component;
  const entry = table.property(name);
  const declared: string[] = (entry?.savesOn ?? entry?.writtenBy)?.match(/\w+/g) ?? [];
  const isPicked = name.startsWith('selected') && name !== 'selected' && table.events.has('onSelect');
  return isPicked && !declared.includes('onSelect') ? [...declared, 'onSelect'] : declared;
}
