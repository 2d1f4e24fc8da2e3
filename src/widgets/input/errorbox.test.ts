import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';

test('an error moves nothing, covers no field, escapes a clipping parent in a modal window, and later makes way', async () => {
  const { page, at, find, settled, stopClock } = await visit(
    `<window mode="modal" title="Order" width="520px"><vlayout>
      <div style="overflow: hidden"><hlayout><textbox id="a" placeholder="A" constraint="no empty" errorboxSclass="mine"/>
      <textbox id="b" placeholder="B"/></hlayout></div>
      <separator height="60px"/><button id="save" label="Save" onClick="self.label = a.value"/></vlayout></window>`,
  );
  await stopClock();
  const before = await at('#save').boundingBox();
  await at('#save').click();
  const alert = page.getByRole('alert');
  expect(await alert.textContent()).toBe('Fill in this field.');
  expect(await at('#save').boundingBox()).toEqual(before);
  const [a, b] = [(await at('#a').boundingBox())!, (await at('#b').boundingBox())!];
  await alert.waitFor();
  await expect.poll(async () => Math.round((await alert.boundingBox())!.x - a.x)).toBe(0);
  expect((await alert.boundingBox())!.y).toBeGreaterThan(b.y + b.height);
  expect(await alert.evaluate((box) => box.matches('.mine:popover-open'))).toBe(true);
  await page.clock.resume();
  expect(await accessibilityProblems(page)).toEqual([]);

  await page.clock.fastForward(7000);
  await alert.waitFor({ state: 'hidden' });
  await at('#save').click();
  await alert.waitFor();
  await page.clock.fastForward(7000);
  await alert.waitFor({ state: 'hidden' });
  await at('#a').focus();
  await alert.waitFor();
  await at('#a').fill('x');
  await at('#save').click();
  await settled();
  expect([find('#save').label, await page.locator('.z-errorbox').count()]).toEqual(['x', 0]);
});

test('selecting, inserting and replacing text, and attributes of the input', async () => {
  const { page, at, find, change, settled } = await visit(
    `<div><textbox id="t" value="Dear Kim" inputAttributes="spellcheck=false; autocomplete=name"
      onSelection="log.value = event.selectedText + event.start"/><label id="log"/></div>`,
  );
  expect(
    await at('#t').evaluate((input: HTMLInputElement) => [input.spellcheck, input.autocomplete]),
  ).toEqual([false, 'name']);
  await at('#t').press('End');
  await page.keyboard.press('Control+Shift+ArrowLeft');
  await expect.poll(() => find('#log').value).toBe('Kim5');
  await change(() => find('#t').setInsertedText('Alex'));
  await change(() => {});
  await at('#t').press('Control+a');
  await expect.poll(() => find('#t').value).toBe('Dear Alex');
  await change(() => find('#t').setSelectedText(0, 4, 'Hello', true));
  await settled();
  await expect.poll(() => find('#log').value).toBe('Hello0');
  expect(await at('#t').inputValue()).toBe('Hello Alex');
  expect(() => find('#t').setInputAttributes('onfocus=x()')).toThrow('no handler');
});
