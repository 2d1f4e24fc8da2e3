import { DAY } from '../../format/wall-clock.js';
import type { DateRules } from './date-rules.js';

// A day is its number since 1970-01-01, so the browser's own time zone never comes into it.

export const dayOf = (iso: string): number => Date.parse(iso.slice(0, 10)) / DAY;
export const dateOf = (day: number): Date => new Date(day * DAY);
export const isoOf = (day: number): string => dateOf(day).toISOString().slice(0, 10);

export const FIRST_DAY = dayOf('0001-01-01');
export const LAST_DAY = dayOf('9999-12-31');

/** What the field's clocks show now, as ISO text. */
export const nowOf = ({ offset }: DateRules): string =>
  new Date(Date.now() + offset * 60_000).toISOString().slice(0, 19);

/** Months since the start of the year 0. */
export const monthOf = (day: number): number => dateOf(day).getUTCFullYear() * 12 + dateOf(day).getUTCMonth();
export const startOfMonth = (month: number): number => new Date(0).setUTCFullYear(0, month, 1) / DAY;

/** The 31st becomes the last day of a shorter month. */
export function addMonths(day: number, count: number): number {
  const month = monthOf(day) + count;
  return Math.min(startOfMonth(month) + dateOf(day).getUTCDate(), startOfMonth(month + 1)) - 1;
}

export const startOfWeek = (day: number, { firstDay }: DateRules): number =>
  day - ((dateOf(day).getUTCDay() - firstDay + 7) % 7);

/** The number of the week that starts on this day. It counts in the year that has enough of its days. */
export function weekNumber(start: number, { minimalDays }: DateRules): number {
  const deciding = start + 7 - minimalDays;
  return Math.floor((deciding - startOfMonth(dateOf(deciding).getUTCFullYear() * 12)) / 7) + 1;
}

/** The first day of a span that may be picked, or null. */
export function firstAllowed(from: number, to: number, rules: DateRules): number | null {
  const today = dayOf(nowOf(rules));
  const last = Math.min(to, rules.max ? dayOf(rules.max) : LAST_DAY);
  for (let day = Math.max(from, rules.min ? dayOf(rules.min) : FIRST_DAY); day <= last; day++)
    if (!rules.barred?.includes(Math.sign(day - today))) return day;
  return null;
}
