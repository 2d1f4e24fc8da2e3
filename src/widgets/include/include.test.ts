import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const texts = (page) => page.findAll('label').map((label) => label.value);

test('a page is looked for beside the requested one, then beside its includer, by locale and under ~./', async () => {
  const page = await openPage(
    {
      'index.zul':
        '<zk><include src="WEB-INF/outer.zul"/><include src="~./shared.zul"/><include src="help.zul" localized="true"/></zk>',
      'WEB-INF/outer.zul': '<include src="inner.zul"/>',
      'WEB-INF/inner.zul': '<label value="beside"/>',
      'web/shared.zul': '<label value="shared"/>',
      'help.zul': '<label value="help"/>',
      'help_de.zul': '<label value="Hilfe"/>',
    },
    { locale: 'de-AT' },
  );
  expect(texts(page)).toEqual(['beside', 'shared', 'Hilfe']);
});

test('an include awaits its scripts, in document order and when its source changes', async () => {
  const page = await openPage({
    'index.zul': `<vlayout><include id="part" src="slow.zul" word="one"/><label value="\${part.firstChild.value}"/>
      <button onClick="part.setDynamicProperty('word', 'two'); part.invalidate()"/></vlayout>`,
    'slow.zul': '<zk><zscript>await new Promise(setImmediate)</zscript><label value="${arg.word}"/></zk>',
  });
  expect(texts(page)).toEqual(['one', 'one']);
  await page.click('button');
  expect(texts(page)).toEqual(['two', 'one']);
});

test.each(['Secret.ts', 'WEB-INF/a.properties', 'public/.env', 'WEB-INF/a.html', 'public/../Secret.ts'])(
  'a source from the user cannot show %s',
  async (src) => {
    const files = {
      'index.zul': '<include src="${param.src}"/>',
      'Secret.ts': '',
      'WEB-INF/a.properties': '',
      'WEB-INF/a.html': '<p/>',
      'public/.env': '',
    };
    await expect(openPage(files, { query: `src=${src}` })).rejects.toThrow('cannot be included');
  },
);

test("a macro's class is wired, also when it composes in its constructor or is made in code", async () => {
  const page = await openPage({
    'index.zul': `<?component name="counter" macroURI="counter.zul" class="./Counter.ts"?><?import Counter?>
      <div><counter start="5"/><zscript>self.appendChild(new Counter())</zscript></div>`,
    'counter.zul': '<hlayout><label id="count" value="0"/><button id="add"/></hlayout>',
    'Counter.ts': `import { HtmlMacroComponent, Listen, Wire } from 'zelkova';
      export default class Counter extends HtmlMacroComponent {
        @Wire() count;
        constructor() { super(); this.compose() }
        set start(start) { this.count.value = start }
        @Listen('onClick = #add') add() { this.count.value = Number(this.count.value) + 1 }
      }`,
  });
  await page.click('button');
  expect(texts(page)).toEqual(['6', '0']);
});

test('in the browser, a deferred page works, leaves with its include and comes back with it', async () => {
  const { page, find, change, desktop } = await visit({
    'index.zul': `<div id="host"><include id="part" src="part.zul?n=1" enclosingTag="section"/><include src="slow.zul" progressing="true"/>
      <include src="public/a.txt"/><include src="public/a.txt" comment="true"/><include src="old.html"/></div>`,
    'part.zul': '<button label="Part ${param.n}" onClick="self.label = \'Clicked\'"/>',
    'slow.zul': '<label value="Came later"/>',
    'public/a.txt': '<b>text</b>',
    'old.html': '<p>one<br>two',
  });
  await page.getByText('Came later').waitFor();
  expect([await page.locator('pre').allTextContents(), await page.locator('p').innerHTML()]).toEqual([
    ['<b>text</b>'],
    'one<br>two',
  ]);
  await page.locator('section > button').click();
  await page.getByText('Clicked').waitFor();
  const part = find('#part');
  await change(() => part.detach());
  expect([await page.locator('button').count(), part.childPage, desktop().pages.length]).toEqual([
    0,
    null,
    2,
  ]);
  await change(() => find('#host').appendChild(part));
  await page.getByText('Part 1').waitFor();
  await change(() => (part.src = 'part.zul?n=2'));
  await expect.poll(() => page.locator('button').allTextContents()).toEqual(['Part 2']);
});
