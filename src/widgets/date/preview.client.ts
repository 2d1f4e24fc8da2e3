import { dayPeriodNames, monthNames, weekdayNames } from '../../format/date-names.js';
import { compileDatePattern } from '../../format/date-pattern.js';

/**
 * Guesses how the server will write a day and time, or gives null. The whole formatter would bring the arithmetic of
 * time zones along, and the server corrects a wrong guess.
 */
export function preview(iso: string, pattern: string, locale: string): string | null {
  const [y, M, d, H = 0, m = 0, s = 0] = iso.split(/\D/).map(Number) as [number, number, number, ...number[]];
  const numbers: Record<string, number> = {
    y,
    M,
    L: M,
    d,
    H,
    k: H || 24,
    K: H % 12,
    h: H % 12 || 12,
    m,
    s,
    S: 0,
  };
  const texts = compileDatePattern(pattern).map((token) => {
    if (typeof token === 'string') return token;
    const { letter, count } = token;
    const width = count < 4 ? 'short' : 'long';
    if (letter === 'a') return dayPeriodNames(locale)[H < 12 ? 0 : 1];
    if (letter === 'E') return weekdayNames(locale, width).at(new Date(iso.slice(0, 10)).getUTCDay() - 1);
    if ('ML'.includes(letter) && count > 2)
      return monthNames(locale, width, letter === 'L' ? 'alone' : 'inDate')[M - 1];
    return (letter === 'y' && count === 2 ? y % 100 : numbers[letter])?.toString().padStart(count, '0');
  });
  return texts.includes(undefined) ? null : texts.join('');
}

/** The letters of a pattern's fields. */
export const lettersOf = (pattern: string): string =>
  compileDatePattern(pattern)
    .map((token) => (typeof token === 'string' ? '' : token.letter))
    .join('');
