import { addGetters, type Getters } from '../../core/beans.js';
import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { listOf, type List } from '../../core/list.js';
import { prop } from '../../core/property.js';
import { AsyncListModel } from '../../models/async-list-model.js';
import { GroupPart } from '../../models/groups-model.js';
import type { AbstractListModel } from '../../models/list-model.js';
import { LIST_MODEL } from '../../models/model-link.js';
import type { RenderedItems } from '../../models/rendered-items.js';
import type { Renderer } from '../../models/renderer.js';
import { childOf } from '../base/children.js';
import { isGroup, isInClosedGroup, noteGroup } from '../mesh/grouping.js';
import { MAXLENGTH } from '../mesh/header.js';
import type { Line } from '../mesh/line.js';
import { rendererProperty } from '../mesh/model-lines.js';
import { SelectingMesh } from '../mesh/selecting-mesh.js';
import { addSettings } from '../mesh/settings.js';
import type { Listfoot, Listhead } from './columns.js';
import { ItemList } from './item-list.js';
import { Listgroup, Listgroupfoot, Listitem } from './listitem.js';

const isHead = ({ table }: Component): boolean => table.is('listhead') || table.is('auxhead');

export interface Listbox extends Getters<
  Listbox,
  'items' | 'listhead' | 'listfoot' | 'groups' | 'groupCount' | 'visibleItemCount'
> {
  getSelectedItem: () => Listitem | null;
  getSelectedItems: () => List<Listitem>;
  get selectedItem(): Listitem | null;
  set selectedItem(item: Listitem | null);
  get selectedItems(): List<Listitem>;
  set selectedItems(items: Iterable<Listitem> | null);
}

