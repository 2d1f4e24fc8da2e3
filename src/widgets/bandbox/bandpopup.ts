import { define } from '../../core/define.js';
import { XulElement } from '../base/xul-element.js';

export class Bandpopup extends define(XulElement, {
  tag: 'bandpopup',
  description: 'What the popup of a bandbox shows.',
  parents: ['bandbox'],
  keepsBlankText: true,
}) {}
