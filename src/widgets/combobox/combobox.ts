import type { ChildList } from '../../core/child-list.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { asKey, prop } from '../../core/property.js';
import { AuRequest, type Gesture, type GestureEvent } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import type { Component } from '../../core/component.js';
import { LIST_MODEL, type ModelChanges, type ModelLink, type ModelOwner } from '../../models/model-link.js';
import { rendererRow, type Renderer } from '../../models/renderer.js';
import { isSubModel } from '../../models/sub-model.js';
import { withModel } from '../../models/with-model.js';
import { CE_DUPLICATE_IGNORE, CE_IMPORTANT } from '../../protocol/messages.js';
import { SelectEvent } from '../base/select-event.js';
import { DropdownBox } from '../choice/dropdown-box.js';
import { foreignItem, labelled, noSuchIndex } from '../choice/items.js';
import { indexRow, selectionRow } from '../choice/selection-rows.js';
import { InputEvent } from '../input/input-event.js';
import { Comboitem } from './comboitem.js';
import { ModelItems } from './model-items.js';

export type ComboitemRenderer = Renderer<Comboitem>;

const isUsable = (item: Comboitem): boolean => item.visible && !item.disabled;

export class Combobox
  extends define(withModel(DropdownBox), {
    tag: 'combobox',
    description:
      'A text field with a list to pick from. The selected item is the one whose label is the text.',
    children: ['comboitem'],
    properties: {
      autocomplete: prop.flag('Whether typing completes the text to the first item that starts with it.', {
        default: true,
      }),
      instantSelect: prop.flag(
        'Whether the arrow keys select at once. Otherwise Enter or leaving the field does.',
        { default: true },
      ),
      emptySearchMessage: prop.optionalText('What the popup says while there are no items.'),
      selectedIndex: indexRow('The index of the selected item, or -1.', 'onSelect'),
      selectedItem: selectionRow<Comboitem>(
        'comboitem',
        'The item whose label is the text. Setting it sets the text.',
        { savesOn: 'onChange' },
      ),
      model: LIST_MODEL,
      itemRenderer: rendererRow<ComboitemRenderer>(
        'ComboitemRenderer',
        'Fills in the item for an element of the model.',
      ),
      items: prop.computed<ChildList<Comboitem>>('List<Comboitem>', 'Its items, as a live list.'),
      itemCount: prop.computed<number>('number', 'How many items it has.'),
      preferred: prop.object<Comboitem>(
        'Comboitem',
        'The item last selected, which wins over others of its label.',
        {
          internal: true,
          wire: asKey,
        },
      ),
      searches: prop.flag('Whether its model wants to hear of typing.', {
        derived: true,
        internal: true,
        from: ['model'],
      }),
    },
    events: {
      onSelect: clientEvent<SelectEvent<Comboitem>>(
        'The user changed which item is selected, by picking or by typing.',
        {
          flags: CE_IMPORTANT | CE_DUPLICATE_IGNORE,
          data: { item: shape.natural, value: shape.text },
          // As for typing: a modal window that opens takes the focus, and that is what sends the choice.
          blockedBy: ['disabled', 'hidden'],
          type: SelectEvent<Comboitem>,
        },
      ),
    },
  })
  implements ModelOwner
{
  declare private modelItems?: ModelItems;
  /** Markup sets `selectedIndex` before it makes the items. */
  declare private awaitedIndex?: number;

  override get items(): ChildList<Comboitem> {
    this.modelLink?.flush();
    return this.getChildren();
  }

  override get itemCount(): number {
    return this.items.length;
  }

  override get searches(): boolean {
    return isSubModel(this.model);
  }

  override get selectedItem(): Comboitem | null {
    this.modelLink?.flush();
    return this._match();
  }

  override set selectedItem(item: Comboitem | null) {
    if (item && item.parent !== this) throw foreignItem(this, item);
    if (item ?? this.selectedItem) this._show(item);
  }

  override get selectedIndex(): number {
    return this.selectedItem?.index ?? -1;
  }

  override set selectedIndex(index: number) {
    this.awaitedIndex = index >= 0 && !this.firstChild ? index : undefined;
    if (this.awaitedIndex === undefined) this.selectedItem = index < 0 ? null : this.getItemAtIndex(index);
  }

  getItemAtIndex(index: number): Comboitem {
    const { items } = this;
    if (index < 0 || index >= items.length) throw noSuchIndex(this, index, items.length);
    return items.get(index);
  }

  appendItem(label: string): Comboitem {
    const item = new Comboitem(label);
    this.appendChild(item);
    return item;
  }

  removeItemAt(index: number): Comboitem {
    const item = this.getItemAtIndex(index);
    item.detach();
    return item;
  }

  /** What the constraint `strict` asks. A value that comes before the items, as in markup, passes. */
  isListed(text: string): boolean {
    if (!this.firstChild && !this.modelItems && this.shownText === this.rawText) return true;
    const isThere = (): boolean =>
      this.items.some((item) => isUsable(item) && item.label.toLowerCase() === text.toLowerCase());
    if (isThere()) return true;
    this.modelItems?.filter(text);
    return isThere();
  }

  renderModel({ model }: ModelLink, changes: ModelChanges): void {
    if (model !== this.modelItems?.model) {
      this.modelItems?.clear();
      this.modelItems = model ? new ModelItems(this, model) : undefined;
    }
    this.modelItems?.render(changes);
    this.selectAwaited();
  }

  /** @internal The item whose label is the text. No text selects only an item that was asked for. */
  _match(): Comboitem | null {
    const { preferred, rawText } = this;
    if (preferred?.parent === this && preferred.label === rawText) return preferred;
    return (rawText && this.getChildren<Comboitem>().find(({ label }) => label === rawText)) || null;
  }

  /** @internal */
  _show(item: Comboitem | null): void {
    this.preferred = item;
    this.rawValue = item?.label ?? '';
  }

  /** @internal */
  _relabelled(item: Comboitem): void {
    this.modelItems?.relabelled(item);
  }

  afterCompose(): void {
    this.selectAwaited();
  }

  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    if (name === 'value') this.modelItems?.textChanged();
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    if (child === this.preferred) this.preferred = null;
  }

  override onEventRefused(name: string): void {
    super.onEventRefused(name === 'onSelect' ? 'onChange' : name);
    if (name === 'onSelect') this.resend('preferred');
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    const { command, desktop } = request;
    const data = request.data as { item: number; value: string };
    if (command === 'onChanging') this.modelItems?.filter(data.value);
    if (command !== 'onSelect' && command !== 'onChange') return super.service(request, everError);

    const { selectedItem: previous, rawText } = this;
    const previousSelectedObjects = this.modelLink?.model?.selection;
    const text = command === 'onSelect' ? this.pick(data) : null;
    // A pick is a change of the text, with all its checks.
    void super.service(
      text === null ? request : new AuRequest(desktop, this, 'onChange', { value: text }),
      everError,
    );
    if (text !== null) this.assumeClientHas('shownText', data.value);
    const item = this._match();
    if (item === previous) return;
    if (rawText === this.rawText) desktop._post(new InputEvent('onChange', this, rawText, rawText), 0);
    const change = {
      reference: item,
      selectedItems: item ? [item] : [],
      previousSelectedItems: previous ? [previous] : [],
      selectedObjects: this.modelLink?.model?.selection,
      previousSelectedObjects,
    };
    desktop._post(new SelectEvent('onSelect', this, change), 0);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture !== 'select') return super.eventsFor(gesture, text);
    const usable = this.items.filter(isUsable);
    return labelled(this, usable, text).eventsFor(gesture, text);
  }

  /** Gives the text that a pick stands for. The list may have been made anew since the user saw it. */
  private pick({ item: key, value }: { item: number; value: string }): string {
    const item =
      this.items.find((one) => one._key === key) ?? this.items.find(({ label }) => label === value);
    if (item ? !isUsable(item) : this.readonly)
      throw new RefusedEventException(`${this.toString()} does not offer that item.`);
    this.preferred = item ?? null;
    this.resend('preferred');
    return item?.label ?? value;
  }

  private selectAwaited(): void {
    if (this.awaitedIndex !== undefined && this.firstChild) this.selectedIndex = this.awaitedIndex;
  }
}
