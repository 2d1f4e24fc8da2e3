import { addGetters, addSetters, type Getters, type Setters } from '../core/beans.js';
import { compareWith, type Comparator } from '../core/components.js';
import { UiException } from '../core/errors.js';
import { checkIndex, listOf, type List } from '../core/list.js';
import { toText } from '../core/property.js';
import { TreeDataEvent } from './tree-data-event.js';
import { AbstractTreeModel } from './tree-model.js';

export interface DefaultTreeNode<T>
  extends
    Getters<DefaultTreeNode<T>, 'data' | 'parent' | 'children' | 'childCount' | 'model'>,
    Setters<DefaultTreeNode<T>, 'data'> {}

/** A node of a `DefaultTreeModel`, which it tells of its changes. */
export class DefaultTreeNode<T = unknown> {
  /** @internal Null for a leaf. */ _nodes: DefaultTreeNode<T>[] | null;
  /** @internal Only the root has it. */ declare _model?: DefaultTreeModel<T>;
  private above: DefaultTreeNode<T> | null = null;

  /** Without children, not even an empty list of them, it is a leaf. */
  constructor(
    private held: T,
    children: Iterable<DefaultTreeNode<T>> | null = null,
  ) {
    this._nodes = children && [];
    for (const child of [...(children ?? [])]) this.add(child);
  }

  get data(): T {
    return this.held;
  }

  set data(data: T) {
    this.held = data;
    this.model?.notifyChange(this);
  }

  get parent(): DefaultTreeNode<T> | null {
    return this.above;
  }

  get model(): DefaultTreeModel<T> | null {
    return this.above ? this.above.model : (this._model ?? null);
  }

  /** A copy. Change the children with `add`, `insert` and `remove`. */
  get children(): List<DefaultTreeNode<T>> {
    return listOf(this._nodes ?? []);
  }

  get childCount(): number {
    return this._nodes?.length ?? 0;
  }

  isLeaf(): boolean {
    return this._nodes === null;
  }

  getChildAt(index: number): DefaultTreeNode<T> | null {
    return this._nodes?.[index] ?? null;
  }

  getIndex(child: DefaultTreeNode<T>): number {
    return this._nodes?.indexOf(child) ?? -1;
  }

  add(child: DefaultTreeNode<T>): void {
    this.insert(child, this.childCount - Number(child.above === this));
  }

  /** Takes the child from where it was; within one model it stays open and selected. A leaf stops being one. */
  insert(child: DefaultTreeNode<T>, index: number): void {
    if (child.contains(this)) throw new UiException('A tree node cannot become a descendant of itself.');
    checkIndex(index, this.childCount + Number(child.above !== this));
    const { model } = this;
    if (child.model !== model) child.removeFromParent();
    child.unlink();
    (this._nodes ??= []).splice(index, 0, child);
    child.above = this;
    model?._fireAt(TreeDataEvent.INTERVAL_ADDED, this, index);
  }

  remove(childOrIndex: DefaultTreeNode<T> | number): void {
    if (typeof childOrIndex === 'number') checkIndex(childOrIndex, this.childCount);
    const child = typeof childOrIndex === 'number' ? this.getChildAt(childOrIndex)! : childOrIndex;
    if (child.above !== this) throw new UiException(`The node ${child.toString()} is no child of this one.`);
    const { model } = this;
    child.unlink();
    model?._forget(child);
  }

  removeFromParent(): void {
    this.above?.remove(this);
  }

  /** Whether the node is this one or under it. */
  contains(node: DefaultTreeNode<T> | null): boolean {
    return node !== null && (node === this || this.contains(node.above));
  }

  toString(): string {
    return toText(this.held);
  }

  private unlink(): void {
    const { above } = this;
    if (!above) return;
    const index = above.getIndex(this);
    above._nodes!.splice(index, 1);
    this.above = null;
    above.model?._fireAt(TreeDataEvent.INTERVAL_REMOVED, above, index);
  }
}
addGetters(DefaultTreeNode, ['data', 'parent', 'children', 'childCount', 'model']);
addSetters(DefaultTreeNode, ['data']);

/** A tree of `DefaultTreeNode`s. */
export class DefaultTreeModel<T = unknown> extends AbstractTreeModel<DefaultTreeNode<T>> {
  constructor(
    root: DefaultTreeNode<T>,
    private readonly emptyChildAsLeaf = false,
  ) {
    super(root);
    root._model = this;
  }

  isLeaf(node: DefaultTreeNode<T>): boolean {
    return node.isLeaf() || (this.emptyChildAsLeaf && node.childCount === 0);
  }

  getChild(parent: DefaultTreeNode<T>, index: number): DefaultTreeNode<T> {
    return parent.getChildAt(index)!;
  }

  getChildCount(parent: DefaultTreeNode<T>): number {
    return parent.childCount;
  }

  override getPath(node: DefaultTreeNode<T>): number[] | null {
    if (node === this.root) return [];
    const above = node.parent && this.getPath(node.parent);
    return above ? [...above, node.parent.getIndex(node)] : null;
  }

  /** Sorts the children of every node. */
  sort(comparator: Comparator<DefaultTreeNode<T>>, _ascending = true): void {
    const waiting = [this.root];
    for (const node of waiting)
      for (const child of node._nodes?.sort(compareWith(comparator)) ?? []) waiting.push(child);
    this.fireEvent(TreeDataEvent.STRUCTURE_CHANGED);
  }

  /** @internal */
  _forget(removed: DefaultTreeNode<T>): void {
    const open = this.getOpenObjects();
    if (open.some((node) => removed.contains(node)))
      this.setOpenObjects(open.filter((node) => !removed.contains(node)));
    this.selection = this.selection.filter((node) => !removed.contains(node));
  }
}
