import { expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import { Intbox, SimpleConstraint, Textbox, WrongValueException } from '../../api.js';

function complaint(constraint: string | SimpleConstraint, value: unknown) {
  try {
    (typeof constraint === 'string' ? new SimpleConstraint(constraint) : constraint).validate(null, value);
    return null;
  } catch (error) {
    if (error instanceof WrongValueException) return error.reason;
    throw error;
  }
}

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);
const MISMATCH = 'This is not in the expected form.';

test.each([
  ['no empty', ' ', 'Fill in this field.'],
  ['NO  EMPTY', null, 'Fill in this field.'],
  ['no empty', 0, null],
  ['no negative', -1, 'Enter 0 or more.'],
  ['no negative', null, null],
  ['no positive', 1n, 'Enter 0 or less.'],
  ['no zero', 0, 'Enter a number other than 0.'],
  ['no negative,no zero', -1, 'Enter a number above 0.'],
  ['no zero; no positive', 0, 'Enter a number below 0.'],
  ['min -2.5 max 6.5', 6.5, null],
  ['no empty,min -2.5 max 6.5', 7, 'Enter a value from -2.5 to 6.5.'],
  ['max 9007199254740992', 9007199254740993n, 'Enter 9,007,199,254,740,992 or less.'],
  ['/[a-z]+/', 'ab1', MISMATCH],
  ['/[a-z]+/', '', MISMATCH],
  ['/a|b/', 'ab', MISMATCH],
  ['/[a-z]+/m', 'ok\n<1>', MISMATCH],
  ['/[A-Z]{2,3}/gi', 'abc', null],
  ['/\\d+\\/[/,:]/', '1/:', null],
  ['/(?i)a\\p{Digit}[\\p{Alpha}_]\\p{L}/', 'A1_é', null],
  ['/1/', 2, null],
  ['no past', inDays(-2), 'The date cannot be in the past.'],
  ['no future', inDays(2), 'The date cannot be in the future.'],
  ['no past, no today', inDays(2), null],
  ['after 20310505', new Date(2031, 4, 5), null],
  ['before 20310505', new Date(2031, 4, 5, 23, 59), null],
  ['between 20310510 and 20310505', new Date(2031, 4, 11), 'Enter a value from May 5, 2031 to May 10, 2031.'],
  ['after 0830', new Date(1970, 0, 1, 8, 29), 'Choose 8:30:00 AM or later.'],
  ['no empty, /a/: one, two', '', 'one, two'],
  ['no negative: low, no positive: high', 1, 'high'],
  ['no empty: {Say, no zero}, /a/: only a', '', 'Say, no zero'],
  ['no empty: Say it, no zero please', '', 'Say it, no zero please'],
  ['no empty: Needed, end_after, server', '', 'Needed'],
  ['no empty: Needed, /a/', 'b', MISMATCH],
])('"%s" says of %s: %s', (constraint, value, message) => {
  expect(complaint(constraint, value)).toBe(message);
});

test('text that would keep a pattern busy for ever is refused', () => {
  expect(complaint('/(a+)+b/', 'a'.repeat(80))).toBe(MISMATCH);
  expect(complaint('/a+/', 'a'.repeat(80))).toBe(null);
});

test('a constraint is also made from flags or a RegExp', () => {
  const flags = SimpleConstraint.NO_EMPTY | SimpleConstraint.NO_ZERO;
  expect(complaint(new SimpleConstraint(flags, 'Some'), 0)).toBe('Some');
  expect(complaint(new SimpleConstraint(/a/gi), 'A')).toBe(null);
  expect(new SimpleConstraint('no zero, no empty').getFlags()).toBe(flags);
});

test.each([
  ['no emty', /index\.zul:1:\d+.*"no emty" is not a constraint\. Did you mean "no empty"/],
  ['/a', /End the pattern with a slash/],
  ['/a)(b/', /Invalid regular expression/],
  ['after 20310231', /20310231 is neither a day/],
])('the mistake in "%s" is named when the page loads', async (constraint, message) => {
  await expect(openPage(`<textbox constraint="${constraint}"/>`)).rejects.toThrow(message);
});

test('markup is checked in the order of its attributes', async () => {
  await openPage('<textbox value="b" constraint="/a/"/>');
  await expect(openPage('<textbox constraint="/a/" value="b"/>')).rejects.toThrow(MISMATCH);
});

test('reading checks a value that the constraint has not seen, and writing checks a new one', () => {
  const box = new Textbox({ constraint: 'no empty' });
  expect(() => box.value).toThrow(WrongValueException);
  expect(() => box.setValue('')).toThrow(WrongValueException);
  expect([box.isValid(), box.errorMessage, box.getConstraintString()]).toEqual([false, null, 'no empty']);
  box.value = 'a';
  expect(() => (box.text = '')).toThrow(WrongValueException);
  expect([box.value, box.isValid()]).toEqual(['a', true]);
  box.rawValue = '';
  expect(() => box.text).toThrow(WrongValueException);
  box.clearErrorMessage();
  expect(box.value).toBe('');
  box.clearErrorMessage(true);
  expect(() => box.value).toThrow(WrongValueException);
});

test('an error message stops reading until a value is written', () => {
  const box = new Intbox({ value: 1, errorMessage: 'Taken' });
  expect(() => box.value).toThrow('Taken');
  box.value = 1;
  expect(box.value).toBe(1);
});

test('the server refuses what a browser lets through, whatever that claims', async () => {
  const page = await openPage(
    `<div><textbox id="t" value="a" maxlength="3" constraint="/[a-z]*/: Letters" onChange="log.value += 'C'"
      onError="log.value += '[' + event.message + ']'"/><label id="log"/>
      <button id="b" onClick="self.label = t.value"/></div>`,
  );
  await page.fire('#t', 'onChange', { value: '1', partial: true });
  await expect(page.fire('#t', 'onError')).rejects.toThrow('Only the server');
  await page.click('#b');
  await page.fire('#t', 'onChange', { value: 'abcd' });
  expect([page.find('#t').rawValue, page.find('#b').label]).toEqual(['a', '']);
  await page.type('#t', 'b');
  expect(page.find('#log').value).toBe('[Letters][Enter at most 3 characters.][null]C');
});

test("an application's constraint may read its field, and show its own messages", async () => {
  const page = await openPage(
    `<div><zscript>const even = {
      validate(box, value) { box.value; if (value % 2) throw new WrongValueException('Odd'); },
      showCustomError(box, error) { note.value = error?.getMessage() ?? 'Fine'; },
    };</zscript><label id="note"/><intbox id="n" constraint="\${even}"/></div>`,
  );
  await page.type('#n', '3');
  expect([page.find('#note').value, page.find('#n').errorMessage]).toEqual(['Odd', 'Odd']);
  expect(JSON.stringify(page.operations)).not.toMatch(/errorMessage|showError/);
  await page.type('#n', '4');
  expect([page.find('#note').value, page.find('#n').value]).toEqual(['Fine', 4]);
});

test("messages are in the session's language", async () => {
  const page = await openPage('<intbox id="n" constraint="min 1000"/>', { locale: 'de-DE' });
  await page.type('#n', '3');
  expect(page.find('#n').errorMessage).toBe('Geben Sie mindestens 1.000 ein.');
});

test('the error of a hidden field shows as a notice', async () => {
  const page = await openPage(
    '<div><div visible="false"><textbox id="t" constraint="no empty: Name?"/></div><button onClick="t.value"/></div>',
  );
  await page.click('button');
  expect(JSON.stringify(page.operations)).toContain('"notice",["Name?"');
});
