import { define } from '../../core/define.js';
import { addCheckedValue, INT_VALUE, NumberInputElement } from './number-input.js';

export { NumberInputElement };

export class Intbox extends define(NumberInputElement, {
  tag: 'intbox',
  description: 'A field for a whole number of 32 bits.',
  properties: { value: INT_VALUE },
}) {}

addCheckedValue(Intbox);
