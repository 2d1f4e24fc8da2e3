import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  formatDate,
  FormatError,
  fromIsoText,
  parseDate,
  parseWallClock,
  PatternError,
  resolveDatePattern,
  toInstant,
  toIsoText,
  toWallClock,
} from './index.js';

const instant = new Date('2021-01-01T05:04:09.007Z');
const newYork = { timeZone: 'America/New_York' };

describe('formatting', () => {
  test.each([
    ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX", 'en-US', '2021-01-01T00:04:09.007-05:00'],
    ["EEE, d MMM ''yy h:mm a z Z", 'en-US', "Fri, 1 Jan '21 12:04 AM EST -0500"],
    ['G D F u k K', 'en-US', 'AD 1 1 5 24 0'],
    ['Y w W', 'en-US', '2021 1 1'],
    ['Y w W', 'de-DE', '2020 53 0'],
    ['d MMMM, LLLL', 'ru', '1 января, январь'],
    ['short', 'en-US', '1/1/21'],
    ['medium', 'de', '01.01.2021'],
    ['full', 'fr', 'vendredi 1 janvier 2021'],
    ['long', 'ja', '2021年1月1日'],
    ['medium+short', 'en-US', 'Jan 1, 2021, 12:04 AM'],
  ])('%s in %s', (format, locale, expected) =>
    expect(formatDate(instant, format, { ...newYork, locale })).toBe(expected),
  );

  test('a lone style can stand for a time', () => {
    expect(resolveDatePattern('short', { locale: 'de', kind: 'time' })).toBe('HH:mm');
  });

  test('wall-clock fields are shown as they are', () => {
    expect(formatDate({ year: 2021, month: 3, day: 14, hour: 2 }, 'd.M. H:mm', newYork)).toBe('14.3. 2:00');
  });

  test('a zone can be a fixed offset', () => {
    expect(formatDate(instant, 'HH:mm z', { timeZone: 'GMT+5:30' })).toBe('10:34 GMT+05:30');
  });

  test("an author's mistakes are told from a user's", () => {
    expect(() => formatDate(instant, 'yyyy-MM-ddTHH')).toThrow(PatternError);
    expect(() => formatDate(instant, 'y', { timeZone: 'Mars/Base' })).toThrow(PatternError);
    expect(() => formatDate(instant, 'MMM', { locale: 'no such' })).toThrow(PatternError);
    expect(() => formatDate(new Date(NaN), 'y')).toThrow(FormatError);
  });
});

describe('parsing', () => {
  const read = (text, format, options = {}) => toIsoText(parseWallClock(text, format, options)).slice(0, 16);

  test.each([
    ['20230105', 'yyyyMMdd', '2023-01-05T00:00'],
    ['5 JANUARY 2023', 'dd MMM yyyy', '2023-01-05T00:00'],
    ['12:30am', 'h:mm a', '1970-01-01T00:30'],
    ['12:30\u202fPM', 'h:mm a', '1970-01-01T12:30'],
    ['2024 366', 'yyyy D', '2024-12-31T00:00'],
    ['2021 2', 'Y w', '2021-01-03T00:00'],
  ])('%j by %j', (text, format, expected) => expect(read(text, format)).toBe(expected));

  test.each([
    ['2023-02-30', 'yyyy-MM-dd', '2023-03-02T00:00'],
    ['5.1.2023', 'dd/MM/yyyy HH:mm', '2023-01-05T00:00'],
    ['1/5/2023', 'MMM d, yyyy', '2023-01-05T00:00'],
    ['5/1/23', 'dd/MM/yyyy', '2023-01-05T00:00'],
    ['12:15', 'h:mm a', '1970-01-01T12:15'],
    ['13:00 PM', 'h:mm a', '1970-01-01T13:00'],
    ['Mon 2023-01-05', 'EEE yyyy-MM-dd', '2023-01-05T00:00'],
  ])('%j by %j only when lenient', (text, format, expected) => {
    expect(read(text, format, { lenient: true, twoDigitYearStart: 1950 })).toBe(expected);
    expect(() => read(text, format)).toThrow(FormatError);
  });

  test.each(['', 'soon', '2023-01', '2023-01-05x', '99999-01-01', '2023-01-999999999'])(
    '%j is junk',
    (text) => {
      expect(() => read(text, 'yyyy-MM-dd', { lenient: true })).toThrow('Write it like 2031-12-25');
    },
  );

  test('two-digit years fall in a window, and missing fields have defaults', () => {
    const options = { twoDigitYearStart: 1950, defaults: { month: 6, hour: 8 } };
    expect(['49', '50'].map((text) => read(text, 'yy', options))).toEqual([
      '2049-06-01T08:00',
      '1950-06-01T08:00',
    ]);
  });

  test.each([
    ['2021-11-07 01:30 EDT', '05:30'],
    ['2021-11-07 01:30 Eastern Standard Time', '06:30'],
    ['2021-11-07 01:30 +01:00', '00:30'],
    ['2021-11-07 01:30 Z', '01:30'],
  ])('the zone in %j counts', (text, utc) => {
    expect(parseDate(text, 'yyyy-MM-dd HH:mm z', newYork).toISOString()).toBe(`2021-11-07T${utc}:00.000Z`);
  });

  test('every style reads back in every locale', () => {
    const locales = 'en-US en-GB en-IN de fr es pt-BR ru fi cs hu tr ja ko zh-CN zh-TW th vi ar-EG he fa hi';
    const clock = fromIsoText('2023-11-09T15:04:05');
    for (const locale of locales.split(' ')) {
      for (const format of ['short+medium', 'medium+medium', 'long+long', 'full+full']) {
        const options = { ...newYork, locale, twoDigitYearStart: 1950, lenient: format.startsWith('long') };
        expect(parseWallClock(formatDate(clock, format, options), format, options), locale).toEqual(clock);
      }
    }
  });
});

describe('wall clocks and instants', () => {
  test.each([
    ['2018-11-04', 'America/Sao_Paulo', '01:00'],
    ['2022-09-11', 'America/Santiago', '01:00'],
    ['1900-06-01', 'Asia/Shanghai', '00:00'],
    ['1935-03-02', 'Europe/Dublin', '00:00'],
    ['0050-01-01', 'America/New_York', '00:00'],
  ])('%s stays that day in %s', (day, timeZone, time) => {
    expect(toIsoText(toWallClock(toInstant(fromIsoText(day), timeZone), timeZone))).toBe(
      `${day}T${time}:00.000`,
    );
  });

  test('any instant comes back to the same wall clock', () => {
    const zones = fc.constantFrom(
      'Europe/Amsterdam',
      'America/Sao_Paulo',
      'Asia/Kolkata',
      'Pacific/Apia',
      'GMT-3',
    );
    const dates = fc.date({ min: new Date('1850-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
    fc.assert(
      fc.property(dates, zones, (date, timeZone) => {
        const clock = toWallClock(date, timeZone);
        expect(toWallClock(toInstant(clock, timeZone), timeZone)).toEqual(clock);
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  test.each(['', '2023-02-29', '2023-1-1', '24:00', '2023-01-01T', '2023-01-01T10:00Z'])(
    '%j is no wall clock',
    (text) => {
      expect(() => fromIsoText(text)).toThrow(FormatError);
    },
  );
});
