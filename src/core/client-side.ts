import type { ClientExtras } from '../protocol/messages.js';
import { isSafeAttribute } from '../protocol/urls.js';
import type { Component } from './component.js';
import { describe, UiException } from './errors.js';
import { listOf, type List } from './list.js';

type Group = 'listeners' | 'overrides' | 'attributes';

// What a page's author adds to a widget. The record is replaced, never changed, so clones can share it.

export function readExtra(component: Component, group: Group, name: string): string | null {
  const values = component._client?.[group];
  return values && Object.hasOwn(values, name) ? values[name]! : null;
}

export function extraNames(component: Component, group: Group): List<string> {
  return listOf(Object.keys(component._client?.[group] ?? {}));
}

/** Sets or, with null, removes an entry, and returns the previous one. */
export function writeExtra(
  component: Component,
  group: Group,
  name: string,
  value: string | null,
): string | null {
  if (!/^[a-zA-Z_$][\w$:.-]*$/.test(name) || name === '__proto__') {
    throw new UiException(`"${name}" cannot be the name of a widget's listener, member or attribute.`);
  }
  if (group === 'attributes' && value != null && !isSafeAttribute(name, String(value)))
    throw new UiException(
      `The client attribute "${name}" refuses ${describe(value)}, which could run script.`,
    );
  const previous = readExtra(component, group, name);
  const { [name]: _replaced, ...others } = component._client?.[group] ?? {};
  changeExtras(component, { [group]: value == null ? others : { ...others, [name]: String(value) } });
  return previous;
}

export function changeExtras(component: Component, change: ClientExtras): void {
  component._client = { ...component._client, ...change };
  component.smartUpdate('$client', component._client);
}
