import { dayPeriodNames, eraNames, monthNames, weekdayNames, zoneName } from './date-names.js';
import { compileDatePattern, type DateField, isNumericField } from './date-pattern.js';
import { type DateOptions, resolveDatePattern } from './date-styles.js';
import { DEFAULT_LOCALE } from './locale.js';
import { offsetAt, toInstant, toWallClock } from './time-zone.js';
import { requireValid, type WallClock } from './wall-clock.js';
import { dayNumber, weekdayOf, weekOfMonth, weekOfYear } from './weeks.js';

/**
 * Formats by a pattern of Java's SimpleDateFormat, or by a style. A Date is shown as the time zone's clocks show
 * it, and wall-clock fields are shown as they are.
 */
export function formatDate(
  value: Date | Partial<WallClock>,
  format: string,
  options: DateOptions = {},
): string {
  const { locale = DEFAULT_LOCALE, timeZone } = options;
  const tokens = compileDatePattern(resolveDatePattern(format, options));
  const clock = value instanceof Date ? toWallClock(value, timeZone) : requireValid(value);
  const alone = tokens.filter((token) => typeof token !== 'string').length === 1;
  const show = (field: DateField): string | undefined => {
    if (!'zZX'.includes(field.letter)) return fieldText(field, clock, locale, alone);
    return zoneText(field, value instanceof Date ? value : toInstant(clock, timeZone), locale, timeZone);
  };
  return tokens.map((token) => (typeof token === 'string' ? token : show(token))).join('');
}

const pad = (value: number, length: number): string => String(value).padStart(length, '0');

function fieldText(field: DateField, clock: WallClock, locale: string, alone: boolean): string | undefined {
  const { letter, count } = field;
  const width = count < 4 ? 'short' : 'long';
  if (letter === 'G') return eraNames(locale, width)[clock.year > 0 ? 1 : 0];
  if (letter === 'E') return weekdayNames(locale, width)[weekdayOf(dayNumber(clock)) - 1];
  if (letter === 'a') return dayPeriodNames(locale)[clock.hour < 12 ? 0 : 1];
  if (!isNumericField(field)) {
    return monthNames(locale, width, letter === 'L' || alone ? 'alone' : 'inDate')[clock.month - 1];
  }
  const number = NUMBERS[letter]?.(clock, locale) ?? 0;
  return pad(count === 2 && 'yY'.includes(letter) ? number % 100 : number, count);
}

const NUMBERS: Record<string, (clock: WallClock, locale: string) => number> = {
  y: ({ year }) => (year > 0 ? year : 1 - year),
  Y: (clock, locale) => weekOfYear(clock, locale).year,
  M: ({ month }) => month,
  L: ({ month }) => month,
  w: (clock, locale) => weekOfYear(clock, locale).week,
  W: weekOfMonth,
  D: (clock) => dayNumber(clock) - dayNumber({ year: clock.year }) + 1,
  d: ({ day }) => day,
  F: ({ day }) => Math.ceil(day / 7),
  u: (clock) => weekdayOf(dayNumber(clock)),
  H: ({ hour }) => hour,
  k: ({ hour }) => hour || 24,
  K: ({ hour }) => hour % 12,
  h: ({ hour }) => hour % 12 || 12,
  m: ({ minute }) => minute,
  s: ({ second }) => second,
  S: ({ millisecond }) => millisecond,
};

function zoneText({ letter, count }: DateField, instant: Date, locale: string, timeZone?: string): string {
  const offset = Math.trunc(offsetAt(instant, timeZone) / 60_000);
  const hours = (offset < 0 ? '-' : '+') + pad(Math.floor(Math.abs(offset) / 60), 2);
  const minutes = pad(Math.abs(offset) % 60, 2);
  if (letter === 'z') {
    return zoneName(instant, count < 4 ? 'short' : 'long', locale, timeZone) ?? `GMT${hours}:${minutes}`;
  }
  if (letter === 'X' && offset === 0) return 'Z';
  if (letter === 'Z' || count === 2) return hours + minutes;
  return count === 1 ? hours : `${hours}:${minutes}`;
}
