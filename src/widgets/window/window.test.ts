import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { boxOf, dragBy } from '../../../test/support/geometry.js';
import { openPage } from '../../../test/support/pages.js';

const browser = { viewport: { width: 800, height: 600 } };
const counter = (id: string) =>
  `<button id="${id}" label="0" onClick="self.label = Number(self.label) + 1"/>`;
const BOUNDS = { left: '0px', top: '0px', width: '1px', height: '1px' };

test('doModal goes on when the window is closed, and blocks the page until then', async () => {
  const page = await openPage(
    `<div><button id="go" onClick="await win.doModal(); self.label = 'after'"/><window id="win" closable="true" visible="false"/></div>`,
  );
  await page.click('#go');
  expect(page.find('#go').label).toBe('');
  await expect(page.click('#go')).rejects.toThrow('behind a modal');
  await page.fire('#win', 'onClose');
  expect([page.find('#go').label, page.find('#win')]).toEqual(['after', null]);
});

test('the gate follows the stack: only what lies in front of the modal window is in reach', async () => {
  const page = await openPage(
    `<div><window id="back" mode="overlapped">${counter('a')}</window>
      <window id="modal" mode="modal">${counter('b')}<window mode="modal" id="inner" visible="false">${counter('d')}</window></window>
      <window mode="overlapped">${counter('c')}</window></div>`,
  );
  await expect(page.click('#a')).rejects.toThrow('behind a modal');
  await expect(page.fire('#back', 'onZIndex', { zIndex: 9999 })).rejects.toThrow('behind a modal');
  await page.click('#b');
  await page.click('#c');
  await page.run(() => page.find('#back').setTopmost());
  await page.click('#a');
  await page.run(() => (page.find('#inner').visible = true));
  await page.run(() => page.find('#modal').setTopmost());
  await page.click('#d');
  await expect(page.click('#b')).rejects.toThrow('behind a modal');
  await expect(page.click('#c')).rejects.toThrow('behind a modal');
});

test('it refuses what it does not offer', async () => {
  const page = await openPage('<window id="w"/>');
  const refused = (name: string, data?: object) => expect(page.fire('#w', name, data)).rejects;
  await refused('onClose').toThrow('not closable');
  await refused('onMove', { left: '1px', top: '1px' }).toThrow('not floating');
  await refused('onSize', { width: '1px', height: '1px' }).toThrow('not sizable');
  await refused('onMaximize', { ...BOUNDS, maximized: true }).toThrow('not maximizable');
  await refused('onOpen', { open: false }).toThrow('not a popup');
  await expect(openPage('<window maximized="true"/>')).rejects.toThrow('Set maximizable="true" before');
});

test('a floating mode shows it, minimizing hides it, and the caption comes first', async () => {
  const page = await openPage(
    '<window visible="false" mode="popup" minimizable="true"><label/><caption label="Late"/></window>',
  );
  const win = page.find('window');
  expect([win.visible, win.firstChild.label]).toEqual([true, 'Late']);
  await page.fire('window', 'onMinimize', { ...BOUNDS, minimized: true });
  expect([win.visible, win.minimized]).toEqual([false, true]);
  await page.run(() => (win.visible = true));
  expect(win.minimized).toBe(false);
});

test('it is moved, sized and maximized by mouse and by keyboard', async () => {
  const note = `log.value += event.name + ' '`;
  const { page, at, find, settled } = await visit(
    `<div><label id="log"/><window id="w" title="Notes" mode="overlapped" position="center" width="300px" height="200px"
      sizable="true" maximizable="true" onMove="${note}" onSize="${note}" onMaximize="${note}"/></div>`,
    { browser },
  );
  expect(await boxOf(at('#w'))).toEqual([250, 200, 300, 200]);
  await dragBy(page.getByText('Notes'), -100, 20);
  expect(await boxOf(at('#w'))).toEqual([150, 220, 300, 200]);
  await dragBy(page.locator('[data-edge=w]'), 500, 0);
  expect(await boxOf(at('#w'))).toEqual([250, 220, 200, 200]);
  await dragBy(page.getByText('Notes'), 50, 50, () => page.keyboard.press('Escape'));
  await page.getByRole('button', { name: 'Move' }).press('ArrowUp');
  await page.getByRole('button', { name: 'Resize' }).press('Shift+ArrowRight');
  await settled();
  const { left, top, width, height, position } = find('#w');
  expect([left, top, width, height, position]).toEqual(['250px', '210px', '250px', '200px', null]);
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.getByRole('button', { name: 'Maximize' }).click();
  expect(await boxOf(at('#w'))).toEqual([0, 0, 800, 600]);
  await page.getByRole('button', { name: 'Restore' }).click();
  await settled();
  expect(await boxOf(at('#w'))).toEqual([250, 210, 250, 200]);
  expect(find('#log').value).toBe('onMove onMove onSize onMove onSize onMaximize onMaximize ');
});

