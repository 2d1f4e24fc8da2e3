import { define } from '../../core/define.js';
import { LabelImageElement } from '../base/xul-element.js';

export class Caption extends define(LabelImageElement, {
  tag: 'caption',
  description: 'A heading with a picture or other components, for a window or another container.',
  keepsBlankText: true,
  parents: ['window', 'panel', 'groupbox', 'tab', 'north', 'south', 'east', 'west', 'center'],
}) {}
