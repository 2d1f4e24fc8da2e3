import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

test('keys, dragging, paging and turning move a slider', async () => {
  const { page, at, find, settled } = await visit(
    `<vlayout style="padding: 40px"><slider id="s" step="5" slidingtext="{0} kg" onScroll="" onScrolling="log.value = event.pos"/>
    <slider id="p" mode="decimal" maxpos="1" pageIncrement="0.2" onScroll=""/>
    <slider id="k" mold="knob" onScroll=""/><slider id="v" orient="vertical" onScroll=""/><label id="log"/></vlayout>`,
    { latency: 50 },
  );
  for (let count = 0; count < 10; count++) await at('#s').getByRole('slider').press('ArrowRight');
  await settled();
  expect(find('#s').curpos).toBe(50);

  await at('#s').hover();
  await page.mouse.down();
  await page.mouse.move(600, 60);
  await settled();
  expect([find('#s').curpos, find('#log').value]).toEqual([50, '100']);
  expect(await page.locator(':popover-open').textContent()).toBe('100 kg');
  await page.mouse.up();

  await at('#p').click({ position: { x: 190, y: 17 } });
  await page.keyboard.press('PageUp');
  await page.keyboard.press('ArrowLeft');
  await at('#k').click({ position: { x: 48, y: 4 } });
  await at('#v').click({ position: { x: 17, y: 198 } });
  await settled();
  expect(['#s', '#p', '#k', '#v'].map((id) => find(id).curpos)).toEqual([100, 0.3, 50, 100]);
  expect(await page.locator(':popover-open').count()).toBe(0);
});

test('the position stays in its range, and on its steps', async () => {
  const page = await openPage('<slider curpos="150" minpos="10" step="5"/>');
  const slider = page.find('slider');
  expect(slider.curpos).toBe(100);
  for (const position of ['105', '5', '12'])
    await expect(page.type(slider, position)).rejects.toThrow('cannot be moved');
  await page.type(slider, '15');
  slider.setRange(20, 30);
  expect(slider.curpos).toBe(20);
});
