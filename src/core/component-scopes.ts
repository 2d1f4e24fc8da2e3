import type { Component } from './component.js';
import { currentExecution } from './current.js';
import { UiException } from './errors.js';
import { spaceOf } from './id-space.js';
import type { Scope } from './scope.js';

/** In the order of the constants on `Component`. */
export const SCOPE_NAMES = [
  'component',
  'space',
  'page',
  'desktop',
  'session',
  'application',
  'request',
] as const;

/** The scope that one of the `…_SCOPE` constants means for a component; null where it has none yet. */
export function scopeOf(component: Component, scope: number): Scope | null {
  switch (SCOPE_NAMES[scope]) {
    case 'component':
      return component;
    case 'space':
      return spaceOf(component);
    case 'page':
      return component._page;
    case 'desktop':
      return component._desktop;
    case 'session':
      return component._desktop?.session ?? null;
    case 'application':
      return component._desktop?.webApp ?? null;
    case 'request':
      return currentExecution();
    default:
      throw new UiException(`${scope} is no scope. Use a constant such as Component.PAGE_SCOPE.`);
  }
}

/** A null value removes the attribute. */
export function setScopedAttribute(
  component: Component,
  scope: number,
  name: string,
  value: unknown,
): unknown {
  const holder = scopeOf(component, scope);
  if (value == null) return holder?.removeAttribute(name) ?? null;
  if (!holder)
    throw new UiException(`${component.toString()} has no ${SCOPE_NAMES[scope]} scope yet. Attach it first.`);
  return holder.setAttribute(name, value);
}
