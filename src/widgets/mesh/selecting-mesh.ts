import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { listOf, type List } from '../../core/list.js';
import { expected, prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { ListDataEvent } from '../../models/list-data-event.js';
import type { AbstractListModel } from '../../models/list-model.js';
import type { ListSource, ModelChanges, ModelLink } from '../../models/model-link.js';
import { CE_IMPORTANT } from '../../protocol/messages.js';
import { FOCUS_EVENTS } from '../base/html-based.js';
import { postedEvent } from '../base/posted-event.js';
import { CheckEvent } from '../base/state-events.js';
import { Item } from './item.js';
import type { Line } from './line.js';
import { Mesh } from './mesh.js';
import { addSettings } from './settings.js';
import { coverageOf, SELECT_DATA, takeSelection, type SelectData } from './user-selection.js';

const ABOUT_SELECTION = { derived: true, mirror: true, savesOn: 'onSelect' } as const;
let selections = 0;

function toItem(value: unknown): Item {
  if (value instanceof Item) return value;
  throw expected(
    'an item',
    value,
    " To select one of a model's elements, use a binding or model.addToSelection().",
  );
}

/** The selection of a listbox or a tree. With a model it lives there, and the items only show it. */
export abstract class SelectingMesh extends define(Mesh, {
  view: 'selecting',
  properties: {
    multiple: prop.flag('Whether several items can be selected.'),
    seltype: prop.choice(['single', 'multiple'], 'Another way to say `multiple`.', {
      derived: true,
      wire: false,
    }),
    checkmark: prop.flag('Whether each item has a check box or a radio button.'),
    checkmarkDeselectOthers: prop.flag('Whether a click beside a check box selects its item alone.', {
      derived: true,
    }),
    rightSelect: prop.flag('Whether a right click selects the item under it.', {
      default: true,
      derived: true,
    }),
    rows: prop.integer('How many rows high it is; 0 for as many as it has.', { min: 0 }),
    name: prop.optionalText("The name under which a native form gets the selected items' values."),
    nonselectableTags: prop.object<string, unknown>(
      'string | null',
      'The HTML tags in a row that a click does not select it by: by default `button, input, textarea, a`; `*` for all.',
      { coerce: String, wire: String, samples: ['*'] },
    ),
    selectedItem: prop.object<Item>('Item', 'The selected item, or the first of them.', {
      ...ABOUT_SELECTION,
      coerce: toItem,
    }),
    selectedItems: prop.object<List<Item>, Iterable<Item>>('List<Item>', 'The selected items.', {
      ...ABOUT_SELECTION,
      coerce: (items) => listOf(Array.from(items, toItem)),
    }),
    selectedCount: prop.computed<number>('number', 'How many items are selected, rendered or not.'),
    coverage: prop.choice(['none', 'some', 'all', 'unknown'], 'How much of a model is selected.', {
      internal: true,
    }),
  },
  events: {
    ...FOCUS_EVENTS,
    onSelect: clientEvent('The user changed the selection.', { flags: CE_IMPORTANT, data: SELECT_DATA }),
    onCheckSelectAll: postedEvent(
      'The user checked or unchecked the box that selects all. It follows `onSelect`.',
      CheckEvent,
    ),
  },
}) {
  /** The items are being made to show the selection, so their changes are no news. */
  declare private isMarking?: boolean;
  /** The selected element that the user has been shown. */
  declare private revealed?: unknown;

  /** @internal */
  abstract override _lines(): Item[];
  /** @internal The items for some of the model's elements, rendered now if they were not. */
  abstract _itemsOf(elements: readonly unknown[]): Item[];

  override get seltype(): 'single' | 'multiple' {
    return this.multiple ? 'multiple' : 'single';
  }

  override set seltype(type: 'single' | 'multiple') {
    this.multiple = type === 'multiple';
  }

  override get selectedCount(): number {
    return this.listModel?.selectedCount ?? this._markedItems().length;
  }

  override get selectedItem(): Item | null {
    const model = this.listModel;
    if (!model) return this._lines().find((item) => item.selected) ?? null;
    return this._itemsOf(this.firstSelected(model))[0] ?? null;
  }

  override set selectedItem(item: Item | null) {
    this.selectItem(item);
  }

  override get selectedItems(): List<Item> {
    return listOf(this.listModel ? this._itemsOf(this.listModel.selection) : this._markedItems());
  }

  override set selectedItems(items: Iterable<Item> | null) {
    const chosen = [...(items ?? [])];
    for (const item of chosen) this.checkOwn(item);
    if (chosen.length > 1) this.requireMultiple('Selecting several items');
    const model = this.listModel;
    if (model) model.selection = chosen.map((item) => item._entry?.each);
    this.mark(new Set(chosen));
    for (const item of chosen) item._selectedAt = ++selections;
  }

  /** Selects it alone, and shows it. Null selects nothing. */
  selectItem(item: Item | null): void {
    const isNew = item?.selected === false;
    this.selectedItems = item ? [item] : [];
    if (isNew && !this.listModel) this.reveal(this._shownLines().indexOf(item), false);
  }

  /** Takes the number of a page, or an item on it. */
  // @ts-expect-error -- the table's accessors are methods, which the mapped type does not show
  override setActivePage(page: number | string | Item): void {
    if (!(page instanceof Item)) return super.setActivePage(page);
    this.checkOwn(page);
    const index = this.listModel?.indexOf(page._entry?.each) ?? this._shownLines().indexOf(page);
    if (index >= 0) this.activePage = Math.floor(index / Math.max(1, this.pageSize));
  }

  addItemToSelection(item: Item): void {
    this.checkOwn(item);
    item.selected = true;
  }

  removeItemFromSelection(item: Item): void {
    this.checkOwn(item);
    item.selected = false;
  }

  toggleItemSelection(item: Item): void {
    this.checkOwn(item);
    item.selected = !item.selected;
  }

  clearSelection(): void {
    this.selectedItems = [];
  }

  selectAll(): void {
    this.requireMultiple('selectAll()');
    const model = this.listModel;
    if (model) model.selection = this.allElements();
    this.mark(new Set(this._lines()));
  }

  override renderModel(link: ModelLink, changes: ModelChanges): void {
    const { model } = link;
    const isNews = changes.dirty === 'all' || changes.events.length > 0;
    if (model && isNews) this.multiple = model.multiple;
    if (
      changes.dirty === 'all' ||
      changes.events.some(({ type }) => type === ListDataEvent.SELECTION_CHANGED)
    ) {
      const only = model?.selectedCount === 1 ? model.selection[0] : undefined;
      if (only !== undefined && only !== this.revealed) this.reveal(model!.indexOf(only), false);
      this.revealed = only;
    }
    super.renderModel(link, changes);
    if (!model) return;
    this.mark();
    if (isNews) this.coverage = coverageOf(this);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    const model = this.listModel;
    if (name === 'name') this.invalidate();
    if (name === 'multiple' && model) model.multiple = this.multiple;
    else if (name === 'multiple' && !this.multiple)
      this.selectedItems = this._lines()
        .filter((item) => item.selected)
        .slice(0, 1);
    if (name === 'checkmark' && model) this.coverage = coverageOf(this);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onSelect') return super.service(request, everError);
    return takeSelection(this, request.data as SelectData);
  }

  /** `select` takes the label of an item. `check` and `uncheck` use the box that selects all. */
  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if ((gesture === 'check' || gesture === 'uncheck') && this.multiple && this.checkmark) {
      const range = { from: 0, to: this._countLines() ?? 0 };
      return [[this, 'onSelect', { range, change: gesture === 'check' ? 'add' : 'remove' }]];
    }
    if (gesture !== 'select') return super.eventsFor(gesture, text);
    return (
      this._lines()
        .find((item) => item.label === text)
        ?.eventsFor(gesture, '') ?? null
    );
  }

  /** @internal Sets the selection that the user made, which needs no scrolling to. */
  _selectElements(elements: unknown[]): void {
    this.revealed = elements[0];
    this.listModel!.selection = elements;
    this.mark();
  }

  /** @internal The selected items among those that exist, in the order in which they were selected. */
  _markedItems(): Item[] {
    const marked = this._lines().filter((item) => item.selected);
    return marked.sort((first, second) => (first._selectedAt ?? 0) - (second._selectedAt ?? 0));
  }

  /** @internal An item's `selected` has changed, or a selected one has arrived. */
  _itemSelected(item: Item): void {
    if (item.selected) item._selectedAt = ++selections;
    const model = this.listModel;
    if (this.isMarking || (model && !item._entry)) return;
    if (item.selected) model?.addToSelection(item._entry!.each);
    else model?.removeFromSelection(item._entry!.each);
    if (item.selected && !this.multiple) this.mark(new Set([item]));
  }

  /** @internal */
  override _adopt(line: Line): void {
    const item = line as Item;
    const model = this.listModel!;
    if (model.selectionControl && item.selectable)
      item.selectable = model.selectionControl.isSelectable(item._entry!.each);
    if (item.selected) this._itemSelected(item);
    else if (model.isSelected(item._entry!.each)) item.selected = true;
  }

  /** @internal */
  override _linkModel(source: ListSource | null): void {
    const old = this.listModel;
    super._linkModel(source);
    const model = this.listModel;
    if (model && model !== old) this.multiple = model.multiple ||= this.multiple;
  }

  protected abstract allElements(): unknown[];

  /** The element that `selectedItem` stands for, or none. */
  protected firstSelected(model: AbstractListModel): unknown[] {
    return model.selection.slice(0, 1);
  }

  protected checkOwn(item: Component): void {
    if ((item as Item | null)?._owner !== this)
      throw new UiException(`${String(item)} is no item of ${this.toString()}.`);
  }

  private requireMultiple(what: string): void {
    if (!this.multiple) throw new UiException(`${what} needs multiple="true" on ${this.toString()}.`);
  }

  /** Has the items show the model's selection or, with no model, those given. */
  private mark(chosen?: ReadonlySet<Item>): void {
    const model = this.listModel;
    this.isMarking = true;
    try {
      for (const item of this._lines())
        item.selected =
          model && item._entry ? model.isSelected(item._entry.each) : (chosen?.has(item) ?? item.selected);
    } finally {
      this.isMarking = false;
    }
  }
}

addSettings(SelectingMesh, ['checkmarkDeselectOthers', 'rightSelect']);
