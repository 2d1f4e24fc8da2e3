import { expect, test } from 'vitest';
import { formatMessage, PatternError } from './index.js';

const files = '{0,choice,0#no files|1#one file|1<{0,number,integer} files}';

test.each([
  ['{1} {0} {2}', ['a', null], 'null a {2}'],
  ["it''s '{0}' and it's {0}", ['x'], "it's {0} and it's x"],
  ['{0}', ['{0}'], '{0}'],
  [
    '{0} {0,number,percent} {0,number,currency} {0,number,0.0}',
    [1234.56],
    '1,234.56 123,456% $1,234.56 1234.6',
  ],
  ['{0} | {0,date,long} | {0,time,HH:mm}', [new Date(0)], '1/1/70, 12:00 AM | January 1, 1970 | 00:00'],
  [files, [0], 'no files'],
  [files, [1], 'one file'],
  [files, [1200], '1,200 files'],
])('%s with %j', (pattern, args, expected) =>
  expect(formatMessage(pattern, args, { timeZone: 'UTC' })).toBe(expected),
);

test.each(['{0', '{name}', '{0,money}', '{0,choice,many}'])('%j is refused', (pattern) => {
  expect(() => formatMessage(pattern, [1])).toThrow(PatternError);
});
