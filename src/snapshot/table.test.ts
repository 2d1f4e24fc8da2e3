import Big from 'big.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listOf } from '../core/list.js';
import { NamedValues } from '../core/scope.js';
import { UiException } from '../core/errors.js';
import { decode } from './format.js';
import { readTable, writeTable } from './table.js';

const write = (value) => writeTable('component', value, null, []);
const read = (bytes) => readTable(decode(bytes, 'component'), null, []);
const copy = (value) => read(write(value));

test('any plain data comes back equal', () => {
  const data = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
  });
  fc.assert(
    fc.property(data, (value) => void expect(copy(value)).toEqual(value)),
    { seed: 4, numRuns: 300 },
  );
});

test.each([
  ['a decimal', new Big('12345678901234567890.01')],
  ['bytes', Buffer.from('bytes')],
  ['a URL', new URL('https://example.com/a?b')],
  ['a pattern', /a+/gi],
  ["the framework's list", listOf([1, 2])],
  ["the framework's map", new NamedValues([['a', 1]])],
  ['an error', new TypeError('wrong')],
  ["the framework's error", new UiException('wrong')],
])('%s keeps its class and value', (_, value) => {
  const copied = copy(value);
  expect([copied, copied.constructor]).toEqual([value, value.constructor]);
});

test('what was one object stays one, also in a cycle', () => {
  const shared = { owners: new Set() };
  const original = { first: shared, byKey: new Map([[shared, shared]]) };
  shared.owners.add(original);
  const copied = copy(original);
  expect([copied.byKey.get(copied.first) === copied.first, copied.first.owners.has(copied)]).toEqual([
    true,
    true,
  ]);
});

test('a long array of numbers and texts comes back as one object', () => {
  const long = Array.from({ length: 500 }, (_, index) => (index % 2 ? index : `n${index}`));
  const [first, second] = copy([long, long]);
  expect(first).toEqual(long);
  expect(second).toBe(first);
});

test('a chain of 100,000 objects is no limit', () => {
  let chain = null;
  for (let count = 0; count < 100_000; count++) chain = { next: chain };
  let length = 0;
  for (let link = copy(chain); link; link = link.next) length++;
  expect(length).toBe(100_000);
});

test('a field named __proto__ stays a field', () => {
  const copied = copy(JSON.parse('{"__proto__": {"admin": true}}'));
  expect([copied.admin, Object.keys(copied)]).toEqual([undefined, ['__proto__']]);
});

describe('what cannot be saved is named with its path', () => {
  class Local {}
  class Secretive {
    #secret = 1;
    get secret() {
      return this.#secret;
    }
  }
  test.each([
    [() => {}, 'is a function'],
    [new Local(), 'is an instance of Local'],
    [new Secretive(), 'has the private member #secret'],
    [Promise.resolve(), 'is a promise'],
    [new WeakMap(), 'is an instance of WeakMap'],
    [new Proxy({}, {}), 'is a proxy'],
    [Symbol(), 'is a symbol'],
    [{ [Symbol('tag')]: 1 }, 'has a field under Symbol(tag)'],
  ])('%#: it $1', (value, problem) => {
    const holder = { orders: [null, new Map([['key', value]])] };
    expect(() => write(holder)).toThrow(`orders[1].key cannot be saved: it ${problem}`);
  });
});

test.each([
  ['other bytes', () => Buffer.from('something else entirely'), 'no snapshot'],
  ['text', () => 'text', 'no snapshot'],
  ['a torn one', (bytes) => bytes.subarray(0, -1), 'torn or damaged'],
  ['a changed one', (bytes) => bytes.fill(7, 20, 21), 'torn or damaged'],
  ['a later format', (bytes) => bytes.fill(9, 5, 6), 'has format 9'],
  ['a session', () => writeTable('session', {}, null, []), 'holds a session, not a component'],
])('reading %s is refused', (_, spoil, message) => {
  expect(() => read(spoil(write({ some: 'data' })))).toThrow(message);
});
