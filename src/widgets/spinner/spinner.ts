import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { addCheckedValue, INT_VALUE } from '../input/number-input.js';
import { SpinnerElement } from './spinner-element.js';

export class Spinner extends define(SpinnerElement, {
  tag: 'spinner',
  description:
    'A field for a whole number, with buttons that step it. The constraint `min 1 max 9` limits it.',
  properties: {
    value: INT_VALUE,
    step: prop.integer('How much a step adds.', { default: 1 }),
  },
}) {}

addCheckedValue(Spinner);
