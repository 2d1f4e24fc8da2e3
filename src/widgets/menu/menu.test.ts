import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../../../test/support/browser.js';
import { openPage } from '../../../test/support/pages.js';

const BAR = `<div><button id="before" label="Before"/>
  <menubar id="bar">
    <menu id="file" label="File"><menupopup>
      <menuitem id="new" label="New" onClick="log.value += self.label"/>
      <menuitem id="print" label="Print" disabled="true" onClick="log.value += self.label"/>
      <menuseparator/>
      <menu id="export" label="Export"><menupopup>
        <menuitem id="csv" label="CSV" onClick="log.value += self.label"/><menuitem label="PDF"/>
      </menupopup></menu>
    </menupopup></menu>
    <menu id="view" label="View"><menupopup><menuitem id="totals" label="Totals" autocheck="true" onCheck="log.value += event.checked"/></menupopup></menu>
    <menuitem label="Help" href="/help.zul" onClick="session.setAttribute('asked', 'yes')"/>
  </menubar><button label="After"/><label id="log"/></div>`;

test('the keys walk a menu bar, its menus and their submenus', async () => {
  const { page, at, find, settled } = await visit(BAR);
  const walk = async (...keys: string[]) => {
    const stops = [];
    for (const key of keys) {
      await page.keyboard.press(key);
      stops.push(await page.locator(':focus').textContent());
    }
    return stops.join(' ');
  };
  await at('#before').focus();
  expect(await walk('Tab', 'ArrowLeft', 'Home', 'v', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Tab', 'Home')).toBe(
    'File Help File View After View Before View File',
  );
  expect(await walk('ArrowDown', 'ArrowDown', 'ArrowRight', 'End', 'ArrowLeft', 'Enter')).toBe(
    'New Export CSV PDF Export CSV',
  );
  expect(await accessibilityProblems(page)).toEqual([]);
  expect(await walk('Escape', 'Escape', 'ArrowUp', 'Space', 'Enter')).toBe('Export File Export CSV File');
  expect(await walk('Enter', 'ArrowRight', 'Space', 'Tab')).toBe('New Totals Totals After');
  await settled();
  expect([find('#log').value, await page.getByRole('menu').count()]).toEqual(['CSVtrue', 0]);
});

test('the mouse opens, switches and chooses, and a link waits for its handler', async () => {
  const { page, at, find, change, settled } = await visit({
    'index.zul': BAR,
    'help.zul': '<label sclass="help" value="${sessionScope.asked}"/>',
  });
  await at('#view').click();
  await at('#file').hover();
  expect(await at('#totals').isVisible()).toBe(false);
  await at('#print').click({ force: true });
  await at('#export').hover();
  await at('#csv').click();
  await settled();
  expect([find('#log').value, await page.getByRole('menu').count()]).toEqual(['CSV', 0]);

  await change(() => (find('#bar').autodrop = true));
  await at('#view').hover();
  expect(await at('#totals').isVisible()).toBe(true);
  await page.mouse.move(600, 600);
  await at('#totals').waitFor({ state: 'hidden' });

  await change(() => find('#file').open());
  expect(await at('#new').isVisible()).toBe(true);
  await page.keyboard.press('Escape');
  await change(() => Object.assign(find('#bar'), { width: '140px', scrollable: true, autodrop: false }));
  await page.locator('.z-menubar-right').click();
  await expect.poll(() => page.getByRole('menubar').evaluate((row) => row.scrollLeft)).toBeGreaterThan(0);
  await page.getByRole('menuitem', { name: 'Help' }).click();
  expect(await page.locator('.help').textContent()).toBe('yes');
});

test('a vertical bar opens sideways, and a menu can offer HTML or a colour', async () => {
  const { page, at, find, settled } = await visit(`<menubar orient="vertical">
    <menu id="a" label="A"><menupopup active="1"><menuitem label="One"/><menuitem label="Two"/></menupopup></menu>
    <menu id="b" label="B" content="&lt;b&gt;Note&lt;/b&gt;"/>
    <menu id="c" label="C" content="#color=#112233" onChange="self.label = event.value"/></menubar>`);
  await at('#a').press('ArrowRight');
  expect(await page.locator(':focus').textContent()).toBe('Two');
  for (const key of ['ArrowLeft', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await page.locator('b').isVisible()).toBe(true);
  await page.locator('input[type=color]').fill('#ff0000');
  await settled();
  expect([find('#c').label, find('#c').content]).toEqual(['#ff0000', '#color=#ff0000']);
});

test('the server refuses what a user could not choose', async () => {
  const page = await openPage(BAR);
  await page.check('#totals');
  expect([page.find('#totals').checked, page.find('#totals').checkmark]).toEqual([true, true]);
  await expect(page.fire('#new', 'onCheck', { checked: true })).rejects.toThrow(/no autocheck/);
  await expect(page.fire('#print', 'onClick')).rejects.toThrow(/disabled/);
  await page.open('#file');
  await page.run(() => (page.find('#file').disabled = true));
  await expect(page.fire('#csv', 'onClick')).rejects.toThrow(/hidden/);
  await expect(openPage('<div><menuitem/></div>')).rejects.toThrow(/belongs in <menupopup>/);
});
