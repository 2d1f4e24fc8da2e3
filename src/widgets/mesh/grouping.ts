import type { Component } from '../../core/component.js';
import { listOf, type List } from '../../core/list.js';
import { prop } from '../../core/property.js';
import { AbstractGroupsModel, GroupPart } from '../../models/groups-model.js';
import { Line, meshOf } from './line.js';

// A group is a line that heads its next siblings, up to its foot or the next group.

type Group = Line & { open: boolean };

export const isGroup = (line: Component): line is Group =>
  line.table.is('group') || line.table.is('listgroup');
export const isGroupfoot = ({ table }: Component): boolean =>
  table.is('groupfoot') || table.is('listgroupfoot');

export const GROUP_OPEN = prop.flag('Whether its rows are shown.', { default: true, writtenBy: 'onOpen' });

/** The parent of lines. Until it gets a group, no line needs to search all those before it for one. */
type MaybeGrouped = Component & { _isGrouped?: true };

export function noteGroup(parent: MaybeGrouped, child: Component): void {
  if (isGroup(child)) parent._isGrouped = true;
}

export function groupOf<T extends Group>(line: Component): T | null {
  const parent: MaybeGrouped | null = line.parent;
  if (!parent?._isGrouped) return null;
  for (let other = line.previousSibling; other && !isGroupfoot(other); other = other.previousSibling)
    if (isGroup(other)) return other as T;
  return null;
}

/** The lines of a group, and then its foot. */
export function membersOfGroup<T extends Line>(group: Component): { lines: List<T>; foot: T | null } {
  const lines = listOf<T>();
  for (let line = group.nextSibling; line instanceof Line && !isGroup(line); line = line.nextSibling) {
    if (isGroupfoot(line)) return { lines, foot: line as T };
    lines.push(line as T);
  }
  return { lines, foot: null };
}

export function isInClosedGroup(line: Component): boolean {
  return line instanceof Line && !line._entry && !isGroup(line) && groupOf(line)?.open === false;
}

/** Those that are visible, and in no closed group. */
export function shownAmong<T extends Line>(lines: readonly T[]): T[] {
  let isClosed = false;
  return lines.filter((line) => {
    const isShown = line.visible && (isGroup(line) || !isClosed);
    if (isGroup(line) || isGroupfoot(line)) isClosed = isGroup(line) && !line.open;
    return isShown;
  });
}

/** Passes a group's state on to the model that made it. */
export function groupOpened(group: Group): void {
  const part = group._entry?.each;
  const model = meshOf(group)?.modelLink?.model;
  if (!(part instanceof GroupPart && model instanceof AbstractGroupsModel)) return;
  if (group.open) model.addOpenGroup(part.groupIndex);
  else model.removeOpenGroup(part.groupIndex);
}
