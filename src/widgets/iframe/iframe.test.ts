import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

test('a link can target it by name, and the server hears where it went', async () => {
  const { page, at } = await visit({
    'index.zul': `<div><a id="a" label="Two" href="/public/two.html" target="view"/><label id="log"/>
      <iframe name="view" src="/public/one.html" onURIChange="log.value += event.getURI()"/></div>`,
    'public/one.html': 'One',
    'public/two.html': 'Two',
  });
  await page.frameLocator('iframe').getByText('One').waitFor();
  await page.frame('view')!.waitForLoadState();
  await at('#a').click();
  await expect.poll(() => at('#log').textContent()).toBe('/public/two.html');
});
