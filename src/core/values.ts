import type { Component } from './component.js';
import { checkAccess } from './current.js';
import { didYouMean, TextException, UiException } from './errors.js';
import type { ComponentTable, PropertyEntry } from './table.js';

// Reading and writing a component's properties by their rows.

export function unknownProperty(table: ComponentTable, name: string, tag = table.tag): UiException {
  const known = [...table.properties.keys(), ...table.aliases.keys(), ...table.events.keys()];
  return new UiException(`<${tag}> has no property "${name}".${didYouMean(name, known)}`);
}

export function entryOf(component: Component, name: string): PropertyEntry {
  const entry = component.table.property(name);
  if (!entry) throw unknownProperty(component.table, name);
  return entry;
}

/** Reads through the accessors, which a subclass may have overridden. */
export function readEntry(component: Component, entry: PropertyEntry): unknown {
  return entry.access.callGetter(component);
}

/** Writes through the accessors, which a subclass may have overridden. */
export function writeEntry(component: Component, entry: PropertyEntry, value: unknown): void {
  if (entry.readonly)
    throw new UiException(`The property "${entry.name}" of <${component.table.tag}> is read-only.`);
  const coerced = entry.derived ? coerce(component, entry, value) : value;
  entry.access.callSetter(component, coerced);
}

export function coerce(component: Component, entry: PropertyEntry, value: unknown): unknown {
  try {
    return entry.coerce(value);
  } catch (error) {
    if (!(error instanceof UiException)) throw error;
    const reason = `Wrong value for "${entry.name}" of <${component.table.tag}>: ${error.reason}`;
    throw new UiException(reason, error instanceof TextException ? { cause: error } : {});
  }
}

/** Stores a value, after noting for the next update what the browser has now. */
export function store(component: Component, entry: PropertyEntry, given: unknown): void {
  const value = coerce(component, entry, given);
  const previous = entry.access.readSlot(component);
  checkAccess(component);
  if (Object.is(previous, value)) return component.onPropertySet(entry.name);
  component.beforePropertyChanged(entry.name, value);
  if (component._shown) {
    for (const sent of component.table.sentOnChange.get(entry.name) ?? [])
      component._desktop!._changing(component, sent);
  }
  entry.access.writeSlot(component, value);
  component.onPropertyChanged(entry.name, previous);
  component.onPropertySet(entry.name);
}
