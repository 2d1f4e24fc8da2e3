import { define } from '../../core/define.js';
import { XulElement } from '../base/xul-element.js';

export class Navseparator extends define(XulElement, {
  tag: 'navseparator',
  description: 'A line between the entries of a navigation bar.',
  children: [],
  parents: ['navbar', 'nav'],
}) {}
