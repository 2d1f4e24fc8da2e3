import Big from 'big.js';
import { roundDecimal, ROUNDING_MODES, type RoundingMode } from '../format/index.js';
import { ARITHMETIC, negate } from './arithmetic.js';
import { narrow, toDecimal, toInteger, toNumber, toText } from './coerce.js';
import { compare } from './comparison.js';
import type { MethodTable } from './methods.js';
import type { Numeric } from './values.js';

export function toLong(value: unknown): number | bigint {
  return narrow(BigInt(toDecimal(value).toFixed(0, Big.roundDown)));
}

/** The mode is a name or the number of a `BigDecimal.ROUND_*` constant. */
function setScale(number: Numeric, scale: unknown, mode: unknown = 'UNNECESSARY'): Big {
  const name = typeof mode === 'number' ? ROUNDING_MODES[mode] : mode;
  return new Big(roundDecimal(number, toInteger(scale), toText(name) as RoundingMode));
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
  divide: (number, divisor, scale, mode) => {
    const quotient = ARITHMETIC['/'](toDecimal(number), divisor);
    return mode === undefined ? quotient : setScale(quotient, scale, mode);
  },
  setScale,
  remainder: ARITHMETIC['%'],
  negate,
  abs: (number) => (compare(number, 0) < 0 ? negate(number) : number),
  signum: (number) => compare(number, 0),
  max: (number, other) => (compare(number, other) < 0 ? other : number),
  min: (number, other) => (compare(number, other) > 0 ? other : number),
  toPlainString: (number) => toText(toDecimal(number)),
  stripTrailingZeros: (number) => number,
};
