import { readDecimal, shift, writeDecimal } from './decimal.js';
import { FormatError, quote } from './errors.js';
import { formatNumber } from './format-number.js';
import { plainText } from './locale.js';
import { type AffixTexts, type NumberOptions, type NumberStyle, numberStyle } from './number-style.js';

/**
 * Reads what a person typed, and gives exact decimal text such as `-1234.5`, never rounded. The pattern's prefix,
 * suffix and grouping may be left out, and a minus always works. Anything else is a FormatError, blank text too.
 */
export function parseNumber(text: string, pattern: string, options: NumberOptions = {}): string {
  const style = numberStyle(pattern, options);
  const typed = plainText(text).trim();
  const signless = typed.replace(/^[+-]\s*/, '');
  const unsigned = strip(signless, style.positive);
  const innerSign = signless === typed && unsigned.startsWith('-');
  const readings: [negative: boolean, digits: string | null][] = [
    [typed.startsWith('-') || innerSign, innerSign ? unsigned.slice(1) : unsigned],
    [true, stripNegative(typed, style)],
  ];
  for (const [negative, digits] of readings) {
    const number = digits === null ? null : readDigits(digits, style);
    if (number === null) continue;
    return writeDecimal(shift(readDecimal(negative ? `-${number}` : number), -style.pattern.power));
  }
  const example = formatNumber('1234.5', pattern, { ...options, rounding: 'DOWN' });
  throw new FormatError(`${quote(text)} is not a number. Write it like ${example}`);
}

function strip(text: string, affixes: AffixTexts): string {
  const [prefix = '', suffix = ''] = affixes.map((affix) => plainText(affix).trim());
  const rest = text.startsWith(prefix) ? text.slice(prefix.length) : text;
  return (rest.endsWith(suffix) ? rest.slice(0, rest.length - suffix.length) : rest).trim();
}

/** The marks of a negative number must all be there, as in `(12)`, though a unit between them need not be. */
function stripNegative(text: string, { negative, positive }: NumberStyle): string | null {
  const [opening = '', closing = ''] = negative.map((affix, side) =>
    plainText(affix.replace(positive[side]?.trim() ?? '', '')).trim(),
  );
  const [prefix = '', suffix = ''] = negative.map((affix) => plainText(affix).trim());
  if (text.startsWith(prefix) && text.endsWith(suffix)) return strip(text, negative);
  const marked = opening + closing !== '' && text.startsWith(opening) && text.endsWith(closing);
  return marked ? strip(strip(text, [opening, closing]), positive) : null;
}

function readDigits(text: string, style: NumberStyle): string | null {
  const [mantissa = '', exponent = '0', ...moreExponents] = text.split(/e/i);
  const [whole = '', fraction = '', ...moreFractions] = mantissa.split(style.symbols.point);
  const groups = whole.split(plainText(style.symbols.group));
  const digits = groups.join('');
  const valid =
    moreExponents.length + moreFractions.length === 0 &&
    /^\d+$/.test(digits + fraction) &&
    /^[+-]?\d{1,3}$/.test(exponent) &&
    isWellGrouped(groups, style);
  return valid ? `${digits}.${fraction}e${exponent}` : null;
}

/** Refuses `1.5` and `0.125` in German, which would otherwise silently be 15 and 125. */
function isWellGrouped([first = '', ...rest]: string[], style: NumberStyle): boolean {
  if (rest.length === 0) return true;
  const { groupSize, upperGroupSize, pattern } = style;
  const padded = pattern.minWhole > groupSize;
  if (first === '' || (first.startsWith('0') && !padded) || rest.at(-1)?.length !== groupSize) return false;
  const middle = rest.slice(0, -1);
  return [groupSize, upperGroupSize].some(
    (size) => first.length <= size && middle.every((group) => group.length === size),
  );
}
