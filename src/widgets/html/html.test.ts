import { expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import { Comboitem, Html, HtmlNativeComponent, Menu, Navitem, trustedHtml } from '../../api.js';

const HOSTILE =
  '<b>kept</b><img src=x onerror="a()"><script>b()</script><a href="javascript:c()" style="position:fixed;color:red">d</a>';

test('a whole value is sanitised, and keeps its formatting', () => {
  expect(new Html(HOSTILE).markup).toBe('<b>kept</b><img src="x" /><a style="color:red">d</a>');
});

test('trusted HTML is kept, and the same text set plainly is sanitised again', () => {
  const html = new Html({ content: trustedHtml(HOSTILE) });
  expect([html.content, html.markup]).toEqual([HOSTILE, HOSTILE]);
  html.content += '';
  expect(html.markup).not.toContain('onerror');
});

test("the page's own markup is kept, and a value inside it stays text", async () => {
  const page = await openPage(
    '<zk><html><![CDATA[<input value="a"> ${param.v}]]></html><html content="${param.v}"/></zk>',
    { query: 'v=<i onclick=x>y</i>' },
  );
  expect(page.findAll('html').map((html) => html.markup)).toEqual([
    '<input value="a"> &lt;i onclick=x&gt;y&lt;/i&gt;',
    '<i>y</i>',
  ]);
});

test.each([Comboitem, Menu, Navitem])('the content of a $name is sanitised unless trusted', (type) => {
  const widget = new type({ content: HOSTILE });
  expect([widget.content, widget.markup]).toEqual([HOSTILE, new Html(HOSTILE).markup]);
  widget.content = trustedHtml(HOSTILE);
  expect(widget.markup).toBe(HOSTILE);
});

test('native markup from code is sanitised unless trusted, and may still open before its children and close after', () => {
  const sides = (...given: ConstructorParameters<typeof HtmlNativeComponent>) => {
    const { prologContent, epilogContent } = new HtmlNativeComponent(...given);
    return [prologContent, epilogContent];
  };
  expect(sides('ul', '<li onclick="a()">', '</li><script>b()</script>')).toEqual(['<li>', '</li>']);
  expect(sides(null, '<img src="x" title="', '" onerror="a()">').join('')).not.toContain('<img');
  expect(sides(null, trustedHtml('<form>'), HOSTILE)).toEqual(['<form>', new Html(HOSTILE).markup]);
  expect(() => sides('script', 'a()')).toThrow('trustedHtml()');
  expect(sides('script', trustedHtml('a()'))).toEqual(['a()', '']);
});
