import Big from 'big.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FormatError, formatNumber, parseNumber, PatternError, roundDecimal } from './index.js';

describe('formatting', () => {
  test.each([
    [9876543.215, '#,##0.0', '9,876,543.2'],
    [0.5, '#.##', '0.5'],
    [0.5, '#.00', '.50'],
    [0, '#', '0'],
    [7, '0.', '7.'],
    [999.999, '#,##0.00', '1,000.00'],
    [-7, '000;(000)', '(007)'],
    [-7, '¤0.00', '-$7.00'],
    [7, '0 ¤¤', '7 USD'],
    [0.07, '0.##%', '7%'],
    [0.0125, '0.0‰', '12.5‰'],
    [3, "'#'0 'o''clock'", "#3 o'clock"],
    [123456789, '#,####', '1,2345,6789'],
    [123456789, '#,##,##0', '12,34,56,789'],
    [1234, '0.###E0', '1.234E3'],
    [0.00012346, '##0.#E00', '123.5E-06'],
    [9.99, '0.0E0', '1.0E1'],
    [1e21, '0', '1000000000000000000000'],
    [1234.56789, '', '1,234.56789'],
    [1234.5, 'locale:de', '1.234,5'],
    [-Infinity, '0', '-∞'],
    [2n ** 64n, '#,##0', '18,446,744,073,709,551,616'],
    [new Big('1e25').plus('0.005'), '0.00#', '10000000000000000000000000.005'],
  ])('%s by %j', (value, pattern, expected) => expect(formatNumber(value, pattern)).toBe(expected));

  test.each([
    ['de_DE', '12.345.678,90 €'],
    ['fr', '12\u202f345\u202f678,90 €'],
    ['en-IN', '1,23,45,678.90 ₹'],
  ])('in %s', (locale, expected) =>
    expect(formatNumber('12345678.9', '#,##0.00 ¤', { locale })).toBe(expected),
  );

  test('a float is rounded by its true value, and text by its digits', () => {
    expect([0.15, '0.15', 0.25, '0.25'].map((value) => formatNumber(value, '0.0'))).toEqual([
      '0.1',
      '0.2',
      '0.2',
      '0.2',
    ]);
  });

  test.each([
    ['UP', '3 4 -3 1 2'],
    ['DOWN', '2 3 -2 0 1'],
    ['CEILING', '3 4 -2 1 2'],
    ['FLOOR', '2 3 -3 0 1'],
    ['HALF_UP', '3 4 -3 0 2'],
    ['HALF_DOWN', '2 3 -2 0 2'],
    ['HALF_EVEN', '2 4 -2 0 2'],
  ] as const)('rounds %s', (mode, expected) => {
    expect(
      ['2.5', '3.5', '-2.5', '0.05', '1.51'].map((value) => roundDecimal(value, 0, mode)).join(' '),
    ).toBe(expected);
  });

  test('UNNECESSARY refuses to round', () => {
    expect(roundDecimal('1.5', 2, 'UNNECESSARY')).toBe('1.50');
    expect(() => roundDecimal('1.5', 0, 'UNNECESSARY')).toThrow('more than 0 decimal places');
  });

  test.each(['#.##0,00', '0#', '0.0.0', "0 'open", 'text', '0;0;0', '#,'])(
    'the pattern %j is refused',
    (pattern) => {
      expect(() => formatNumber(1, pattern)).toThrow(PatternError);
    },
  );
});

describe('parsing', () => {
  test.each([
    [' 1,234.50 ', '0', 'en', '1234.5'],
    ['1 234,5', '#,##0.00', 'fr', '1234.5'],
    ["1'234.5", '#,##0.00', 'de-CH', '1234.5'],
    ['12,34,567', '#,##0', 'en-IN', '1234567'],
    ['1,234,567', '#,##0', 'en-IN', '1234567'],
    ['($5.00)', '$0.00;($0.00)', 'en', '-5'],
    ['(5)', '$0.00;($0.00)', 'en', '-5'],
    ['-5', '$0.00;($0.00)', 'en', '-5'],
    ['$-5', '$0.00', 'en', '-5'],
    ['5', '$0.00', 'en', '5'],
    ['5-', '0;0-', 'en', '-5'],
    ['12.5', '0%', 'en', '0.125'],
    ['1.5E3', '0.0E0', 'en', '1500'],
    ['\u2212１２', '0', 'sv', '-12'],
    ['-0', '0', 'en', '0'],
  ])('%j by %j in %s', (text, pattern, locale, expected) => {
    expect(parseNumber(text, pattern, { locale })).toBe(expected);
  });

  test.each([
    '',
    '-',
    ',',
    'abc',
    '12abc',
    '1.5',
    '0.125',
    '1.23.456',
    '1,2,3',
    '--1',
    '(1',
    '1 2',
    '1e',
    '1e99999',
    'NaN',
  ])('%j is junk in German', (text) =>
    expect(() => parseNumber(text, '#,##0.00;(#)', { locale: 'de' })).toThrow(FormatError),
  );

  test('long amounts round-trip exactly', () => {
    const locales = fc.constantFrom('en', 'de', 'fr', 'en-IN', 'de-CH', 'sv', 'ar-EG', 'he', 'es');
    const patterns = fc.constantFrom('#,##0.00', '¤ #,##0.00;(¤ #)', '#,##0.00 ¤', '0.##;0.##-', '#,##0%');
    fc.assert(
      fc.property(fc.bigInt(-(10n ** 26n), 10n ** 26n), patterns, locales, (cents, pattern, locale) => {
        const amount = new Big(cents.toString()).div(100).toFixed();
        expect(parseNumber(formatNumber(amount, pattern, { locale }), pattern, { locale })).toBe(amount);
      }),
      { seed: 7, numRuns: 500 },
    );
  });
});
