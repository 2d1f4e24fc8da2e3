import { expect, test } from 'vitest';
import { Source } from '../core/errors.js';
import { parseText, splitOutsideExpressions, splitWithOffsets } from './index.js';

const values = { list: [1, 2], markup: '<b>', sly: '${1 + 1}' };
const context = { resolve: (name) => values[name], resolveFunction: () => null };
const parse = (text: string) => parseText(text, new Source('page.zul', text).at(0));

test.each([
  ['', ''],
  ['${list}', [1, 2]],
  ['${nothing}', null],
  [' ${list}', ' [1, 2]'],
  ['${nothing}${1}', '1'],
  ["${'}'}${{'a': 1}.a}", '}1'],
  ['$ {a} $$${1} a\\b', '$ {a} $$1 a\\b'],
  ['\\${a} ${2}', '${a} 2'],
  ['${sly}!', '${1 + 1}!'],
])('%j gives %j', (text, expected) => expect(parse(text).evaluate(context)).toEqual(expected));

test('text is literal unless it holds an expression', () => {
  expect(['a', '\\${a}', 'a${b}'].map((text) => parse(text).isLiteral)).toEqual([true, true, false]);
});

test('errors are placed within the whole text', () => {
  expect(() => parse('one\ntwo ${1 +}')).toThrow('page.zul:2:10');
  expect(() => parse('one ${1 + ')).toThrow('page.zul:1:5: This ${ has no closing }');
});

test.each([
  ["a, ${f(1, '},')} , 'c,d'", ['a', "${f(1, '},')}", 'c,d']],
  ['a,,b,', ['a', '', 'b']],
  ["it's, ' x '", ["it's", ' x ']],
  ['f(a,b), [c,d]', ['f(a,b)', '[c,d]']],
  ['a\\,b, c\\nd, \\${e}', ['a,b', 'c\nd', '\\${e}']],
  ["'${x['k']}', 'open, b", ["${x['k']}", "'open", 'b']],
  ['  ', []],
])('the list %j splits into %j', (text, items) => expect(splitOutsideExpressions(text, ',')).toEqual(items));

test('items know where they start', () => {
  expect(splitWithOffsets("a;  'b'", ';').map((item) => item.offset)).toEqual([0, 5]);
});
