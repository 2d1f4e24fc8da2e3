import type { Component } from '../../core/component.js';

/** The first child that is the element `tag`, or extends it. */
export function childOf<T extends Component>(parent: Component | null, tag: string): T | null {
  for (let child = parent?.firstChild; child; child = child.nextSibling)
    if (child.table.is(tag)) return child as T;
  return null;
}
