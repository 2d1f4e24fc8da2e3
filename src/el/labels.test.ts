import { describe, expect, test } from 'vitest';
import { Source } from '../core/errors.js';
import { Labels, parseProperties, parseText } from './index.js';

const read = (content: Uint8Array | string) =>
  Object.fromEntries([...parseProperties(content, 'a.properties')].map(([key, { value }]) => [key, value]));

describe('a properties file', () => {
  const text = 'word=Größe\r\n';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['Latin-1', Buffer.from(text, 'latin1')],
    ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['ASCII with escapes', Buffer.from('word=Gr\\u00f6\\u00DFe')],
  ])('is read from %s', (_, bytes) => expect(read(bytes)).toEqual({ word: 'Größe' }));

  test('keeps the euro sign of Windows', () => expect(read(Uint8Array.of(97, 61, 0x80))).toEqual({ a: '€' }));

  test('has comments, separators, escapes and continued lines', () => {
    const lines = [
      '# a=1 \\',
      '! b',
      ' c = x=y ',
      'd: e=f',
      'g:h=i',
      'j\\=k=1\\t\\d\\\\',
      'l=one \\',
      '   two\\ ',
      'm=',
    ];
    expect(read(lines.join('\n'))).toEqual({
      c: 'x=y',
      d: 'e=f',
      'g:h': 'i',
      'j=k': '1\t\\d\\',
      l: 'one two ',
      m: '',
    });
  });

  test('has values of several lines and groups of keys', () => {
    const lines = ['shop. {', 'terms={', 'one', ' # two', '}', 'cart. {', 'title={0}', '}', '}', 'last=1'];
    expect(read(lines.join('\n'))).toEqual({
      'shop.terms': 'one\n # two',
      'shop.cart.title': '{0}',
      last: '1',
    });
  });

  test.each([
    ['a=1\n stray', '2:2: This line has no "="'],
    ['a={\nb', '1:3: This { is never closed'],
    ['a. {\nb=1', '1:1: This { is never closed'],
    ['a=C:\\users', '1:5: \\u needs four hexadecimal digits'],
  ])('is refused as %j', (content, message) =>
    expect(() => read(content)).toThrow(`a.properties:${message}`),
  );
});

describe('labels', () => {
  const labels = new Labels();
  const add = (locale: string, ...lines: string[]) =>
    labels.add(locale, lines.join('\n'), `labels_${locale}`);
  add(
    '',
    'shop=Shop',
    'shop.street=Street',
    'shop.city=City',
    'both=${shop.street} in ${shop}',
    'hi=Hi ${user}',
  );
  add('', 'ping=${pong}', 'pong=${ping}', 'broken={0', "due=l'article {0}: {1,number,#,##0.00}");
  add('de', 'shop.street=Straße', 'shop.city=Stadt');
  add('de_CH', 'shop.street=Strasse');

  test('fall back from country to language to the default', () => {
    const keys = ['shop.street', 'shop.city', 'shop', 'shop.none'];
    expect(keys.map((key) => labels.get(key, 'de-CH'))).toEqual(['Strasse', 'Stadt', 'Shop', null]);
    expect(labels.get('shop.street', 'de-AT')).toBe('Straße');
    expect(labels.get('shop.street', 'fr')).toBe('Street');
  });

  test('refer to labels of the same locale, and to the variables of a context', () => {
    expect(labels.get('both', 'de')).toBe('Straße in Shop');
    const context = { resolve: () => '${shop}', resolveFunction: () => null };
    expect(labels.get('hi', 'de', null, { context })).toBe('Hi ${shop}');
  });

  test('are a tree for expressions', () => {
    const text =
      "${labels.shop.city} ${labels.shop.$} ${labels['shop.street']} [${labels.no.such}${labels.root}]";
    const context = { resolve: () => labels.tree('de'), resolveFunction: () => null };
    expect(parseText(text, new Source('page.zul', text).at(0)).evaluate(context)).toBe(
      'Stadt Shop Straße []',
    );
  });

  test('take arguments', () => expect(labels.get('due', 'de', ['A', 1234.5])).toBe("l'article A: 1.234,50"));

  test('name the line of a cycle or a broken message', () => {
    expect(() => labels.get('ping', 'en')).toThrow('labels_:1:6: This label refers to itself');
    expect(() => labels.get('broken', 'en', [])).toThrow('labels_:3:8');
  });
});
