import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { listOf, type List } from '../../core/list.js';
import { expected, prop } from '../../core/property.js';
import { AsyncTreeModel } from '../../models/async-tree-model.js';
import type { AbstractListModel } from '../../models/list-model.js';
import type { ModelChanges } from '../../models/model-link.js';
import {
  AbstractTreeModel,
  childAtLine,
  ForeignTreeModel,
  type Branch,
  type TreeModel,
} from '../../models/tree-model.js';
import type { Renderer } from '../../models/renderer.js';
import { childOf } from '../base/children.js';
import type { Line } from '../mesh/line.js';
import { awaitBriefly, showMissing } from '../mesh/loading.js';
import { lineAt, rendererProperty, syncLines } from '../mesh/model-lines.js';
import { SelectingMesh } from '../mesh/selecting-mesh.js';
import { ChildNodes } from './child-nodes.js';
import type { Treecols, Treefoot } from './columns.js';
import { Treechildren, Treeitem } from './treeitem.js';

type Range = readonly [from: number, to: number];

export interface Tree extends Getters<Tree, 'items' | 'treechildren' | 'treecols' | 'treefoot'> {
  getSelectedItem: () => Treeitem | null;
  getSelectedItems: () => List<Treeitem>;
  get selectedItem(): Treeitem | null;
  set selectedItem(item: Treeitem | null);
  get selectedItems(): List<Treeitem>;
  set selectedItems(items: Iterable<Treeitem> | null);
}

