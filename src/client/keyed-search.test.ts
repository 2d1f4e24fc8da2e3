import { h } from 'preact';
import { expect, test } from 'vitest';
import { visit } from '../../test/support/browser.js';
import { withIndex } from './keyed-search.js';

test('the search starts where a moved child was, and is spared for a new one', () => {
  const old = Array.from({ length: 100 }, (_, key) => (key === 3 ? null : h('p', { key })));
  const starts = [];
  const search = withIndex((_child, _old, start) => starts.push(start) && start);
  const found = [90, 0, 100].map((key) => search(h('p', { key }), old, 5, 100));
  expect([found, starts]).toEqual([
    [90, 0, -1],
    [90, 0],
  ]);
});

test('a long list keeps the elements of its children while they are reordered and others come and go', async () => {
  const markup = Array.from({ length: 100 }, (_, number) => `<label value="${number}"/>`).join('');
  const { page, find, change } = await visit(`<div id="list">${markup}</div>`);
  const labels = page.locator('.z-label');
  await labels.evaluateAll((all) => all.forEach((one) => (one.dataset.was = one.textContent)));
  const list = find('#list');
  await change(() => {
    for (const [number, label] of list.children.toArray().entries()) {
      list.insertBefore(number % 10 === 0 ? label.clone() : label, list.firstChild);
      if (number % 10 === 0) label.detach();
    }
  });
  expect(
    await labels.evaluateAll((all) => all.map((one) => [one.textContent, one.dataset.was ?? null])),
  ).toEqual(Array.from({ length: 100 }, (_, at) => [`${99 - at}`, at % 10 === 9 ? null : `${99 - at}`]));
});
