import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { Popup } from '../popup/popup.js';

export class Menupopup extends define(Popup, {
  tag: 'menupopup',
  description: 'A list of commands: the content of a menu, or a context menu.',
  keepsBlankText: false,
  children: ['menu', 'menuitem', 'menuseparator'],
  properties: {
    active: prop.integer('The index of the child that is highlighted when it opens; -1 for none.', {
      default: -1,
    }),
  },
}) {}