export class Tree extends define(SelectingMesh, {
  tag: 'tree',
  description: 'Items within items, to open and select from.',
  children: ['treecols', 'auxhead', 'treechildren', 'treefoot', 'frozen', 'paging'],
  single: ['treecols', 'treechildren', 'treefoot', 'frozen', 'paging'],
  defaults: { groupable: false },
  properties: {
    model: prop.object<TreeModel>('TreeModel', 'The data that its items are made from.', {
      coerce(value) {
        if (typeof value.getRoot === 'function' && typeof value.getChild === 'function') return value;
        throw expected('a tree model, such as a DefaultTreeModel', value);
      },
    }),
    itemRenderer: { ...rendererProperty<Treeitem>(), aliases: ['treeitemRenderer'] },
    itemCount: prop.computed<number>(
      'number',
      'How many items it has at any depth; of a model, those under open nodes.',
    ),
  },
}) {
  protected override get takesEarlyPageSize(): boolean {
    return true;
  }

  get treechildren(): Treechildren | null {
    this.flush();
    return childOf(this, 'treechildren');
  }

  get treecols(): Treecols | null {
    return childOf(this, 'treecols');
  }

  get treefoot(): Treefoot | null {
    return childOf(this, 'treefoot');
  }

  /** The items at any depth. Of a model, those under open nodes, which are all rendered for this. */
  get items(): List<Treeitem> {
    const { nodes } = this;
    if (!nodes) return listOf(this._lines());
    return listOf(
      Array.from({ length: nodes.length }, (_, line) => this.renderItemByPath(nodes._pathOfLine(line))!),
    );
  }

  override get itemCount(): number {
    return (this.listModel ?? this._lines()).length;
  }

  clear(): void {
    if (this.model) this.model = null;
    this.treechildren?.children.clear();
  }

  /** The item of a node, rendered now if it was not; null if the model has no such node. */
  renderItemByNode(node: unknown): Treeitem | null {
    const path = this.nodes?.getPath(node);
    return path ? this.renderItemByPath(path) : null;
  }

  renderItemByPath(path: readonly number[]): Treeitem | null {
    const { nodes } = this;
    this.flush();
    if (!nodes || nodes.getNode(path) === null) return null;
    let item: Treeitem | null = null;
    for (const index of path) {
      const siblings: ChildNodes = new ChildNodes(nodes, item ? item._entry!.each : nodes.getRoot());
      item = lineAt(this, item?._container() ?? this._lineParent(), siblings, index) as Treeitem;
      this.showNode(item);
    }
    return item;
  }

  /** An item that exists is rendered already. */
  renderItem(_item: Treeitem, _node?: unknown): void {}
  renderItems(_items: Iterable<Treeitem>): void {}

  /** @internal */
  override _linkModel(): void {
    const { model, nodes } = this;
    if (nodes instanceof ForeignTreeModel && nodes.source === model) return;
    super._linkModel(!model || model instanceof AbstractTreeModel ? model : new ForeignTreeModel(model));
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    this._arrived(child);
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    this._linesChanged();
  }

  /** @internal A part has been added, with any items in it. */
  _arrived(part: Component): void {
    this._linesChanged();
    if (this.listModel) return;
    const inner = part instanceof Treeitem ? part.treechildren : part instanceof Treechildren ? part : null;
    for (const item of [part, ...(inner?.items ?? [])])
      if (item instanceof Treeitem && item.selected) this._itemSelected(item);
  }

  /** @internal */
  _itemOpened(item: Treeitem): void {
    if (!item._entry) return;
    if (item.open) this.nodes?.addOpenObject(item._entry.each);
    else this.nodes?.removeOpenObject(item._entry.each);
  }

  /** @internal */
  override _adopt(line: Line): void {
    super._adopt(line);
    const item = line as Treeitem;
    // The model knows what is open, unless a binding does.
    if (item.getAnnotations('open').length > 0 && item._isOpenSet) this._itemOpened(item);
    item.open = this.nodes!.isObjectOpened(item._entry!.each);
  }

  /** @internal */
  override get _renderer(): Renderer<never> | null {
    return this.itemRenderer;
  }

  /** @internal */
  override _lineParent(): Treechildren {
    if (!childOf(this, 'treechildren')) this.appendChild(new Treechildren());
    return childOf(this, 'treechildren')!;
  }

  /** @internal */
  override _lines(): Treeitem[] {
    return childOf<Treechildren>(this, 'treechildren')?.items ?? [];
  }

  /** @internal */
  override _shownLines(): Treeitem[] {
    return childOf<Treechildren>(this, 'treechildren')?._collect([], true) ?? [];
  }

  /** @internal */
  override _newLine(): Treeitem {
    return new Treeitem();
  }

  /** @internal */
  override _label(line: Line, text: string): void {
    (line as Treeitem).label = text;
  }

  /** @internal */
  override _itemsOf(elements: readonly unknown[]): Treeitem[] {
    this.flush();
    const rendered = new Map(this._lines().map((item) => [item._entry?.each, item]));
    return elements.flatMap((node) => rendered.get(node) ?? this.renderItemByNode(node) ?? []);
  }

  protected override allElements(): unknown[] {
    return this.listModel!.toArray();
  }

  protected override hasLines(model: AbstractListModel): boolean {
    if (!(model instanceof AsyncTreeModel) || model.isLoaded(null)) return true;
    this.fetchChildren(model, null, this);
    return false;
  }

  protected override retry(): void {
    (this.nodes as AsyncTreeModel).refresh();
  }

  protected override renderLines(_: AbstractListModel, range: Range, dirty: ModelChanges['dirty']): void {
    this.renderBranch(this._lineParent(), this.nodes!._branches(), 0, range, dirty);
  }

  private get nodes(): AbstractTreeModel | null {
    return this.listModel as AbstractTreeModel | null;
  }

  /** Renders the lines in a range under a branch that starts at the line `top`, and offstage the items that hold the first of them. */
  private renderBranch(
    parent: Treechildren,
    branch: Branch,
    top: number,
    range: Range,
    dirty: ModelChanges['dirty'],
  ): void {
    const [start, end] = [Math.max(range[0] - top, 0), Math.min(range[1] - top, branch.lines)];
    const first = childAtLine(branch, start);
    const children = [first.index, start < end ? childAtLine(branch, end - 1).index + 1 : 0] as const;
    const open = new Map(branch.open.map((child) => [child.index, child]));
    let line = top + first.start;
    for (const item of syncLines(
      this,
      parent,
      new ChildNodes(this.nodes!, branch.node),
      children,
      dirty,
    ) as Treeitem[]) {
      const inner = open.get(item._entry!.index);
      item.offstage = line < range[0];
      item.line = item.offstage ? line : null;
      this.showNode(item);
      line++;
      if (inner) this.renderBranch(item._container(), inner, line, range, dirty);
      else item.treechildren?._rendered?.clear();
      line += inner?.lines ?? 0;
    }
  }

  private showNode(item: Treeitem): void {
    const nodes = this.nodes!;
    const node = item._entry!.each;
    const isLeaf = nodes.isLeaf(node);
    if (isLeaf) item.treechildren?.detach();
    else item._container();
    item.open = nodes.isObjectOpened(node);
    if (!(nodes instanceof AsyncTreeModel)) return;
    if (item.open && !isLeaf && !nodes.isLoaded(node)) this.fetchChildren(nodes, node, item);
    else item.loadState = 'ready';
  }

  private fetchChildren(model: AsyncTreeModel, node: unknown, place: Tree | Treeitem): void {
    const error = model.getError(node);
    showMissing(this, error, place);
    if (!error && !model.isLoading(node)) awaitBriefly(model.load(node));
  }
}
addGetters(Tree, ['items', 'treechildren', 'treecols', 'treefoot']);
