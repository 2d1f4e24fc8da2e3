import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { boxOf, dragBy } from '../../../test/support/geometry.js';
import { openPage } from '../../../test/support/pages.js';

test.each([
  ['<north/><north/>', 'only one <north>'],
  ['<center><label/><label/></center>', 'only one child'],
  ['<center size="10px"/>', 'The centre takes the room'],
  ['<north width="10px"/>', 'as wide as its borderlayout'],
  ['<west margins="wide"/>', 'up to four numbers'],
  ['<label/>', 'does not take <label>'],
])('%s is refused', async (regions, reason) => {
  await expect(openPage(`<borderlayout>${regions}</borderlayout>`)).rejects.toThrow(reason);
});

test('the server holds a region to its limits, and a folded one is out of reach', async () => {
  const page = await openPage(
    `<borderlayout><west size="100px" splittable="true" maxsize="300" open="false"><button/><caption/></west><east/></borderlayout>`,
  );
  await page.fire('west', 'onSize', { width: '900px', height: '1px' });
  expect(page.find('borderlayout').west.width).toBe('300px');
  await expect(page.click('button')).rejects.toThrow('hidden');
  await page.open('west');
  await page.click('button');
  await expect(page.fire('east', 'onOpen', { open: false })).rejects.toThrow('not collapsible');
  await expect(page.fire('east', 'onSize', { width: '9px', height: '1px' })).rejects.toThrow(
    'not splittable',
  );
});

test('a region is sized, folded and slid out, by mouse and by keyboard', async () => {
  const { page, at, find, settled } = await visit(
    `<borderlayout width="600px" height="300px">
      <east title="Tools" size="200px" minsize="150" splittable="true" collapsible="true" border="none"
            onSize="log.value = event.width" onSlide="log.value = event.slide" onOpen="log.value = event.open"><textbox/></east>
      <center><label id="log"/></center></borderlayout>`,
  );
  const bar = page.getByRole('separator');
  await dragBy(bar, -50, 0);
  expect(await boxOf(at('east'))).toEqual([350, 0, 250, 300]);
  await bar.press('End');
  await bar.press('ArrowLeft');
  await settled();
  expect([find('east').size, find('#log').value]).toEqual(['160px', '160px']);

  await bar.press('Enter');
  expect([await at('textbox').isVisible(), await page.locator(':focus').getAttribute('title')]).toEqual([
    false,
    'Expand: Tools',
  ]);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect((await boxOf(page.locator('.z-region-slid')))[2]).toBe(160);
  await at('textbox').fill('kept');
  await page.mouse.click(50, 200);
  await settled();
  expect([find('textbox').value, find('east').slide, await at('textbox').isVisible()]).toEqual([
    'kept',
    false,
    false,
  ]);
  await page.getByRole('button', { name: 'Expand' }).click();
  await settled();
  expect([find('east').open, await boxOf(at('east'))]).toEqual([true, [440, 0, 160, 300]]);
});

test('in right-to-left text the west lies on the right, and still follows the pointer', async () => {
  const { page, at } = await visit(
    `<borderlayout width="600px" height="300px" style="direction: rtl"><west size="200px" splittable="true"/><center/></borderlayout>`,
  );
  await dragBy(page.getByRole('separator'), -50, 0);
  expect(await boxOf(at('west'))).toEqual([350, 0, 250, 300]);
});
