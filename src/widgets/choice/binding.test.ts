import { expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';

const VIEW_MODEL = `export default class {
  trees = [{ name: 'Ash' }, { name: 'Beech' }, { name: 'Cedar' }];
  tree = this.trees[1];
  several = [this.trees[1]];
  last() { this.tree = this.trees[2]; this.several = [this.tree]; }
}`;
const NAME = '@load(each.name)';

test.each([
  ['combobox', 'selectedItem', `<template name="model"><comboitem label="${NAME}"/></template>`, 'value'],
  [
    'radiogroup',
    'selectedItem',
    `<template name="model"><radio label="${NAME}"/></template>`,
    'selectedItem',
  ],
  ['tabbox', 'selectedTab', `<template name="model:tab"><tab label="${NAME}"/></template>`, 'selectedTab'],
  ['selectbox', 'selectedItem', `<template name="model"><label value="${NAME}"/></template>`, 'chosen'],
])('<%s> binds %s to an element of its model, both ways', async (tag, property, template, shown) => {
  const page = await openPage({
    'Trees.ts': VIEW_MODEL,
    'index.zul': `<div viewModel="@id('vm') @init('./Trees.ts')">
      <${tag} id="box" model="@load(vm.trees)" ${property}="@bind(vm.tree)">${template}</${tag}>
      <label id="name" value="@load(vm.tree.name)"/><button id="last" onClick="@command('last')"/></div>`,
  });
  const text = () => {
    const value = page.find('#box')[shown];
    return shown === 'chosen' ? value[0][1] : (value.label ?? value);
  };
  expect(text()).toBe('Beech');
  await page.select('#box', 'Ash');
  expect(page.find('#name').value).toBe('Ash');
  await page.click('#last');
  expect(text()).toBe('Cedar');
});

test('<chosenbox> binds selectedObjects, both ways', async () => {
  const page = await openPage({
    'Trees.ts': VIEW_MODEL,
    'index.zul': `<div viewModel="@id('vm') @init('./Trees.ts')">
      <chosenbox model="@load(vm.trees)" selectedObjects="@bind(vm.several)">
        <template name="model">\${each.name}</template>
      </chosenbox>
      <label id="count" value="@load(vm.several.length)"/><button id="last" onClick="@command('last')"/></div>`,
  });
  await page.select('chosenbox', 'Ash');
  expect(page.find('#count').value).toBe('2');
  await page.click('#last');
  expect([...page.find('chosenbox').selectedObjects]).toEqual([{ name: 'Cedar' }]);
});
