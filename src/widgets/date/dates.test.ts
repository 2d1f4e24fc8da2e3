import { CalendarDate, parseZonedDateTime, Time } from '@internationalized/date';
import { expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import { Calendar, Datebox, Timebox } from '../../api.js';

test.each([
  ['datebox', '', 'dec 25 2031', '2031-12-25T00:00'],
  ['datebox', '', '12/25/2031', '2031-12-25T00:00'],
  ['datebox', '', '2031-12-25', '2031-12-25T00:00'],
  ['datebox', '', '25/12/2031', null],
  ['datebox', '', 'soon', null],
  ['datebox', 'locale="de" format="long"', '3. März 2031', '2031-03-03T00:00'],
  ['datebox', 'format="yyyy-MM-dd"', '2031-02-30', '2031-03-02T00:00'],
  ['datebox', 'format="yyyy-MM-dd" strictDate="true"', '2031-02-30', null],
  ['datebox', 'format="yyyy-MM-dd" strictDate="true"', '2031/2/3', '2031-02-03T00:00'],
  ['datebox', 'format="yyyy-MM-dd" lenient="false"', '2031/2/3', null],
  ['datebox', 'format="yyyy-MM-dd" value="2031-01-01T09:30"', '2031-02-03', '2031-02-03T09:30'],
  ['datebox', 'format="yyyy-MM" value="2031-01-31"', '2031-02', '2031-02-01T00:00'],
  ['datebox', 'format="M/d/yy" value="1901-01-02"', '1/2/01', '1901-01-02T00:00'],
  ['timebox', '', '14:30', '1970-01-01T14:30'],
  ['timebox', '', '2 pm', '1970-01-01T14:00'],
  ['timebox', 'format="HH:mm" value="2031-01-02T10:00:37"', '930', '2031-01-02T09:30'],
  ['timebox', 'format="HH:mm"', '25:00', null],
])('<%s %s> reads "%s" as %s', async (tag, attributes, typed, iso) => {
  const page = await openPage(`<${tag} timeZone="UTC" ${attributes}/>`);
  await page.type(tag, typed);
  const box = page.find(tag);
  if (iso) expect(box.value).toEqual(new Date(`${iso}Z`));
  else expect(box.errorMessage).toMatch(/^Enter a (date|time), such as (Dec 25, 2031|2031-12-25|22:30)\.$/);
});

test('the value has local and zoned forms', () => {
  const box = new Datebox({ timeZone: 'GMT+8', format: 'yyyy-MM-dd HH:mm' });
  box.valueInLocalDate = new CalendarDate(2031, 5, 14);
  box.valueInLocalTime = new Time(7, 30);
  expect(box.value).toEqual(new Date('2031-05-13T23:30Z'));
  expect(String(box.valueInZonedDateTime)).toBe('2031-05-14T07:30:00+08:00[Etc/GMT-8]');
  box.valueInZonedDateTime = parseZonedDateTime('2031-01-01T12:00[Europe/Paris]');
  expect([box.timeZone, box.text, String(box.getValueInLocalDateTime())]).toEqual([
    'Europe/Paris',
    '2031-01-01 12:00',
    '2031-01-01T12:00:00',
  ]);
  box.valueInLocalDate = null;
  expect([box.value, box.valueInLocalTime]).toEqual([null, null]);
  expect(new Calendar().value.getHours()).toBe(0);
});

test('code is told when its date, format or zone is wrong', () => {
  expect(() => new Datebox('31.1.2031')).toThrow('"value" of <datebox>: expected a Date');
  expect(() => new Datebox({ value: new Date(NaN) })).toThrow('expected a Date');
  expect(() => new Timebox({ format: 'hh:mm q' })).toThrow('"q" stands for nothing');
  expect(() => new Calendar({ timeZone: 'Mars/Olympus' })).toThrow('is not a time zone');
});

test('the server has the last word on picks, days and zones', async () => {
  const page = await openPage(
    `<div><datebox id="d" readonly="true" constraint="after 20310505" displayedTimeZones="UTC, GMT+8"/>
    <datebox id="fixed" readonly="true" buttonVisible="false"/>
    <calendar id="c" value="2031-05-14" constraint="after 20310505"/></div>`,
  );
  const box = page.find('#d');
  await expect(page.type('#d', 'May 6, 2031')).rejects.toThrow('read-only');
  await expect(page.select('#fixed', '2031-05-06')).rejects.toThrow('read-only');
  await expect(page.select('#d', '2031-02-30')).rejects.toThrow('no such day');
  await page.select('#d', '2031-05-04');
  expect([box.rawValue, box.errorMessage]).toEqual([null, 'Choose May 5, 2031 or later.']);
  await page.fire('#d', 'onChange', { value: 'anything', shownDate: '2031-05-06' });
  expect([box.value, box.shownText]).toEqual([new Date('2031-05-06'), 'May 6, 2031']);
  await expect(page.fire('#d', 'onTimeZoneChange', { timeZone: 'Asia/Tokyo' })).rejects.toThrow(
    'does not offer',
  );
  await page.select('#c', '2031-05-04');
  expect(page.find('#c').valueInLocalDate.day).toBe(14);
  expect(JSON.stringify(page.operations)).toContain('"shownDate":"2031-05-14"');
});
