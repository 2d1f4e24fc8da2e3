import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newTab, settled } from '../support/browser.js';
import { serveByNode } from '../support/command.js';
import { makeRoot } from '../support/pages.js';
import { serve } from '../support/server.js';

const markup = (heading: string, extra = '') => `<div viewModel="@id('vm') @init('./Counter.ts')">
  <label sclass="heading" value="${heading} \${labels.word}"/>${extra}
  <label sclass="count" value="@load(vm.shown)"/><button label="More" onClick="@command('more')"/>
  <textbox id="draft"/><stamp/>
</div>`;
const counter = (
  unit: string,
) => `export class Tally { count = 0; get shown() { return this.count + ' ${unit}'; } }
export default class Counter { tally = new Tally(); get shown() { return this.tally.shown; } more() { this.tally.count++; } }`;
const view = (text: string) => `export default () => <b class="stamp">${text}</b>;`;

test('saving a file updates the open page, and keeps its state also through an error', async () => {
  const root = makeRoot({
    'index.zul': markup('One'),
    'Counter.ts': counter('apples'),
    'WEB-INF/zk-label.properties': 'word=first',
    'site.css': '.heading { color: rgb(1, 2, 3) }',
    'stamp.ts':
      "import { define, XulElement } from 'zelkova'; export class Stamp extends define(XulElement, { tag: 'stamp' }) {}",
    'stamp.view.tsx': view('draft'),
    'zelkova.config.ts': "export default { styles: ['/site.css'] };",
  });
  const url = await serveByNode('dist/cli.js', 'dev', root, '--port', '0');
  const { page } = await newTab();
  const save = (name: string, text: string) => writeFileSync(join(root, name), text);
  const shows = async (text: string) => {
    await page.getByText(text).first().waitFor();
    if (await page.locator('#zk-root').count()) await settled(page);
  };
  await page.goto(url);
  await page.click('button');
  await shows('1 apples');
  await page.fill('input', 'half a sent');

  await page.evaluate(() => Object.assign(window, { isSamePage: true }));
  save('site.css', '.heading { color: rgb(4, 5, 6) }');
  await expect.poll(() => page.$eval('.heading', (one) => getComputedStyle(one).color)).toBe('rgb(4, 5, 6)');
  expect(await page.evaluate(() => 'isSamePage' in window)).toBe(true);

  save('index.zul', markup('Two'));
  await shows('Two first');
  save('Counter.ts', counter('pears'));
  await shows('1 pears');
  save('WEB-INF/zk-label.properties', 'word=second');
  await shows('Two second');
  save('stamp.view.tsx', view('final'));
  await shows('final');

  save('index.zul', markup('Three', '<button lable="x"/>'));
  await shows('index.zul:2:');
  expect(await page.textContent('pre')).toContain('<button lable="x"/>');
  save('Counter.ts', 'export default class {');
  await shows('Counter.ts:1:');
  save('index.zul', markup('Four'));
  save('Counter.ts', counter('plums'));
  await shows('1 plums');
  // The two saves may load the page twice.
  await expect.poll(async () => [await page.inputValue('input'), page.url()]).toEqual(['half a sent', url]);
}, 240_000);

test('a server that is not the development one has no route for saves', async () => {
  const { url } = await serve('<label/>', { dev: false });
  expect((await fetch(`${url}_zk/saved`)).status).toBe(404);
});
