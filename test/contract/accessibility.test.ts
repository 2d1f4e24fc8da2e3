import { expect, test } from 'vitest';
import { accessibilityProblems, visit } from '../support/browser.js';
import { demos, WIDGETS_ROOT } from './widgets.js';

test.each(demos)('axe finds nothing in %s, light or dark', async (path) => {
  const { page } = await visit(null, { path, settings: { root: WIDGETS_ROOT } });
  expect(await accessibilityProblems(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await accessibilityProblems(page)).toEqual([]);
});
