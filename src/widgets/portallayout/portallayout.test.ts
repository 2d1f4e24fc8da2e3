import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { dragBy } from '../../../test/support/geometry.js';
import { openPage } from '../../../test/support/pages.js';

const board = (attributes = '') =>
  `<div><portallayout width="600px" ${attributes}>
    <portalchildren id="left"><panel id="a" title="A"/><panel id="b" title="B"/></portalchildren>
    <portalchildren id="right"><panel id="c" title="C"/></portalchildren>
  </portallayout><label id="log"/><panel id="outside"/></div>`;

test('a listener can refuse a drop, and only panels of the layout move', async () => {
  const page = await openPage(board(`onPortalDrop="if (event.dragged === a) event.preventDefault()"`));
  const drop = (dragged: string, droppedIndex = 0) =>
    page.fire('portallayout', 'onPortalDrop', {
      dragged: page.find(dragged)._wireKey(),
      to: page.find('#right')._wireKey(),
      droppedIndex,
    });
  await drop('#a');
  await drop('#b', 1);
  await expect(drop('#outside')).rejects.toThrow('cannot be dragged');
  const layout = page.find('portallayout');
  expect([layout.getPanel(0, 0).id, layout.getPanel(1, 1).id, layout.getPanel(2, 0)]).toEqual([
    'a',
    'b',
    null,
  ]);
});

test('panels move by mouse and by keyboard', async () => {
  const { page, at, find, settled } = await visit(
    board(
      `onPortalMove="log.value += event.dragged.id + event.from.id + event.to.id + event.droppedIndex + ' '"`,
    ),
  );
  const order = () => page.locator('.z-portalchildren').allTextContents();
  await dragBy(page.getByText('B', { exact: true }), 300, -55);
  await settled();
  expect(await order()).toEqual(['A', 'BC']);
  await dragBy(page.getByText('A', { exact: true }), 300, 0, () => page.keyboard.press('Escape'));
  await at('#b').getByRole('button').focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowUp']) {
    await page.keyboard.press(key);
    await settled();
  }
  expect([await order(), await page.locator('.z-portallayout [role=status]').textContent()]).toEqual([
    ['BA', 'C'],
    'Column 1, position 1',
  ]);
  expect(find('#log').value).toBe('bleftright0 brightright1 brightleft1 bleftleft0 ');
});
