import Big from 'big.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MissingPartException, Source, UiException } from '../core/errors.js';
import { listOf } from '../core/list.js';
import { EL_PROPERTY, parseExpression, parseText, readProperty, toText, writeProperty } from './index.js';

class Customer {
  static LIMIT = 500;
  name = 'Ada';
  address = null;
  note = undefined;
  rank = 1;
  static named(name) {
    return Object.assign(new Customer(), { name });
  }
  get initial() {
    return this.name[0];
  }
  get broken() {
    throw new TypeError('no connection');
  }
  getLevel() {
    return this.rank;
  }
  setLevel(level) {
    this.rank = level;
  }
  isActive() {
    return true;
  }
  greet(word) {
    return `${word}, ${this.name}`;
  }
}

function variables() {
  return {
    Customer,
    Object,
    Date,
    customer: new Customer(),
    plain: { a: 1, nested: { b: 2 }, twice: (x) => x * 2 },
    map: new Map<unknown, unknown>([
      ['size', 'XL'],
      ['k', 'v'],
      [3, 'three'],
    ]),
    array: ['x', 'y'],
    set: new Set([1, 2]),
    rows: { length: 2, get: (index) => `row${index}` },
    dynamic: { own: 'hidden', [EL_PROPERTY]: (key) => `<${key}>` },
    price: new Big('12345678901234567890.10'),
    long: 9007199254740993n,
    early: new Date(0),
    late: new Date(1000),
    twice: (x) => x * 2,
  };
}

function contextOf(values: Record<string, unknown> = variables()) {
  return {
    resolve: (name) => (Object.hasOwn(values, name) ? values[name] : undefined),
    resolveFunction: (prefix, name) => (prefix === 'f' ? (...args) => `${name}(${args.join()})` : null),
  };
}

const parse = (text: string) => parseExpression(text, new Source('page.zul', text).at(0));
const evaluate = (text: string) => parse(text).evaluate(contextOf());

function failure(action: () => unknown): UiException {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(UiException);
    return error as UiException;
  }
  throw new Error('Nothing was thrown.');
}

const gives = (cases: [string, unknown][]) =>
  test.each(cases)('%s', (text, expected) => expect(evaluate(text)).toEqual(expected));
const prints = (cases: [string, string][]) =>
  test.each(cases)('%s', (text, expected) => expect(toText(evaluate(text))).toBe(expected));

describe('operators coerce and bind as in EL', () => {
  gives([
    ['2 + 3 * 4 - 1', 13],
    ['10 - 3 - 2', 5],
    ['9 div 2', 4.5],
    ['-9 mod 4', -1],
    ["'2' * '4.5'", 9],
    ['nothing + 2', 2],
    ['null / null', 0],
    ['1 / 0', Infinity],
    ['0 * -1', 0],
    ['.5e1', 5],
    ['1 += 2 + 3', '15'],
    ["'a' += null += 1 == 'a1'", true],
    ["'20' gt 3", true],
    ["'20' gt '3'", false],
    ["'' == 0", true],
    ['null == 0', false],
    ['null ge null', true],
    ['null le 1', false],
    ["'TRUE' == true", true],
    ['true gt false', true],
    ['early lt late', true],
    ['[1, 2] == [1, 2] and {1, 2} == {2, 1}', true],
    ["{'a': 1} != {'a': 2}", true],
    ['false and customer.broken or true', true],
    ["not null and !'no'", true],
    ['[empty plain, empty {}, empty rows, empty 0, empty map]', [false, true, false, false, false]],
    ['false ? 1 : true ? 2 : 3', 2],
    ['n = 4; n * n', 16],
  ]);
});

