import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

test('a link without a target is a button for the keyboard, and one with a target waits for its handler', async () => {
  const { page, at, find, settled } = await visit({
    'index.zul': `<div><a id="count" label="0" href="javascript:void(0)" onClick="self.label++"/>
      <a id="off" label="Off" href="/next.zul" disabled="true" onClick="count.label = 'off'"/>
      <a id="go" href="/next.zul" onClick="session.setAttribute('seen', count.label)">Next</a></div>`,
    'next.zul': '<label value="${sessionScope.seen}"/>',
  });
  await at('#off').click({ force: true });
  await page.getByRole('button').press('Enter');
  await page.keyboard.press('Space');
  await settled();
  expect(find('#count').label).toBe('2');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await page.locator('.z-label').textContent()).toBe('2');
});
