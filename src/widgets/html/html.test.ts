import { expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import { Html, trustedHtml } from '../../api.js';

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
