import type { Component } from '../../core/component.js';
import { compareWith, type Comparator } from '../../core/components.js';
import { UiException } from '../../core/errors.js';
import { toText } from '../../core/property.js';
import { subtree } from '../../core/walk.js';
import { DefaultTreeModel, DefaultTreeNode } from '../../models/default-tree-model.js';
import { compareValues, FieldComparator } from '../../models/field-comparator.js';
import { whileOrdering } from '../../models/model-link.js';
import { childOf } from '../base/children.js';
import { isGroup, isGroupfoot } from './grouping.js';
import type { Header } from './header.js';
import { Line } from './line.js';
import type { Mesh } from './mesh.js';

type Compare = (first: unknown, second: unknown) => number;
type Arranging = Record<
  'sort' | 'group',
  (order: Comparator<unknown>, ascending: boolean, column: number) => void
>;

/** What `sort="auto"` sorts by: the text of a row's cell, or a model's element itself. */
export class CellComparator {
  constructor(
    private readonly ascending: boolean,
    private readonly isNumeric: boolean,
    private readonly column = 0,
  ) {}

  inColumn(column: number): CellComparator {
    return new CellComparator(this.ascending, this.isNumeric, column);
  }

  compare(first: unknown, second: unknown): number {
    return this.compareKeys(this.keyOf(first), this.keyOf(second));
  }

  /** For one sort of these lines. It reads each cell once, and not for each comparison. */
  forLines(lines: readonly Line[]): Compare {
    const keys = new Map<unknown, unknown>(lines.map((line) => [line, this.keyOf(line)]));
    return (first, second) => this.compareKeys(keys.get(first), keys.get(second));
  }

  private compareKeys(first: unknown, second: unknown): number {
    const order = compareValues(first, second, true);
    return this.ascending ? order : -order;
  }

  private keyOf(given: unknown): unknown {
    const one: unknown = given instanceof DefaultTreeNode ? given.data : given;
    const key: unknown =
      one instanceof Line ? cellText(one, this.column) : Array.isArray(one) ? one[this.column] : one;
    if (
      key &&
      typeof key === 'object' &&
      !(key instanceof Date || 'compareTo' in key || 'compare' in key || 'cmp' in key)
    )
      throw new UiException(
        'sort="auto" finds no order among the objects of this model. Name a field: sort="auto(name)".',
      );
    return this.isNumeric ? Number.parseFloat(toText(key)) || 0 : key;
  }
}

function cellText(line: Line, column: number): string {
  const cell = (childOf(line, 'treerow') ?? line).children.at(column);
  for (const part of cell ? subtree(cell) : []) {
    const { label, value } = part as { label?: string; value?: string };
    const text = part.table.is('label') ? value : label;
    if (text) return text;
  }
  return '';
}

/** Fields are those of the data: of a row's value, and of what a tree node holds. */
function fitted(mesh: Mesh, order: Comparator<unknown>, column: number): Comparator<unknown> {
  if (order instanceof CellComparator) return order.inColumn(column);
  if (!(order instanceof FieldComparator)) return order;
  const model = mesh.listModel;
  if (!model) return new DataComparator(order, 'value');
  return model instanceof DefaultTreeModel && !/\bdata\b/.test(order.orderBy)
    ? new DataComparator(order, 'data')
    : order;
}

class DataComparator {
  constructor(
    private readonly order: FieldComparator,
    private readonly holder: 'value' | 'data',
  ) {}

  compare(first: unknown, second: unknown): number {
    const dataOf = (one: unknown): unknown => (one as Record<string, unknown>)[this.holder];
    return this.order.compare(dataOf(first), dataOf(second));
  }
}

/** The model, or the application's own one behind it, if that can be arranged in this way. */
function arrangerOf(mesh: Mesh, how: keyof Arranging): Arranging | null {
  const model = mesh.listModel as Partial<Arranging> & { source?: Partial<Arranging> };
  return ([model, model.source].find((one) => one?.[how]) as Arranging | undefined) ?? null;
}

function arrangeModel(mesh: Mesh, how: keyof Arranging, ...args: Parameters<Arranging['sort']>): void {
  const arranger = arrangerOf(mesh, how);
  if (!arranger)
    throw new UiException(`The model of ${mesh.toString()} has no ${how}(comparator, ascending).`);
  whileOrdering(() => arranger[how](...args));
}

function sortRun(run: Line[], compare: Compare): void {
  let before: Component | null = run.at(-1)?.nextSibling ?? null;
  for (const line of run.sort(compare).reverse()) {
    if (line.nextSibling !== before) line.parent!.insertBefore(line, before);
    before = line;
  }
}

/** Sorts the model, or else the lines within each group or under each tree item. */
export function sortLines(mesh: Mesh, order: Comparator<unknown>, ascending: boolean, column: number): void {
  const comparator = fitted(mesh, order, column);
  if (mesh.listModel) return arrangeModel(mesh, 'sort', comparator, ascending, column);
  const runEndingAt = new Map<Component | null, Line[]>();
  for (const line of mesh._lines()) {
    if (isGroup(line) || isGroupfoot(line)) continue;
    const run = runEndingAt.get(line.previousSibling) ?? [];
    runEndingAt.delete(line.previousSibling);
    runEndingAt.set(line, run).get(line)!.push(line);
  }
  for (const run of runEndingAt.values())
    sortRun(run, comparator instanceof CellComparator ? comparator.forLines(run) : compareWith(comparator));
}

/** For `autoSort`, which may be set for a whole application, and so leaves alone a model that cannot be sorted. */
export function sortAsShown(mesh: Mesh): void {
  const header = mesh._columnHeads?.getChildren<Header>().find((one) => one.sortDirection !== 'natural');
  if (!mesh.listModel || arrangerOf(mesh, 'sort')) header?.sort(header.sortDirection === 'ascending', true);
}

export function ungroupLines(
  mesh: Mesh,
  order: Comparator<unknown>,
  ascending: boolean,
  column: number,
): void {
  if (!mesh.listModel)
    for (const line of mesh._lines()) if (isGroup(line) || isGroupfoot(line)) line.detach();
  sortLines(mesh, order, ascending, column);
}

export function groupLines(mesh: Mesh, order: Comparator<unknown>, ascending: boolean, column: number): void {
  const comparator = fitted(mesh, order, column);
  if (mesh.listModel) return arrangeModel(mesh, 'group', comparator, ascending, column);
  ungroupLines(mesh, order, ascending, column);
  const compare = compareWith(comparator);
  for (const [index, line] of mesh._lines().entries()) {
    if (index > 0 && compare(line.previousSibling, line) === 0) continue;
    const group = mesh._newLine('group');
    mesh._label(group, cellText(line, column));
    line.parent!.insertBefore(group, line);
  }
}
