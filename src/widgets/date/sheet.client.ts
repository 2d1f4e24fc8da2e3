import { cached } from '../../format/cache.js';
import { intlFormat } from '../../format/date-names.js';
import type { DateRules } from './date-rules.js';
import { addMonths, dateOf, monthOf, startOfMonth, startOfWeek } from './days.client.js';

export type Level = 'day' | 'month' | 'year';

export interface Cell {
  /** Its first and last day. */
  from: number;
  to: number;
  text: string;
  name: string;
  /** It belongs to the sheet before or after. */
  isOutside: boolean;
}

/** What a calendar shows at one time: a month's days, a year's months or a decade's years. */
export interface Sheet {
  title: string;
  rows: Cell[][];
  /** How many months on the next sheet is. */
  months: number;
  /** The day so many cells further on. */
  move(day: number, cells: number): number;
}

const FORMATS = {
  day: { dateStyle: 'full' },
  month: { month: 'long', year: 'numeric' },
  shortMonth: { month: 'short' },
  year: { year: 'numeric' },
  weekday: { weekday: 'long' },
  shortWeekday: { weekday: 'short' },
  narrowWeekday: { weekday: 'narrow' },
} as const;
type Format = keyof typeof FORMATS;

const formatOf = cached((locale: string, format: Format) => intlFormat(locale, FORMATS[format]));
export const nameOf = (day: number, format: Format, { locale }: DateRules): string =>
  formatOf(locale, format).format(dateOf(day));

function grid(rows: number, columns: number, cell: (index: number) => Cell): Cell[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(row * columns + column)),
  );
}

/** The sheet that a day is on. */
export function sheetOf(day: number, level: Level, rules: DateRules): Sheet {
  const month = monthOf(day);
  if (level === 'day') {
    const start = startOfWeek(startOfMonth(month), rules);
    // Always six weeks, so that the buttons stay under the pointer.
    const rows = grid(6, 7, (index) => {
      const from = start + index;
      const text = String(dateOf(from).getUTCDate());
      return { from, to: from, text, name: nameOf(from, 'day', rules), isOutside: monthOf(from) !== month };
    });
    return { title: nameOf(day, 'month', rules), rows, months: 1, move: (from, cells) => from + cells };
  }
  const isYears = level === 'year';
  const [span, months] = isYears ? [12, 120] : [1, 12];
  const first = month - (month % months);
  const rows = grid(4, 3, (index) => {
    const start = first + (isYears ? index - 1 : index) * span;
    const from = startOfMonth(start);
    return {
      from,
      to: startOfMonth(start + span) - 1,
      text: isYears ? String(start / 12) : nameOf(from, 'shortMonth', rules),
      name: nameOf(from, level, rules),
      isOutside: start < first || start >= first + months,
    };
  });
  const title = isYears ? `${first / 12} – ${first / 12 + 9}` : nameOf(day, 'year', rules);
  return { title, rows, months, move: (from, cells) => addMonths(from, cells * span) };
}
