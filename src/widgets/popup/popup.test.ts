import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { parsePopupLink } from '../base/popup-link.js';

test('a link names a popup and its options', () => {
  expect(parsePopupLink('menu, end_before, delay=300, type=toggle, ref=field')).toEqual({
    popup: 'menu',
    position: 'end_before',
    delay: 300,
    isToggle: true,
    ref: 'field',
  });
  expect(parsePopupLink('uuid(z1_a), x=30, y=(zk.currentPointer[1] - 5)')).toEqual({
    popup: 'uuid(z1_a)',
    x: { pixels: 30 },
    y: { pixels: -5, fromPointer: true },
  });
});

test.each([
  ['p, position=after_strat', /index\.zul:1:.*Did you mean "after_start"/],
  ['p, colour=red', /position=, x=, y=/],
  ['p, x=(alert(1)), y=2', /number of pixels/],
])('popup="%s" is an error', async (link, error) => {
  await expect(openPage(`<button popup="${link}"/>`)).rejects.toThrow(error);
});

test('a link can be made from a component, and the driver follows it', async () => {
  const page = await openPage(
    '<div><button id="b"/><label id="l"/><popup onOpen="l.value = event.reference.id"/></div>',
  );
  const popup = page.find('popup');
  await page.run(() => page.find('#b').setPopupAttributes(popup, 'after_end', null, null, 'toggle'));
  expect(page.find('#b').popup).toBe(`uuid(${popup.uuid}), position=after_end, type=toggle`);
  await page.click('#b');
  expect([popup.visible, page.find('#l').value]).toEqual([true, 'b']);
  await page.run(() => (page.find('#l').tooltip = popup));
  expect(page.find('#l').tooltip).toBe(`uuid(${popup.uuid})`);
  expect(() => (page.find('#l').context = page.find('#b'))).toThrow(/<popup> or a <menupopup>/);
});

test('behind a modal window, a popup opens only for a component in front that names it', async () => {
  const page = await openPage(`<div>
    <button id="behind" popup="p"/><popup id="p"><button id="pay" onClick="self.label = 'paid'"/></popup>
    <window mode="modal"><button id="other"/><button id="front" popup="p"/></window></div>`);
  for (const id of ['#behind', '#other'])
    await expect(page.fire('#p', 'onOpen', { open: true, reference: page.find(id) })).rejects.toThrow(
      /reach/,
    );
  await expect(page.click('#pay')).rejects.toThrow(/behind a modal/);
  await page.click('#front');
  await page.click('#pay');
  expect(page.find('#pay').label).toBe('paid');
});

test('a popup toggles by mouse and keys, and opens and closes from the server', async () => {
  const { page, at, find, change, settled } = await visit(`<vlayout>
    <label id="l" value="Filter" popup="p, type=toggle"/><label id="log" value="-"/>
    <popup id="p" onOpen="log.value += event.open ? 'o' : 'c'"><textbox id="t" placeholder="Name"/></popup></vlayout>`);
  await at('#l').click();
  expect(await page.locator(':focus').getAttribute('placeholder')).toBe('Name');
  expect(await accessibilityProblems(page)).toEqual([]);
  await at('#l').click();
  expect(await at('#p').isVisible()).toBe(false);
  await at('#l').press('Enter');
  expect(await at('#l').getAttribute('aria-expanded')).toBe('true');
  await page.keyboard.press('Escape');
  await settled();
  expect([await page.locator(':focus').textContent(), find('#log').value]).toEqual(['Filter', '-ococ']);

  await change(() => find('#p').open(200, 150));
  await expect.poll(() => at('#p').boundingBox()).toMatchObject({ x: 200, y: 150 });
  await change(() => (find('#p').width = '300px'));
  await expect.poll(() => at('#p').boundingBox()).toMatchObject({ x: 200, y: 150, width: 300 });
  await page.mouse.click(900, 600);
  await settled();
  expect(find('#p').visible).toBe(false);
  await change(() => find('#p').open(find('#l'), 'end_before'));
  await change(() => find('#p').detach());
  await expect.poll(() => page.locator('.z-popup').count()).toBe(0);
});

test('a popup declared in a hidden place outside a modal window works from within it', async () => {
  const { page, at, find, settled } = await visit(`<div>
    <div visible="false"><popup id="p"><textbox id="t" placeholder="Note"/><button id="ok" label="OK" onClick="self.label = t.value"/></popup></div>
    <window id="w" mode="modal" title="Edit" closable="true"><button id="b" label="More" popup="p"/></window></div>`);
  await at('#b').click();
  await page.keyboard.type('urgent');
  await at('#ok').click();
  await page.keyboard.press('Escape');
  await settled();
  expect([find('#ok').label, await at('#p').isVisible(), await at('#w').isVisible()]).toEqual([
    'urgent',
    false,
    true,
  ]);
});

test('a tooltip shows for the pointer and the focus, can be hovered, and yields to Escape', async () => {
  const { page, at, find } =
    await visit(`<div><button id="b" label="Net" tooltip="p, delay=0"/><button id="next" label="Next"/>
    <popup id="p">Before tax</popup></div>`);
  const tooltip = page.getByRole('tooltip');
  expect(await at('#b').getAttribute('aria-describedby')).toBe(find('#p').uuid);
  await at('#b').hover();
  await tooltip.hover();
  await page.mouse.move(600, 600);
  await tooltip.waitFor({ state: 'hidden' });
  await page.keyboard.press('Tab');
  await tooltip.waitFor();
  await page.keyboard.press('Escape');
  expect([await tooltip.isVisible(), await page.locator(':focus').textContent()]).toEqual([false, 'Net']);
});

test('the innermost context menu opens by right click, by key and by a long press', async () => {
  const { page, at, find, context, settled } = await visit(
    `<div context="outer" height="300px"><label id="l" value="Row" context="inner"/>
      <menupopup id="outer"><menuitem label="Outer"/></menupopup>
      <menupopup id="inner" onOpen="if (event.open) self.setAttribute('for', event.reference)">
        <menuitem label="Rename" onClick="inner.getAttribute('for').value += '!'"/></menupopup></div>`,
    { browser: { hasTouch: true } },
  );
  await at('#l').click({ button: 'right' });
  expect(await page.getByRole('menuitem').allTextContents()).toEqual(['Rename']);
  await page.getByRole('menuitem').click();
  await at('#l').press('Shift+F10');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  const touch = await context.newCDPSession(page);
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 10, y: 10 }] });
  await page.getByRole('menuitem').waitFor();
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await page.getByRole('menuitem').tap();
  await page.getByRole('menuitem').waitFor({ state: 'hidden' });
  await settled();
  expect(find('#l').value).toBe('Row!!!');
});
