import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const tabbox = (attributes = '') => `
  <div><tabbox ${attributes}>
    <tabs>
      <tab id="a" label="Ash"/><tab id="b" label="Beech" disabled="true"/>
      <tab id="c" label="Cedar" closable="true"/><tab id="d" label="Dogwood"/>
    </tabs>
    <tabpanels>
      <tabpanel>one</tabpanel><tabpanel>two</tabpanel><tabpanel fulfill="c.onSelect">three</tabpanel>
      <tabpanel><div height="200px"><button id="deep" label="four" onClick="log.value = 'deep'"/></div></tabpanel>
    </tabpanels>
  </tabbox><label id="log"/></div>`;
const LOGS = `onSelect="log.value += event.target.id"`;

test('keys move among the tabs that can be used, and Delete closes one', async () => {
  const { page, at, find, settled } = await visit(tabbox(LOGS));
  for (const key of ['Tab', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft', 'Home', 'c'])
    await page.keyboard.press(key);
  await settled();
  expect(find('#log').value).toBe('cdadac');
  expect(await page.getByRole('tabpanel', { name: 'Cedar' }).innerText()).toBe('three');
  await page.keyboard.press('Delete');
  await settled();
  expect(await page.getByRole('tab').allInnerTexts()).toEqual(['Ash', 'Beech', 'Dogwood']);
  expect(await page.getByRole('tabpanel').innerText()).toBe('four');
  expect(await at('#d').evaluate((tab) => tab === document.activeElement)).toBe(true);
});

test('a listener can send the user back, and a refused choice is undone', async () => {
  const { page, at, find, settled } = await visit(tabbox(`onSelect="if (c.selected) a.selected = true"`));
  const selected = () => page.getByRole('tab', { selected: true }).allInnerTexts();
  await at('#c').click();
  await settled();
  expect(await selected()).toEqual(['Ash']);
  // The browser does not learn of this.
  find('#d').$disabled = true;
  await at('#d').click();
  await settled();
  expect(await selected()).toEqual(['Ash']);
});

test('an accordion opens by Enter and Space, and its arrows only move the focus', async () => {
  const { page, settled } = await visit(tabbox(`mold="accordion" ${LOGS}`));
  const open = () => page.getByRole('button', { expanded: true }).allInnerTexts();
  for (const key of ['Tab', 'ArrowDown']) await page.keyboard.press(key);
  expect(await open()).toEqual(['Ash']);
  await page.keyboard.press('Enter');
  await settled();
  expect(await page.getByRole('region', { name: 'Cedar' }).innerText()).toBe('three');
  for (const key of ['ArrowDown', 'Space']) await page.keyboard.press(key);
  expect(await open()).toEqual(['Dogwood']);
  expect(await accessibilityProblems(page)).toEqual([]);
});

test('it fills its room, keeps to its highest panel, and scrolls to the selected tab', async () => {
  const { at, find, change, page, settled } = await visit(tabbox('maximalHeight="true" width="200px"'));
  const box = async (selector: string) => (await at(selector).boundingBox())!;
  expect((await box('tabpanels')).height).toBeGreaterThan(200);
  await change(() => (find('#d').selected = true));
  await settled();
  const last = await box('#d');
  expect(last.x + last.width).toBeLessThanOrEqual(200);
  await page.locator('.z-tabbox-left-scroll').click();
  await expect.poll(async () => (await box('#d')).x).toBeGreaterThan(last.x + 50);

  await change(() => {
    Object.assign(find('tabbox'), { maximalHeight: false, vflex: '1' });
    find('tabbox').parent.height = '500px';
    find('#deep').parent.vflex = '1';
  });
  expect((await box('tabpanel > div')).height).toBeGreaterThan(400);
  expect((await box('tabbox')).height).toBeLessThanOrEqual(500);
});

test('what lies in another panel is out of reach', async () => {
  const page = await openPage(tabbox());
  await expect(page.click('#deep')).rejects.toThrow('hidden');
  await expect(page.select('#b')).rejects.toThrow('disabled');
  await expect(page.fire('#a', 'onClose')).rejects.toThrow('not closable');
  await page.select('tabbox', 'Dogwood');
  await page.click('#deep');
  expect(page.find('#log').value).toBe('deep');
});

test('selectedIndex in markup waits for the tabs', async () => {
  const page = await openPage(tabbox('selectedIndex="3"'));
  expect(page.find('tabbox').selectedTab.id).toBe('d');
  await expect(openPage(tabbox('selectedIndex="4"'))).rejects.toThrow('no choice at index 4');
});

test('tabs follow a model, which holds the selection and loses what is closed', async () => {
  const page = await openPage(`<zk>
    <zscript>const trees = new ListModelList(['Ash', 'Beech', 'Cedar']); trees.addToSelection('Beech');</zscript>
    <tabbox model="\${trees}" onSelect="self.tooltiptext = event.previousSelectedObjects + '>' + event.selectedObjects">
      <template name="model:tab"><tab label="\${each}" closable="true"/></template>
    </tabbox></zk>`);
  const box = page.find('tabbox');
  const { model } = box;
  const panel = box.selectedPanel;
  expect(panel.firstChild.value).toBe('Beech');
  await page.run(() => model.add(0, 'Alder'));
  expect([box.selectedIndex, box.selectedPanel]).toEqual([2, panel]);
  await page.fire(box.selectedTab, 'onClose');
  expect([[...model], [...model.selection], box.tooltiptext]).toEqual([
    ['Alder', 'Ash', 'Cedar'],
    ['Cedar'],
    'Beech>Cedar',
  ]);
  await page.run(() => model.remove('Cedar'));
  expect([box.selectedTab.label, [...model.selection], box.tabpanels.children.length]).toEqual([
    'Ash',
    ['Ash'],
    2,
  ]);
  const copy = await page.run(() => {
    const made = box.clone();
    made.page = box.page;
    model.addToSelection('Alder');
    return made;
  });
  expect([box.selectedIndex, copy.selectedIndex, copy.tabs.children.length]).toEqual([0, 0, 2]);
});

test('markup can name the class of its renderer', async () => {
  const page = await openPage({
    'index.zul': `<tabbox model="\${['a', 'b']}" tabboxRenderer="./Letters.ts" selectedIndex="1"/>`,
    'Letters.ts': `export default class {
      renderTab(tab, letter, index) { tab.label = index + letter; }
      renderTabpanel(panel, letter) { panel.tooltiptext = letter; }
    }`,
  });
  const { selectedTab, selectedPanel } = page.find('tabbox');
  expect([selectedTab.label, selectedTab.value, selectedPanel.tooltiptext]).toEqual(['1b', 'b', 'b']);
});
