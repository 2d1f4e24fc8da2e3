import { cached } from './cache.js';
import type { RoundingMode } from './decimal.js';
import { DEFAULT_LOCALE } from './locale.js';
import { type Affixes, type AffixPart, compileNumberPattern, type NumberPattern } from './number-pattern.js';
import { currencyNames, type NumberSymbols, numberSymbols } from './number-symbols.js';

export interface NumberOptions {
  /** `de-CH` or `de_CH`. The default is `en-US`. */
  readonly locale?: string;
  /** The default is `HALF_EVEN`. */
  readonly rounding?: RoundingMode;
  /** The code of the currency that `¤` shows. The default is that of the locale's country. */
  readonly currency?: string;
}

/** Shows all of a number's digits, and groups none. */
export const PLAIN_PATTERN = `0.${'#'.repeat(1000)}`;

export type AffixTexts = readonly [prefix: string, suffix: string];

/** A pattern with a locale's symbols filled in. */
export interface NumberStyle {
  readonly pattern: NumberPattern;
  readonly symbols: NumberSymbols;
  readonly positive: AffixTexts;
  readonly negative: AffixTexts;
  readonly groupSize: number;
  readonly upperGroupSize: number;
}

const styleOf = cached((text: string, locale: string, currency: string): NumberStyle => {
  const pattern = compileNumberPattern(text);
  const symbols = numberSymbols(locale);
  const partText = (part: AffixPart): string => {
    if (typeof part === 'string') return part;
    if (part.symbol === '¤') return currencyNames(locale, currency).sign;
    if (part.symbol === '¤¤') return currencyNames(locale, currency).code;
    return part.symbol === '-' ? symbols.minus : part.symbol;
  };
  const texts = ({ prefix, suffix }: Affixes): AffixTexts => [
    prefix.map(partText).join(''),
    suffix.map(partText).join(''),
  ];
  const [groupSize = 3, upper = groupSize] = pattern.groups;
  return {
    pattern,
    symbols,
    positive: texts(pattern.positive),
    negative: texts(pattern.negative),
    groupSize,
    upperGroupSize: groupSize === 3 && upper === 3 ? symbols.upperGroupSize : upper,
  };
});

/** The pattern `locale:de-CH` means that locale's usual way with numbers. */
export function numberStyle(pattern: string, { locale, currency = '' }: NumberOptions): NumberStyle {
  if (pattern.startsWith('locale:')) return styleOf('#,##0.###', pattern.slice('locale:'.length), currency);
  return styleOf(pattern, locale ?? DEFAULT_LOCALE, currency);
}