describe('decimals and longs stay exact', () => {
  prints([
    ['price + 0.01', '12345678901234567890.11'],
    ["price * '2'", '24691357802469135780.2'],
    ['-price', '-12345678901234567890.1'],
    ['price / 10', '1234567890123456789.01'],
    ["price gt '12345678901234567890.09'", 'true'],
    ['long + 1', '9007199254740994'],
    ['long + 0.5', '9007199254740993.5'],
    ['long == 9007199254740992', 'false'],
    ['4294967297 * 4294967297', '18446744082299486209'],
    ['price.setScale(0, RoundingMode.CEILING)', '12345678901234567891'],
    ["(10).divide(3, 2, 'HALF_UP')", '3.33'],
    ['[price, 0.9].stream().sum()', '12345678901234567891'],
  ]);
});

describe('properties', () => {
  gives([
    ['[customer.name, customer.initial, customer.level, customer.active]', ['Ada', 'A', 1, true]],
    ['[customer.note, customer.address.city.zip, nothing.call(1)]', [null, null, null]],
    ["[plain.nested['b'], plain.none, plain.toString]", [2, null, null]],
    ['[map.k, map.size, map[3], map.none, map.get]', ['v', 'XL', 'three', null, null]],
    ["[array[1], array['0'], array[9], array.length]", ['y', 'x', null, 2]],
    ['[rows[1], rows.size(), rows.contains("row0")]', ['row1', 2, true]],
    ['[dynamic.own, dynamic[1]]', ['<own>', '<1>']],
    ['late.time', 1000],
    ["[Customer.LIMIT, Customer.named('Bo').name, Customer().name]", [500, 'Bo', 'Ada']],
    ['Date(5).time', 5],
  ]);
});

describe('methods', () => {
  prints([
    ["customer.greet('Hi') += customer.getName() += plain.twice(2)", 'Hi, AdaAda4'],
    ["'a.b.c'.replace('.', '$&')", 'a$&b$&c'],
    ["'a1b22'.replaceAll('([0-9]+)', '<$1>')", 'a<1>b<22>'],
    ["'a1b22'.replaceFirst('[0-9]', '')", 'ab22'],
    ["['a,b,,'.split(','), 'a,b,c'.split(',', 2), 'ab'.split('')]", '[[a, b], [a, b,c], [a, b]]'],
    ["['ab'.matches('a'), 'AB'.matches('(?i)a.'), 'a'.equalsIgnoreCase('A')]", '[false, true, true]'],
    ["['7'.padStart(3, '0'), 'abc'.length(), 'b'.compareTo('d')]", '[007, 3, -2]'],
    [
      "[array.join('+'), array.indexOf('y'), array.subList(1, 2), array.map(x -> x += x)]",
      '[x+y, 1, [y], [xx, yy]]',
    ],
    ["array.add('z'); array.remove(0); array", '[y, z]'],
    ['[set.size(), set.contains(2), set.has(3)]', '[2, true, false]'],
    ['[map.size(), map.keySet(), map.getOrDefault(0, 1)]', '[3, [size, k, 3], 1]'],
    ['plain.nested.entrySet().stream().map(e -> e.key += e.value).toList()', '[b2]'],
    ["plain.nested.put('c', null); plain.nested", '{b=2, c=null}'],
    ['[early.before(late), (2.9).intValue(), (2.5).toFixed(2), (255).toString(16)]', '[true, 2, 2.50, ff]'],
    [
      "[Math.max(1, '2'), Integer.parseInt('12'), Long.MAX_VALUE, Boolean('true')]",
      '[2, 12, 9223372036854775807, true]',
    ],
    ["String.format('%s|%05d|%,.2f|%-3s|%%', 'a', -3, 1234.565, 'b')", 'a|-0003|1,234.57|b  |%'],
  ]);
});