test('on a phone it fits the screen, and a finger moves it', async () => {
  const { page, context, at } = await visit(
    '<window id="w" title="Wide" mode="overlapped" left="500px" top="100px" width="700px" height="200px"/>',
    { browser: { viewport: { width: 360, height: 640 }, hasTouch: true } },
  );
  expect(await boxOf(at('#w'))).toEqual([8, 100, 344, 200]);
  const device = await context.newCDPSession(page);
  await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 150, y: 120 }] });
  await device.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: 150, y: 220 }] });
  await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => boxOf(at('#w'))).toEqual([8, 200, 344, 200]);
});

test('a click brings a window to the front, and one in front of a modal window is usable', async () => {
  const { page, at, find, change, settled } = await visit(
    `<div><window id="one" mode="overlapped" left="0px" top="0px" width="200px" height="150px">${counter('a')}<textbox id="t"/></window>
      <window id="two" mode="overlapped" left="100px" top="100px" width="200px" height="150px"/>
      <window id="modal" mode="modal" visible="false">${counter('b')}</window></div>`,
    { browser },
  );
  const front = () => page.evaluate(() => document.elementFromPoint(150, 130)!.closest('.z-window')!.id);
  expect(await front()).toBe(find('#two').uuid);
  await at('#a').click();
  await settled();
  expect([await front(), find('#a').label]).toEqual([find('#one').uuid, '1']);

  await change(() => void find('#modal').doModal());
  expect(await front()).toBe(find('#modal').uuid);
  await change(() => find('#one').setTopmost());
  await at('#t').fill('typed');
  await at('#a').click();
  await at('#b').click();
  await at('#a').click();
  await settled();
  expect([find('#a').label, find('#b').label, find('#t').value]).toEqual(['3', '1', 'typed']);

  await change(() => find('#modal').detach());
  await at('#a').click();
  await settled();
  expect([find('#a').label, await at('#t').inputValue()]).toEqual(['4', 'typed']);
});

test('a modal window counts only while its parent shows, and a change of mode keeps what was typed', async () => {
  const { page, at, find, change, settled } = await visit(
    `<div>${counter('a')}<div id="holder" visible="false"><window id="w" mode="modal"><textbox id="t" onChange="self.sclass = event.value"/></window></div></div>`,
  );
  await at('#a').click();
  await settled();
  await change(() => (find('#holder').visible = true));
  await page.locator('dialog:modal :focus:is(input)').waitFor();
  await page.keyboard.type('draft');
  for (const mode of ['overlapped', 'embedded', 'popup', 'highlighted']) {
    await change(() => (find('#w').mode = mode));
    expect(await at('#t').inputValue(), mode).toBe('draft');
  }
  await change(() => (find('#holder').visible = false));
  await at('#a').click();
  await settled();
  expect([find('#a').label, find('#t').value]).toEqual(['2', 'draft']);
});

test('a popup window closes on Escape or a click elsewhere, with its input saved', async () => {
  const { page, at, find, settled } = await visit(
    `<div><button id="show" label="Show" onClick="w.doPopup()"/>
      <window id="w" visible="false" onOpen="self.title += event.open"><textbox id="t"/></window></div>`,
    { browser },
  );
  await at('#show').click();
  await page.locator('input:focus').pressSequentially('kept');
  await page.mouse.click(700, 500);
  await settled();
  expect([find('#w').visible, find('#t').value, await at('#w').isVisible()]).toEqual([false, 'kept', false]);
  await at('#show').press('Enter');
  await page.locator('input:focus').press('Escape');
  await settled();
  expect([find('#w').title, await page.locator(':focus').textContent()]).toEqual(['falsefalse', 'Show']);
});
