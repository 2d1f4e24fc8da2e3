import { expect, test } from 'vitest';
import { openPage } from '../support/pages.js';

// Loose forms that ZK takes and that pages in use rely on.

test('a field to sort by may be quoted, or empty', async () => {
  const page = await openPage(`<listbox><listhead>
    <listheader id="a" sort="auto('name')"/><listheader id="b" sort="auto('')"/>
  </listhead></listbox>`);
  expect(page.find('#a').sortAscending.compare({ name: 'a' }, { name: 'b' })).toBeLessThan(0);
  expect(page.find('#b').sortAscending).not.toBeNull();
});

test('a tree takes its page size before its mold', async () => {
  const page = await openPage('<tree pageSize="10" mold="paging"/>');
  expect(page.find('tree').pageSize).toBe(10);
});

test('fulfill finds its trigger through properties', async () => {
  const page = await openPage(`<tabbox>
    <tabs><tab/><tab id="second"/></tabs>
    <tabpanels><tabpanel/><tabpanel fulfill="self.linkedTab.onSelect"><label/></tabpanel></tabpanels>
  </tabbox>`);
  expect(page.findAll('label')).toHaveLength(0);
  await page.select('#second');
  expect(page.findAll('label')).toHaveLength(1);
});

test('a forward with no target event keeps the name', async () => {
  const page = await openPage(`<window onClick="self.title = 'told'"><button forward="onClick="/></window>`);
  await page.click('button');
  expect(page.find('window').title).toBe('told');
});

test('hflex may be max, a delay may have a fraction, and a header may be wrapped', async () => {
  const page = await openPage(
    '<?header name="X-A" value="a;\n  b"?><div hflex="max" tooltip="p, delay=0.5"/>',
  );
  expect(page.find('div').hflex).toBe('max');
});

test('code cannot give a native element a script as its link', async () => {
  const page = await openPage(`<div xmlns:h="xhtml">
    <h:a id="link"/>
    <button onClick="link.setDynamicProperty('href', 'java' + 'script:alert(1)')"/>
  </div>`);
  await expect(page.click('button')).rejects.toThrow('javascript');
});

test("the execution's principal is the host's user", async () => {
  const page = await openPage('<label value="${execution.userPrincipal.name}"/>', {
    user: { name: 'clerk' },
  });
  expect(page.find('label').value).toBe('clerk');
});
