import { expect, test } from 'vitest';
import { Source } from '../core/errors.js';
import { coreFunctions, parseExpression, toText } from './index.js';

class Point {
  constructor(readonly x = 0) {}
}

const functions = coreFunctions({
  locale: () => 'tr_TR',
  timeZone: () => 'Asia/Tokyo',
  label: (key, args) => `${key}(${args?.join() ?? ''})`,
  resolveClass: (name) => (name === 'geo.Point' ? Point : null),
  property: (key) => `value of ${key}`,
  userAgent: () => 'Mozilla/5.0 Gecko/20100101 Firefox/130.0',
});
const context = { resolve: () => null, resolveFunction: (_, name) => functions.get(name) ?? null };
const print = (text: string) =>
  toText(parseExpression(text, new Source('page.zul', text).at(0)).evaluate(context));

test.each([
  ["c:cat4('a', null, 1, true)", 'a1true'],
  ["[c:length('abc'), c:length({'a': 1}), c:length(null)]", '[3, 1, 0]'],
  ["c:toUpperCase(c:trim(' i '))", 'İ'],
  [
    "[c:indexOf('abb', 'b'), c:lastIndexOf([1, 1], 1), c:indexOf({'k': 1}, 'k'), c:indexOf(null, 1)]",
    '[1, 1, 0, -1]',
  ],
  ["c:join(c:split('a;b,c', '[,;]'), '-')", 'a-b-c'],
  ["c:replace('1.2.3', '.', '$&') += c:replace('ab', '', '-')", '1$&2$&3ab'],
  ["c:escapeXML('<\"&') += c:eatQuot('\"x\"')", '&lt;&#34;&amp;x'],
  ["c:attr('a', '<') += c:attr('b', null)", ' a="&lt;"'],
  ["c:encodeURIComponent('é/+ ')", '%c3%a9%2f%2b%20'],
  [
    "[c:int(7.9), c:int(null), c:number('1.5'), c:char(65), c:char('xy'), c:string(null)]",
    '[7, 0, 1.5, A, x, null]',
  ],
  ["[c:boolean(2), c:boolean(0), c:boolean('yes'), c:boolean([])]", '[true, false, false, true]'],
  ["c:decimal('0.1') + 0.2", '0.3'],
  ["c:formatNumber(1234.5, '#,##0.00') += c:formatNumber(null, '0')", '1.234,50'],
  ["c:parseNumber('12.345.678.901.234.567.890,5', '#,##0.0') + 1", '12345678901234567891.5'],
  ["c:parseDate('2023-02-29 09:00', 'yyyy-MM-dd HH:mm')", '2023-03-01T00:00:00.000Z'],
  ["c:formatDate(0, 'd MMMM HH:mm')", '1 Ocak 09:00'],
  ["c:l('a') += c:l2('b', [1, 2]) += c:l2('c', 'one')", 'a()b(1,2)c(one)'],
  [
    "[c:getCurrentLocale(), c:testCurrentLocale('tr', null), c:testCurrentLocale('tr', '')]",
    '[tr_TR, true, false]',
  ],
  ["[c:new('geo.Point').x, c:new1(c:class('geo.Point'), 3).x]", '[0, 3]'],
  ["[c:isInstance('geo.Point', c:new('geo.Point')), c:isInstance('geo.Point', 1)]", '[true, false]'],
  [
    "[c:encodeURL('/a'), c:property('p'), c:browser('gecko'), c:browser('ie')]",
    '[/a, value of p, true, false]',
  ],
])('%s', (text, expected) => expect(print(text)).toBe(expected));

test.each([
  ["c:int('7.9')", 'Expected a whole number'],
  ["c:substring('abc', 1, 9)", 'no substring from 1 to 9'],
  ['c:length(5)', 'Expected a list'],
  ["c:new('geo.Line')", 'There is no class "geo.Line"'],
  ["c:formatDate('today', 'yyyy')", 'Expected a date'],
  ["c:parseNumber('12abc', '0')", 'is not a number'],
])('%s is an error', (text, reason) => {
  expect(() => print(text)).toThrow(new RegExp(`^page.zul:1:1: .*${reason}`));
});
