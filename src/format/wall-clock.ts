import { FormatError, quote } from './errors.js';

/** What a calendar and a clock show, in no time zone. Months count from 1. */
export interface WallClock {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

export const DAY = 86_400_000;
const EPOCH: WallClock = {
  year: 1970,
  month: 1,
  day: 1,
  hour: 0,
  minute: 0,
  second: 0,
  millisecond: 0,
};
const FIELDS = Object.keys(EPOCH) as (keyof WallClock)[];

/** Fills the missing fields from 1970-01-01 00:00. It reads by name, so a CalendarDate or a Time will do. */
export function complete(fields: Partial<WallClock>): WallClock {
  const clock: Record<keyof WallClock, number> = { ...EPOCH };
  for (const name of FIELDS) clock[name] = fields[name] ?? EPOCH[name];
  return clock;
}

/** The fields as if they were UTC, for calendar arithmetic. Fields past their range roll over. */
export function toMillis({ year, month, day, hour, minute, second, millisecond }: WallClock): number {
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.setUTCHours(hour, minute, second, millisecond);
}

export function fromMillis(millis: number): WallClock {
  const date = new Date(millis);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
  };
}

/** Whether there is such a day and time, in the years 1 to 9999. */
export function isValidWallClock(clock: WallClock): boolean {
  const rolled = fromMillis(toMillis(clock));
  return clock.year >= 1 && clock.year <= 9999 && FIELDS.every((name) => rolled[name] === clock[name]);
}

export function requireValid(fields: Partial<WallClock>): WallClock {
  const clock = complete(fields);
  if (isValidWallClock(clock)) return clock;
  const { year, month, day, hour, minute, second } = clock;
  throw new FormatError(
    `There is no such date and time as ${year}-${month}-${day} ${hour}:${minute}:${second}.`,
  );
}

/** `2024-02-29T13:05:00.000`, which sorts as text. */
export function toIsoText(fields: Partial<WallClock>): string {
  return new Date(toMillis(requireValid(fields))).toISOString().slice(0, -1);
}

const ISO = /^(?=\d)(?:(\d{4})-(\d\d)-(\d\d)(?:T(?=\d)|$))?(?:(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,3}))?)?)?$/;

/** Reads `2024-02-29`, `13:05` or both with a `T` between. Seconds and their fraction are optional. */
export function fromIsoText(text: string): WallClock {
  const match = ISO.exec(text);
  if (!match) throw new FormatError(`${quote(text)} is not a date or time such as 2024-02-29T13:05.`);
  const values = [...match.slice(1, -1), match.at(-1)?.padEnd(3, '0')];
  return requireValid(
    Object.fromEntries(FIELDS.map((name, index) => [name, Number(values[index] ?? EPOCH[name])])),
  );
}
