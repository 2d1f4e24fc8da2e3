import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { XulElement } from '../base/xul-element.js';

export class Label extends define(XulElement, {
  tag: 'label',
  description: 'A piece of text.',
  argument: 'value',
  textAs: 'value',
  children: [],
  properties: {
    value: prop.text('The text.'),
    multiline: prop.flag('Whether line breaks in the text are kept.'),
    pre: prop.flag('Whether line breaks and runs of spaces are kept.'),
    maxlength: prop.integer('The most characters to show before an ellipsis; 0 for all.', { min: 0 }),
  },
}) {}
