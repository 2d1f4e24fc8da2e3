import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { Comboitem, Html, HtmlNativeComponent, Menu, Navitem, trustedHtml } from '../../api.js';

const HOSTILE =
  '<b>kept</b><img src=x onerror="a()"><script>b()</script><a href="javascript:c()" style="position:fixed;color:red">d</a>';

test('a whole value is sanitised, and keeps its formatting', () => {
  expect(new Html(HOSTILE).markup).toBe('<b>kept</b><img src="x" /><a style="color:red">d</a>');
});

test('trusted HTML is kept, and the same text set plainly is sanitised again', () => {
  const html = new Html({ content: trustedHtml(HOSTILE) });
  expect([html.content, html.scriptedMarkup]).toEqual([HOSTILE, HOSTILE]);
  html.content += '';
  expect(html.markup + html.scriptedMarkup).not.toContain('onerror');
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

test("the page's own handlers, links and scripts run, and go with its content", async () => {
  const app = await visit(`<html id="h"><![CDATA[<script>var log = ['script']</script>
    <b onclick="log.push(this.tagName)">bold</b> <a href="javascript:log.push('link')">link</a>]]></html>`);
  await app.page.getByText('bold').click();
  await app.page.getByText('link').click();
  expect(await app.page.evaluate('log')).toEqual(['script', 'B', 'link']);
  await app.change(() => (app.find('#h').content = '<i onclick="log.push(1)">plain</i>'));
  expect(await app.at('#h').innerHTML()).toBe('<i>plain</i>');
});
