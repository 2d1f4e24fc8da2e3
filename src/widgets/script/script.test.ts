import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

test('scripts run once and in order, deferred ones last, and a value in one stays data', async () => {
  const { page, find, change } = await visit(
    {
      'index.zul': `<div id="all"><div id="other"/>
        <script>var log = ['first'];</script>
        <script id="late" defer="true">log.push(this.props.id);</script>
        <script src="/lib.js"/>
        <script id="last" type="text/javascript">log.push(fromFile, '\${param.q}');</script>
        <script type="text/template">log.push('data');</script></div>`,
      'lib.js': 'const fromFile = "file";',
    },
    { path: `?q=${encodeURIComponent("');log.push('injected")}` },
  );
  const expected = ['first', 'file', "');log.push('injected", 'late'];
  await expect.poll(() => page.evaluate('log')).toEqual(expected);
  await change(() => {
    find('#other').appendChild(find('#last'));
    find('#all').invalidate();
  });
  await change(() => (find('#late').content = 'log.push("changed")'));
  await expect.poll(() => page.evaluate('log')).toEqual([...expected, 'changed']);
});

test('a style applies while it is on the page, and takes no room in a layout', async () => {
  const { at, find, change } = await visit({
    'index.zul':
      '<vlayout spacing="20px"><style>.z-label { color: rgb(1, 2, 3) }</style><label value="x"/></vlayout>',
    'other.css': '.z-label { color: rgb(4, 5, 6) }',
  });
  const color = () => at('label').evaluate((label) => getComputedStyle(label).color);
  expect([await color(), (await at('label').boundingBox())!.y < 10]).toEqual(['rgb(1, 2, 3)', true]);
  await change(() => (find('style').src = '/other.css'));
  await expect.poll(color).toBe('rgb(4, 5, 6)');
  await change(() => find('style').detach());
  expect(await color()).not.toBe('rgb(4, 5, 6)');
});

test('a script finds the global zk', async () => {
  const { page } = await visit(
    `<div><script>zk.afterMount(() => (window.found = zk.$('$name').getValue()))</script><label id="name" value="Oak"/></div>`,
  );
  await expect.poll(() => page.evaluate('window.found')).toBe('Oak');
});
