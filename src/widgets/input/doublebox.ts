import { define } from '../../core/define.js';
import { DOUBLE_VALUE, NumberInputElement } from './number-input.js';

export class Doublebox extends define(NumberInputElement, {
  tag: 'doublebox',
  description: 'A field for a floating-point number.',
  properties: { value: DOUBLE_VALUE },
}) {
  override get value(): number | null {
    this.checkUserError();
    return super.value;
  }

  override set value(value: number | null) {
    this.assign(value);
  }
}
