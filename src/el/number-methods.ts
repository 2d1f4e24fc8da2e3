import Big from 'big.js';
import { ARITHMETIC, negate } from './arithmetic.js';
import { narrow, toDecimal, toInteger, toNumber, toText } from './coerce.js';
import { compare } from './comparison.js';
import type { MethodTable } from './methods.js';
import type { Numeric } from './values.js';

export function toLong(value: unknown): number | bigint {
  return narrow(BigInt(toDecimal(value).toFixed(0, Big.roundDown)));
}

export const NUMBER_METHODS: MethodTable<Numeric> = {
  intValue: toInteger,
  longValue: toLong,
  doubleValue: toNumber,
  floatValue: toNumber,
  isNaN: (number) => Number.isNaN(number),
  isInfinite: (number) => number === Infinity || number === -Infinity,
  compareTo: compare,
  add: ARITHMETIC['+'],
  subtract: ARITHMETIC['-'],
  multiply: ARITHMETIC['*'],
  divide: ARITHMETIC['/'],
  remainder: ARITHMETIC['%'],
  negate,
  abs: (number) => (compare(number, 0) < 0 ? negate(number) : number),
  signum: (number) => compare(number, 0),
  max: (number, other) => (compare(number, other) < 0 ? other : number),
  min: (number, other) => (compare(number, other) > 0 ? other : number),
  toPlainString: (number) => toText(toDecimal(number)),
  stripTrailingZeros: (number) => number,
};
