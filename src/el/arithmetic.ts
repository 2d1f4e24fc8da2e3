import type Big from 'big.js';
import { UiException } from '../core/errors.js';
import type { ArithmeticOperator } from './ast.js';
import { narrow, toDecimal, toNumeric } from './coerce.js';
import { isBig, type Numeric } from './values.js';

type Operation = (left: unknown, right: unknown) => Numeric;

const isWhole = (value: Numeric): value is number | bigint =>
  typeof value === 'bigint' || Number.isSafeInteger(value);

/** Works in the narrowest kind of number that keeps the result exact. */
function operation(
  onDoubles: (a: number, b: number) => number,
  onLongs: (a: bigint, b: bigint) => bigint,
  onDecimals: (a: Big, b: Big) => Big,
): Operation {
  return (left, right) => {
    const a = toNumeric(left);
    const b = toNumeric(right);
    if (typeof a === 'number' && typeof b === 'number') {
      const result = onDoubles(a, b);
      if (Number.isSafeInteger(result) || !isWhole(a) || !isWhole(b)) return result + 0;
    }
    if (isWhole(a) && isWhole(b)) return narrow(onLongs(BigInt(a), BigInt(b)));
    return onDecimals(toDecimal(left), toDecimal(right));
  };
}

export const add = operation(
  (a, b) => a + b,
  (a, b) => a + b,
  (a, b) => a.plus(b),
);

const subtract = operation(
  (a, b) => a - b,
  (a, b) => a - b,
  (a, b) => a.minus(b),
);

const multiply = operation(
  (a, b) => a * b,
  (a, b) => a * b,
  (a, b) => a.times(b),
);

const remainder = operation(
  (a, b) => a % b,
  (a, b) => a % (b || divisionByZero()),
  (a, b) => (b.eq('0') ? divisionByZero() : a.mod(b)),
);

export function divide(left: unknown, right: unknown): Numeric {
  const [a, b] = [left, right].map(toNumeric).map((each) => (typeof each === 'bigint' ? narrow(each) : each));
  if (typeof a === 'number' && typeof b === 'number') return a / b;
  const divisor = toDecimal(right);
  return divisor.eq('0') ? divisionByZero() : toDecimal(left).div(divisor);
}

function divisionByZero(): never {
  throw new UiException('Division by zero.');
}

export function negate(value: unknown): Numeric {
  const number = toNumeric(value);
  if (isBig(number)) return toDecimal(number).neg();
  return typeof number === 'bigint' ? -number : 0 - number;
}

export const ARITHMETIC: Record<ArithmeticOperator, Operation> = {
  '+': (a, b) => {
    try {
      return add(a, b);
    } catch (error) {
      if (!(error instanceof UiException) || (typeof a !== 'string' && typeof b !== 'string')) throw error;
      throw new UiException(`${error.reason} To join text, write += instead of +.`);
    }
  },
  '-': subtract,
  '*': multiply,
  '/': (a, b) => (a == null && b == null ? 0 : divide(a, b)),
  '%': (a, b) => (a == null && b == null ? 0 : remainder(a, b)),
};
