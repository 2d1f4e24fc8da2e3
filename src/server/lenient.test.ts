import { expect, test } from 'vitest';
import { newTab, visit } from '../../test/support/browser.js';
import { serve } from '../../test/support/server.js';

const UNPORTED = {
  'index.zul': `<?script src="/gone.js"?><?script content="onerror = () => console.error('heard'); jq(document)"?><?style src="~./gone.css"?>
    <div xmlns:w="client">
      <image src="gone.png"/><image src="/gone.png?again"/><iframe src="report.html"/>
      <script>zk.load('shop')</script><script>broken(</script><script>Promise.reject(new Error('late'))</script>
      <label w:use="shop.Price" w:onBind="zul.Widget"/><label w:onBind="zul.Widget"/>
      <script>setTimeout('later()'); document.head.append(Object.assign(document.createElement('script'), { src: 'data:,' }))</script>
      <script>document.body.setAttribute('onclick', 'go()')</script>
      <script defer="true">document.title = 'done'</script>
    </div>`,
  'report.html': 'private',
};

test('missing files and failing scripts are one warning each, and no error', async () => {
  const warnings = [];
  const logger = { warn: (_, line) => warnings.push(line), debug() {}, info() {}, error() {} };
  const server = await serve(UNPORTED, { lenient: true, logger });
  const { page, problems } = await newTab();
  const skipped = [];
  page.on('console', (line) => line.text().startsWith('Skipped') && skipped.push(line.text()));
  await page.goto(server.url);
  await expect.poll(() => [skipped.length, warnings.length]).toEqual([9, 4]);
  await expect.poll(() => page.title()).toBe('done');
  expect(warnings.sort().join()).toMatch(/"\/report.html" is not served.*gone.js.*gone.png.*"~.\/gone.css"/);
  expect(problems).toEqual([]);
  expect((await fetch(`${server.url}gone.png`)).status).toBe(404);
});

test('without lenient mode they are errors', async () => {
  const { problems } = await visit(UNPORTED, { allowErrors: true });
  await expect.poll(() => problems.join()).toMatch(/404[^]*zk.load is not a function/);
});
