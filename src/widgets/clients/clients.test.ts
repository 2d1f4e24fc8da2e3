import { expect, test } from 'vitest';
import { accessibilityProblems, settled, visit } from '../../../test/support/browser.js';
import { Clients, Executions, Toast, trustedHtml } from '../../api.js';

const asksBeforeLeaving = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

test('notices show text as text, and go in time, by a click or by their button', async () => {
  const { page, at, find, change, stopClock } = await visit('<div><button id="b" label="Here"/></div>');
  await stopClock();
  await change(() => {
    Toast.show('<b>brief</b>', 'success', 'bottom_right', 600_000);
    Toast.show(trustedHtml('<b>bold</b>'), 'error', 'bottom_right');
    Clients.showNotification('Look', find('#b'));
  });
  expect([
    await page.getByText('<b>brief</b>').count(),
    await page.locator('.z-toast b').allTextContents(),
  ]).toEqual([1, ['bold']]);
  const [button, note] = [await at('#b').boundingBox(), await page.locator('.z-notification').boundingBox()];
  expect(note!.x).toBeCloseTo(button!.x + button!.width + 8, 0);
  await page.clock.resume();
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.mouse.click(600, 300);
  const shown = () => page.locator('.z-toast').allTextContents();
  await expect.poll(shown).toEqual(['<b>brief</b>', 'bold']);
  await page.clock.fastForward(600_000);
  await expect.poll(shown).toEqual(['bold']);
  await page.getByRole('button', { name: 'Dismiss' }).click();
  expect(await page.locator('.z-toast').count()).toBe(0);
});

test('a toast can be closed in front of a modal window', async () => {
  const { page, change } = await visit('<window title="Edit" mode="modal"><textbox/></window>');
  await change(() => Toast.show('Failed', 'error'));
  await page.getByRole('button', { name: 'Dismiss' }).click();
  expect(await page.locator('.z-toast').count()).toBe(0);
});

test('busy keeps the user from the page or from a part of it, until it is cleared', async () => {
  const { page, at, find, change } = await visit('<div><div id="part"><textbox id="t"/></div></div>');
  const takesFocus = () =>
    at('#t').evaluate((field) => (field.blur(), field.focus(), document.activeElement === field));
  await change(() => Clients.showBusy('Adding up'));
  await page.keyboard.press('Escape');
  expect([await page.getByRole('alertdialog').textContent(), await takesFocus()]).toEqual([
    'Adding up',
    false,
  ]);
  await change(() => (Clients.clearBusy(), Clients.showBusy(find('#part'))));
  expect([await at('#part').getAttribute('data-z-busy'), await takesFocus()]).toEqual(['Working…', false]);
  await change(() => Clients.clearBusy(find('#part')));
  expect(await takesFocus()).toBe(true);
});

test('scripts, scrolling, wrong values and the question before leaving reach the browser', async () => {
  const { page, at, find, change } = await visit('<div><div height="3000px"/><textbox id="t"/></div>');
  await change(() => {
    Clients.evalJavaScript('window.answer = 6 * 7');
    Clients.scrollIntoView(find('#t'));
    Clients.wrongValue(find('#t'), 'Not this');
    Clients.confirmClose('Unsaved');
  });
  expect(await page.evaluate('[answer, scrollY > 2000]')).toEqual([42, true]);
  expect(await at('#t').getAttribute('aria-invalid')).toBe('true');
  expect(await asksBeforeLeaving(page)).toBe(true);
  await change(() => (Clients.confirmClose(null), Clients.clearWrongValue(find('#t'))));
  expect([await asksBeforeLeaving(page), await at('#t').getAttribute('aria-invalid')]).toEqual([false, null]);
});

test('a page that a redirect has not left still asks before it is closed', async () => {
  const { page, at, change } = await visit('<label value="Stay"/>');
  await change(() => (Clients.confirmClose('Unsaved'), Executions.sendRedirect('#more')));
  expect(await asksBeforeLeaving(page)).toBe(false);
  await at('label').click();
  expect(await asksBeforeLeaving(page)).toBe(true);
});

test('the browser tells its zone and size, and again when its window changes', async () => {
  const { page, at } = await visit(
    '<label id="l" onClientInfo="self.value = event.timeZone + event.desktopWidth + event.orientation"/>',
    {
      browser: { timezoneId: 'Europe/Oslo', viewport: { width: 900, height: 600 } },
    },
  );
  await expect.poll(() => at('#l').textContent()).toBe('Europe/Oslo900landscape');
  await page.setViewportSize({ width: 400, height: 600 });
  await expect.poll(() => at('#l').textContent()).toBe('Europe/Oslo400portrait');
});

test.each([
  [
    'bookmarks',
    'onBookmarkChange="view.value = event.bookmark"',
    'desktop.bookmark = name',
    '#50%25%20%C3%A5',
  ],
  [
    'history states',
    'onHistoryPopState="view.value = event.state?.name"',
    'desktop.pushHistoryState({ name }, null, `?v=${encodeURI(name)}`)',
    '?v=50%25%20%C3%A5',
  ],
])(
  'Back, Forward and reload leave URL and view in agreement: %s',
  async (_kind, listener, push, firstUrl) => {
    const { page, url } = await visit(
      `<div ${listener}><label id="view"/><button forEach="50% å, two" label="\${each}" onClick="const name = view.value = self.label; ${push}"/></div>`,
    );
    const agree = (view: string) => expect.poll(() => page.locator('.z-label').textContent()).toBe(view);
    for (const button of await page.getByRole('button').all()) await button.click();
    await settled(page);
    await page.goBack();
    await agree('50% å');
    expect(page.url()).toBe(url + firstUrl);
    await page.goBack();
    await agree('');
    await page.goForward();
    await agree('50% å');
    await page.reload();
    await agree('50% å');
  },
);
