import { define } from '../../core/define.js';
import { prop } from '../../core/property.js';
import { NUMBER_VALUE, NumberInputElement } from './number-input.js';

export { NumberInputElement };

export class Intbox extends define(NumberInputElement, {
  tag: 'intbox',
  description: 'A field for a whole number of 32 bits.',
  properties: {
    value: prop.optionalInteger('The number; null while it is empty.', {
      ...NUMBER_VALUE,
      min: -(2 ** 31),
      max: 2 ** 31 - 1,
    }),
  },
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

  protected override parse(text: string): number | null {
    const number = this.parseWhole(text, 32);
    return number === null ? null : Number(number);
  }
}
