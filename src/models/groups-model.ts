import { compareWith, type Comparator } from '../core/components.js';
import { tell } from './data-listener.js';
import { GroupsDataEvent, type GroupsDataListener } from './groups-data-event.js';
import { ItemVariables } from './item-variables.js';
import { ListDataEvent } from './list-data-event.js';
import { AbstractListModel } from './list-model.js';

/** The head or the foot of a group, where a groups model is seen as a list. */
export class GroupPart {
  constructor(
    readonly kind: 'group' | 'groupfoot',
    readonly groupIndex: number,
  ) {}
}

/** What the template of a group's head or foot sees: `each` is the group's data. */
export class GroupVariables extends ItemVariables {
  constructor(
    readonly part: GroupPart,
    private readonly model: AbstractGroupsModel,
  ) {
    const { kind, groupIndex } = part;
    const each = kind === 'group' ? model.getGroup(groupIndex) : model.getGroupfoot(groupIndex);
    super(each, groupIndex, { length: model.getGroupCount() });
  }

  get groupingInfo(): { groupIndex: number; open: boolean } {
    const { groupIndex } = this.part;
    return { groupIndex, open: this.model.isGroupOpened(groupIndex) };
  }

  override lookUp(name: string): unknown {
    return name === 'groupingInfo' ? this.groupingInfo : super.lookUp(name);
  }
}

/**
 * Elements in groups. As a list it is what a grid shows: each group's head, then its elements and its foot while it is
 * open. A subclass gives the groups, and calls `fireEvent` when they change.
 */
export abstract class AbstractGroupsModel<
  T = unknown,
  Head = unknown,
  Foot = unknown,
> extends AbstractListModel<T | GroupPart> {
  private closed = new Set<number>();
  private parts: Partial<Record<GroupPart['kind'], GroupPart>>[] = [];
  /** Where each group starts, and then the end. */
  private starts: number[] | null = null;
  declare private groupsListeners?: readonly GroupsDataListener[];

  abstract getGroupCount(): number;
  abstract getGroup(groupIndex: number): Head;
  abstract getChildCount(groupIndex: number): number;
  abstract getChild(groupIndex: number, index: number): T;

  getGroupfoot(_groupIndex: number): Foot | null {
    return null;
  }

  hasGroupfoot(groupIndex: number): boolean {
    return this.getGroupfoot(groupIndex) != null;
  }

  isGroupOpened(groupIndex: number): boolean {
    return !this.closed.has(groupIndex);
  }

  addOpenGroup(groupIndex: number): boolean {
    if (!this.closed.delete(groupIndex)) return false;
    this.fireEvent(GroupsDataEvent.GROUPS_OPENED, groupIndex, groupIndex);
    return true;
  }

  removeOpenGroup(groupIndex: number): boolean {
    if (this.closed.has(groupIndex)) return false;
    this.closed.add(groupIndex);
    this.fireEvent(GroupsDataEvent.GROUPS_OPENED, groupIndex, groupIndex);
    return true;
  }

  getSize(): number {
    return this.layOut().at(-1)!;
  }

  getElementAt(index: number): T | GroupPart {
    const starts = this.layOut();
    let [group, last] = [0, starts.length - 2];
    while (group < last) {
      const middle = (group + last + 1) >> 1;
      if (starts[middle]! <= index) group = middle;
      else last = middle - 1;
    }
    const offset = index - starts[group]! - 1;
    if (offset >= 0 && offset < this.getChildCount(group)) return this.getChild(group, offset);
    const kind = offset < 0 ? 'group' : 'groupfoot';
    return ((this.parts[group] ??= {})[kind] ??= new GroupPart(kind, group));
  }

  addGroupsDataListener(listener: GroupsDataListener): void {
    this.groupsListeners = [...(this.groupsListeners ?? []), listener];
  }

  removeGroupsDataListener(listener: GroupsDataListener): void {
    this.groupsListeners = this.groupsListeners?.filter((other) => other !== listener);
  }

  /** Tells the widgets of a change. The arguments are those of a `GroupsDataEvent`. */
  override fireEvent(type: number, groupIndex = -1, index0 = -1, index1 = index0): void {
    if (type === GroupsDataEvent.GROUPS_RESET) this.closed.clear();
    if (type === GroupsDataEvent.GROUPS_ADDED) this.moveClosed(index0, 0, index1 - index0 + 1);
    if (type === GroupsDataEvent.GROUPS_REMOVED) this.moveClosed(index0, index1 - index0 + 1, 0);
    const isOfSelection =
      type === GroupsDataEvent.SELECTION_CHANGED || type === GroupsDataEvent.MULTIPLE_CHANGED;
    const isOfContents = type === GroupsDataEvent.CONTENTS_CHANGED;
    if (!isOfSelection) this.starts = null;
    // Heads and feet are rendered anew, since they may show counts and totals.
    if (!isOfSelection && type !== GroupsDataEvent.GROUPS_OPENED) this.parts = [];
    super.fireEvent(isOfSelection || isOfContents ? type : ListDataEvent.STRUCTURE_CHANGED);
    if (this.groupsListeners)
      tell(this.groupsListeners, new GroupsDataEvent(this, type, groupIndex, index0, index1));
  }

  /** Keeps the same groups closed when others come or go at an index. */
  private moveClosed(at: number, removed: number, added: number): void {
    if (at < 0) return;
    const kept = [...this.closed].filter((index) => index < at || index >= at + removed);
    this.closed = new Set(kept.map((index) => (index < at ? index : index + added - removed)));
  }

  private layOut(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (let group = 0, count = this.getGroupCount(); group < count; group++) {
      const inner = this.isGroupOpened(group)
        ? this.getChildCount(group) + Number(this.hasGroupfoot(group))
        : 0;
      starts.push(starts[group]! + 1 + inner);
    }
    return (this.starts = starts);
  }
}

