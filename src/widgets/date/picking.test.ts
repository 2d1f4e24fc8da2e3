import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';

test("dates go there and back whatever the browser's zone, on days without a midnight and before 1940", async () => {
  const cases = [
    ['America/Sao_Paulo', '2018-11-04', '2018-11-04T03:00:00Z', '2018-11-05T02:00:00Z'],
    ['Africa/Monrovia', '1935-06-01', '1935-06-01T00:44:30Z', '1935-06-02T00:44:30Z'],
    ['Asia/Tokyo', '1880-01-01', '1879-12-31T14:41:01Z', '1880-01-01T14:41:01Z'],
  ] as const;
  const { page, at, find, settled } = await visit(
    `<div>${cases.map(([zone], index) => `<datebox id="d${index}" format="yyyy-MM-dd" timeZone="${zone}"/>`).join('')}</div>`,
    { browser: { timezoneId: 'America/Havana' } },
  );
  for (const [index, [, day, instant, nextInstant]] of cases.entries()) {
    const [box, input] = [find(`#d${index}`), at(`#d${index}`).getByRole('combobox')];
    await input.fill(day);
    await input.press('Enter');
    await settled();
    expect([box.value, await input.inputValue()]).toEqual([new Date(instant), day]);
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
    await settled();
    expect(box.value).toEqual(new Date(nextInstant));
    for (const key of ['ArrowDown', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
    await settled();
    expect([box.value, await input.inputValue()]).toEqual([new Date(instant), day]);
  }
});

test('a datebox by keyboard: moving, barred days, Escape, and a pick that shows before the server answers', async () => {
  const { page, at, find, settled, beforeAnyAnswer } = await visit(
    `<div onOK="log.value += 'OK'" onCancel="log.value += 'Cancel'"><label id="log"/>
    <datebox id="d" placeholder="Day" value="2031-01-31" constraint="before 20310310" onChange="log.value += event.value"/></div>`,
    { latency: 20 },
  );
  const input = at('#d').getByRole('combobox');
  const after = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    return page.locator(':focus').getAttribute('aria-label');
  };
  await input.focus();
  expect(await after('Alt+ArrowDown')).toBe('Friday, January 31, 2031');
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await after('PageDown')).toBe('Friday, February 28, 2031');
  expect(await after('Home', 'ArrowUp')).toBe('Sunday, February 16, 2031');
  expect(await after('Shift+PageDown', 'End', 'Enter')).toBe('Saturday, February 21, 2032');
  await after('Escape');
  expect(await input.getAttribute('aria-expanded')).toBe('false');
  await beforeAnyAnswer(async () => {
    await after('ArrowDown', 'ArrowDown', 'Enter');
    expect(await page.locator(':focus').inputValue()).toBe('Feb 7, 2031');
  });
  await settled();
  expect(find('#log').value).toBe('Feb 7, 2031');
});

test('by mouse: years and months, a time, a zone, and a month as the value', async () => {
  const { page, at, find, settled } = await visit(
    `<div><datebox id="d" format="yyyy-MM-dd HH:mm" displayedTimeZones="UTC,GMT+8" defaultDateTime="2031-05-14T09:00"/>
    <datebox id="m" format="MMMM yyyy" selectLevel="month" value="2031-05-01" readonly="true"/></div>`,
  );
  const cell = (name: string) => page.getByRole('gridcell', { name, exact: true }).click();
  await at('#d').getByRole('button').click();
  await page.getByRole('button', { name: 'May 2031' }).click();
  await page.getByRole('button', { name: '2031' }).click();
  await cell('2033');
  await cell('March 2033');
  await cell('Tuesday, March 8, 2033');
  await page.getByLabel('Time', { exact: true }).fill('17:45');
  await page.getByLabel('Time zone').selectOption('GMT+8');
  await settled();
  expect([find('#d').value, await page.locator(':focus').inputValue()]).toEqual([
    new Date('2033-03-08T17:45Z'),
    '2033-03-09 01:45',
  ]);
  await at('#m').getByRole('combobox').click();
  await page.getByLabel('Next').click();
  await cell('July 2032');
  await settled();
  expect([find('#m').text, await page.getByRole('dialog').count()]).toEqual(['July 2032', 0]);
});

test("a calendar follows the locale's weeks, and leads back to today", async () => {
  const { page, find, settled } = await visit(
    `<div><label id="log"/><calendar id="c" value="2027-01-01" weekOfYear="true" showTodayLink="true"
      onWeekClick="log.value = event.data" onChange=""/></div>`,
    { browser: { locale: 'de-DE' } },
  );
  expect(await page.getByRole('rowheader').allTextContents()).toEqual(['53', '1', '2', '3', '4', '5']);
  await page.getByRole('button', { name: '53' }).click();
  await page.getByRole('gridcell').first().click();
  await settled();
  expect([find('#log').value, String(find('#c').valueInLocalDate)]).toEqual(['53', '2026-12-28']);
  await page.getByRole('button', { name: 'Heute' }).click();
  expect(await page.locator(':focus').getAttribute('aria-current')).toBe('date');
});

test('the arrow keys of a timebox step the part at the caret', async () => {
  const { page, at, find, settled, stopClock } = await visit(
    '<timebox id="t" format="h:mm a" value="09:59"/>',
  );
  // A slow click would count as holding the button.
  await stopClock();
  await at('#t').getByLabel('Increase').click();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp', 'End', 'ArrowDown'])
    await page.keyboard.press(key);
  await settled();
  expect([await page.locator(':focus').inputValue(), String(find('#t').valueInLocalTime)]).toEqual([
    '10:00 PM',
    '22:00:00',
  ]);
});
