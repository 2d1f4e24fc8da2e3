import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException, UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { Events } from '../../core/events.js';
import { prop, type Property } from '../../core/property.js';
import { blockOf } from '../../core/reach.js';
import type { AuRequest } from '../../core/request.js';
import { shape } from '../../core/shape.js';
import { subtree } from '../../core/walk.js';
import { CE_IMPORTANT } from '../../protocol/messages.js';
import { SelectEvent } from '../base/select-event.js';
import { XulElement } from '../base/xul-element.js';
import { Navitem } from './navitem.js';

const selectedItem: Property<Navitem | null> = prop.object<Navitem>('Navitem | null', 'The selected item.', {
  derived: true,
  savesOn: 'onSelect',
});

export class Navbar extends define(XulElement, {
  tag: 'navbar',
  description: 'The navigation of an application: a bar of links and groups of links.',
  argument: 'orient',
  children: ['nav', 'navitem', 'navseparator'],
  properties: {
    orient: prop.choice(['horizontal', 'vertical'], 'The direction of its entries.'),
    collapsed: prop.flag('Whether it shows only the icons of its entries.'),
    autoclose: prop.flag('Whether opening a group closes its neighbours.', { default: true }),
    selectedItem,
  },
  events: {
    onSelect: clientEvent('The user selected an item.', {
      flags: CE_IMPORTANT,
      data: { reference: shape.component },
      type: SelectEvent,
    }),
  },
}) {
  override get selectedItem(): Navitem | null {
    for (const part of subtree(this)) if (part instanceof Navitem && part.selected) return part;
    return null;
  }

  override set selectedItem(item: Navitem | null) {
    if (item && item.navbar !== this)
      throw new UiException(`${item.toString()} is no item of ${this.toString()}.`);
    if (item) item.selected = true;
    else this.selectedItem?.setSelected(false);
  }

  selectItem(item: Navitem | null): void {
    this.selectedItem = item;
  }

  clearSelection(): void {
    this.selectedItem = null;
  }

  isHorizontal(): boolean {
    return this.orient === 'horizontal';
  }

  isVertical(): boolean {
    return this.orient === 'vertical';
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name !== 'collapsed' && name !== 'orient') return;
    // A group that was unfolded would now pop up by itself. One that unfolds again shows its selected item.
    for (const entry of this.children) {
      if (entry.table.is('nav')) entry.setProperty('open', false);
      Navitem._adopt(entry);
    }
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    Navitem._adopt(child);
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onSelect') return super.service(request, everError);
    const { reference: item } = request.data as { reference: Component };
    if (!(item instanceof Navitem) || item.navbar !== this || blockOf(item, ['disabled', 'hidden']))
      throw new RefusedEventException(`The user cannot select ${item.toString()} in ${this.toString()}.`);
    const previous = this.selectedItem;
    item.selected = true;
    const change = {
      selectedItems: [item],
      previousSelectedItems: previous ? [previous] : [],
      reference: item,
    };
    Events.postEvent(new SelectEvent('onSelect', this, change));
  }

  override onEventRefused(name: string): void {
    if (name === 'onSelect')
      for (const part of subtree(this)) if (part instanceof Navitem) part.resend('selected');
  }
}
