import { defineMethod } from '../../core/beans.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';
import type { Tab } from './tab.js';
import type { Tabbox } from './tabbox.js';
import type { Tabpanels } from './tabpanels.js';

export class Tabpanel extends define(XulElement, {
  tag: 'tabpanel',
  description: 'What a tabbox shows while the tab of the same index is selected.',
  parents: ['tabpanels'],
  keepsBlankText: true,
  properties: {
    index: prop.computed<number>('number', 'Its place among the panels, or -1.'),
    tabbox: prop.computed<Tabbox | null>('Tabbox | null', 'The tabbox that it is in.'),
    linkedTab: prop.computed<Tab | null>('Tab | null', 'The tab that has its index.'),
    selected: prop.computed<boolean>('boolean', 'Whether its tab is selected.', { default: false }),
  },
}) {
  override get index(): number {
    return this.parent?.children.indexOf(this) ?? -1;
  }

  override get tabbox(): Tabbox | null {
    return (this.parent as Tabpanels | null)?.tabbox ?? null;
  }

  override get linkedTab(): Tab | null {
    return this.tabbox?.tabs?.getChildren<Tab>().at(this.index) ?? null;
  }

  override get selected(): boolean {
    return this.linkedTab?.selected ?? false;
  }
}

// As in ZK, this is false while its tab is not selected. `visible` is what was set.
defineMethod(Tabpanel.prototype, 'isVisible', function (this: Tabpanel) {
  return this.visible && this.selected;
});
