import { cached } from './cache.js';
import { PatternError, quote } from './errors.js';

export const DEFAULT_LOCALE = 'en-US';

/** The standard tag for a locale written either way: `de_CH` and `de-ch` give `de-CH`. */
export const toLanguageTag = cached((locale: string): string => {
  try {
    return new Intl.Locale(locale.trim().replaceAll('_', '-')).toString();
  } catch {
    throw new PatternError(`${quote(locale)} is not a locale. Write it like "de" or "de-CH".`);
  }
});

/** Evens out what people type and what locales print: kinds of space, minus and digit, and direction marks. */
export function plainText(text: string): string {
  return text
    .normalize('NFKC')
    .replaceAll(/[\u061c\u200e\u200f]/g, '')
    .replaceAll(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replaceAll('\u2212', '-')
    .replaceAll('\u2019', "'");
}
