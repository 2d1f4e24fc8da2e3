import { cached } from './cache.js';
import { currencyOf } from './currencies.js';
import { PatternError, quote } from './errors.js';
import { toLanguageTag } from './locale.js';

export interface NumberSymbols {
  readonly point: string;
  readonly group: string;
  readonly minus: string;
  /** The size of the groups left of the thousands: 2 in India, and 3 elsewhere. */
  readonly upperGroupSize: number;
}

export const numberSymbols = cached((locale: string): NumberSymbols => {
  const parts = new Intl.NumberFormat(toLanguageTag(locale), { numberingSystem: 'latn' }).formatToParts(
    -1234567890.5,
  );
  const part = (type: string): string | undefined => parts.find((each) => each.type === type)?.value;
  return {
    point: part('decimal') ?? '.',
    group: part('group') ?? ',',
    minus: part('minusSign') ?? '-',
    upperGroupSize: parts.filter((each) => each.type === 'integer').at(-2)?.value.length ?? 3,
  };
});

/** An empty code means the currency of the locale's country. */
export const currencyNames = cached((locale: string, code: string): { code: string; sign: string } => {
  if (!/^([A-Z]{3})?$/.test(code))
    throw new PatternError(`${quote(code)} is not a currency code such as "EUR".`);
  const tag = toLanguageTag(locale);
  const currency = code || currencyOf(tag);
  const parts = new Intl.NumberFormat(tag, { style: 'currency', currency }).formatToParts(1);
  return { code: currency, sign: parts.find((part) => part.type === 'currency')?.value ?? currency };
});

/** The locale's own pattern for an amount of money or a percentage. */
export const numberStylePattern = cached((style: 'currency' | 'percent', locale: string): string => {
  const currency = currencyNames(locale, '').code;
  const format = new Intl.NumberFormat(toLanguageTag(locale), { style, currency, numberingSystem: 'latn' });
  const signs: Record<string, string> = { integer: '#,##0', decimal: '.', currency: '¤', percentSign: '%' };
  return format
    .formatToParts(0)
    .map(({ type, value }) => signs[type] ?? value)
    .join('');
});