/** Groups that are already made: an array of arrays. Without heads, a group's head is its array. */
export class SimpleGroupsModel<T = unknown, Head = unknown, Foot = unknown> extends AbstractGroupsModel<
  T,
  Head,
  Foot
> {
  protected groups: T[][];

  constructor(
    groups: Iterable<Iterable<T>>,
    protected heads: readonly Head[] | null = null,
    protected feet: readonly (Foot | null)[] | null = null,
  ) {
    super();
    this.groups = Array.from(groups, (group) => [...group]);
  }

  getGroupCount(): number {
    return this.groups.length;
  }

  getGroup(groupIndex: number): Head {
    return (this.heads ?? this.groups)[groupIndex] as Head;
  }

  getChildCount(groupIndex: number): number {
    return this.groups[groupIndex]!.length;
  }

  getChild(groupIndex: number, index: number): T {
    return this.groups[groupIndex]![index] as T;
  }

  override getGroupfoot(groupIndex: number): Foot | null {
    return this.feet?.[groupIndex] ?? null;
  }

  /** Sorts within each group. */
  sort(comparator: Comparator<T>, _ascending = true): void {
    for (const group of this.groups) group.sort(compareWith(comparator));
    this.fireEvent(GroupsDataEvent.STRUCTURE_CHANGED);
  }
}

/** A comparator may tell by `compareGroup` which elements belong together, and order those by `compare`. */
export type GroupComparator<T> = Comparator<T> & { compareGroup?(first: T, second: T): number };

/** Makes groups of the elements that a comparator finds equal. Override `createGroupHead` and `createGroupFoot` at will. */
export class GroupsModelArray<T = unknown, Head = T, Foot = unknown> extends SimpleGroupsModel<
  T,
  Head,
  Foot
> {
  constructor(
    elements: Iterable<T>,
    comparator: GroupComparator<T>,
    private column = 0,
  ) {
    super([elements]);
    this.group(comparator, true, column);
  }

  override getGroup(groupIndex: number): Head {
    return this.createGroupHead(this.groups[groupIndex]!, groupIndex, this.column);
  }

  override getGroupfoot(groupIndex: number): Foot | null {
    return this.createGroupFoot(this.groups[groupIndex]!, groupIndex, this.column);
  }

  /** Groups the elements anew, as the column menu does. */
  group(comparator: GroupComparator<T>, _ascending = true, column = 0): void {
    const inner = compareWith(comparator);
    const outer = comparator.compareGroup?.bind(comparator) ?? inner;
    const sorted = this.groups.flat().sort((first, second) => outer(first, second) || inner(first, second));
    this.groups = [];
    for (const element of sorted) {
      const last = this.groups.at(-1);
      if (last && outer(last[0] as T, element) === 0) last.push(element);
      else this.groups.push([element]);
    }
    this.column = column;
    this.fireEvent(GroupsDataEvent.GROUPS_RESET);
  }

  /** By default the group's first element. */
  protected createGroupHead(elements: readonly T[], _groupIndex: number, _column: number): Head {
    return elements[0] as Head;
  }

  /** By default null, for no foot. */
  protected createGroupFoot(_elements: readonly T[], _groupIndex: number, _column: number): Foot | null {
    return null;
  }
}
