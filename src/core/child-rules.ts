import type { Component } from './component.js';
import { UiException } from './errors.js';
import type { ComponentTable } from './table.js';

const tags = (names: readonly string[]): string => names.map((name) => `<${name}>`).join(', ');

/** Why a table's rules keep these two kinds apart, or null. It needs no instances, so a checker can ask too. */
export function childRuleViolation(parent: ComponentTable, child: ComponentTable): string | null {
  const { children } = parent;
  if (children?.length === 0)
    return `<${parent.tag}> takes no children, so <${child.tag}> cannot stand in it.`;
  if (children && !children.some((name) => child.is(name))) {
    return `<${parent.tag}> does not take <${child.tag}> as a child. It takes ${tags(children)}.`;
  }
  if (child.parents && !child.parents.some((name) => parent.is(name))) {
    return `<${child.tag}> cannot stand in <${parent.tag}>. It belongs in ${tags(child.parents)}.`;
  }
  return null;
}

export function checkChildRules(parent: Component, child: Component): void {
  const { table } = parent;
  if (!table.accepted.has(child.table)) {
    const violation = childRuleViolation(table, child.table);
    if (violation) throw new UiException(violation);
    table.accepted.add(child.table);
  }
  for (const name of table.single) {
    if (child.table.is(name) && parent.children.some((other) => other.table.is(name))) {
      throw new UiException(`<${table.tag}> takes only one <${name}>.`);
    }
  }
}
