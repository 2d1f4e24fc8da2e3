import { expect, onTestFinished, test } from 'vitest';
import { Snapshots } from '../../src/api.js';
import { nodesOf } from '../../src/core/render.js';
import { writeDesktop } from '../../src/snapshot/desktops.js';
import { open } from '../../src/testing/index.js';
import { treeOf } from '../../src/testing/tree.js';
import { demos, WIDGETS_ROOT } from './widgets.js';

/** What the browser would get for a copy, if it were the first on its desktop to be given keys. */
function wireFormOf(copy) {
  const desktop = copy.desktop;
  const lastKey = desktop._lastKey;
  const form = JSON.stringify(nodesOf(copy));
  desktop._lastKey = lastKey;
  return JSON.parse(form);
}

test.each(demos)(
  'in %s, what is written and read back equals a clone, and the desktop can be saved',
  async (demo) => {
    const page = await open(demo, { root: WIDGETS_ROOT });
    onTestFinished(() => page.close());
    expect(writeDesktop(page.desktop).length).toBeGreaterThan(0);
    await page.run(() => {
      for (const root of page.desktop.roots) {
        const [clone, read] = [root.clone(), Snapshots.read(Snapshots.write(root))];
        expect(treeOf([read])).toEqual(treeOf([clone]));
        expect(wireFormOf(read)).toEqual(wireFormOf(clone));
      }
    });
  },
);
