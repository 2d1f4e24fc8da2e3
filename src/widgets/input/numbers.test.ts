import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { Decimalbox, Doublebox, Intbox, Longbox } from '../../api.js';

test.each([
  ['de-DE', '-12.345.678.901.234.567.890,12'],
  ['fr-FR', '-12 345 678 901 234 567 890,12'],
  ['en-IN', '-1,23,45,67,89,01,23,45,67,890.12'],
])(
  'twenty digits go there and back exactly in %s, and junk is an error and never null',
  async (locale, text) => {
    const { page, at, find, settled } = await visit(
      `<div><decimalbox id="d" format="#,##0.00" onChange="copy.value = self.value"/><decimalbox id="copy" format="#,##0.00"/></div>`,
      { browser: { locale } },
    );
    await at('#d').fill(text);
    await at('#d').blur();
    await settled();
    expect((await at('#copy').inputValue()).replaceAll(/\s/g, ' ')).toBe(text);
    await at('#d').fill('12abc');
    await at('#d').blur();
    await page.getByRole('alert').waitFor();
    expect([await at('#d').inputValue(), find('#d').rawValue.toFixed()]).toEqual([
      '12abc',
      '-12345678901234567890.12',
    ]);
  },
);

test.each([
  ['<intbox/>', '1,234', 1234, '1234'],
  ['<intbox/>', ' ', null, ''],
  ['<intbox format="#,##0" locale="de"/>', '1234', 1234, '1.234'],
  ['<longbox/>', '-9223372036854775808', -(2n ** 63n), '-9223372036854775808'],
  ['<doublebox format="0.00"/>', '1.239', 1.239, '1.24'],
  ['<doublebox format="0.0" roundingMode="DOWN"/>', '1.29', 1.29, '1.2'],
  ['<doublebox format="0%"/>', '15%', 0.15, '15%'],
  ['<doublebox/>', '1e-7', 1e-7, '0.0000001'],
])('%s reads "%s"', async (markup, typed, value, shown) => {
  const page = await openPage(markup);
  const box = page.desktop.roots[0] as Intbox;
  await page.type(box, typed);
  expect([box.value, box.text]).toEqual([value, shown]);
});

test.each([
  ['<intbox/>', '1.5', 'Enter a whole number.'],
  ['<intbox/>', '2147483648', 'Enter a value from -2147483648 to 2147483647.'],
  ['<longbox/>', '9'.repeat(5000), 'Enter a whole number.'],
  ['<doublebox/>', '1e999', 'Enter a number, such as 1234.5.'],
  ['<decimalbox locale="de"/>', '1.5', 'Enter a number, such as 1234,5.'],
  ['<decimalbox scale="1" roundingMode="UNNECESSARY"/>', '1.55', 'Enter at most 1 decimal places.'],
])('%s refuses what does not fit', async (markup, typed, message) => {
  const page = await openPage(markup);
  const box = page.desktop.roots[0] as Intbox;
  await page.type(box, typed);
  expect(box.errorMessage).toBe(message);
});

test('a decimalbox keeps the places that were written, or rounds to its scale', () => {
  const box = new Decimalbox('2.50');
  expect(box.text).toBe('2.50');
  box.text = '3.125';
  box.scale = 2;
  expect([box.text, box.intValue()]).toEqual(['3.12', 3]);
  box.setRoundingMode('HALF_UP');
  box.text = '0.005';
  expect(box.value!.toString()).toBe('0.01');
});

test('code is told when its number, format or locale is wrong', () => {
  expect(() => new Longbox(2 ** 53 + 2)).toThrow('an exact whole number');
  expect(() => new Decimalbox('1,5')).toThrow('a decimal number');
  expect(() => new Doublebox({ format: '0.0.0' })).toThrow('"format" of <doublebox>');
  expect(() => new Intbox({ locale: 'not a locale' })).toThrow('is not a locale');
});

test('an instant field is formatted only once the user leaves it', async () => {
  const { page, at, find, settled } = await visit('<doublebox id="d" instant="true" format="#,##0.00"/>');
  await at('#d').focus();
  for (const key of '1234') {
    await page.keyboard.press(key);
    await settled();
  }
  expect([await at('#d').inputValue(), find('#d').value]).toEqual(['1234', 1234]);
  await at('#d').blur();
  await settled();
  expect(await at('#d').inputValue()).toBe('1,234.00');
});
