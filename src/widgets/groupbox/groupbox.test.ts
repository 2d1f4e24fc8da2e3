import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

test('a closed groupbox hides its content but not its caption', async () => {
  const page = await openPage(
    `<div><groupbox id="g" open="false"><button id="in"/><caption><button id="head"/></caption></groupbox>
      <groupbox id="fixed" closable="false"/></div>`,
  );
  await expect(page.click('#in')).rejects.toThrow('hidden');
  await page.click('#head');
  await page.open('#g');
  await page.click('#in');
  await expect(page.fire('#fixed', 'onOpen', { open: false })).rejects.toThrow('not closable');
});

test('its heading folds it by mouse and by keyboard, but a control in the caption does not', async () => {
  const { page, at, find, settled } = await visit(
    `<groupbox onOpen="body.value += event.open"><caption label="More"><checkbox label="All"/></caption><label id="body" value=":"/></groupbox>`,
  );
  await page.getByText('All').click();
  await page.getByText('More').click();
  expect(await at('#body').isVisible()).toBe(false);
  await page.getByRole('button', { name: 'More', expanded: false }).press('Space');
  await settled();
  expect([await at('#body').isVisible(), find('#body').value]).toEqual([true, ':falsetrue']);
});
