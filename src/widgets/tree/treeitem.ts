import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define, type Init } from '../../core/define.js';
import type { Block } from '../../core/event-row.js';
import { listOf, type List } from '../../core/list.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import type { RenderedItems } from '../../models/rendered-items.js';
import { XulElement } from '../base/xul-element.js';
import { FooterCell, gestureOnParent, LabelCell } from '../mesh/cells.js';
import { OPEN_EVENT } from '../mesh/grouping.js';
import { Header, headerOf, MAXLENGTH } from '../mesh/header.js';
import { Heads } from '../mesh/heads.js';
import { FIRST_CELL, Item } from '../mesh/item.js';
import { childOf, meshOf } from '../mesh/line.js';
import type { Tree } from './tree.js';

const treeOf = (part: Component): Tree | null => meshOf(part) as Tree | null;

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
    return treeOf(this);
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
  events: OPEN_EVENT,
}) {
  /** @internal Tells a value that a binding gave from the default. */ declare _isOpenSet?: boolean;

  constructor(init?: Init<NonNullable<typeof Treeitem.rowTypes>> | string | null, value?: unknown) {
    super(init);
    if (value !== undefined) this.value = value;
  }

  get tree(): Tree | null {
    return treeOf(this);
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

export class Treerow extends define(XulElement, {
  tag: 'treerow',
  description: 'The row of a tree item, with a cell for each column.',
  argument: 'label',
  children: ['treecell'],
  parents: ['treeitem'],
  properties: FIRST_CELL,
}) {
  override get label(): string | null {
    return this._firstCell(false)?.label ?? null;
  }

  override set label(label: string | null) {
    this._firstCell(true)!.label = label ?? '';
  }

  override get image(): string | null {
    return this._firstCell(false)?.image ?? null;
  }

  override set image(image: string | null) {
    this._firstCell(true)!.image = image;
  }

  getTree(): Tree | null {
    return treeOf(this);
  }

  getLevel(): number {
    return (this.parent as Treeitem | null)?.level ?? 0;
  }

  getLinkedTreechildren(): Treechildren | null {
    return childOf(this.parent, 'treechildren');
  }

  override isInState(state: Exclude<Block, 'modal'>): boolean {
    return super.isInState(state) || (state === 'disabled' && this.parent?.isInState(state) === true);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    return gestureOnParent(this, gesture, text);
  }

  /** @internal */
  _firstCell(isMade: boolean): Treecell | null {
    if (isMade && !this.firstChild) this.appendChild(new Treecell());
    return this.firstChild as Treecell | null;
  }
}

export class Treecell extends define(LabelCell, {
  tag: 'treecell',
  description: 'A cell of a tree row: a label, a picture, and any components.',
  parents: ['treerow'],
}) {
  getTree(): Tree | null {
    return treeOf(this);
  }

  getTreecol(): Treecol | null {
    return headerOf(this);
  }

  getLevel(): number {
    return (this.parent as Treerow | null)?.getLevel() ?? 0;
  }

  getMaxlength(): number {
    return this.getTreecol()?.maxlength ?? 0;
  }
}

export class Treecols extends define(Heads, {
  tag: 'treecols',
  description: "The headers of a tree's columns.",
  children: ['treecol'],
  parents: ['tree'],
}) {
  getTree(): Tree | null {
    return treeOf(this);
  }
}

export class Treecol extends define(Header, {
  tag: 'treecol',
  description: "The header of a tree's column. It sets the column's width and alignment.",
  parents: ['treecols'],
  properties: { maxlength: MAXLENGTH },
}) {
  getTree(): Tree | null {
    return treeOf(this);
  }
}

export class Treefoot extends define(XulElement, {
  tag: 'treefoot',
  view: 'meshfoot',
  description: 'The row at the bottom of a tree, which stays in view.',
  children: ['treefooter'],
  parents: ['tree'],
}) {
  getTree(): Tree | null {
    return treeOf(this);
  }
}

export class Treefooter extends define(FooterCell, {
  tag: 'treefooter',
  description: "A cell of a tree's foot.",
  parents: ['treefoot'],
}) {
  getTree(): Tree | null {
    return treeOf(this);
  }

  getTreecol(): Treecol | null {
    return headerOf(this);
  }
}
