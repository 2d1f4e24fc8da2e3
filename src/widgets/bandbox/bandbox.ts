import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { DropdownBox } from '../choice/dropdown-box.js';
import type { Bandpopup } from './bandpopup.js';

export class Bandbox extends define(DropdownBox, {
  tag: 'bandbox',
  description: 'A text field whose popup holds any components. Your code sets the value and closes it.',
  children: ['bandpopup'],
  single: ['bandpopup'],
  properties: {
    dropdown: prop.computed<Bandpopup | null>('Bandpopup | null', 'What its popup shows.'),
  },
}) {
  override get dropdown(): Bandpopup | null {
    return this.firstChild as Bandpopup | null;
  }

  override conceals(_child: Component): boolean {
    return !this.isOpen() || this.disabled;
  }
}