describe('lambdas and streams', () => {
  prints([
    ['(a -> b -> a - b)(5)(2)', '3'],
    ['(() -> twice(4))()', '8'],
    ['(customer -> customer + 1)(1)', '2'],
    ['fact = n -> n le 1 ? 1 : n * fact(n - 1); fact(5)', '120'],
    ['[3, 1, 3, 2].stream().distinct().sorted((a, b) -> b - a).substream(1).toList()', '[2, 1]'],
    ['[[1, 2], [3]].stream().flatMap(l -> l.stream()).limit(2).toArray()', '[1, 2]'],
    ['[1, 2, 3].stream().reduce(10, (a, b) -> a + b)', '16'],
    [
      "[[1, 2].stream().average().get(), [].stream().max().orElse('none'), [2, 1].stream().min().get()]",
      '[1.5, none, 1]',
    ],
    [
      '[[1, 2].stream().anyMatch(x -> x gt 1).get(), [1, 2].stream().allMatch(x -> x gt 1).get()]',
      '[true, false]',
    ],
    ['seen = []; [1, 2, 3].stream().peek(x -> seen.add(x)).findFirst(); seen', '[1]'],
  ]);
});

describe('a colon belongs to a function only when the conditional can spare it', () => {
  gives([
    ['false ? f:twice(2)', 4],
    ['true ? f:a(1) : 0', 'a(1)'],
    ['false ? f:a(1):f:b(2)', 'b(2)'],
    ['true ? false ? f:twice(1) : 0', 2],
    ['true ? (f:a(1)) : 0', 'a(1)'],
    ['{f : twice(1)}.values()', [2]],
  ]);

  test('an expression lists its prefixed functions with their places', () => {
    const { functions } = parse('a ? b:c(f:one(g:two()))');
    expect(functions.map((use) => `${use.prefix}:${use.name}@${use.location.column}`)).toEqual([
      'f:one@9',
      'g:two@15',
    ]);
  });

  test('an unknown function is a missing part', () => {
    expect(() => evaluate('c:cat(1)')).toThrow(MissingPartException);
  });
});

describe('an error points at the step and says how to mend it', () => {
  test.each([
    ['customer.nmae.x', 10, 'Did you mean "name"?'],
    ['customer.levle', 10, 'Did you mean "level"?'],
    ["'a'.toUppercase()", 5, 'Did you mean "toUpperCase"?'],
    ['customer.name()', 10, 'leave out the parentheses'],
    ['1 + customer.broken', 14, 'no connection'],
    ["'a' + 1", 5, 'write += instead of +'],
    ['true and array.size() ? 1 : 2', 16, 'Expected true or false, but got 2'],
    ["'abc' == 1", 7, 'Expected a number'],
    ['1 % 0', 3, 'Division by zero'],
    ['rows[2]', 6, 'Index 2 is outside a list of 2'],
    ['Math.PIE', 6, 'Did you mean "PI"?'],
    ['1 +', 4, 'ends where a value should follow'],
    ['a === b', 3, 'Write == or eq'],
    ['x => x', 3, 'written with ->'],
    ["'open", 1, 'no closing'],
    ["'a\\d'", 3, 'not an escape'],
    ['1 = 2', 3, 'To compare'],
    ['${a}', 1, 'leave out ${'],
    ['loop = x -> loop(x); loop(1)', 10, 'more than 200 deep'],
  ])('%s', (text, column, reason) => {
    const error = failure(() => evaluate(text));
    expect(error.reason).toContain(reason);
    expect(error.location?.toString()).toBe(`page.zul:1:${column}`);
  });

  test.each(['(', '[', '{', '-', 'a ? b : ', 'a + ', 'a.', 'a;', 'a = ', 'x -> ', 'f(', '(1 + 2 * '])(
    'repeating %j without end is refused',
    (piece) => expect(failure(() => evaluate(`${piece.repeat(3000)}a`)).reason).toContain('nested more than'),
  );
});

