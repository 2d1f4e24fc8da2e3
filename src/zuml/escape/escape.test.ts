import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import { trustedHtml } from '../trusted-html.js';
import { escapeFor } from './index.js';

test.each([
  ['html', '<p>', '<b>&', '&lt;b&gt;&amp;'],
  ['html', '<p title="a>', '" x="', '&quot; x=&quot;'],
  ['html', '<p title=', 'a onclick=b', 'a&#32;onclick&#61;b'],
  ['html', '<input ', 'checked', 'checked'],
  ['html', '<input ', 'onfocus=a()', ''],
  ['html', '<', 'script', ''],
  ['html', '<a href="', 'https://example.org/?a=1&b=2', 'https://example.org/?a=1&amp;b=2'],
  ['html', "<a href='", ' java\tscript:a()', 'about:invalid'],
  ['html', '<a href="java', 'script:a()', 'about:invalid'],
  ['html', '<a href="/find?q=', 'a:b', 'a:b'],
  ['html', '<img src="', 'data:image/png,a', 'data:image/png,a'],
  ['html', '<iframe src="', 'data:image/svg+xml,a', 'about:invalid'],
  ['html', '<iframe srcdoc="', '<b>', '&amp;lt;b&amp;gt;'],
  ['html', '<p onclick="f(\'', "')", '\\u0027\\u0029'],
  ['html', '<p onclick="f(', 'a', '&quot;a&quot;'],
  ['html', '<p style="color:', 'red;top:0', 'red\\3b top\\3a 0'],
  ['html', '<script>a < b; f("', '</script>', '\\u003c\\u002fscript\\u003e'],
  ['html', '<script>"<b "</script><!-- <script> -->', '(a)', '(a)'],
  ['script', 'let n = ', '12', '12'],
  ['script', 'let rows = ', '[{"a": "<"}]', '[{"a":"\\u003c"}]'],
  ['script', 'let map = ', new Map([['a', null]]), '{"a":null}'],
  ['script', "// it's\nf(", 'a()', '"a\\u0028\\u0029"'],
  ['script', "f('", 'Zoë K', 'Zoë K'],
  ['style', 'color: ', 'rgb(1, 2, 3)', 'rgb(1, 2, 3)'],
  ['style', 'width: 1px; ', 'color: red; font: 10px "A B"', 'color: red; font: 10px "A B"'],
  ['style', 'a { color: ', 'red } b {', 'red \\7d  b \\7b '],
  ['style', 'background: url(', '/a.png)', '/a.png\\29 '],
  ['style', 'content: "', '";', '\\22 ;'],
  ['style', 'color: ', 'a("', 'a\\28 \\22 '],
  ['script', '', trustedHtml('a()'), 'a()'],
] as const)('in %s after %j, %j becomes %j', (language, before, value, escaped) => {
  expect(escapeFor(language)(value, before)).toBe(escaped);
});

test('any text inside a string of a script comes out as it went in', () => {
  const property = fc.property(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('"', "'", '`'),
    (text, quote) => {
      const before = `/* ' */ ; return /"/ && ${quote}`;
      expect(new Function(before + escapeFor('script')(text, before) + quote)()).toBe(text);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('markup escapes a value for the property that it lands in', async () => {
  const page = await openPage(
    `<zk xmlns:w="client" xmlns:ca="client/attribute">
      <label id="a" style="color: \${param.v}" w:onClick="\${param.v}" ca:href="\${'javascript:a'}"><b>\${param.v}</b></label>
      <label id="b" style="\${param.v}"/>
      <html><zk forEach="1, 2"><i title="\${param.v}">\${each}</i></zk></html>
    </zk>`,
    { query: 'v=red;"' },
  );
  const label = page.find('#a');
  expect([label.style, label.getWidgetListener('onClick'), label.getClientAttribute('href')]).toEqual([
    'color: red\\3b \\22 ',
    '"red\\u003b\\u0022"',
    'about:invalid',
  ]);
  expect([label.value, page.find('#b').style]).toEqual(['<b>red;"</b>', 'red;"']);
  expect(page.find('html').content).toBe('<i title="red;&quot;">1</i><i title="red;&quot;">2</i>');
});
