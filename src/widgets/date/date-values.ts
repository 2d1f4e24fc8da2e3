import {
  CalendarDate,
  CalendarDateTime,
  fromAbsolute,
  Time,
  type ZonedDateTime,
} from '@internationalized/date';
import type { Component } from '../../core/component.js';
import { UiException } from '../../core/errors.js';
import { expected, prop, type Property } from '../../core/property.js';
import { FormatError } from '../../format/errors.js';
import { resolveZone, toInstant, toWallClock } from '../../format/time-zone.js';
import {
  complete,
  fromIsoText,
  isValidWallClock,
  toIsoText,
  type WallClock,
} from '../../format/wall-clock.js';
import { LOCALE, TIME_ZONE, timeZoneOf } from '../input/regional.js';

// The value of a datebox, a timebox or a calendar, in all its forms.

/** An instant, calendar fields such as a `CalendarDate` has, or ISO text. */
export type DateInput = Date | Partial<WallClock> | string | number;

const HOUR = 3_600_000;

function readDate(given: DateInput, timeZone: string): Date | null {
  if (given instanceof Date) return given;
  if (typeof given === 'number' || (typeof given === 'string' && /T.*(Z|[+-]\d\d:\d\d)$/.test(given)))
    return new Date(given);
  if (typeof given === 'string') return toInstant(fromIsoText(given.trim()), timeZone);
  if ('offset' in given) return (given as ZonedDateTime).toDate();
  return 'year' in given || 'hour' in given ? toInstant(given, timeZone) : null;
}

/** Fields and text without an offset are read as the zone's clocks show them. */
export function toDate(given: unknown, timeZone: string): Date | null {
  if (given == null || given === '') return null;
  try {
    const date = ['object', 'string', 'number'].includes(typeof given) && readDate(given, timeZone);
    if (date && isValidWallClock(toWallClock(date, timeZone))) return date;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
  throw expected('a Date in the years 1 to 9999, or text such as 2024-02-29 or 13:05', given);
}

/** `toDate` in the component's zone, with an error that names it. */
export function dateFor(component: Component, given: unknown): Date | null {
  try {
    return toDate(given, timeZoneOf(component));
  } catch (error) {
    if (!(error instanceof UiException)) throw error;
    throw new UiException(`Wrong value for "value" of <${component.table.tag}>: ${error.reason}`);
  }
}

export const isoOf = (date: Date | null, timeZone: string): string | null =>
  date && toIsoText(toWallClock(date, timeZone)).slice(0, 19);

export const startOfDay = ({ year, month, day }: Partial<WallClock>, timeZone: string): Date =>
  toInstant({ year, month, day }, timeZone);

/** The fields that a new day or time keeps. A day that starts at 01:00, as the clocks skip midnight, passes on no hour. */
export function keptFields(date: Date | null, timeZone: string): WallClock {
  if (!date) return complete({});
  const clock = toWallClock(date, timeZone);
  return startOfDay(clock, timeZone).getTime() === date.getTime()
    ? { ...clock, hour: 0, minute: 0, second: 0 }
    : clock;
}

/** The instant for these fields. It is the present one if that fits, since the clocks show some times twice. */
export function instantFor(clock: WallClock, present: Date | null, timeZone: string): Date {
  const isPresent = present && toIsoText(toWallClock(present, timeZone)) === toIsoText(clock);
  return isPresent ? present : toInstant(clock, timeZone);
}

/** The instant for a day, or a day and a time, that the browser sent. Null if the text is neither. */
export function pickedInstant(iso: string, present: Date | null, timeZone: string): Date | null {
  if (!/^\d{4}-/.test(iso)) return null;
  try {
    const picked = fromIsoText(iso);
    const { year, month, day } = picked;
    const clock = iso.includes('T') ? picked : { ...keptFields(present, timeZone), year, month, day };
    return instantFor(clock, present, timeZone);
  } catch (error) {
    if (error instanceof FormatError) return null;
    throw error;
  }
}

const form = <T>(type: string, description: string): Property<T | null, DateInput | null | undefined> =>
  prop.object<T, DateInput>(`${type} | null`, description, {
    derived: true,
    mirror: true,
    savesOn: 'onChange',
  });

export const DATE_ROWS = {
  value: prop.object<Date, DateInput>(
    'Date | null',
    'The instant. It also takes ISO text, read in its time zone.',
    {
      savesOn: 'onChange',
      samples: ['2031-06-25T18:30'],
      // Text needs the component's zone, so the setter has read it already.
      coerce: (given) => toDate(given, 'UTC'),
    },
  ),
  valueInLocalDate: form<CalendarDate>('CalendarDate', 'The day of the value, in its time zone.'),
  valueInLocalDateTime: form<CalendarDateTime>(
    'CalendarDateTime',
    'The day and time of the value, in its time zone.',
  ),
  valueInLocalTime: form<Time>('Time', 'The time of the value, in its time zone.'),
  valueInZonedDateTime: form<ZonedDateTime>(
    'ZonedDateTime',
    'The value with its time zone. Writing it sets both.',
  ),
  locale: LOCALE,
  timeZone: TIME_ZONE,
};

/** A `ZonedDateTime` needs an IANA name, and those exist for offsets of whole hours only. */
function ianaName(timeZone: string): string {
  const zone = resolveZone(timeZone);
  if (typeof zone === 'string') return zone;
  return zone === 0 || zone % HOUR ? 'UTC' : `Etc/GMT${zone > 0 ? '-' : '+'}${Math.abs(zone) / HOUR}`;
}

const FORMS: Record<string, (clock: WallClock, date: Date, timeZone: string) => unknown> = {
  valueInLocalDate: (c) => new CalendarDate(c.year, c.month, c.day),
  valueInLocalDateTime: (c) =>
    new CalendarDateTime(c.year, c.month, c.day, c.hour, c.minute, c.second, c.millisecond),
  valueInLocalTime: (c) => new Time(c.hour, c.minute, c.second, c.millisecond),
  valueInZonedDateTime: (_, date, timeZone) => fromAbsolute(date.getTime(), ianaName(timeZone)),
};

type Dated = Component & { value: Date | null; rawValue: unknown; timeZone: string | null };

/** Gives a class with `DATE_ROWS` the accessors of the other forms. They write as `rawValue` does, so a binding can load null. */
export function addDateForms(type: { prototype: Dated }): void {
  for (const [name, convert] of Object.entries(FORMS)) {
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: Dated) {
        const [date, timeZone] = [this.value, timeZoneOf(this)];
        return date && convert(toWallClock(date, timeZone), date, timeZone);
      },
      set(this: Dated, given: DateInput | null) {
        const own = (given as Partial<ZonedDateTime> | null)?.timeZone;
        if (own && own !== ianaName(timeZoneOf(this))) this.timeZone = own;
        const timeZone = timeZoneOf(this);
        const date = dateFor(this, given);
        if (!date || name !== 'valueInLocalTime') {
          this.rawValue = date;
          return;
        }
        const { year, month, day } = keptFields(this.rawValue as Date | null, timeZone);
        this.rawValue = toInstant({ ...toWallClock(date, timeZone), year, month, day }, timeZone);
      },
    });
  }
}
