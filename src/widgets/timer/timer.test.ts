import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

test('it ticks when hidden behind a modal window, and never piles up ticks', async () => {
  const { page, find, desktop, change, settled, stopClock } = await visit(`<div><label id="n" value="0"/>
    <div visible="false"><timer id="t" delay="1000" repeats="true" running="false"
      onTimer="if (++n.value === 2) await new Promise((resolve) => desktop.setAttribute('release', resolve))"/></div>
    <window mode="modal" title="Busy"/></div>`);
  await stopClock();
  const show = async (work: () => unknown, title: string) => {
    await desktop().run(() => (work(), (find('window').title = title)));
    await page.getByText(title).waitFor();
  };
  await show(() => find('#t').start(), 'Started');
  await page.clock.runFor(1000);
  await expect.poll(() => page.locator('.z-label').textContent()).toBe('1');
  await expect.poll(() => page.locator('.z-busy').count()).toBe(0);
  await page.clock.runFor(1000);
  await expect.poll(() => find('#n').value).toBe('2');
  // Three periods, and less than the engine waits for an answer before it gives the connection up.
  await page.clock.runFor(3000);
  desktop().getAttribute<() => void>('release')!();
  await show(() => find('#t').stop(), 'Stopped');
  await page.clock.resume();
  await change(() => undefined);
  await settled();
  expect(find('#n').value).toBe('2');
});

test('a single tick stops it, unless its handler starts it again', async () => {
  const { find } = await visit(
    '<div><label id="n" value="0"/><timer id="t" onTimer="if (++n.value !== 3) self.start()"/></div>',
  );
  await expect.poll(() => [find('#n').value, find('#t').running]).toEqual(['3', false]);
});

test('a stopped timer takes no tick', async () => {
  const page = await openPage('<timer delay="-5" onTimer="void 0"/>');
  await page.fire('timer', 'onTimer');
  await expect(page.fire('timer', 'onTimer')).rejects.toThrow(/has stopped/);
  expect(page.find('timer').delay).toBe(0);
});
