import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { refuseOpeningBehindModal } from '../base/closing.js';
import { OPEN_EVENT } from '../base/state-events.js';
import { LabelImageElement } from '../base/xul-element.js';
import { Navbar } from './navbar.js';
import { Navitem } from './navitem.js';

export class Nav extends define(LabelImageElement, {
  tag: 'nav',
  description: 'A group of entries in a navigation bar, which opens and closes.',
  children: ['nav', 'navitem', 'navseparator'],
  parents: ['navbar', 'nav'],
  properties: {
    open: prop.flag('Whether its entries show.', { writtenBy: 'onOpen' }),
    disabled: prop.flag('Whether it ignores the user.'),
    badgeText: prop.optionalText('A count or a word beside the label.'),
    navbar: prop.computed<Navbar | null>('Navbar | null', 'The bar that it stands in.'),
  },
  events: {
    onOpen: { ...OPEN_EVENT, blockedBy: ['disabled', 'hidden'] },
  },
}) {
  override get navbar(): Navbar | null {
    return this.parent instanceof Nav ? this.parent.navbar : (this.parent as Navbar | null);
  }

  isTopmost(): boolean {
    return this.parent instanceof Navbar;
  }

  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    refuseOpeningBehindModal(request);
    return super.service(request, everError);
  }

  override conceals(_child: Component): boolean {
    return this.disabled && !this.open;
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    Navitem._adopt(child);
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name !== 'open' || !this.open || !this.navbar?.autoclose) return;
    for (const other of this.parent!.children) if (other instanceof Nav && other !== this) other.open = false;
  }
}
