import { expect, test } from 'vitest';
import * as api from '../../src/api.js';
import { ownTagOf } from '../../src/core/define.js';
import { visit } from '../support/browser.js';

test('a file that holds only a part of a widget opens by itself', async () => {
  const parts = Object.values(api).filter((one) => ownTagOf(one) && one.table.parents);
  const { page, problems } = await visit(`<zk>${parts.map((one) => `<${ownTagOf(one)}/>`).join('')}
    <treeitem label="a"><treechildren><treeitem label="b"/></treechildren></treeitem>
    <treerow><treecell label="a"/></treerow><listitem label="a"/><rows><row><detail/>a</row></rows>
    <columns><column label="a" sort="auto"/></columns><auxhead><auxheader label="a"/></auxhead>
    <tabs><tab label="a"/></tabs><tabpanels><tabpanel>a</tabpanel></tabpanels>
    <label value="the end"/></zk>`);
  expect([await page.getByText('the end').count(), problems]).toEqual([1, []]);
});
