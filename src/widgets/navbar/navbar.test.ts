import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const BAR = `<navbar id="bar" orient="vertical" width="200px" onSelect="self.setAttribute('from', event.previousSelectedItems.get(0).id)">
  <navitem id="home" label="Home" selected="true"/>
  <nav id="sales" label="Sales" onOpen="void 0"><navitem id="orders" label="Orders"/><navitem id="off" label="Off" disabled="true"/></nav>
  <nav id="people" label="People" onOpen="void 0"><navitem id="staff" label="Staff"/></nav></navbar>`;

test('a bar has one selected item, and opens the groups above it', async () => {
  const page = await openPage(BAR);
  const bar = page.find('#bar');
  await page.select('#orders');
  expect([bar.selectedItem.id, bar.getAttribute('from'), page.find('#home').selected]).toEqual([
    'orders',
    'home',
    false,
  ]);
  await page.run(() => bar.selectItem(page.find('#staff')));
  expect([page.find('#sales').open, page.find('#people').open]).toEqual([false, true]);
  for (const id of ['#off', '#sales'])
    await expect(page.fire(bar, 'onSelect', { reference: page.find(id) })).rejects.toThrow(/cannot select/);
  await page.run(() => page.find('#staff').detach());
  expect(bar.selectedItem).toBeNull();
});

test('the keys unfold groups, and open them as floating lists when collapsed or horizontal', async () => {
  const { page, at, find, change, settled } = await visit(BAR);
  const walk = async (...keys: string[]) => {
    const stops = [];
    for (const key of keys) {
      await page.keyboard.press(key);
      stops.push(await page.locator(':focus [class*="-text"]').textContent());
    }
    await settled();
    return stops.join(' ');
  };
  expect(
    await walk('Tab', 'ArrowDown', 'ArrowRight', 'Enter', 'ArrowDown', 'Space', 'End', 'ArrowLeft'),
  ).toBe('Home Sales Orders Orders People People Staff People');
  expect([find('#bar').selectedItem.id, find('#sales').open, find('#people').open]).toEqual([
    'orders',
    false,
    true,
  ]);

  await change(() => (find('#bar').collapsed = true));
  expect([await at('#staff').isVisible(), (await at('#bar').boundingBox())!.width < 60]).toEqual([
    false,
    true,
  ]);
  expect(await walk('ArrowRight')).toBe('Staff');
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await walk('Enter')).toBe('People');
  expect([find('#bar').selectedItem.id, await at('#staff').isVisible()]).toEqual(['staff', false]);

  await change(() => Object.assign(find('#bar'), { collapsed: false, orient: 'horizontal', width: null }));
  expect(await walk('ArrowLeft', 'ArrowDown', 'Escape')).toBe('Sales Orders Sales');
  expect(await at('#orders').isVisible()).toBe(false);
});
