import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import type { Gesture, GestureEvent } from '../../core/request.js';
import { subtree } from '../../core/walk.js';
import type { TrustedHtml } from '../../zuml/trusted-html.js';
import { LINK_ROWS } from '../base/link.js';
import { LabelImageElement } from '../base/xul-element.js';
import { htmlRows, sanitizeContent } from '../html/content.js';
import type { Navbar } from './navbar.js';

export interface Navitem {
  get content(): string;
  set content(html: string | TrustedHtml);
}

export class Navitem extends define(LabelImageElement, {
  tag: 'navitem',
  description: 'A link or a choice in a navigation bar.',
  children: [],
  parents: ['navbar', 'nav'],
  properties: {
    ...LINK_ROWS,
    disabled: prop.flag('Whether it ignores the user.'),
    selected: prop.flag('Whether it is the current item. A bar has at most one.'),
    badgeText: prop.optionalText('A count or a word beside the label.'),
    ...htmlRows('HTML below the label.'),
    navbar: prop.computed<Navbar | null>('Navbar | null', 'The bar that it stands in.'),
  },
}) {
  /** @internal A selected item that enters a bar takes over the selection. */
  static _adopt(entry: Component): void {
    for (const part of subtree(entry)) if (part instanceof Navitem && part.selected) part.takeSelection();
  }

  override get navbar(): Navbar | null {
    let above = this.parent;
    while (above?.table.is('nav')) above = above.parent;
    return above as Navbar | null;
  }

  isTopmost(): boolean {
    return this.parent === this.navbar;
  }

  override onPropertyChanged(name: string, previous: unknown): void {
    super.onPropertyChanged(name, previous);
    if (name === 'selected' && this.selected) this.takeSelection();
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    const { navbar } = this;
    if (!navbar || (gesture !== 'click' && gesture !== 'select')) return super.eventsFor(gesture, text);
    const selection: GestureEvent[] = this.selected
      ? []
      : [[navbar, 'onSelect', { reference: this._wireKey() }]];
    return [...selection, ...super.eventsFor('click', text)!];
  }

  private takeSelection(): void {
    const { navbar } = this;
    if (!navbar) return;
    for (const part of subtree(navbar)) if (part instanceof Navitem && part !== this) part.selected = false;
    // Groups that float open only when asked.
    if (navbar.isHorizontal() || navbar.collapsed) return;
    for (let nav = this.parent!; nav !== navbar; nav = nav.parent!) nav.setProperty('open', true);
  }
}

sanitizeContent(Navitem);
