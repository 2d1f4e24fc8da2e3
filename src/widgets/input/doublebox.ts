import { define } from '../../core/define.js';
import { addCheckedValue, DOUBLE_VALUE, NumberInputElement } from './number-input.js';

export class Doublebox extends define(NumberInputElement, {
  tag: 'doublebox',
  description: 'A field for a floating-point number.',
  properties: { value: DOUBLE_VALUE },
}) {}

addCheckedValue(Doublebox);
