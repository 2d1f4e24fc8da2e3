import { getLocalTimeZone } from '@internationalized/date';
import { cached } from './cache.js';
import { toLanguageTag } from './locale.js';
import { resolveZone } from './time-zone.js';

export type NameWidth = 'short' | 'long';

/** Every locale is shown in the Gregorian calendar with Latin digits, so that what is shown can be read back. */
export function intlFormat(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const fixed = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(toLanguageTag(locale), { ...fixed, ...options });
}

function partOf(format: Intl.DateTimeFormat, type: string, millis: number): string {
  return format.formatToParts(millis).find((part) => part.type === type)?.value ?? '';
}

/** From January. Some languages inflect a month `inDate`. */
export const monthNames = cached((locale: string, month: NameWidth, form: 'inDate' | 'alone'): string[] => {
  const alone = intlFormat(locale, { month });
  const inDate = intlFormat(locale, { month, day: 'numeric' });
  return Array.from({ length: 12 }, (_, index) => {
    const name = form === 'inDate' ? partOf(inDate, 'month', Date.UTC(2001, index)) : '';
    return /\p{L}/u.test(name) ? name : alone.format(Date.UTC(2001, index));
  });
});

/** From Monday. */
export const weekdayNames = cached((locale: string, weekday: NameWidth): string[] => {
  const format = intlFormat(locale, { weekday, year: 'numeric', month: 'long', day: 'numeric' });
  return Array.from({ length: 7 }, (_, index) => partOf(format, 'weekday', Date.UTC(2001, 0, 1 + index)));
});

/** AM and PM. */
export const dayPeriodNames = cached((locale: string): string[] => {
  const format = intlFormat(locale, { hour: 'numeric', hourCycle: 'h12' });
  return [9, 15].map((hour) => partOf(format, 'dayPeriod', Date.UTC(2001, 0, 1, hour)));
});

/** BC and AD. */
export const eraNames = cached((locale: string, era: NameWidth): string[] => {
  const format = intlFormat(locale, { era, year: 'numeric' });
  return [-1, 2001].map((year) => partOf(format, 'era', Date.UTC(year, 0)));
});

const zoneFormat = cached((locale: string, timeZone: string, timeZoneName: NameWidth) =>
  intlFormat(locale, { timeZone, timeZoneName }),
);

/** Null for a fixed offset, which has no name. */
export function zoneName(instant: Date, width: NameWidth, locale: string, timeZone?: string): string | null {
  const zone = resolveZone(timeZone ?? getLocalTimeZone());
  if (typeof zone === 'number') return zone === 0 ? 'UTC' : null;
  return partOf(zoneFormat(locale, zone, width), 'timeZoneName', instant.getTime());
}
