import type { Component } from '../../core/component.js';
import { capitalize } from '../../core/beans.js';
import { expected, prop, type Property, type PropertyOptions } from '../../core/property.js';

// Table rows for what is selected. Nothing is stored: the class has the accessors.

export function indexRow(description: string, savesOn: string): Property<number, number | string> {
  return prop.integer(description, { default: -1, derived: true, wire: false, savesOn });
}

/** For a selected component, which must be the element `tag`. */
export function selectionRow<T>(
  tag: string,
  description: string,
  options: Pick<PropertyOptions<T>, 'savesOn' | 'aliases'>,
): Property<T | null, T | null | undefined> {
  return prop.object<T>(capitalize(tag), description, {
    ...options,
    derived: true,
    coerce(value) {
      if (!(value as Partial<Component>).table?.is(tag)) throw expected(`a <${tag}>`, value);
      return value;
    },
  });
}
