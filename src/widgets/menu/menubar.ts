import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Menubar extends define(XulElement, {
  tag: 'menubar',
  description: 'A row or a column of menus.',
  argument: 'orient',
  children: ['menu', 'menuitem', 'menuseparator'],
  properties: {
    orient: prop.choice(['horizontal', 'vertical'], 'The direction of its menus.'),
    autodrop: prop.flag('Whether a menu opens when the pointer comes onto it.'),
    scrollable: prop.flag('Whether menus that do not fit are reached by scrolling. Otherwise they wrap.'),
  },
}) {
  isHorizontal(): boolean {
    return this.orient === 'horizontal';
  }

  isVertical(): boolean {
    return this.orient === 'vertical';
  }
}
