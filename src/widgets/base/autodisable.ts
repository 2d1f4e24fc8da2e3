import type { Component } from '../../core/component.js';
import { prop } from '../../core/property.js';

export const AUTODISABLE = prop.optionalText(
  'The ids to disable from a click until its handler has finished, such as `self,cancel`. With `+` before one, it stays disabled.',
  { samples: ['self'] },
);

/** The browser does the passing part of `autodisable`. What is to stay disabled is the server's state. */
export function disableForGood(source: Component & { autodisable: string | null }): void {
  for (const [, id] of source.autodisable?.matchAll(/\+\s*([^\s,]+)/g) ?? []) {
    const target = id === 'self' ? source : source.getFellowIfAny(id!, true);
    if (target?.table.property('disabled')) target.setProperty('disabled', true);
  }
}
