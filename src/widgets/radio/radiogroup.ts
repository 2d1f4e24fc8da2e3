import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { clientEvent } from '../../core/event-row.js';
import { listOf, type List } from '../../core/list.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { isAncestor, subtree } from '../../core/walk.js';
import { LIST_MODEL, type ModelChanges, type ModelLink, type ModelOwner } from '../../models/model-link.js';
import { RenderedItems } from '../../models/rendered-items.js';
import { withModel } from '../../models/with-model.js';
import { CheckEvent } from '../base/state-events.js';
import { XulElement } from '../base/xul-element.js';
import { createItem, foreignItem, itemAmong, labelled, NO_ELEMENTS, noSuchIndex } from '../choice/items.js';
import { indexRow, selectionRow } from '../choice/selection-rows.js';
import { rendererRow, type Renderer } from '../../models/renderer.js';
import { Radio } from './radio.js';

export type RadioRenderer = Renderer<Radio>;

export class Radiogroup
  extends define(withModel(XulElement), {
    tag: 'radiogroup',
    description: 'A choice of one among a few: the radios anywhere inside it, and those that name it.',
    properties: {
      orient: prop.choice(['horizontal', 'vertical'], 'Whether its radios stand in a row or a column.'),
      name: prop.optionalText('The name of its radios inside a native form.'),
      disabled: prop.flag('Whether its radios are disabled. Setting it sets theirs.'),
      selectedIndex: indexRow('The index of the checked radio, or -1.', 'onCheck'),
      selectedItem: selectionRow<Radio>('radio', 'The checked radio.', { savesOn: 'onCheck' }),
      model: LIST_MODEL,
      radioRenderer: rendererRow<RadioRenderer>(
        'RadioRenderer',
        'Fills in the radio for an element of the model.',
      ),
      items: prop.computed<List<Radio>>(
        'List<Radio>',
        'Its radios: those inside it, then those that name it.',
      ),
      itemCount: prop.computed<number>('number', 'How many radios it has.'),
    },
    events: {
      onCheck: clientEvent("The user checked one of its radios, which is the event's target.", {
        blockedBy: [],
        type: CheckEvent,
      }),
    },
  })
  implements ModelOwner
{
  declare private rendered?: RenderedItems;
  /** The radios that name it. */
  declare private named?: Set<Radio>;
  /** Markup sets `selectedIndex` before it makes the radios. */
  declare private awaitedIndex?: number;

  override get items(): List<Radio> {
    this.modelLink?.flush();
    return listOf(this.radios());
  }

  override get itemCount(): number {
    return this.items.length;
  }

  override get selectedIndex(): number {
    return this.items.findIndex((radio) => radio.checked);
  }

  override set selectedIndex(index: number) {
    const count = this.modelLink?.model?.length ?? this.itemCount;
    this.awaitedIndex =
      index >= 0 && (count === 0 || !this.firstChild) && !this.named?.size ? index : undefined;
    if (this.awaitedIndex === undefined) this.selectedItem = index < 0 ? null : this.getItemAtIndex(index);
  }

  override get selectedItem(): Radio | null {
    return this.items.find((radio) => radio.checked) ?? null;
  }

  override set selectedItem(item: Radio | null) {
    if (item && item.radiogroup !== this) throw foreignItem(this, item);
    const changed = item ?? this.selectedItem;
    if (changed) changed.checked = item !== null;
  }

  getItemAtIndex(index: number): Radio {
    const { items } = this;
    if (!items[index]) throw noSuchIndex(this, index, items.length);
    return items[index];
  }

  appendItem(label: string, value: unknown = null): Radio {
    const radio = new Radio({ label, value });
    this.appendChild(radio);
    return radio;
  }

  removeItemAt(index: number): Radio {
    const radio = this.getItemAtIndex(index);
    if (isAncestor(this, radio)) radio.detach();
    else radio.radiogroup = null;
    return radio;
  }

  afterCompose(): void {
    if (this.awaitedIndex !== undefined && this.radios().length > 0) this.selectedIndex = this.awaitedIndex;
  }

  renderModel({ model }: ModelLink, { dirty }: ModelChanges): void {
    const rendered = (this.rendered ??= new RenderedItems());
    const old = new Set(rendered.items);
    rendered.sync({
      list: model ?? NO_ELEMENTS,
      dirty,
      parent: this,
      create: (variables, before) => createItem(this, Radio, this.radioRenderer, variables, before),
    });
    if (!model) return;
    const entries = rendered.items.map((item) => ({ item, radio: itemAmong(item.components, Radio) }));
    // A template or a renderer may check a new radio itself.
    const preset = entries.find(({ item, radio }) => radio?.checked && !old.has(item));
    if (preset && model.isSelectionEmpty()) model.addToSelection(preset.item.variables.each);
    const selected = entries.filter(({ item }) => model.isSelected(item.variables.each));
    const wanted = (selected.find(({ radio }) => radio?.checked) ?? selected[0])?.radio;
    if (wanted) wanted.checked = true;
    else for (const { radio } of entries) if (radio) radio.checked = false;
  }

  /** @internal Takes in a radio that has come inside it, or that names it. */
  _admit(radio: Radio): void {
    if (radio.namedGroup === this) (this.named ??= new Set()).add(radio);
    if (this.disabled) radio.disabled = true;
    if (radio.checked) this._checkChanged(radio);
    const awaited = this.awaitedIndex === undefined ? null : this.radios()[this.awaitedIndex];
    if (!awaited) return;
    this.awaitedIndex = undefined;
    awaited.checked = true;
  }

  /** @internal */
  _release(radio: Radio): void {
    this.named?.delete(radio);
  }

  /** @internal Keeps the other radios and the model in step. */
  _checkChanged(radio: Radio): void {
    if (radio.checked) for (const other of this.radios()) if (other !== radio) other.checked = false;
    const model = this.modelLink?.model;
    const item =
      model &&
      this.rendered?.items.find(({ components }) => components.some((top) => isAncestor(top, radio)));
    if (item && radio.checked) model.addToSelection(item.variables.each);
    else if (item) model.removeFromSelection(item.variables.each);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'disabled') for (const radio of this.radios()) radio.disabled = this.disabled;
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    for (const one of subtree(child)) if (one instanceof Radio && one.radiogroup === this) this._admit(one);
  }

  // The radio posts `onCheck` here. The browser's own only brings that in at once, so it has no effect.
  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onCheck') return super.service(request, everError);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture !== 'select') return super.eventsFor(gesture, text);
    const usable = this.items.filter((radio) => radio.visible && !radio.disabled);
    return labelled(this, usable, text).eventsFor('check', text);
  }

  private radios(): Radio[] {
    const candidates = new Set([...subtree(this), ...(this.named ?? [])]);
    return [...candidates].filter((one): one is Radio => one instanceof Radio && one.radiogroup === this);
  }
}
