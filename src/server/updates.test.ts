import { expect, test } from 'vitest';
import { openPage } from '../../test/support/pages.js';

async function sample() {
  const page = await openPage(
    '<div><div id="a"><label id="x" value="x"/><label id="y"/></div><div id="b"/></div>',
  );
  const [a, b, x, y] = ['#a', '#b', '#x', '#y'].map((selector) => page.find(selector));
  const sent = async (work: () => unknown) => {
    await page.run(work);
    return page.operations;
  };
  return { page, a: a!, b: b!, x: x!, y: y!, sent };
}

test('ten writes send one value, and a write that is undone sends none', async () => {
  const { x, y, sent } = await sample();
  const operations = await sent(async () => {
    for (let count = 1; count <= 10; count++) x.value = await Promise.resolve(`x${count}`);
    y.value = 'changed';
    y.value = '';
  });
  expect(operations).toEqual([['set', x._key, { value: 'x10' }]]);
});

test('a move sends no content, and a removal only its top', async () => {
  const { a, b, x, y, sent } = await sample();
  expect(await sent(() => b.appendChild(x))).toEqual([['move', x._key, b._key, 0]]);
  const operations = await sent(() => {
    y.value = 'unseen';
    y.detach();
    a.detach();
  });
  expect(operations).toEqual([['remove', a._key]]);
});

test('what the user wrote is not echoed, unless a handler changes it', async () => {
  const page = await openPage(
    '<div><checkbox id="c"/><checkbox id="veto" onCheck="self.checked = false"/><textbox id="t"/></div>',
  );
  await page.check('#c');
  expect(page.operations).toEqual([]);
  await page.type('#t', 'typed');
  expect(page.operations).toEqual([]);
  await page.check('#veto');
  expect(page.operations).toEqual([['set', page.find('#veto')._key, { checked: false }]]);
});

test('a change made outside any event is pushed', async () => {
  const { page, x } = await sample();
  x.value = 'pushed';
  await expect.poll(() => page.browser.mirror.nodes.get(x._key)!.props.value).toBe('pushed');
});
