import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { LimitException, Source, UiException } from '../../core/errors.js';
import { decodeMarkup, locationWithin, readXml } from './index.js';

const read = (text, options?) => readXml(new Source('a.zul', text), options);
const decode = (bytes) => decodeMarkup(bytes, 'a.zul');
const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;

describe('decoding', () => {
  const page = '<a b="é€😀"/>';

  test.each([
    ['utf8', false],
    ['utf8', true],
    ['utf16le', false],
    ['utf16le', true],
    ['utf16be', false],
    ['utf16be', true],
  ])('reads %s, with a mark: %s', (encoding, addBOM) => {
    expect(decode(iconv.encode(page, encoding, { addBOM })).text).toBe(page);
  });

  test.each([
    ['windows-1252', '€é'],
    ['ISO-8859-1', 'é'],
    ['Shift_JIS', '日本語'],
    ['windows-1251', 'Привет'],
  ])('reads a declared %s, also after blank lines', (encoding, text) => {
    const source = decode(iconv.encode(`\r\n\r\n${declaring(encoding)}<a>${text}</a>`, encoding));
    expect(readXml(source).root.children).toMatchObject([{ text }]);
  });

  test('believes the bytes over a declaration that they contradict', () => {
    expect(decode(Buffer.from(`${declaring('UTF-16')}${page}`)).text).toContain(page);
    expect(decode(Buffer.from(`\uFEFF${declaring('Big5')}${page}`)).text).toContain(page);
  });

  test('makes every line end a newline', () => {
    expect(decode(Buffer.from('a\r\nb\rc\n')).text).toBe('a\nb\nc\n');
  });

  test.each([
    [Buffer.from('<a>\r\n caf\xe9</a>', 'latin1'), /^a.zul:2:5: .*not valid UTF-8.*Save it as UTF-8/],
    [Buffer.from(`${declaring('US-ASCII')}\n<a>é</a>`), /^a.zul:2:4: .*"US-ASCII"/],
    [Buffer.from(`${declaring('klingon')}<a/>`), /^a.zul:1:31: .*"klingon" is not known/],
    [iconv.encode('<a/>', 'utf16le').subarray(0, 7), /^a.zul:1:4: .*not valid UTF-16/],
    [iconv.encode('<a/>', 'utf32le', { addBOM: true }), /^a.zul:1:1: .*UTF-32/],
  ])('explains bytes that do not fit: %#', (bytes, message) => {
    expect(() => decode(bytes)).toThrow(message);
  });
});

describe('the tree', () => {
  test('resolves namespaces, each for as long as it is declared', () => {
    const { root } = read('<a xmlns="zul" xmlns:n="native" n:x="1" y="2"><n:b xmlns:n="other"/><n:c/></a>');
    expect(root).toMatchObject({
      namespace: 'zul',
      attributes: [
        { name: 'n:x', prefix: 'n', localName: 'x', namespace: 'native' },
        { name: 'y', prefix: '', namespace: '' },
      ],
      children: [{ namespace: 'other' }, { localName: 'c', namespace: 'native' }],
    });
  });

  test('gives attributes their places and both forms of their value', () => {
    const [, attribute] = read(`<a x="😀"\n  on = 'a &lt; b // why\n&nbsp;&#x41;&#066;'/>`).root.attributes;
    expect(attribute.value).toBe('a < b // why \u00a0AB');
    expect(attribute.rawValue).toBe('a < b // why\n\u00a0AB');
    expect(`${attribute.location} ${attribute.valueLocation}`).toBe('a.zul:2:3 a.zul:2:9');
  });

  test('merges text and CDATA across comments, and still finds each character', () => {
    const [node, ...others] = read('<a>x &amp; <!-- \n --><![CDATA[<y> &amp; z]]>&copy;!</a>').root.children;
    expect(others).toEqual([]);
    expect(node.text).toBe('x & <y> &amp; z©!');
    const places = ['x', '<', 'z', '!'].map(
      (c) => `${locationWithin(node.location, node.text, node.text.indexOf(c))}`,
    );
    expect(places).toEqual(['a.zul:1:4', 'a.zul:2:14', 'a.zul:2:24', 'a.zul:2:34']);
  });

  test("reads backslashes in a directive's value as ZK does", () => {
    const [page] = read(String.raw`<?page title="a\db\\c\"d\ne"?><a/>`).children;
    expect(page.attributes[0].value).toBe('adb\\c"d\ne');
  });

  test('reads directives wherever they stand', () => {
    const { children, root } = read(
      `<?DOCTYPE html?>\n<?page title = "A &amp; \\"B\\"" u='?a&b' n=1?><a><?import demo.Tools ?></a><?end?>`,
    );
    expect(children).toMatchObject([
      { name: 'DOCTYPE', attributes: [{ name: 'html', value: null }] },
      { attributes: [{ name: 'title', value: 'A & "B"' }, { value: '?a&b' }, { value: '1' }] },
      { kind: 'element' },
      { name: 'end', attributes: [] },
    ]);
    expect(`${children[1].attributes[0].valueLocation}`).toBe('a.zul:2:17');
    expect(root.children).toMatchObject([{ kind: 'instruction', attributes: [{ name: 'demo.Tools' }] }]);
  });

  test.each(['<!DOCTYPE html>', '<!doctype html>', '<!DOCTYPE html PUBLIC "-//X//EN" "x.dtd">'])(
    'accepts %s',
    (doctype) => {
      expect(read(`<?page?>\n${doctype}\n<html/>`).root.name).toBe('html');
    },
  );
});

