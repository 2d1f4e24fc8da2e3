import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { boxOf, dragBy } from '../../../test/support/geometry.js';
import { openPage } from '../../../test/support/pages.js';

test('orient, mold and class go together', async () => {
  const page = await openPage('<div><box orient="horizontal"/><hbox id="h"/></div>');
  expect(page.tree()[0]!.children.map(({ props }) => props)).toEqual([
    { orient: 'horizontal', mold: 'horizontal', zclass: 'z-hbox' },
    {},
  ]);
  await page.run(() => page.find('#h').setOrient('vertical'));
  expect([page.find('#h').isVertical(), page.find('#h').zclass]).toEqual([true, 'z-vbox']);
  await expect(openPage('<div><splitter/></div>')).rejects.toThrow('belongs in <box>');
});

test('what a splitter has folded away is out of reach', async () => {
  const page = await openPage(
    '<hbox><button id="a"/><splitter id="s" collapse="before" open="false"/><button id="b"/><splitter id="plain"/></hbox>',
  );
  await expect(page.click('#a')).rejects.toThrow('hidden');
  await page.click('#b');
  await page.open('#s');
  await page.click('#a');
  await expect(page.fire('#plain', 'onOpen', { open: false })).rejects.toThrow('collapses nothing');
});

test('a splitter sizes and folds its neighbours, by mouse and by keyboard', async () => {
  const { at, find, settled } = await visit(
    `<hbox width="409px" height="200px"><div id="a" width="100px" height="9px"/>
      <splitter id="s" collapse="before" onOpen="self.sclass = 'used'"/><div id="b" height="9px"/></hbox>`,
  );
  const widths = async () => [(await boxOf(at('#a')))[2], (await boxOf(at('#b')))[2]];
  expect(await widths()).toEqual([100, 300]);
  await dragBy(at('#s'), 110, 0);
  expect(await widths()).toEqual([210, 190]);
  await at('#s').press('ArrowLeft');
  expect([await widths(), await at('#s').getAttribute('aria-valuenow')]).toEqual([[200, 200], '50']);
  await at('#s').press('End');
  expect(await at('#s').getAttribute('aria-valuenow')).toBe('100');
  await at('#s').press('Enter');
  await settled();
  expect([await at('#a').isVisible(), (await boxOf(at('#b')))[2], find('#s').open]).toEqual([
    false,
    400,
    false,
  ]);
  await at('#s').locator('svg').click();
  expect(await widths()).toEqual([400, 0]);
});
