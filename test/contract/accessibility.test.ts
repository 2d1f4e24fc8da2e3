import { expect, test } from 'vitest';
import { accessibilityProblems, settled, visit } from '../support/browser.js';
import { demos, WIDGETS_ROOT } from './widgets.js';

test('axe finds nothing in any demo, light or dark', { timeout: 600_000 }, async () => {
  const { page, url } = await visit(null, { path: demos[0], settings: { root: WIDGETS_ROOT } });
  for (const demo of demos) {
    await page.goto(url + demo);
    await settled(page);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      expect.soft(await accessibilityProblems(page), `${demo}, ${colorScheme}`).toEqual([]);
    }
  }
});
