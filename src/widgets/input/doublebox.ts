import { define } from '../../core/define.js';
import { prop, toNumber } from '../../core/property.js';
import { NUMBER_VALUE, NumberInputElement } from './number-input.js';

export class Doublebox extends define(NumberInputElement, {
  tag: 'doublebox',
  description: 'A field for a floating-point number.',
  properties: {
    value: prop.object<number, number | string>('number | null', 'The number; null while it is empty.', {
      ...NUMBER_VALUE,
      coerce: (given) => (String(given).trim() === '' ? null : toNumber(given)),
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

  protected override parse(text: string): number | null {
    const decimal = this.parseDecimal(text);
    if (decimal === null) return null;
    if (!Number.isFinite(Number(decimal))) throw this.notANumber();
    return Number(decimal);
  }
}
