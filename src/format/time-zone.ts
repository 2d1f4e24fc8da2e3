import { CalendarDateTime, fromAbsolute, getLocalTimeZone } from '@internationalized/date';
import { cached } from './cache.js';
import { FormatError, PatternError, quote } from './errors.js';
import { fromMillis, requireValid, toMillis, type WallClock } from './wall-clock.js';

/** `Z`, `UTC`, `GMT+8`, `+0530` and the like, in lower case. */
export const OFFSET = /(?:gmt|utc)?([+-])(\d\d?)(?::?(\d\d)(?::(\d\d))?)?|gmt|utc|z/;
const WHOLE_OFFSET = new RegExp(`^(?:${OFFSET.source})$`);

/** In milliseconds, or null if the text is no offset. */
export function readOffset(text: string): number | null {
  const match = WHOLE_OFFSET.exec(text.toLowerCase());
  if (!match) return null;
  const [hours = 0, minutes = 0, seconds = 0] = match.slice(2).map((part) => Number(part ?? 0));
  if (hours > 23 || minutes > 59 || seconds > 59) return null;
  return (match[1] === '-' ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

/** An IANA name, or the milliseconds of a fixed offset such as Java's `GMT+8`, which Intl does not take. */
export const resolveZone = cached((timeZone: string): string | number => {
  try {
    return readOffset(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new PatternError(`${quote(timeZone)} is not a time zone. Write it like "Europe/Paris" or "GMT+8".`);
  }
});

/** How many milliseconds the zone's clocks are ahead of UTC at that instant. */
export function offsetAt(instant: Date, timeZone = getLocalTimeZone()): number {
  if (Number.isNaN(instant.getTime())) throw new FormatError('The date is invalid.');
  const zone = resolveZone(timeZone);
  return typeof zone === 'number' ? zone : fromAbsolute(instant.getTime(), zone).offset;
}

export function toWallClock(instant: Date, timeZone?: string): WallClock {
  return fromMillis(instant.getTime() + offsetAt(instant, timeZone));
}

/** A time that the clocks skip moves forward by the gap, and one that they repeat is taken the first time. */
export function toInstant(fields: Partial<WallClock>, timeZone = getLocalTimeZone()): Date {
  const clock = requireValid(fields);
  const zone = resolveZone(timeZone);
  if (typeof zone === 'number') return new Date(toMillis(clock) - zone);
  const { year, month, day, hour, minute, second, millisecond } = clock;
  return new CalendarDateTime(year, month, day, hour, minute, second, millisecond).toDate(zone);
}

/** One of Intl's formats in any zone, also a fixed offset. It cannot show the zone's name. */
export function zonedFormat(
  locale: string,
  timeZone: string,
  parts: Intl.DateTimeFormatOptions,
): (instant: Date) => string {
  const zone = resolveZone(timeZone);
  const [name, offset] = typeof zone === 'number' ? ['UTC', zone] : [zone, 0];
  const format = new Intl.DateTimeFormat(locale, { ...parts, timeZone: name });
  return (instant) => format.format(instant.getTime() + offset);
}