describe('assignment', () => {
  test.each(['customer.name', 'customer.level', 'plain.fresh', "map['new']", 'array[1]'])(
    'writes %s',
    (text) => {
      const context = contextOf();
      parse(text).assign(context, 'written');
      expect(parse(text).evaluate(context)).toBe('written');
    },
  );

  test('a reference is the last step', () => {
    const values = variables();
    expect(parse('plain.nested.b').reference(contextOf(values))).toEqual({
      base: values.plain.nested,
      key: 'b',
    });
  });

  test('a variable goes to the context', () => {
    const assigned = [];
    parse('x = 2').evaluate({ ...contextOf(), assign: (...args) => assigned.push(args) });
    expect(assigned).toEqual([['x', 2]]);
  });

  test.each([
    ['customer.address.city.zip', '"customer.address" is null'],
    ['nobody.name', '"nobody" is null or unknown'],
    ['customer.nmae', 'Did you mean "name"?'],
    ['customer.initial', 'read-only'],
    ['customer.greet', 'read-only'],
    ['array[2]', 'outside a list'],
    ['1 + 1', 'not a variable or a property'],
  ])('refuses %s', (text, reason) => {
    expect(failure(() => parse(text).assign(contextOf(), 1)).reason).toContain(reason);
  });
});

describe('no path leads to a prototype or to Function', () => {
  const bases = [
    'customer',
    'plain',
    'map',
    'array',
    "'s'",
    'twice',
    '(x -> x)',
    'Customer',
    'Object',
    'array.map',
  ];
  const names = [
    '__proto__',
    'constructor',
    'prototype',
    '__defineGetter__',
    '__lookupGetter__',
    'call',
    'bind',
    'apply',
    'caller',
    'getPrototypeOf',
  ];

  test.each(bases)('from %s', (base) => {
    for (const step of names.flatMap((name) => [`.${name}`, `['${name}']`, `.${name}(plain)`])) {
      let result = null;
      try {
        result = evaluate(base + step);
      } catch (error) {
        expect((error as UiException).reason).toMatch(/^There is no (property|method)/);
      }
      expect(result, base + step).toBeNull();
    }
  });

  test('nor can one be written', () => {
    const target = {};
    expect(() => writeProperty(target, '__proto__', { polluted: true })).toThrow('cannot set');
    expect(() => evaluate("plain.put('__proto__', plain.nested)")).toThrow('cannot set');
    expect(readProperty(target, 'polluted')).toBeNull();
  });
});

test('a list that contains itself can be printed', () => {
  const list = listOf<unknown>([1]);
  list.push(list);
  expect(toText(list)).toBe('[1, …]');
});

test('any input gives a result or a located error', () => {
  const pieces = `${Object.keys(variables()).join(' ')} x 1 0 2.5 'a' '' null true ( ) [ ] { } , . .name .size() .stream() ? : ; = -> + += - * / % == lt and empty f:g( \${ ' \\`;
  const soup = fc
    .array(fc.constantFrom(...pieces.split(' ')), { maxLength: 9 })
    .map((parts) => parts.join(' '));
  const { sound } = fc.letrec<{ sound: string }>((tie) => ({
    sound: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...Object.keys(variables()), '0', '2.5', "'a'", 'null', 'true', '(x -> x)'),
      fc
        .tuple(tie('sound'), fc.constantFrom('+', '/', '%', '==', 'lt', '+=', 'or'), tie('sound'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(
          tie('sound'),
          fc.constantFrom('[@]', '(@)', '.get(@)', '.add(@)', '.stream().map(@).toList()'),
          tie('sound'),
        )
        .map(([base, step, argument]) => `(${base})${step.replace('@', argument)}`),
    ),
  }));
  fc.assert(
    fc.property(fc.oneof(soup, sound, fc.string({ unit: 'binary' })), (body) => {
      const text = `a\${${body}}`;
      try {
        expect(typeof parseText(text, new Source('page.zul', text).at(0)).evaluate(contextOf())).toBe(
          'string',
        );
      } catch (error) {
        expect(error).toBeInstanceOf(UiException);
        expect((error as UiException).location?.offset).toBeLessThan(text.length);
      }
    }),
    { seed: 7, numRuns: 2000 },
  );
});
