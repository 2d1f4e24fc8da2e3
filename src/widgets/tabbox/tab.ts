import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { CE_IMPORTANT } from '../../protocol/messages.js';
import { childOf } from '../base/children.js';
import { SelectEvent } from '../base/select-event.js';
import { VALUE } from '../base/value.js';
import { LabelImageElement } from '../base/xul-element.js';
import type { Caption } from '../window/caption.js';
import type { Tabbox } from './tabbox.js';
import type { Tabpanel } from './tabpanel.js';
import type { Tabs } from './tabs.js';

export class Tab extends define(LabelImageElement, {
  tag: 'tab',
  description: 'The handle that brings a tabpanel to the front.',
  textAs: 'label',
  childrenInText: true,
  parents: ['tabs'],
  children: ['caption', 'label'],
  single: ['caption'],
  properties: {
    selected: prop.flag('Whether its panel is the one shown.', { savesOn: 'onSelect' }),
    disabled: prop.flag('Whether it ignores the user.'),
    closable: prop.flag('Whether the user can close it, with its cross or with Delete.'),
    value: VALUE,
    index: prop.computed<number>('number', 'Its place among the tabs, or -1.'),
    tabbox: prop.computed<Tabbox | null>('Tabbox | null', 'The tabbox that it is in.'),
    linkedPanel: prop.computed<Tabpanel | null>('Tabpanel | null', 'The panel that has its index.'),
    caption: prop.computed<Caption | null>('Caption | null', 'Its caption.'),
  },
  events: {
    onSelect: clientEvent<SelectEvent>('The user selected it.', {
      flags: CE_IMPORTANT,
      type: SelectEvent,
    }),
    onClose: clientEvent(
      'The user wants it closed. Unless a listener stops the event, it goes with its panel.',
    ),
  },
}) {
  override get index(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  override get tabbox(): Tabbox | null {
    return (this.parent as Tabs | null)?.tabbox ?? null;
  }

  override get linkedPanel(): Tabpanel | null {
    return this.tabbox?.tabpanels?.getChildren<Tabpanel>().at(this.index) ?? null;
  }

  override get caption(): Caption | null {
    return childOf(this, 'caption');
  }

  /** Removes it with its panel, and its element from the model. If it was selected, a neighbour is, with `onSelect`. */
  close(): void {
    const { tabbox } = this;
    const heir = this.selected ? this.neighbour() : null;
    heir?.selectWithEvents();
    if (tabbox?._removeElementOf(this)) return;
    this.linkedPanel?.detach();
    this.detach();
  }

  onClose(): void {
    this.close();
  }

  /** A first tab that markup has hidden passes the selection on. */
  onCreate(): void {
    const heir = this.selected && !this.visible ? this.neighbour() : null;
    if (heir) heir.selected = true;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'selected') (this.parent as Tabs | null)?._selectionChanged(this);
  }

  override onEventRefused(name: string): void {
    if (name !== 'onSelect') return;
    this.resend('selected');
    this.tabbox?.selectedTab?.resend('selected');
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command === 'onClose' && !this.closable)
      throw new RefusedEventException(`${this.toString()} is not closable.`);
    if (request.command !== 'onSelect') return super.service(request, everError);
    if (this.selected) return;
    // The browser has switched already, and must hear if a listener switches back.
    this.tabbox?.selectedTab?.resend('selected');
    this.assumeClientHas('selected', true);
    this.selectWithEvents();
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture !== 'select' && gesture !== 'click') return super.eventsFor(gesture, text);
    const click: GestureEvent[] = gesture === 'click' ? [[this, 'onClick']] : [];
    return this.selected ? click : [[this, 'onSelect'], ...click];
  }

  private selectWithEvents(): void {
    const { tabbox, desktop } = this;
    const previous = tabbox?.selectedTab;
    const previousSelectedObjects = tabbox?.modelLink?.model?.selection;
    this.selected = true;
    const change = {
      reference: this,
      selectedItems: [this],
      previousSelectedItems: previous ? [previous] : [],
      selectedObjects: tabbox?.modelLink?.model?.selection,
      previousSelectedObjects,
    };
    for (const listener of tabbox && this.page ? [this, tabbox] : [])
      desktop!._post(new SelectEvent<Tab>('onSelect', this, change), 0, listener);
  }

  /** The nearest tab that the user could select, after it or else before it. */
  private neighbour(): Tab | null {
    for (const side of ['nextSibling', 'previousSibling'] as const) {
      for (let other: Component | null = this[side]; other; other = other[side])
        if (other.visible && !(other as Tab).disabled) return other as Tab;
    }
    return null;
  }
}
