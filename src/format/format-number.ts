import { type Decimal, type DecimalValue, readDecimal, round, shift, splitDigits } from './decimal.js';
import { type NumberOptions, type NumberStyle, numberStyle } from './number-style.js';

type Rounder = (decimal: Decimal, scale: number) => Decimal;

/** Formats by a pattern of Java's DecimalFormat. The empty pattern groups the digits and keeps them all. */
export function formatNumber(value: DecimalValue, pattern: string, options: NumberOptions = {}): string {
  const style = numberStyle(pattern, options);
  if (Number.isNaN(value)) return 'NaN';
  if (value === Infinity) return style.positive.join('∞');
  if (value === -Infinity) return style.negative.join('∞');
  const { power, exponentDigits, maxFraction } = style.pattern;
  const decimal = shift(readDecimal(value), power);
  const excess = typeof value === 'number' ? () => binaryExcess(value * 10 ** power, decimal) : undefined;
  const rounder: Rounder = (exact, scale) => round(exact, scale, options.rounding ?? 'HALF_EVEN', excess);
  const digits =
    exponentDigits > 0 ? scientific(decimal, style, rounder) : fixed(rounder(decimal, maxFraction), style);
  return (decimal.negative ? style.negative : style.positive).join(digits);
}

/** A float only looks like a tie: 0.15 is really 0.1499…, and Java rounds it down. */
function binaryExcess(value: number, shown: Decimal): number {
  const { digits } = readDecimal(value.toPrecision(100));
  if (digits === shown.digits) return 0;
  return digits > shown.digits ? 1 : -1;
}

function fixed(decimal: Decimal, style: NumberStyle): string {
  const { minWhole, minFraction, groups } = style.pattern;
  const [wholeDigits, fractionDigits] = splitDigits(decimal);
  const fraction = fractionDigits.padEnd(minFraction, '0');
  const whole = wholeDigits.padStart(minWhole, '0') || (fraction ? '' : '0');
  return withPoint(groups.length > 0 ? grouped(whole, style) : whole, fraction, style);
}

function grouped(whole: string, { groupSize, upperGroupSize, symbols }: NumberStyle): string {
  const groups: string[] = [];
  for (let end = whole.length, size = groupSize; end > 0; end -= size, size = upperGroupSize) {
    groups.push(whole.slice(Math.max(end - size, 0), end));
  }
  return groups.reverse().join(symbols.group);
}

function scientific(exact: Decimal, style: NumberStyle, rounder: Rounder): string {
  const { minWhole, maxWhole, minFraction, maxFraction, exponentDigits } = style.pattern;
  const decimal = rounder(exact, maxWhole + maxFraction - exact.point);
  const engineering = maxWhole > 1 && maxWhole > minWhole;
  let exponent = engineering
    ? Math.floor((decimal.point - 1) / maxWhole) * maxWhole
    : decimal.point - minWhole;
  if (decimal.digits === '') exponent = 0;
  const [wholeDigits, fraction] = splitDigits(shift(decimal, -exponent));
  const whole = wholeDigits.padStart(engineering ? 1 : minWhole, '0');
  const mantissa = withPoint(whole, fraction.padEnd(minWhole + minFraction - whole.length, '0'), style);
  const sign = exponent < 0 ? style.symbols.minus : '';
  return `${mantissa || '0'}E${sign}${String(Math.abs(exponent)).padStart(exponentDigits, '0')}`;
}

function withPoint(whole: string, fraction: string, { pattern, symbols }: NumberStyle): string {
  return fraction || pattern.alwaysPoint ? whole + symbols.point + fraction : whole;
}
