import { describe, expect, test } from 'vitest';
import { openBound } from '../../test/support/view-model.js';
import { DefaultTreeModel, DefaultTreeNode } from '../api.js';

const FRUIT = `rows = ['Apple', 'Pear', 'Plum'].map((name) => ({ name })); one = null; some = new Set();`;
const template = (tag) => `<template name="model"><${tag} label="@load(each.name)"/></template>`;
const labelsOf = (items) => [...items].map(({ label }) => label).join(' ');

describe('a bound selection', () => {
  test.each([
    ['listbox', 'selectedItem', 'listitem', 'select'],
    ['combobox', 'selectedItem', 'comboitem', 'select'],
    ['radiogroup', 'selectedItem', 'radio', 'check'],
  ])(
    'of a %s is an element of the model, whatever the order of the attributes',
    async (tag, name, item, gesture) => {
      const { page, vm, change } = await openBound(
        `${FRUIT} @Init start() { this.one = this.rows[2]; }`,
        `<${tag} ${name}="@bind(vm.one)" model="@load(vm.rows)">${template(item)}</${tag}>`,
      );
      const shown = () => page.find(tag)[name]?.label ?? null;
      expect(shown()).toBe('Plum');
      await page[gesture](page.findAll(item)[1]);
      expect(vm.one).toBe(vm.rows[1]);
      await change(() => (vm.rows = vm.rows.toReversed().concat({ name: 'Fig' })));
      expect(shown()).toBe('Pear');
      await change(() => (vm.one = null));
      expect(shown()).toBeNull();
    },
  );

  test('of a tabbox is an element of the model', async () => {
    const { page, vm, change } = await openBound(
      FRUIT,
      `<tabbox selectedTab="@bind(vm.one)" model="@load(vm.rows)">
         <template name="model:tab"><tab label="@load(each.name)"/></template><template name="model:tabpanel"><tabpanel/></template></tabbox>`,
    );
    await page.select(page.findAll('tab')[1]);
    expect(vm.one).toBe(vm.rows[1]);
    await change(() => (vm.one = vm.rows[2]));
    expect(page.find('tabbox').selectedTab.label).toBe('Plum');
  });

  test('of several keeps the kind of collection, and follows a change in place', async () => {
    const { page, vm, change } = await openBound(
      FRUIT,
      `<listbox multiple="true" checkmark="true" model="@load(vm.rows)" selectedItems="@bind(vm.some)">${template('listitem')}</listbox>
       <chosenbox model="@load(vm.rows)" selectedObjects="@bind(vm.some)"/>`,
    );
    await page.select('listitem');
    expect(vm.some).toEqual(new Set([vm.rows[0]]));
    await change(() => vm.some.add(vm.rows[2]));
    expect(labelsOf(page.find('listbox').selectedItems)).toBe('Apple Plum');
    expect([...page.find('chosenbox').selectedObjects]).toEqual([...vm.some]);
  });

  test('may be an element that is not rendered', async () => {
    const { page, vm, change } = await openBound(
      'rows = Array.from({ length: 5000 }, (_, name) => ({ name })); one = null;',
      `<listbox height="200px" model="@load(vm.rows)" selectedItem="@bind(vm.one)">${template('listitem')}</listbox>`,
    );
    await change(() => (vm.one = vm.rows[4000]));
    expect(page.find('listbox').selectedIndex).toBe(4000);
  });

  test('finds an item that a shadow element makes later', async () => {
    const { page, vm, change } = await openBound(
      `names = []; one = 'b';`,
      `<listbox selectedItem="@bind(vm.one)"><forEach items="@load(vm.names)"><listitem label="@load(each)" value="@load(each)"/></forEach></listbox>`,
    );
    await change(() => vm.names.push('a', 'b'));
    expect(page.find('listbox').selectedItem?.label).toBe('b');
  });

  test('of a tree is a node, and its items follow @template', async () => {
    const { page, vm, change } = await openBound(
      'tree = null; one = null;',
      `<tree model="@load(vm.tree) @template(each.data.loud ? 'loud' : 'plain')" selectedItem="@bind(vm.one)">
         <template name="plain"><treeitem label="@load(each.data.name)"/></template>
         <template name="loud"><treeitem label="@load(each.data.name.toUpperCase())"/></template></tree>`,
    );
    const nodes = ['a', 'b'].map((name) => new DefaultTreeNode({ name }));
    await change(() => (vm.tree = new DefaultTreeModel(new DefaultTreeNode(null, nodes))));
    await page.select(page.findAll('treeitem')[1]);
    expect(vm.one).toBe(nodes[1]);
    await change(() => ((vm.one = nodes[0]).data.loud = true));
    expect([labelsOf(page.findAll('treeitem')), page.find('tree').selectedItem.label]).toEqual(['A b', 'A']);
  });
});

test('a changed array keeps the rows that remain, and releases the others', async () => {
  const { page, vm, change, watched } = await openBound(
    FRUIT,
    '<grid model="@load(vm.rows)"><template name="model"><row><textbox name="@load(forEachStatus.index)"/></row></template></grid>',
  );
  await page.type(page.findAll('textbox')[2], 'kept');
  await change(() => vm.rows.shift());
  expect(page.findAll('textbox').map(({ name, value }) => name + value)).toEqual(['0', '1kept']);
  expect(await watched()).toBe(3);
});

test("a list inside a row does not take the row's template", async () => {
  const { page } = await openBound(
    `rows = [['a', 'b']];`,
    '<grid model="@load(vm.rows)"><template name="model"><row><combobox model="@load(each)"/></row></template></grid>',
  );
  expect(labelsOf(page.findAll('comboitem'))).toBe('a b');
});

test.each([
  ['<grid><rows>$</rows></grid>', '<row><button label="@load(each)"/></row>', 'button'],
  ['<listbox mold="paging"><listhead/>$<listfoot/></listbox>', '<listitem label="@load(each)"/>', 'listitem'],
  ['<tree><treechildren>$</treechildren></tree>', '<treeitem label="@load(each)"/>', 'treeitem'],
])('shadow elements fill %s', async (parent, item, tag) => {
  const { page, vm, change } = await openBound(
    'rows = [];',
    parent.replace('$', `<forEach items="@load(vm.rows)">${item}</forEach>`),
  );
  await change(() => vm.rows.push(1, 2));
  await change(() => (vm.rows = [3, 2, 1, 4]));
  expect(labelsOf(page.findAll(tag))).toBe('3 2 1 4');
});

test("a shadow element may make a grid's row", async () => {
  const { vm, labels, change } = await openBound(
    FRUIT,
    `<grid model="@load(vm.rows)"><template name="model"><apply template="@load(each eq vm.one ? 'edit' : 'view')"/></template>
       <template name="view"><row><label value="@load(each.name)"/></row></template>
       <template name="edit"><row><label value="[\${each.name}]"/></row></template></grid>`,
  );
  await change(() => (vm.one = vm.rows[1]));
  await change(() => (vm.one = vm.rows[2]));
  expect(labels()).toBe('Apple Pear [Plum]');
});
