import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { Executions } from '../../src/api.js';
import { visit } from '../support/browser.js';
import { demos, WIDGETS_ROOT } from './widgets.js';

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

test(
  'what is detached is let go, on the server and in the browser, for every demo',
  { timeout: 300_000 },
  async () => {
    const richlets = { '/empty': { service() {} } };
    const { page, context, change, desktop } = await visit(null, {
      path: 'empty',
      settings: { root: WIDGETS_ROOT, richlets },
    });
    const browser = await context.newCDPSession(page);
    const components: [string, WeakRef<object>][] = [];
    // A function of its own, or the test's frame would hold the last component.
    const watch = (demo: string) => {
      for (const component of desktop().components)
        components.push([`${demo} ${component.toString()}`, new WeakRef(component)]);
    };
    await page.evaluate('window.elements = []');

    for (const demo of [...demos, 'label/label.zul']) {
      await change(async () => void (await Executions.createComponentsAsync(`/${demo}`)));
      watch(demo);
      await page.evaluate(
        `for (const element of document.querySelectorAll('.z-page > *')) elements.push([${JSON.stringify(demo)}, new WeakRef(element)])`,
      );
      await change(() => {
        const { firstPage } = desktop();
        firstPage.removeComponents();
        // A page keeps its scripts' variables, and its composers, on purpose.
        firstPage._variables?.clear();
        firstPage.attributes.clear();
      });
    }

    const keptOnServer = async () => {
      await new Promise(setImmediate);
      collectGarbage();
      return components.filter(([, reference]) => reference.deref()).map(([name]) => name);
    };
    const keptInBrowser = async () => {
      await browser.send('HeapProfiler.collectGarbage');
      return page.evaluate('elements.filter(([, reference]) => reference.deref()).map(([demo]) => demo)');
    };
    await expect.poll(keptOnServer, { interval: 200 }).toEqual([]);
    await expect.poll(keptInBrowser, { interval: 200 }).toEqual([]);
  },
);
