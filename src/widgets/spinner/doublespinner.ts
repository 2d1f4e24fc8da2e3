import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { addCheckedValue, DOUBLE_VALUE } from '../input/number-input.js';
import { SpinnerElement } from './spinner-element.js';

export class Doublespinner extends define(SpinnerElement, {
  tag: 'doublespinner',
  description: 'A field for a floating-point number, with buttons that step it.',
  properties: {
    value: DOUBLE_VALUE,
    step: prop.number('How much a step adds.', { default: 1 }),
  },
}) {}

addCheckedValue(Doublespinner);
