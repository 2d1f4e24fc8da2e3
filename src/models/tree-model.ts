import { listOf, type List } from '../core/list.js';
import { tell } from './data-listener.js';
import { ListDataEvent } from './list-data-event.js';
import { AbstractListModel } from './list-model.js';
import { TreeDataEvent, type TreeDataListener } from './tree-data-event.js';

/** The data of a tree. The root itself is not shown. Extend `AbstractTreeModel` to write one that changes. */
export interface TreeModel<T = unknown> {
  getRoot(): T;
  isLeaf(node: T): boolean;
  getChild(parent: T, index: number): T;
  getChildCount(parent: T): number;
}

/** An open node, with what is needed to find a line under it. Closed nodes take no memory. */
export interface Branch<T = unknown> {
  node: T;
  /** Its index in its parent. */
  index: number;
  /** The lines that show under it, at any depth. */
  lines: number;
  open: Branch<T>[];
}

/** The child of a branch that holds a line, with the lines before that child. Lines count from the branch's first. */
export function childAtLine<T>(
  branch: Branch<T>,
  line: number,
): { index: number; start: number; branch: Branch<T> | null } {
  let nested = 0;
  for (const child of branch.open) {
    const start = child.index + nested;
    if (line < start) break;
    if (line <= start + child.lines) return { index: child.index, start, branch: child };
    nested += child.lines;
  }
  return { index: line - nested, start: line, branch: null };
}

/**
 * A tree model with open nodes and a selection. As a list it is what a tree shows: the nodes whose ancestors are all
 * open. Nodes are told apart by identity, so `getChild` gives the same object each time.
 */
export abstract class AbstractTreeModel<T = unknown> extends AbstractListModel<T> implements TreeModel<T> {
  private opened = new Set<T>();
  private layout: Branch<T> | null = null;
  declare private treeListeners?: readonly TreeDataListener[];

  constructor(protected readonly root: T) {
    super();
  }

  abstract isLeaf(node: T): boolean;
  abstract getChild(parent: T, index: number): T;
  abstract getChildCount(parent: T): number;

  getRoot(): T {
    return this.root;
  }

  getIndexOfChild(parent: T, child: T): number {
    for (let index = 0, count = this.getChildCount(parent); index < count; index++)
      if (this.getChild(parent, index) === child) return index;
    return -1;
  }

  /** The indexes that lead from the root to a node; null if it is not in the tree. Override it to spare the search. */
  getPath(node: T): number[] | null {
    if (node === this.getRoot()) return [];
    const search = (parent: T, isWanted: (child: T) => boolean): number[] | null => {
      for (let index = 0, count = this.getChildCount(parent); index < count; index++) {
        const child = this.getChild(parent, index);
        const rest = child === node ? [] : isWanted(child) && search(child, isWanted);
        if (rest) return [index, ...rest];
      }
      return null;
    };
    // Most nodes that are asked for are in sight, and the rest of the tree may be costly to read.
    const root = this.getRoot();
    return search(root, (one) => this.isExpanded(one)) ?? search(root, (one) => this.maySearch(one));
  }

  /** The node at a path; null if there is none. */
  getNode(path: readonly number[]): T | null {
    let node = this.getRoot();
    for (const index of path) {
      if (!(index >= 0 && index < this.getChildCount(node))) return null;
      node = this.getChild(node, index);
    }
    return node;
  }

  isObjectOpened(node: unknown): boolean {
    return this.opened.has(node as T);
  }

  getOpenObjects(): List<T> {
    return listOf(this.opened);
  }

  setOpenObjects(nodes: Iterable<T>): void {
    this.opened = new Set(nodes);
    this.fireEvent(TreeDataEvent.OPEN_CHANGED);
  }

  addOpenObject(node: T): boolean {
    if (this.opened.has(node)) return false;
    this.opened.add(node);
    this._fireAt(TreeDataEvent.OPEN_CHANGED, node);
    return true;
  }

  removeOpenObject(node: T): boolean {
    if (!this.opened.delete(node)) return false;
    this._fireAt(TreeDataEvent.OPEN_CHANGED, node);
    return true;
  }

  clearOpen(): void {
    this.setOpenObjects([]);
  }

  isPathOpened(path: readonly number[]): boolean {
    return this.isObjectOpened(this.getNode(path));
  }

  addOpenPath(path: readonly number[]): boolean {
    const node = this.getNode(path);
    return node !== null && this.addOpenObject(node);
  }

  removeOpenPath(path: readonly number[]): boolean {
    const node = this.getNode(path);
    return node !== null && this.removeOpenObject(node);
  }

  addSelectionPath(path: readonly number[]): boolean {
    const node = this.getNode(path);
    return node !== null && this.addToSelection(node);
  }

  removeSelectionPath(path: readonly number[]): boolean {
    return this.removeFromSelection(this.getNode(path));
  }

  isPathSelected(path: readonly number[]): boolean {
    return this.isSelected(this.getNode(path));
  }

