import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { boxOf, dragBy } from '../../../test/support/geometry.js';
import { openPage } from '../../../test/support/pages.js';
import { Toolbar } from '../toolbar/toolbar.js';

test('toolbars take their places from their order', async () => {
  const page = await openPage(
    `<div><panel id="p"><toolbar id="a"/><panelchildren/><toolbar id="b"/><toolbar id="c"/></panel>
      <panel id="q"><panelchildren/><toolbar id="d"/></panel></div>`,
  );
  const places = (id: string) =>
    ['top', 'bottom', 'foot'].map((place) => page.find(id)[`${place}Toolbar`]?.id);
  expect(places('#p')).toEqual(['a', 'b', 'c']);
  expect(places('#q')).toEqual([undefined, 'd', undefined]);
  await page.run(() => {
    expect(() => page.find('#p').appendChild(new Toolbar())).toThrow('three toolbars');
    page.find('#q').addToolbar('fbar', page.find('#a'));
  });
  expect([places('#p')[0], places('#q')[2]]).toEqual([undefined, 'a']);
});

test('it is folded, moved, raised and closed', async () => {
  const { page, at, find, settled } = await visit(
    `<div height="400px" style="position: relative; margin-left: 50px">
      <panel id="p" title="Tools" floatable="true" movable="true" collapsible="true" closable="true" left="10px" top="10px"
             width="200px" height="150px" onOpen="self.sclass = 'used'"><panelchildren><label value="Body"/></panelchildren></panel>
      <panel id="other" title="Other" floatable="true" left="300px"/></div>`,
  );
  await dragBy(page.getByText('Tools'), 30, 40);
  await page.getByRole('button', { name: 'Move' }).press('ArrowRight');
  expect(await boxOf(at('#p'))).toEqual([100, 50, 200, 150]);
  await page.getByRole('button', { name: 'Collapse' }).press('Enter');
  await settled();
  const { left, top, open, zIndex } = find('#p');
  expect([left, top, open, zIndex, await page.getByText('Body').isVisible()]).toEqual([
    '50px',
    '50px',
    false,
    1,
    false,
  ]);
  expect((await boxOf(at('#p')))[3]).toBeLessThan(60);
  await page.getByRole('button', { name: 'Close' }).click();
  await settled();
  expect(find('#p')).toBeNull();
});
