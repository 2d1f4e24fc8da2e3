import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';
import type { Tab } from './tab.js';
import type { Tabbox } from './tabbox.js';

export class Tabs extends define(XulElement, {
  tag: 'tabs',
  description: 'The row or column of the tabs of a tabbox.',
  parents: ['tabbox'],
  children: ['tab'],
  properties: {
    align: prop.choice(['start', 'center', 'end'], 'Where the tabs stand if there is room to spare.'),
    tabbox: prop.computed<Tabbox | null>('Tabbox | null', 'The tabbox that it is in.'),
  },
}) {
  /** @internal */ declare _selected?: Tab;

  override get tabbox(): Tabbox | null {
    return this.parent as Tabbox | null;
  }

  /** @internal At most one tab is selected. */
  _selectionChanged(tab: Tab): void {
    const previous = this._selected;
    if (tab.selected ? previous === tab : previous !== tab) return;
    this._selected = tab.selected ? tab : undefined;
    if (previous) previous.selected = false;
    this.tabbox?._selectionChanged();
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    const tab = child as Tab;
    if (tab.selected) this._selectionChanged(tab);
    else if (this.children.length === 1 && !this.tabbox?.modelLink?.model) tab.selected = true;
    this.tabbox?._selectAwaited();
  }

  override onChildRemoved(child: Component): void {
    super.onChildRemoved(child);
    if (child === this._selected) this._selected = undefined;
  }
}
