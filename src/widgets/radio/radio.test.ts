import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

test('arrows go round the radios of a group, wherever they stand, and a listener can refuse one', async () => {
  const { page, find, settled } = await visit(`<div>
    <radiogroup id="group" onCheck="log.value += event.target.label; if (e.checked) a.checked = true">
      <radio id="a" label="a" checked="true"/><radio label="b" disabled="true"/><div><radio label="c"/></div>
    </radiogroup>
    <radio label="d" radiogroup="group"/><radio id="e" label="e" radiogroup="group"/><label id="log"/></div>`);
  for (const key of ['Tab', 'ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
  await settled();
  expect(find('#log').value).toBe('cdca');
  await page.getByText('e', { exact: true }).click();
  await settled();
  expect(find('#log').value).toBe('cdcae');
  expect(await page.getByRole('radio', { name: 'a' }).isChecked()).toBe(true);
});

test('radios may name a group that comes later, and leave it when they go', async () => {
  const page = await openPage(`<div>
    <radio id="a" radiogroup="group" checked="true"/><radio id="b" radiogroup="group"/>
    <radiogroup id="group" onCheck="self.tooltiptext = event.target.id + self.selectedIndex"/></div>`);
  await page.check('#b');
  const group = page.find('#group');
  expect([group.tooltiptext, page.find('#a').checked]).toEqual(['b1', false]);
  await page.run(() => page.find('#b').detach());
  expect([group.itemCount, group.selectedItem]).toEqual([1, null]);
});

test('selectedIndex in markup waits for the radios, and a checked one that is added takes over', async () => {
  const page = await openPage(
    '<radiogroup selectedIndex="1"><radio/><hlayout><radio label="b"/></hlayout></radiogroup>',
  );
  const group = page.find('radiogroup');
  expect(group.selectedItem.label).toBe('b');
  await page.run(() => group.appendChild(group.selectedItem.clone()));
  expect(group.items.map((radio: { checked: boolean }) => radio.checked)).toEqual([false, false, true]);
});

test('a model holds the selection, both ways', async () => {
  const page = await openPage(`<zk>
    <zscript>const sizes = new ListModelList(['S', 'M', 'L']);</zscript>
    <radiogroup model="\${sizes}">
      <template name="model"><div><radio label="Size \${each}" checked="\${each eq 'M'}"/></div></template>
    </radiogroup></zk>`);
  const group = page.find('radiogroup');
  const { model } = group;
  expect([...model.selection]).toEqual(['M']);
  await page.select(group, 'Size L');
  expect([[...model.selection], group.selectedItem.value]).toEqual([['L'], 'L']);
  await page.run(() => model.addToSelection('S'));
  expect(group.selectedIndex).toBe(0);
  await page.run(() => model.clearSelection());
  expect(group.selectedIndex).toBe(-1);
  await page.run(
    () => (group.radioRenderer = (radio: { label: string }, size: string) => (radio.label = `${size}!`)),
  );
  expect(group.items.map(({ label }: { label: string }) => label)).toEqual(['S!', 'M!', 'L!']);
});
