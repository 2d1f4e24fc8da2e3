import { zoneName } from './date-names.js';
import { compileDatePattern } from './date-pattern.js';
import { type DateOptions, resolveDatePattern } from './date-styles.js';
import { FormatError, quote } from './errors.js';
import { formatDate } from './format-date.js';
import { DEFAULT_LOCALE } from './locale.js';
import { comparable, scanDate, type ScannedDate } from './scan-date.js';
import { offsetAt, readOffset, toInstant, toWallClock } from './time-zone.js';
import { complete, DAY, fromMillis, isValidWallClock, toMillis, type WallClock } from './wall-clock.js';
import { dayNumber, startOfFirstWeek, weekdayOf, weekRules } from './weeks.js';

export interface DateParseOptions extends DateOptions {
  /**
   * Lets 30 February roll over into March, takes any usual separator and a month by name or number, and lets the
   * time be left off the end.
   */
  readonly lenient?: boolean;
  /** The first of the hundred years that a two-digit year falls in. The default is 80 years ago. */
  readonly twoDigitYearStart?: number;
  /** The fields that the pattern lacks. The default is 1970-01-01 00:00. */
  readonly defaults?: Partial<WallClock>;
}

/** Reads a whole text by a pattern or a style. What does not fit is a FormatError, blank text too. */
export function parseDate(text: string, format: string, options: DateParseOptions = {}): Date {
  const { clock, instant } = read(text, format, options);
  return instant ?? toInstant(clock, options.timeZone);
}

/** As `parseDate`, but gives the fields. The time zone matters only if the text names an offset. */
export function parseWallClock(text: string, format: string, options: DateParseOptions = {}): WallClock {
  const { clock, instant } = read(text, format, options);
  return instant ? toWallClock(instant, options.timeZone) : clock;
}

const EXAMPLE = { year: 2031, month: 12, day: 25, hour: 18, minute: 30 };

function read(text: string, format: string, options: DateParseOptions): { clock: WallClock; instant?: Date } {
  const { locale = DEFAULT_LOCALE, timeZone, lenient = false } = options;
  const tokens = compileDatePattern(resolveDatePattern(format, options));
  const fail = (problem: string): never => {
    throw new FormatError(`${quote(text)} ${problem}. Write it like ${formatDate(EXAMPLE, format, options)}`);
  };
  const scanned = scanDate(text, tokens, { locale, timeZone, lenient }) ?? fail('is not a date or time');
  const { values, shortYear, zone } = scanned;
  if (!lenient && shortYear && shortYear.count > 2) fail('needs the whole year');
  if (values.d === undefined && (values.W ?? values.F) !== undefined)
    fail('does not give the day of the month');
  const typed = fieldsOf(scanned, locale, options);
  const clock = fromMillis(toMillis(typed));
  if (!isValidWallClock(clock) || (!lenient && !(isValidWallClock(typed) && isConsistent(scanned, clock)))) {
    fail('is a date or time that does not exist');
  }
  if (zone === undefined) return { clock };
  const offset = offsetOf(zone, clock, locale, timeZone) ?? fail('has an impossible time zone');
  return { clock, instant: new Date(toMillis(clock) - offset) };
}

function fieldsOf({ values, shortYear }: ScannedDate, locale: string, options: DateParseOptions): WallClock {
  const defaults = complete(options.defaults ?? {});
  let year = values.y ?? values.Y ?? defaults.year;
  if (shortYear) {
    const start = options.twoDigitYearStart ?? new Date().getFullYear() - 80;
    year = start + ((year - (start % 100) + 100) % 100);
  }
  if (values.G === 0) year = 1 - year;
  let date = { year, month: values.M ?? defaults.month, day: values.d ?? defaults.day };
  if (values.d === undefined && values.D !== undefined) {
    date = fromMillis((dayNumber({ year }) + values.D - 1) * DAY);
  } else if (values.d === undefined && values.w !== undefined) {
    const { firstDay } = weekRules(locale);
    const intoWeek = ((values.u ?? firstDay) - firstDay + 7) % 7;
    date = fromMillis((startOfFirstWeek({ year }, locale) + (values.w - 1) * 7 + intoWeek) * DAY);
  }
  return {
    ...date,
    hour: hourOf(values) ?? defaults.hour,
    minute: values.m ?? defaults.minute,
    second: values.s ?? defaults.second,
    millisecond: values.S ?? defaults.millisecond,
  };
}

function hourOf({ H, k, K, h, a = 0 }: ScannedDate['values']): number | undefined {
  if (H !== undefined) return H;
  if (k !== undefined) return k === 24 ? 0 : k;
  const hour = K ?? (h === 12 ? 0 : h);
  return hour !== undefined && hour < 12 ? hour + 12 * a : hour;
}

/** The checks that the finished fields no longer show. */
function isConsistent({ values }: ScannedDate, clock: WallClock): boolean {
  const { h = 1, k = 1, K = 0, w = 1, D = 1, u, d } = values;
  const daysInYear = dayNumber({ year: clock.year + 1 }) - dayNumber({ year: clock.year });
  const inRange = h >= 1 && h <= 12 && k >= 1 && K <= 11 && w >= 1 && w <= 53 && D >= 1 && D <= daysInYear;
  const wholeDate = d !== undefined && values.M !== undefined && values.y !== undefined;
  return inRange && (u === undefined || !wholeDate || u === weekdayOf(dayNumber(clock)));
}

/** A name such as EST stands for the offset that the zone had under that name, then or in that year. */
function offsetOf(zone: string, clock: WallClock, locale: string, timeZone?: string): number | null {
  const { year } = clock;
  const samples = [clock, { year }, { year, month: 7 }].map((fields) => toInstant(fields, timeZone));
  const named = samples.find((sample) =>
    (['short', 'long'] as const).some(
      (width) => comparable(zoneName(sample, width, locale, timeZone) ?? '') === zone,
    ),
  );
  return named ? offsetAt(named, timeZone) : readOffset(zone);
}