  getSelectionPath(): number[] | null {
    return this.getSelectionPaths()[0] ?? null;
  }

  getSelectionPaths(): number[][] {
    return this.pathsOf(this.selection);
  }

  getOpenPaths(): number[][] {
    return this.pathsOf(this.opened);
  }

  addTreeDataListener(listener: TreeDataListener): void {
    this.treeListeners = [...(this.treeListeners ?? []), listener];
  }

  removeTreeDataListener(listener: TreeDataListener): void {
    this.treeListeners = this.treeListeners?.filter((other) => other !== listener);
  }

  /** Renders a node again after it was changed in place. */
  notifyChange(node: T): void {
    this.renderAgain(node);
    const path = this.treeListeners?.length ? this.getPath(node) : null;
    if (path) this.tellListeners(TreeDataEvent.CONTENTS_CHANGED, path.slice(0, -1), path.at(-1) ?? -1);
  }

  /**
   * Tells the trees of a change. `type` is one of `TreeDataEvent`'s constants, and the indexes are those of the children
   * of the node at `path`. With no path, the change may be anywhere.
   */
  override fireEvent(type: number, path?: number | readonly number[] | null, from = -1, to = from): void {
    const place = typeof path === 'object' ? path : null;
    const isOfSelection = type === TreeDataEvent.SELECTION_CHANGED || type === TreeDataEvent.MULTIPLE_CHANGED;
    if (!isOfSelection) this.layout = null;
    if (type !== TreeDataEvent.CONTENTS_CHANGED)
      super.fireEvent(isOfSelection ? type : ListDataEvent.STRUCTURE_CHANGED);
    else if (!place || from < 0) super.fireEvent(type);
    else for (let index = from; index <= to; index++) this.renderAgain(this.getNode([...place, index]));
    this.tellListeners(type, place, from, to);
  }

  /** @internal The node's path may take a search, so it is found only for a listener. */
  _fireAt(type: number, node: T, index = -1): void {
    this.fireEvent(type, this.treeListeners?.length ? this.getPath(node) : null, index);
  }

  getSize(): number {
    return this._branches().lines;
  }

  getElementAt(line: number): T {
    return this.getNode(this._pathOfLine(line)) as T;
  }

  override indexOf(node: unknown): number {
    let line = -1;
    const search = (parent: T): boolean => {
      for (let index = 0, count = this.getChildCount(parent); index < count; index++) {
        const child = this.getChild(parent, index);
        line++;
        if (child === node || (this.isExpanded(child) && search(child))) return true;
      }
      return false;
    };
    return search(this.getRoot()) ? line : -1;
  }

  /** @internal */
  _pathOfLine(line: number): number[] {
    const path: number[] = [];
    for (let branch: Branch<T> | null = this._branches(), rest = line; branch && rest >= 0;) {
      const child: ReturnType<typeof childAtLine<T>> = childAtLine(branch, rest);
      path.push(child.index);
      rest -= child.start + 1;
      branch = child.branch;
    }
    return path;
  }

  /** @internal */
  _branches(): Branch<T> {
    return (this.layout ??= this.branchOf(this.getRoot(), 0));
  }

  /** Whether `getPath` may look under a closed node. */
  protected maySearch(node: T): boolean {
    return !this.isLeaf(node);
  }

  private renderAgain(node: T | null): void {
    const line = this.indexOf(node);
    if (line >= 0) super.fireEvent(ListDataEvent.CONTENTS_CHANGED, line);
  }

  private tellListeners(type: number, path: readonly number[] | null, from: number, to = from): void {
    if (this.treeListeners) tell(this.treeListeners, new TreeDataEvent(this, type, path, from, to));
  }

  private pathsOf(nodes: Iterable<T>): number[][] {
    return Array.from(nodes, (node) => this.getPath(node)).filter((path) => path !== null);
  }

  private isExpanded(node: T): boolean {
    return this.opened.has(node) && !this.isLeaf(node);
  }

  private branchOf(node: T, index: number): Branch<T> {
    const count = this.getChildCount(node);
    const branch: Branch<T> = { node, index, lines: count, open: [] };
    for (let at = 0; at < count && this.opened.size > 0; at++) {
      const child = this.getChild(node, at);
      if (!this.isExpanded(child)) continue;
      branch.open.push(this.branchOf(child, at));
      branch.lines += branch.open.at(-1)!.lines;
    }
    return branch;
  }
}

/** Gives open nodes and a selection to a plain object that describes a tree. */
export class ForeignTreeModel<T> extends AbstractTreeModel<T> {
  constructor(readonly source: TreeModel<T>) {
    super(source.getRoot());
  }

  isLeaf(node: T): boolean {
    return this.source.isLeaf(node);
  }

  getChild(parent: T, index: number): T {
    return this.source.getChild(parent, index);
  }

  getChildCount(parent: T): number {
    return this.source.getChildCount(parent);
  }
}
