import { expect, test } from 'vitest';
import { openPage } from '../../test/support/pages.js';

const HIT = `onClick="log.value += 'hit'"`;
const open = (markup: string) => openPage(`<div><label id="log"/>${markup}</div>`);

test.each([
  ['disabled', `<button id="x" disabled="true" ${HIT}/>`],
  ['hidden', `<div visible="false"><div><button id="x" ${HIT}/></div></div>`],
  ['behind a modal window', `<button id="x" ${HIT}/><window mode="modal"/>`],
  ['behind a modal window', `<window mode="modal"><button id="x" ${HIT}/></window><window mode="modal"/>`],
])('a click on what is %s is refused', async (state, markup) => {
  const page = await open(markup);
  await expect(page.fire('#x', 'onClick')).rejects.toThrow(`is ${state}`);
  expect(page.find('#log').value).toBe('');
});

test('a modal window that is hidden blocks nothing, and one that shows takes its own clicks', async () => {
  const page = await open(
    `<button id="x" ${HIT}/><window id="w" mode="modal" visible="false"><button id="y" ${HIT}/></window>`,
  );
  await page.click('#x');
  await page.run(() => (page.find('#w').visible = true));
  await page.click('#y');
  expect(page.find('#log').value).toBe('hithit');
});

test('a click on a detached component is refused', async () => {
  const page = await open(`<button id="x" ${HIT}/>`);
  const button = page.find('#x');
  await page.run(() => button.detach());
  await expect(page.fire(button, 'onClick')).rejects.toThrow('no longer on the page');
});

test('a refused write is taken back in the browser', async () => {
  const page = await open('<textbox id="t" value="kept" readonly="true"/><checkbox id="c" disabled="true"/>');
  await expect(page.fire('#t', 'onChange', { value: 'forged' })).rejects.toThrow('read-only');
  expect(page.operations).toEqual([['set', page.find('#t')._key, { shownText: 'kept' }]]);
  await expect(page.fire('#c', 'onCheck', { checked: true })).rejects.toThrow('disabled');
  expect(page.operations).toEqual([['set', page.find('#c')._key, { checked: false, indeterminate: false }]]);
});

test.each([
  ['onChange', { value: 5 }, 'expected text'],
  ['onChange', { value: 'a', disabled: false }, 'only the fields'],
  ['onChange', 'a', 'expected an object'],
  ['onCreate', null, 'takes no "onCreate"'],
  ['detach', null, 'takes no "detach"'],
  ['constructor', null, 'takes no "constructor"'],
])('%s with %j is refused', async (name, data, reason) => {
  const page = await open('<textbox id="t" value="kept"/>');
  await expect(page.fire('#t', name, data)).rejects.toThrow(reason);
  expect(page.find('#t').value).toBe('kept');
});

test('a custom event comes from the browser only where it is allowed by name', async () => {
  const handler = 'onPing="log.value = event.data.word"';
  const page = await open(`<div id="closed" ${handler}/><div id="open" clientEvents="onPing" ${handler}/>`);
  await expect(page.fire('#closed', 'onPing', { word: 'no' })).rejects.toThrow('clientEvents');
  await page.fire('#open', 'onPing', { word: 'yes' });
  expect(page.find('#log').value).toBe('yes');
});

test('a window that is not closable cannot be closed from the browser', async () => {
  const page = await open('<window id="w"/>');
  await expect(page.fire('#w', 'onClose')).rejects.toThrow('not closable');
  expect(page.find('#w')).not.toBeNull();
});