describe('bad markup', () => {
  test.each([
    ['', /1:1: .*file is empty/],
    ['<a\n if="😀 && b"/>', /2:9: .*&amp;&amp;/],
    ['<a href="?a=1&b=2"/>', /1:14: .*bare "&"/],
    ['<a if="a < b"/>', /1:10: .*&lt;/],
    ['<a>if (a < b)</a>', /1:10: .*CDATA/],
    ['<a>\n <b>\n</a>', /3:1: .*<\/a>, but <b> from line 2, column 2 is still open/],
    ['<a>\n <b><c/>text', /2:2: .*<b> is never closed/],
    ['<a disabled/>', /1:12: .*value in quotes/],
    ['<a x="1" x="x"/>', /1:10: .*"x" is given twice/],
    ['<a x="1 y="2"/>', /1:12: .*missing quote/],
    ['<a/><b/>', /1:5: .*one root/],
    ['<a>&nope;</a>', /1:4: .*&nope; is not/],
    ['<a><!-- x</a>', /1:4: .*comment is never closed/],
    ['<a><n:b/></a>', /1:4: .*xmlns:n="native"/],
    ['<a w:onClick=""/>', /1:4: .*xmlns:w="client"/],
    ['<?page title="x?><a/>', /1:14: .*no closing quote/],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>', /1:49: .*&e; is not/],
  ])('%j is explained', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('depth is limited before the parser can overflow', () => {
    const nested = (depth) => '<a x=">">'.repeat(depth) + '<!--<b>-->' + '</a>'.repeat(depth);
    expect(read(nested(3), { maxDepth: 3 }).root.name).toBe('a');
    expect(() => read(nested(4), { maxDepth: 3 })).toThrow(/1:28: .*3 \(the setting limits.markupDepth/);
    expect(() => read(`<!DOCTYPE a [<!-- ]>${nested(50_000)}`)).toThrow(LimitException);
    expect(() => read(nested(50_000), { maxDepth: 1e6 })).toThrow(/1:1: .*too deeply/);
  });

  test('any bytes give a tree or a located error', () => {
    const pieces = fc.constantFrom(
      ...'<a>|</a>|<a|<n:b/>| x="| xmlns:n="|"|\'|>|/>|&|&lt;|&#0;|&nbsp;|<!--|-->|<![CDATA[|]]>|<?p |?>|=|\\|😀|\r|<!DOCTYPE a|[|]'.split(
        '|',
      ),
      declaring('gbk'),
    );
    const markup = fc.array(pieces, { maxLength: 10 }).map((parts) => parts.join(''));
    const bytes = fc.oneof(
      fc.uint8Array(),
      markup.map((text) => Buffer.from(text)),
      markup.map((text) => Buffer.from(`<a>${text}</a>`)),
    );
    const property = fc.property(bytes, (input) => {
      try {
        expect(readXml(decode(input)).root.kind).toBe('element');
      } catch (error) {
        expect(error).toBeInstanceOf(UiException);
        expect(error.message).toMatch(/^a\.zul:\d+:[1-9]\d*: /);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