export class Listbox extends define(SelectingMesh, {
  tag: 'listbox',
  description: 'Items to select from: a table, a plain list or, in the mold `select`, a drop-down.',
  molds: ['default', 'paging', 'select'],
  children: ['listhead', 'auxhead', 'listitem', 'listfoot', 'frozen', 'paging'],
  single: ['listhead', 'listfoot', 'frozen', 'paging'],
  properties: {
    model: LIST_MODEL,
    itemRenderer: rendererProperty<Listitem>(),
    selectedIndex: prop.integer('The index of the selected item, or of the first of them; -1 for none.', {
      default: -1,
      derived: true,
      wire: false,
      savesOn: 'onSelect',
    }),
    itemCount: prop.computed<number>('number', 'How many items it has, rendered or not.'),
    disabled: prop.flag('Whether it ignores the user.'),
    groupSelect: prop.flag('Whether the user can select a `listgroup` that no model has made.', {
      derived: true,
      wire: false,
    }),
    maxlength: MAXLENGTH,
  },
}) {
  /** @internal */ declare _rendered?: RenderedItems;

  /** A live list. With a model, an item is rendered when it is asked for. */
  get items(): ItemList {
    return new ItemList(this);
  }

  override get itemCount(): number {
    if (this.listModel) return this.listModel.length;
    let count = this.children.length - this._headCount;
    for (let child = this._endOfLines(); child; child = child.nextSibling) count--;
    return count;
  }

  get visibleItemCount(): number {
    return this._countLines() ?? 0;
  }

  get listhead(): Listhead | null {
    return childOf(this, 'listhead');
  }

  get listfoot(): Listfoot | null {
    return childOf(this, 'listfoot');
  }

  get groups(): List<Listgroup> {
    this.flush();
    return listOf(this._lines().filter(isGroup) as Listgroup[]);
  }

  get groupCount(): number {
    return this.groupsModel?.getGroupCount() ?? this.groups.length;
  }

  hasGroup(): boolean {
    return this.groupCount > 0;
  }

  override get selectedIndex(): number {
    const model = this.listModel;
    if (!model) return this._lines().findIndex((item) => item.selected);
    return this.indexesOf(model.selection).reduce(
      (first, index) => (first < 0 ? index : Math.min(first, index)),
      -1,
    );
  }

  override set selectedIndex(index: number) {
    const model = this.listModel;
    if (index >= this.itemCount) {
      throw new UiException(
        `selectedIndex is ${index}, and ${this.toString()} has ${this.itemCount} items. In markup, write selected="true" on the item.`,
      );
    }
    if (index < 0 || !model) this.selectItem(this.getItemAtIndex(index));
    else model.selection = [model.get(index)];
    if (this._rendered) this.flush();
  }

  /** Null if there is none. */
  getItemAtIndex(index: number): Listitem | null {
    if (index < 0 || index >= this.itemCount) return null;
    return (this.listModel ? this._lineAt(index) : this.children.get(index + this._headCount)) as Listitem;
  }

  getIndexOfItem(item: Listitem | null): number {
    return item?.parent === this ? item.index : -1;
  }

  appendItem(label: string, value: unknown = null): Listitem {
    const item = new Listitem({ label, value });
    this.appendChild(item);
    return item;
  }

  removeItemAt(index: number): Listitem {
    return this.items.remove(index);
  }

  /** An item that exists is rendered already. */
  renderItem(item: Listitem): Listitem {
    return item;
  }

  renderItems(_items: Iterable<Listitem>): void {}

  /** Heads come first, then the items, then the rest, with the paging last. */
  override insertBefore(child: Component, reference: Component | null): boolean {
    const given = reference?.parent === this ? reference : null;
    const afterHeads = (): Component | null => this.children.at(this._headCount) ?? null;
    if (!child?.table) return super.insertBefore(child, given);
    if (isHead(child)) return super.insertBefore(child, given && isHead(given) ? given : afterHeads());
    if (!(child instanceof Listitem))
      return super.insertBefore(child, this.lastChild?.table.is('paging') ? this.lastChild : null);
    if (given instanceof Listitem) return super.insertBefore(child, given);
    return super.insertBefore(child, given && isHead(given) ? afterHeads() : this._endOfLines());
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    noteGroup(this, child);
    this._linesChanged();
    if (child instanceof Listgroup && !this.listModel && this.groupSelect) child.selectable = true;
    if (child instanceof Listitem && child.selected) this._itemSelected(child);
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    this._linesChanged();
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'groupSelect' && !this.listModel)
      for (const group of this.groups) group.selectable = this.groupSelect;
  }

  override conceals(child: Component): boolean {
    return this.mold !== 'select' && isInClosedGroup(child);
  }

  /** @internal */
  get _headCount(): number {
    let count = 0;
    for (let child = this.firstChild; child && isHead(child); child = child.nextSibling) count++;
    return count;
  }

  /** @internal */
  override _endOfLines(): Component | null {
    let end: Component | null = null;
    for (
      let child = this.lastChild;
      child && !(child instanceof Listitem || isHead(child));
      child = child.previousSibling
    )
      end = child;
    return end;
  }

  /** @internal */
  override get _renderer(): Renderer<never> | null {
    return this.itemRenderer;
  }

  /** @internal */
  override _lineParent(): this {
    return this;
  }

  /** @internal */
  override _lines(): Listitem[] {
    return this.children.filter((child) => child instanceof Listitem) as Listitem[];
  }

  /** @internal */
  override _newLine(kind: 'line' | 'group' | 'groupfoot'): Listitem {
    return new { line: Listitem, group: Listgroup, groupfoot: Listgroupfoot }[kind]();
  }

  /** @internal */
  override _label(line: Line, text: string): void {
    (line as Listitem).label = text;
  }

  /** @internal */
  override _itemsOf(elements: readonly unknown[]): Listitem[] {
    return this.indexesOf(elements).map((index) => this._lineAt(index) as Listitem);
  }

  protected override get rendersOnDemand(): boolean {
    return this.mold !== 'select';
  }

  protected override firstSelected(model: AbstractListModel): unknown[] {
    const index = this.selectedIndex;
    return index < 0 ? [] : [model.get(index)];
  }

  protected override allElements(): unknown[] {
    return this.listModel!.filter((element) => !(element instanceof GroupPart));
  }

  /** Of those that are in the model. Many are found in one pass. */
  private indexesOf(elements: readonly unknown[]): number[] {
    const model = this.listModel!;
    const isFew = elements.length < 10 || model instanceof AsyncListModel;
    const places = isFew ? null : new Map(model.map((element, index) => [element, index]));
    return elements
      .map((one) => (places ? (places.get(one) ?? -1) : model.indexOf(one)))
      .filter((index) => index >= 0);
  }
}
addGetters(Listbox, ['items', 'listhead', 'listfoot', 'groups', 'groupCount', 'visibleItemCount']);
addSettings(Listbox, ['groupSelect']);
