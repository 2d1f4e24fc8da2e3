import { UiException } from '../core/errors.js';
import { checkIndex, listOf, type List } from '../core/list.js';
import { LiveList } from '../core/live-list.js';
import { tell } from './data-listener.js';
import { ListDataEvent, type ListDataListener } from './list-data-event.js';

/** The data of a list widget. Extend `AbstractListModel` to write one. */
export interface ListModel<T = unknown> {
  getSize(): number;
  getElementAt(index: number): T;
  addListDataListener?(listener: ListDataListener): void;
  removeListDataListener?(listener: ListDataListener): void;
}

interface SelectionControl<T> {
  isSelectable(element: T): boolean;
}

/** The widgets' own listeners. They are no part of a model's saved state: each subscribes again when its desktop comes back. */
const widgetListeners = new WeakMap<object, readonly ListDataListener[]>();

/** A list model with listeners and a selection. A subclass gives the elements, and calls `fireEvent` when they change. */
export abstract class AbstractListModel<T = unknown> extends LiveList<T> implements ListModel<T> {
  /** @internal Grows with every event, so that a widget that was not listening can tell. */ _revision = 0;
  /** @internal Never changed, so listeners may come and go during an event. */ _listeners: readonly ListDataListener[] =
    [];
  /** Tells which elements the user may select, also among those that are not rendered. */
  declare selectionControl?: SelectionControl<T>;
  private selected: Set<T> | null = null;
  private allowsMultiple = false;
  private structuralChanges = 0;

  abstract getSize(): number;
  abstract getElementAt(index: number): T;

  get length(): number {
    return this.getSize();
  }

  protected get version(): number {
    return this.structuralChanges;
  }

  get(index: number): T {
    checkIndex(index, this.getSize());
    return this.getElementAt(index);
  }

  remove(_itemOrIndex: T | number): T | boolean {
    throw new UiException(`Elements cannot be removed from a ${this.constructor.name}. Use a ListModelList.`);
  }

  addListDataListener(listener: ListDataListener): void {
    if ('afterRestore' in listener)
      widgetListeners.set(this, [...(widgetListeners.get(this) ?? []), listener]);
    else this._listeners = [...this._listeners, listener];
  }

  removeListDataListener(listener: ListDataListener): void {
    const isOther = (other: ListDataListener): boolean => other !== listener;
    if ('afterRestore' in listener)
      widgetListeners.set(this, widgetListeners.get(this)?.filter(isOther) ?? []);
    else this._listeners = this._listeners.filter(isOther);
  }

  /** @internal */
  get _allListeners(): readonly ListDataListener[] {
    return [...(widgetListeners.get(this) ?? []), ...this._listeners];
  }

  /** Tells the widgets of a change. `type` is one of `ListDataEvent`'s constants. */
  fireEvent(type: number, index0 = -1, index1 = index0): void {
    this._revision++;
    if (type >= ListDataEvent.INTERVAL_ADDED && type <= ListDataEvent.STRUCTURE_CHANGED)
      this.structuralChanges++;
    const listeners = this._allListeners;
    if (listeners.length > 0) tell(listeners, new ListDataEvent(this, type, index0, index1));
  }

  /** The selected elements, in the order in which they were selected. */
  get selection(): List<T> {
    return listOf(this.selected ?? []);
  }

  set selection(selection: Iterable<T> | null) {
    const selected = new Set(selection);
    if (selected.size > 1 && !this.allowsMultiple) {
      throw new UiException(
        `Only one element can be selected, not ${selected.size}. Set multiple to true first.`,
      );
    }
    const isSame =
      selected.size === this.selectedCount && [...selected].every((item) => this.isSelected(item));
    if (isSame) return;
    this.selected = selected;
    this.fireEvent(ListDataEvent.SELECTION_CHANGED);
  }

  get selectedCount(): number {
    return this.selected?.size ?? 0;
  }

  get multiple(): boolean {
    return this.allowsMultiple;
  }

  set multiple(multiple: boolean) {
    if (multiple === this.allowsMultiple) return;
    this.allowsMultiple = multiple;
    if (this.selectedCount > 1) this.selection = this.selection.slice(0, 1);
    this.fireEvent(ListDataEvent.MULTIPLE_CHANGED);
  }

  getSelection(): List<T> {
    return this.selection;
  }

  setSelection(selection: Iterable<T> | null): void {
    this.selection = selection;
  }

  isMultiple(): boolean {
    return this.multiple;
  }

  setMultiple(multiple: boolean): void {
    this.multiple = multiple;
  }

  getSelectionControl(): SelectionControl<T> | null {
    return this.selectionControl ?? null;
  }

  setSelectionControl(control: SelectionControl<T> | null): void {
    this.selectionControl = control ?? undefined;
  }

  isSelected(item: unknown): boolean {
    return this.selected?.has(item as T) ?? false;
  }

  isSelectionEmpty(): boolean {
    return this.selectedCount === 0;
  }

  /** Unless `multiple` is set, it takes the place of the selected element. */
  addToSelection(item: T): boolean {
    if (this.isSelected(item)) return false;
    if (!this.allowsMultiple) this.selected = null;
    (this.selected ??= new Set()).add(item);
    this.fireEvent(ListDataEvent.SELECTION_CHANGED);
    return true;
  }

  removeFromSelection(item: unknown): boolean {
    if (!this.selected?.delete(item as T)) return false;
    this.fireEvent(ListDataEvent.SELECTION_CHANGED);
    return true;
  }

  clearSelection(): void {
    this.selection = null;
  }
}
