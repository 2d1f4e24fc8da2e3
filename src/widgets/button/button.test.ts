import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { Button } from '../../api.js';

const HOLD = `await new Promise((resolve) => desktop.setAttribute('release', resolve))`;

test('three quick clicks on a slow Save run it once, and the button comes back with the focus', async () => {
  const { page, at, desktop, find, settled } = await visit(
    `<div><label id="runs"/><button id="save" label="Save" autodisable="self,other" onClick="runs.value += 'x'; ${HOLD}"/><button id="other"/></div>`,
  );
  await at('#save').click({ clickCount: 3 });
  await expect.poll(() => at('#runs').textContent()).toBe('x');
  expect([await at('#save').isDisabled(), await at('#other').isDisabled()]).toEqual([true, true]);
  desktop().getAttribute<() => void>('release')!();
  await settled();
  expect([await at('#save').isEnabled(), await at('#other').isEnabled(), find('#runs').value]).toEqual([
    true,
    true,
    'x',
  ]);
  expect(await page.locator(':focus').textContent()).toBe('Save');
});

test('with a plus it stays disabled until the server enables it', async () => {
  const { at, find, change, settled } = await visit(
    '<button id="b" label="Pay" autodisable="+self" onClick="self.label = `Paid`"/>',
  );
  await at('#b').click();
  await settled();
  expect([await at('#b').isDisabled(), find('#b').disabled]).toEqual([true, true]);
  await change(() => (find('#b').disabled = false));
  expect(await at('#b').isEnabled()).toBe(true);
});

test('a fast counter counts each click, by mouse and by key, on a slow line', async () => {
  const { at, settled } = await visit(
    '<button id="b" label="0" onClick="self.label = Number(self.label) + 1"/>',
    { latency: 100 },
  );
  await at('#b').click({ clickCount: 10 });
  await at('#b').press('Space');
  await at('#b').press('Enter');
  await settled();
  expect(await at('#b').textContent()).toBe('12');
});

test('a click that waited behind the one that opened a modal window is dropped', async () => {
  const { page, at, desktop, find, settled } = await visit(
    `<div><button id="open" label="Open" onClick="${HOLD}; alert('Hello')"/><button id="next" label="Next" onClick="self.label = 'ran'"/></div>`,
  );
  await at('#open').click();
  await at('#next').click();
  await expect.poll(() => desktop().hasAttribute('release')).toBe(true);
  desktop().getAttribute<() => void>('release')!();
  await page.getByRole('alertdialog').waitFor();
  await settled();
  expect(find('#next').label).toBe('Next');
});

test('href is followed after the handler has run', async () => {
  const { page, at } = await visit({
    'index.zul': `<button id="b" label="Go" href="/next.zul" onClick="session.setAttribute('seen', 'handled')"/>`,
    'next.zul': '<label value="${sessionScope.seen}"/>',
  });
  await at('#b').click();
  expect(await page.locator('.z-label').textContent()).toBe('handled');
});

test('a link that goes nowhere is none, as on <a>', () => {
  expect(new Button({ href: 'javascript:void(0)' }).href).toBeNull();
});
