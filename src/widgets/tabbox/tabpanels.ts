import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';
import type { Tabbox } from './tabbox.js';
import type { Tabpanel } from './tabpanel.js';

export class Tabpanels extends define(XulElement, {
  tag: 'tabpanels',
  description: 'The panels of a tabbox, in the order of its tabs.',
  parents: ['tabbox'],
  children: ['tabpanel'],
  properties: {
    tabbox: prop.computed<Tabbox | null>('Tabbox | null', 'The tabbox that it is in.'),
  },
}) {
  override get tabbox(): Tabbox | null {
    return this.parent as Tabbox | null;
  }

  override conceals(child: Component): boolean {
    return !(child as Tabpanel).selected;
  }
}
