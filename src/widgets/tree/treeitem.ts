import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define, type Init } from '../../core/define.js';
import { listOf, type List } from '../../core/list.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import type { RenderedItems } from '../../models/rendered-items.js';
import { childOf } from '../base/children.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { XulElement } from '../base/xul-element.js';
import { Item } from '../mesh/item.js';
import { meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';
import { Treerow, type Treecell } from './treerow.js';

export { Treecol, Treecols, Treefoot, Treefooter } from './columns.js';

export interface Treechildren extends Getters<
  Treechildren,
  'tree' | 'items' | 'itemCount' | 'visibleItemCount'
> {}

export class Treechildren extends define(XulElement, {
  tag: 'treechildren',
  description: 'The items at the top of a tree, or under an item.',
  children: ['treeitem'],
  parents: ['tree', 'treeitem'],
}) {
  /** @internal */ declare _rendered?: RenderedItems;

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  /** At any depth. */
  get items(): List<Treeitem> {
    return this._collect(listOf<Treeitem>(), false);
  }

  get itemCount(): number {
    return this.items.length;
  }

  get visibleItemCount(): number {
    return this._collect([], true).length;
  }

  getLinkedTreerow(): Treerow | null {
    return childOf(this.parent, 'treerow');
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    this.tree?._arrived(child);
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    this.tree?._linesChanged();
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'visible') this.tree?._linesChanged();
  }

  /** @internal */
  _collect<Items extends Treeitem[]>(items: Items, onlyShown: boolean): Items {
    if (onlyShown && !this.visible) return items;
    for (let item = this.firstChild as Treeitem | null; item; item = item.nextSibling as Treeitem | null) {
      if (onlyShown && !item.visible) continue;
      items.push(item);
      if (item.open || !onlyShown) item.treechildren?._collect(items, onlyShown);
    }
    return items;
  }
}
addGetters(Treechildren, ['tree', 'items', 'itemCount', 'visibleItemCount']);

const ITEM_GETTERS = [
  'tree',
  'treerow',
  'treechildren',
  'parentItem',
  'level',
  'index',
  'visibleItemCount',
] as const;

export interface Treeitem extends Getters<Treeitem, (typeof ITEM_GETTERS)[number]> {}

export class Treeitem extends define(Item, {
  tag: 'treeitem',
  description: 'An item of a tree: its row, and the items under it.',
  children: ['treerow', 'treechildren'],
  single: ['treerow', 'treechildren'],
  parents: ['treechildren'],
  properties: {
    open: prop.flag('Whether the items under it are shown.', { default: true, writtenBy: 'onOpen' }),
    line: prop.optionalInteger('While it is offstage, its index among all the lines.', { internal: true }),
    loadState: prop.choice(['ready', 'loading', 'failed'], 'How far its children are.', { internal: true }),
  },
  events: { onOpen: OPEN_EVENT },
}) {
  /** @internal Tells a value that a binding gave from the default. */ declare _isOpenSet?: boolean;

  constructor(init?: Init<NonNullable<typeof Treeitem.rowTypes>> | string | null, value?: unknown) {
    super(init);
    if (value !== undefined) this.value = value;
  }

  get tree(): Tree | null {
    return meshOf(this) as Tree | null;
  }

  get treerow(): Treerow | null {
    return childOf(this, 'treerow');
  }

  get treechildren(): Treechildren | null {
    return childOf(this, 'treechildren');
  }

  get parentItem(): Treeitem | null {
    const above = this.parent?.parent;
    return above instanceof Treeitem ? above : null;
  }

  /** 0 at the top. */
  get level(): number {
    return (this.parentItem?.level ?? -1) + 1;
  }

  /** Among its siblings, rendered or not. */
  get index(): number {
    return this._entry?.index ?? this.parent?.children.indexOf(this) ?? -1;
  }

  /** Itself and what shows under it. */
  get visibleItemCount(): number {
    return this.visible ? 1 + (this.open ? (this.treechildren?.visibleItemCount ?? 0) : 0) : 0;
  }

  isContainer(): boolean {
    return this.treechildren !== null;
  }

  isEmpty(): boolean {
    return !this.treechildren?.firstChild;
  }

  isRendered(): boolean {
    return true;
  }

  /** Closes it. The items of a model that were under it go with that. */
  unload(): void {
    this.open = false;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'open') this.tree?._itemOpened(this);
  }

  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name === 'open' && !this._entry && this._annotations) this._isOpenSet = true;
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    if (child instanceof Treechildren) this.tree?._arrived(child);
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    this.tree?._linesChanged();
  }

  override conceals(child: Component): boolean {
    return !this.open && child instanceof Treechildren;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const result = super.service(request, everError);
    // The browser does not open an item of a model ahead of its children.
    if (request.command === 'onOpen' && this._entry) this.resend('open');
    return result;
  }

  /** @internal */
  _container(): Treechildren {
    if (!this.treechildren) this.appendChild(new Treechildren());
    return this.treechildren!;
  }

  /** @internal */
  override _firstCell(isMade: boolean): Treecell | null {
    if (isMade && !this.treerow) this.insertBefore(new Treerow(), this.firstChild);
    return this.treerow?._firstCell(isMade) ?? null;
  }
}
addGetters(Treeitem, ITEM_GETTERS);
