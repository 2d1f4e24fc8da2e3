import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { expectBoxes } from '../../../test/support/geometry.js';
import type { Column } from '../../api.js';

const block = (id: string, width = 100) => `<div id="${id}" width="${width}px" height="20px"/>`;
const grid = (attributes: string, columns: string, cells: string) =>
  `<grid ${attributes}>${columns && `<columns>${columns}</columns>`}<rows><row>${cells}</row></rows></grid>`;
const PLAIN = grid('id="inner"', '<column/>', block('x'));

test('columns and tables are as wide as pages expect', () =>
  expectBoxes([
    [
      'without headers, columns are alike',
      grid('width="602px"', '', block('a', 10) + block('b', 200)),
      { b: '313 _ 200 20' },
    ],
    [
      'a cell that spans counts for several',
      grid('width="602px"', '', `<cell colspan="2">${block('a', 10)}</cell>${block('b')}`),
      { b: '413 _ 100 20' },
    ],
    [
      'unless a cell has a width',
      grid('width="602px"', '', `<cell width="50px"/>${block('b')}`),
      { b: '63 _ 100 20' },
    ],
    [
      'a grid as narrow as its content',
      grid('id="p" hflex="min"', '<column/><column/>', block('a', 200) + block('b')),
      { p: '0 0 350 _', b: '237 _ 100 20' },
    ],
    [
      'a table in a column that fits its content',
      grid('', '<column hflex="min"/><column/>', PLAIN + block('b')),
      { inner: '13 _ 126 _', b: '163 _ 100 20' },
    ],
    [
      'a table in a layout that fits its content',
      `<vlayout hflex="min">${PLAIN}</vlayout>`,
      { inner: '0 0 800 _' },
    ],
    [
      'a table deep in a row leaves room for its neighbours',
      `<hlayout spacing="0">${block('a')}<vlayout>${PLAIN}</vlayout></hlayout>`,
      { inner: '100 0 700 _' },
    ],
    [
      'a filter does not widen a column that fits its content',
      `<grid><auxhead><auxheader><textbox hflex="1"/></auxheader></auxhead>
        <columns><column hflex="min"/><column/></columns><rows><row>${block('a')}${block('b')}</row></rows></grid>`,
      { b: '137 _ 100 20' },
    ],
    [
      'a narrow column has less padding, and breaks no words',
      grid('', '<column width="30px"/><column/>', '<div id="a">Quantity</div>'),
      { a: '7 _ 18 20' },
    ],
    [
      'a flexible field gives way in a table that is sized by its content',
      grid('width="152px" sizedByContent="true"', '', '<datebox id="a" hflex="1"/>'),
      { a: '13 _ 126 34' },
    ],
  ]));

test('a head shows only while it has something to show', async () => {
  const { at, find, change } = await visit(`<zk>
    <grid><columns id="form"><column id="first" width="100px"/><column/></columns></grid>
    <listbox checkmark="true" multiple="true"><listhead id="list"><listheader/></listhead></listbox>
  </zk>`);
  expect([await at('#form').isVisible(), await at('#list').isVisible()]).toEqual([false, true]);
  await change(() => (find<Column>('#first').label = 'Name'));
  expect(await at('#form').isVisible()).toBe(true);
});
