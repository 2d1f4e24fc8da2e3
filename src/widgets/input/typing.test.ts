import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';

const caretOf = (field: HTMLInputElement) => [field.value, field.selectionStart, field.selectionEnd];

test.each([
  ['onChanging="self.value = event.value"', (text: string) => text],
  ['instant="true" onChange="self.value = self.value.toUpperCase()"', (text: string) => text.toUpperCase()],
])('200 keys at a 500 ms round trip leave text and caret exact: %s', async (echo, shown) => {
  const { page, at, find, settled } = await visit(`<textbox id="t" value="[]" ${echo}/>`, { latency: 250 });
  const text = 'the quick brown fox '.repeat(10);
  await at('#t').press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(text, { delay: 4 });
  await settled();
  expect(await at('#t').evaluate(caretOf)).toEqual([shown(`[${text}]`), 201, 201]);
  expect(find('#t').value).toBe(shown(`[${text}]`));
});

test.each(['', 'instant="true"'])(
  'a handler clears the focused field, also when the user types on: %s',
  async (instant) => {
    const { page, at, find, settled, change, beforeAnyAnswer } = await visit(
      `<div><textbox id="t" ${instant} onOK="sent.value = self.value; self.value = ''"/><label id="sent"/></div>`,
      { latency: 20 },
    );
    await change(() => find('#t').focus());
    await beforeAnyAnswer(() => page.keyboard.type('hi\nx'));
    await settled();
    expect([await at('#t').inputValue(), find('#t').value, find('#sent').value]).toEqual(['', '', 'hi']);
  },
);

test('when its parent is redrawn during typing, text, focus, selection and scrolling hold', async () => {
  const { page, at, find, change } = await visit(
    '<div id="d" height="60px" style="overflow: auto"><div height="300px"/><textbox id="t"/></div>',
  );
  await at('#t').pressSequentially('half typed');
  await page.keyboard.press('Shift+ArrowLeft');
  const scrolled = await at('#d').evaluate((element) => element.scrollTop);
  await change(() => find('#d').invalidate());
  expect(await page.locator(':focus').evaluate(caretOf)).toEqual(['half typed', 9, 10]);
  expect([scrolled > 0, await at('#d').evaluate((element) => element.scrollTop)]).toEqual([true, scrolled]);
});

test('nothing is written during a composition, and the Enter that ends it fires no onOK', async () => {
  const { page, context, at, find, change, settled } = await visit(
    `<div><textbox id="t" onOK="log.value += self.value"/><label id="log"/></div>`,
  );
  const browser = await context.newCDPSession(page);
  await at('#t').focus();
  await browser.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await change(() => (find('#t').value = 'pushed'));
  expect(await at('#t').inputValue()).toBe('にほ');
  await browser.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await browser.send('Input.insertText', { text: '日本' });
  await page.keyboard.press('Enter');
  await settled();
  expect(find('#log').value).toBe('日本');
});

test('a 500 KB paste works; one past the limit is an error on that field, and the page lives', async () => {
  const { page, at, find, settled } = await visit(
    '<div><textbox id="t" type="password"/><button id="b" label="Count" onClick="self.label = t.value.length"/></div>',
    { settings: { limits: { messageBytes: 510_000 } } },
  );
  await at('#t').fill('x'.repeat(500_000));
  await at('#b').click();
  await settled();
  expect(find('#b').label).toBe('500000');
  await at('#t').fill('x'.repeat(520_000));
  await at('#t').blur();
  expect(await page.getByRole('alert').textContent()).toBe('This is too long to send.');
  await at('#t').fill('short');
  await at('#t').blur();
  await at('#b').click();
  await settled();
  expect([find('#b').label, await page.getByRole('alert').count()]).toEqual(['5', 0]);
});

test('junk in an intbox stays in the field with a message, and stops the handler that reads it', async () => {
  const { page, at, find, settled } = await visit(
    '<div><intbox id="n" value="1"/><button id="b" label="Save" onClick="self.label = n.value"/></div>',
  );
  await at('#n').fill('1x');
  await at('#n').blur();
  expect(await page.getByRole('alert').textContent()).toBe('Enter a whole number.');
  await at('#b').click();
  await settled();
  expect([await at('#n').inputValue(), find('#b').label]).toEqual(['1x', 'Save']);
  await at('#n').fill(' 007');
  await at('#n').blur();
  await settled();
  expect([await at('#n').inputValue(), find('#n').value, await page.getByRole('alert').count()]).toEqual([
    '7',
    7,
    0,
  ]);
});

test('a multiline field takes Enter and, if asked, Tab; Escape and Tab leaves it', async () => {
  const { page, at, find, settled } = await visit(
    '<div onOK="b.label = `OK`"><textbox id="t" rows="3" tabbable="true"/><button id="b" label="Next"/></div>',
  );
  await at('#t').focus();
  for (const key of ['a', 'Enter', 'Tab', 'b', 'Escape', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.press('Shift+Tab');
  await settled();
  expect([await at('#t').inputValue(), find('#b').label]).toEqual(['a\n\tb', 'Next']);
});
