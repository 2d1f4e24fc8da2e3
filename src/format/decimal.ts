import { FormatError, PatternError, quote } from './errors.js';

/** A number, a bigint, decimal text such as `-12.5`, or an object that prints as such text (a `Big`). */
export type DecimalValue = number | bigint | string | { toString(): string };

/** In the order of Java's `BigDecimal.ROUND_*` constants. */
export const ROUNDING_MODES = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** The value 0.`digits` × 10^`point`. The digits have no zero at either end, so zero has none at all. */
export interface Decimal {
  readonly negative: boolean;
  readonly digits: string;
  readonly point: number;
}

const DECIMAL_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

export function readDecimal(value: DecimalValue): Decimal {
  const match = DECIMAL_TEXT.exec(value.toString());
  if (!match) throw new FormatError(`${quote(value.toString())} is not a number.`);
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  const decimal = trimmed(sign === '-', whole + fraction, whole.length + Number(exponent));
  return decimal.digits === '' ? { ...decimal, negative: false } : decimal;
}

function trimmed(negative: boolean, digits: string, point: number): Decimal {
  const start = digits.search(/[1-9]/);
  if (start < 0) return { negative, digits: '', point: 0 };
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return { negative, digits: digits.slice(start, end), point: point - start };
}

/** Multiplies by a power of ten. */
export function shift(decimal: Decimal, places: number): Decimal {
  return decimal.digits === '' ? decimal : { ...decimal, point: decimal.point + places };
}

/** The digits before and after the point, with no padding. */
export function splitDigits({ digits, point }: Decimal): [whole: string, fraction: string] {
  if (point <= 0) return ['', '0'.repeat(-point) + digits];
  return [digits.slice(0, point).padEnd(point, '0'), digits.slice(point)];
}

export function writeDecimal(decimal: Decimal, minFraction = 0): string {
  const [whole, digits] = splitDigits(decimal);
  const fraction = digits.padEnd(minFraction, '0');
  return (decimal.negative && decimal.digits ? '-' : '') + (whole || '0') + (fraction && `.${fraction}`);
}

/** Rounds to `scale` places. What looks like a tie is none if `excess` says that the true magnitude is more or less. */
export function round(decimal: Decimal, scale: number, mode: RoundingMode, excess?: () => number): Decimal {
  const { negative, digits, point } = decimal;
  const keep = point + scale;
  if (keep >= digits.length || digits === '') return decimal;
  const kept = digits.slice(0, Math.max(keep, 0));
  const dropped = keep < 0 ? '0' : digits.slice(keep);
  const pastHalf = dropped === '5' ? (excess?.() ?? 0) : dropped > '5' ? 1 : -1;
  if (mode === 'UNNECESSARY') {
    throw new FormatError(`${writeDecimal(decimal)} has more than ${scale} decimal places.`);
  }
  if (!roundsAway(mode, negative, pastHalf, Number(kept.slice(-1)) % 2 === 1)) {
    return trimmed(negative, kept, point);
  }
  const raised = String(BigInt(kept) + 1n);
  return trimmed(negative, raised, raised.length - scale);
}

function roundsAway(mode: RoundingMode, negative: boolean, pastHalf: number, odd: boolean): boolean {
  switch (mode) {
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return !negative;
    case 'FLOOR':
      return negative;
    case 'HALF_UP':
      return pastHalf >= 0;
    case 'HALF_DOWN':
      return pastHalf > 0;
    case 'HALF_EVEN':
      return pastHalf > 0 || (pastHalf === 0 && odd);
    default:
      throw new PatternError(
        `${quote(mode)} is not a rounding mode. Use one of ${ROUNDING_MODES.join(', ')}.`,
      );
  }
}

/** Decimal text with exactly `scale` places, like Java's `setScale`. */
export function roundDecimal(value: DecimalValue, scale: number, mode: RoundingMode = 'HALF_EVEN'): string {
  return writeDecimal(round(readDecimal(value), scale, mode), scale);
}
