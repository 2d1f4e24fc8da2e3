import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const asking = (script: string) =>
  `<div><label id="out"/><button id="ask" label="Ask"><attribute name="onClick">${script}</attribute></button></div>`;

test.each([
  ['OK', 'true'],
  ['Cancel', 'false'],
])('confirm goes on when the user picks %s', async (label, answer) => {
  const page = await openPage(asking(`out.value = 'asked'; out.value = await Messagebox.confirm('Sure?')`));
  await page.click('#ask');
  expect(page.find('#out').value).toBe('asked');
  await page.click(`button[label="${label}"]`);
  expect([page.find('#out').value, page.find('window')]).toEqual([answer, null]);
});

test('one handler may ask twice, and a failure after the answer is reported', async () => {
  const page = await openPage(asking(`await alert('One'); await alert('Two'); throw new Error('late')`));
  await page.click('#ask');
  await page.click('window button');
  expect(page.find('window label').value).toBe('Two');
  await expect(page.click('window button')).rejects.toThrow('late');
});

test("a listener gets the button's event, in the session's language", async () => {
  const script = `Messagebox.show('?', 'T', Messagebox.YES | Messagebox.NO, Messagebox.QUESTION, (e) => (out.value = e.name + e.data))`;
  const page = await openPage(asking(script), { locale: 'de' });
  await page.click('#ask');
  expect(page.findAll('window button').map((button) => button.label)).toEqual(['Ja', 'Nein']);
  await page.click('button[label="Nein"]');
  expect(page.find('#out').value).toBe('onNo32');
});

test('a callback given with then runs in an event of its own', async () => {
  const page = await openPage(
    asking(
      `Messagebox.confirm('Sure?').then((yes) => (out.value = yes + ' ' + Events.inEventListener())); return;`,
    ),
  );
  await page.click('#ask');
  await page.click('button[label="OK"]');
  expect(page.find('#out').value).toBe('true true');
});

test('by keyboard: the first button has the focus, Escape cancels, and the focus comes back', async () => {
  const { page, at } = await visit(asking(`out.value = await Messagebox.confirm('Delete &lt;b>it?')`));
  await at('#ask').press('Enter');
  await page.getByRole('alertdialog', { name: 'Confirm' }).getByText('Delete <b>it?').waitFor();
  expect(await page.locator(':focus').textContent()).toBe('OK');
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect.poll(() => at('#out').textContent()).toBe('false');
  expect(await page.locator(':focus').textContent()).toBe('Ask');
});
