import { define } from '../../core/define.js';
import { INT_VALUE, NumberInputElement } from './number-input.js';

export { NumberInputElement };

export class Intbox extends define(NumberInputElement, {
  tag: 'intbox',
  description: 'A field for a whole number of 32 bits.',
  properties: { value: INT_VALUE },
}) {
  override get value(): number | null {
    this.checkUserError();
    return super.value;
  }

  override set value(value: number | null) {
    this.assign(value);
  }

  protected override get isWhole(): boolean {
    return true;
  }
}
