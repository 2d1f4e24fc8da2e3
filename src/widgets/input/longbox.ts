import { define } from '../../core/define.js';
import { expected, prop } from '../../core/property.js';
import { NUMBER_VALUE, NumberInputElement } from './number-input.js';

type Input = bigint | number | string;

function toLong(given: Input): bigint | null {
  const text = String(given).trim();
  if (text === '') return null;
  const isExact = typeof given === 'number' ? Number.isSafeInteger(given) : /^[+-]?\d+$/.test(text);
  if (isExact && BigInt.asIntN(64, BigInt(text)) === BigInt(text)) return BigInt(text);
  throw expected('an exact whole number of 64 bits', given);
}

export class Longbox extends define(NumberInputElement, {
  tag: 'longbox',
  description: 'A field for a whole number of 64 bits, held exactly.',
  properties: {
    value: prop.object<bigint, Input>('bigint | null', 'The number; null while it is empty.', {
      ...NUMBER_VALUE,
      coerce: toLong,
    }),
  },
}) {
  override get value(): bigint | null {
    this.checkUserError();
    return super.value;
  }

  override set value(value: Input | null) {
    this.assign(value);
  }

  protected override get isWhole(): boolean {
    return true;
  }

  protected override parse(text: string): bigint | null {
    return this.parseWhole(text, 64);
  }
}
