import { define } from '../../core/define.js';
import { XulElement } from '../base/xul-element.js';
import { Menupopup } from './menupopup.js';

export class Menuseparator extends define(XulElement, {
  tag: 'menuseparator',
  description: 'A line between groups of menu items.',
  children: [],
}) {
  isPopup(): boolean {
    return this.parent instanceof Menupopup;
  }
}
