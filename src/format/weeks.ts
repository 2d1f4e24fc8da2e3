import { CalendarDate, getDayOfWeek } from '@internationalized/date';
import { cached } from './cache.js';
import { toLanguageTag } from './locale.js';
import { complete, DAY, toMillis, type WallClock } from './wall-clock.js';

/** Days since 1970-01-01. */
export function dayNumber(fields: Partial<WallClock>): number {
  return Math.floor(toMillis(complete(fields)) / DAY);
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: number): number {
  return ((((day + 3) % 7) + 7) % 7) + 1;
}

export const weekRules = cached((locale: string): { firstDay: number; minimalDays: number } => {
  const tag = toLanguageTag(locale);
  const monday = new CalendarDate(2001, 1, 1);
  const firstDay = ((7 - getDayOfWeek(monday, tag)) % 7) + 1;
  // Not every engine knows how many days a first week needs. Weeks from Monday mostly follow ISO 8601.
  const { weekInfo } = new Intl.Locale(tag) as { weekInfo?: { minimalDays?: number } };
  return { firstDay, minimalDays: weekInfo?.minimalDays ?? (firstDay === 1 ? 4 : 1) };
});

/** The day on which week 1 of a year, or of a month, begins. */
export function startOfFirstWeek(period: { year: number; month?: number }, locale: string): number {
  const { firstDay, minimalDays } = weekRules(locale);
  const first = dayNumber(period);
  const daysBefore = (weekdayOf(first) - firstDay + 7) % 7;
  return first - daysBefore + (7 - daysBefore < minimalDays ? 7 : 0);
}

/** The week, and the year that it counts in, which around New Year is not always the date's. */
export function weekOfYear(clock: WallClock, locale: string): { year: number; week: number } {
  const day = dayNumber(clock);
  let year = clock.year + 1;
  while (startOfFirstWeek({ year }, locale) > day) year--;
  return { year, week: Math.floor((day - startOfFirstWeek({ year }, locale)) / 7) + 1 };
}

export function weekOfMonth(clock: WallClock, locale: string): number {
  const { year, month } = clock;
  return Math.floor((dayNumber(clock) - startOfFirstWeek({ year, month }, locale)) / 7) + 1;
}
