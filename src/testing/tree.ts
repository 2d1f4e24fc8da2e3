import Big from 'big.js';
import type { Component } from '../core/component.js';
import type { PropertyEntry } from '../core/table.js';
import { readEntry } from '../core/values.js';

export interface TreeNode {
  /** The element's name. */
  tag: string;
  id?: string;
  /** The properties that differ from a new instance's. Components, models and other objects are left out. */
  props: Record<string, string | number | boolean | Date | null>;
  children: TreeNode[];
}

function plain(value: unknown): TreeNode['props'][string] | undefined {
  if (typeof value === 'bigint' || value instanceof Big) return value.toString();
  const isPlain =
    value === null || value instanceof Date || ['string', 'number', 'boolean'].includes(typeof value);
  return isPlain ? (value as TreeNode['props'][string]) : undefined;
}

/** A stored value is read as it is, since a getter may validate. */
const valueOf = (component: Component, entry: PropertyEntry): unknown =>
  entry.derived ? readEntry(component, entry) : entry.access.readSlot(component);

function propsOf(component: Component): TreeNode['props'] {
  const props: TreeNode['props'] = {};
  for (const entry of component.table.properties.values()) {
    if (entry.name === 'id' || entry.mirror || entry.internal || entry.readonly) continue;
    const value = plain(valueOf(component, entry));
    if (value !== undefined && value !== entry.default) props[entry.name] = value;
  }
  return props;
}

export function treeOf(components: Iterable<Component>): TreeNode[] {
  return [...components].flatMap((component) => {
    const children = treeOf(component._ownedPage?.roots ?? component._children ?? []);
    if (component.table.native) return children;
    return [
      {
        tag: component.tagName,
        ...(component.id && { id: component.id }),
        props: propsOf(component),
        children,
      },
    ];
  });
}

/** One component a line, indented by depth. */
export function printTree(nodes: TreeNode[], indent = ''): string {
  return nodes
    .map(({ tag, id, props, children }) => {
      const shown = Object.entries(props).map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
      return `${indent}${tag}${id ? `#${id}` : ''}${shown.join('')}\n${printTree(children, `${indent}  `)}`;
    })
    .join('');
}
