import { expect, test } from 'vitest';
import { writeDesktop } from '../../src/snapshot/desktops.js';
import { open } from '../../src/testing/index.js';
import { accessibilityProblems, settled, visit } from '../../test/support/browser.js';
import { widgets } from '../../test/contract/widgets.js';

const root = import.meta.dirname;

test(
  'every page of the gallery opens and can be saved, and together they describe every widget',
  { timeout: 180_000 },
  async () => {
    const home = await open('index.zul', { root });
    const described = new Set<string>();
    for (const link of home.findAll('.section a')) {
      const page = await open(`index.zul${link.href}`, { root });
      for (const reference of page.findAll('include[src="_reference.zul"]'))
        described.add(reference.getDynamicProperty('widget').tag);
      expect(page.find('.lead').content, link.href).not.toBe('');
      expect(writeDesktop(page.desktop).length, link.href).toBeGreaterThan(0);
      await page.close();
    }
    expect(home.findAll('.section-title').map((label) => label.value)).not.toContain('More');
    await home.close();
    expect(widgets.map(({ tag }) => tag).filter((tag) => !described.has(tag))).toEqual([]);
  },
);

test('a visitor finds a widget, tries it, and turns the lights off', async () => {
  const { page } = await visit(null, { settings: { root } });
  await page.getByPlaceholder('Find a widget').fill('checkb');
  const links = page.getByRole('navigation').getByRole('link');
  await expect.poll(() => links.allTextContents()).toEqual(['Checkbox']);
  await links.click();
  await page.getByLabel('Send the invoice by email').uncheck();
  await page.getByText('By post', { exact: true }).waitFor();
  await page.getByRole('switch', { name: 'Dark' }).click();
  await page.locator('html[data-theme=dark]').waitFor();
  await settled(page);
  expect(await accessibilityProblems(page)).toEqual([]);
});
