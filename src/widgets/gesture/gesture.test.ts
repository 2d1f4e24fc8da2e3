import { expect, test } from 'vitest';
import { afterFrame, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';
import { parseCtrlKeys } from '../base/ctrl-keys.js';

test('ctrlKeys takes modifiers in any order, letters, digits and named keys', () => {
  expect(parseCtrlKeys('@c^A#f10^#f3 $^1%k$#down#space')).toEqual([
    '@67',
    '^65',
    '121',
    '^114',
    '^$49',
    '%75',
    '$40',
    '32',
  ]);
});

test.each([
  ['ctrlKeys="s"', /index\.zul:1:.*"s" is ordinary typing/],
  ['ctrlKeys="$a"', /ordinary typing/],
  ['ctrlKeys="^#hom"', /Did you mean "#home"/],
  ['ctrlKeys="^s^"', /a letter, a digit or a #name/],
  ['action="show: slidDown"', /Did you mean "slideDown"/],
  ['action="open: slideDown"', /one of show, hide, invalidate/],
  ['clientAction="show: slideIn({duration: alert(1)})"', /whole number/],
])('%s is an error', async (attribute, error) => {
  await expect(openPage(`<div ${attribute}/>`)).rejects.toThrow(error);
});

test('a keystroke goes to the nearest ancestor that names it, after what was typed', async () => {
  const { page, at, find, settled } =
    await visit(`<div ctrlKeys="^s#f2" onCtrlKey="log.value += ' outer' + event.keyCode + t.value">
    <div ctrlKeys="#f2" onCtrlKey="log.value += ' inner:' + event.reference.id"><textbox id="t"/></div><label id="log"/></div>`);
  await page.keyboard.press('F2');
  await at('#t').pressSequentially('hi');
  for (const key of ['Control+s', 'Control+Shift+s', 'F2']) await page.keyboard.press(key);
  await settled();
  expect(find('#log').value).toBe(' outer113 outer83hi inner:t');
});

const BOARD = `<div>
  <div id="mail" draggable="mail" height="50px">Mail</div>
  <div id="people" droppable="contact" height="50px" onDrop="log.value += ' people'">People</div>
  <div id="inbox" droppable="contact, mail" height="50px" onDrop="log.value += ' inbox:' + event.dragged.id">Inbox</div>
  <div id="bin" droppable="true" height="50px" onDrop="log.value += ' bin'">Bin</div>
  <label id="log"/></div>`;

test('a component is dropped by mouse, by keys and by finger, only where its kind is taken', async () => {
  const { page, at, find, context, settled } = await visit(BOARD, { browser: { hasTouch: true } });
  await at('#mail').dragTo(at('#people'));
  await at('#mail').dragTo(at('#inbox'));
  await at('#mail').press('Space');
  await page.keyboard.press('ArrowDown');
  expect(await page.getByRole('status').textContent()).toBe('Mail → Inbox');
  for (const key of ['Escape', 'Control+m', 'ArrowUp', 'Enter']) await page.keyboard.press(key);

  const session = await context.newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...ys: number[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x: 100, y })) });
  await touch('touchStart', 25);
  await afterFrame(page);
  // A finger has to rest before it drags. This timer was set after the one that measures that.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
  for (const y of [60, 125]) await touch('touchMove', y);
  await page.locator('[data-drop-target]').waitFor();
  await touch('touchEnd');
  await expect.poll(() => find('#log').value).toBe(' inbox:mail bin inbox:mail');
  await settled();
  expect(await page.locator('.z-drag-ghost, [data-dragged], [data-drop-target]').count()).toBe(0);
});

test('the server checks both ends of a drop', async () => {
  const page = await openPage(BOARD);
  const drop = (dragged: string, target: string) =>
    page.fire(target, 'onDrop', { dragged: page.find(dragged) });
  await drop('#mail', '#bin');
  await expect(drop('#mail', '#people')).rejects.toThrow(/cannot be dropped/);
  await expect(drop('#people', '#bin')).rejects.toThrow(/cannot be dropped/);
  await expect(drop('#mail', '#log')).rejects.toThrow(/cannot be dropped/);
  await page.run(() => (page.find('#mail').visible = false));
  await expect(drop('#mail', '#bin')).rejects.toThrow(/cannot be dropped/);
  expect(page.find('#log').value).toBe(' bin');
});

test('sizes and swipes are reported, and effects play unless motion is reduced', async () => {
  const { page, at, find, change, context } = await visit(
    `<div><div id="box" width="300px" height="100px" action="show: slideDown({duration: 60000}); hide: fadeOut({duration: 60000})"
      onAfterSize="size.value = event.width + 'x' + event.height" onSwipe="swipe.value = event.swipeDirection + event.swipeX"/>
      <label id="size"/><label id="swipe"/></div>`,
    { browser: { hasTouch: true } },
  );
  await expect.poll(() => find('#size').value).toBe('300x100');
  await change(() => (find('#box').width = '400px'));
  await expect.poll(() => find('#size').value).toBe('400x100');
  const session = await context.newCDPSession(page);
  const timestamp = Date.now() / 1000;
  for (const [type, ...xs] of [['touchStart', 300], ['touchMove', 200], ['touchEnd']] as const)
    await session.send('Input.dispatchTouchEvent', {
      type,
      timestamp,
      touchPoints: xs.map((x) => ({ x, y: 50 })),
    });
  await expect.poll(() => find('#swipe').value).toBe('left100');

  const finishEffects = () =>
    page.evaluate(
      () =>
        document
          .getAnimations()
          .filter((one) => !(one instanceof CSSAnimation))
          .map((one) => one.finish()).length,
    );
  await change(() => (find('#box').visible = false));
  await change(() => (find('#box').visible = true));
  expect(await finishEffects()).toBe(0);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await change(() => (find('#box').visible = false));
  expect([
    await at('#box').isVisible(),
    await page.locator('[inert]').count(),
    await finishEffects(),
  ]).toEqual([false, 1, 1]);
  await page.locator('[inert]').waitFor({ state: 'detached' });
  await change(() => (find('#box').visible = true));
  expect((await at('#box').boundingBox())!.height).toBeLessThan(50);
});
