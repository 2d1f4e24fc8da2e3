import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { iconTable } from '../../../scripts/build/icons.js';
import { visit } from '../../../test/support/browser.js';

test('each name has one drawing, and the demo shows every drawing', () => {
  const names = iconTable().flatMap((icon) => icon.names);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  const shown = readFileSync(join(import.meta.dirname, 'icons.zul'), 'utf8').split(/[\s`]+/);
  expect(iconTable().filter((icon) => !icon.names.some((name) => shown.includes(name)))).toEqual([]);
});

test('icons load with their first use, in any place, within 14 kB', async () => {
  const { page, find, change } = await visit({
    'index.zul': '<div><include/></div>',
    '_icons.zul': `<div xmlns:n="native"><span sclass="z-icon-check"/><n:i class="z-icon-trash-o"/>
      <button iconSclasses="z-icon-user z-icon-cog" iconTooltips="Who How"/><span sclass="z-icon-unknown"/></div>`,
  });
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .filter((name) => name.includes('icons')),
    );
  expect(await fetched()).toEqual([]);
  await change(() => (find('include').src = '/_icons.zul'));
  const drawn = await page
    .locator('[class*="z-icon-"]:not(.z-icon-stack)')
    .evaluateAll((icons) =>
      icons.map((icon) => getComputedStyle(icon, '::before').maskImage.includes('svg')),
    );
  expect(drawn).toEqual([true, true, true, true, false]);
  expect(await page.locator('.z-icon-cog').getAttribute('title')).toBe('How');
  const response = await fetch((await fetched())[0]!, { headers: { 'accept-encoding': 'gzip' } });
  expect(Number(response.headers.get('content-length') ?? Infinity)).toBeLessThan(14_000);
});
