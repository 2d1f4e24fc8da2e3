import { expect, test } from 'vitest';
import { Executions, UiException } from '../../src/api.js';
import type { PropertyEntry } from '../../src/core/table.js';
import { visit } from '../support/browser.js';
import { printDom, printRestingDom } from './dom.js';
import { isCommon, MARKUP, samplesOf, widgets } from './widgets.js';

type Values = [name: string, value: unknown][];

test.each(widgets)(
  '<$tag> patched equals <$tag> fresh, and shows markup as text',
  async ({ tag, table, root, demo }) => {
    expect(demo, `<${tag}> needs a demo`).toBeDefined();
    const richlets = { '/empty': { service() {} } };
    const { page, change, find, desktop } = await visit(null, {
      path: 'empty',
      settings: { root, richlets },
    });
    const set = (values: Values) => values.forEach(([name, value]) => find(tag).setProperty(name, value));
    // The browser gets the new components with the values already set, as on a fresh page.
    const rebuild = (values: Values) =>
      change(async () => {
        desktop().firstPage.removeComponents();
        await Executions.createComponentsAsync(`/${demo}`);
        set(values);
      });

    const entries = [...table.properties.values()];
    const samples = (entry: PropertyEntry) =>
      samplesOf(entry, table).map((value): Values[0] => [entry.name, value]);
    await rebuild([]);
    const held = new Map(
      entries.map(({ name, kind }) => [
        name,
        kind === 'flag' || kind === 'choice' ? find(tag).getProperty(name) : Symbol(),
      ]),
    );
    const changes = (entry: PropertyEntry) =>
      samples(entry).filter(([name, value]) => value !== held.get(name));
    // Other components of the demo may refer to its id.
    const common = entries
      .filter((entry) => isCommon(entry) && entry.name !== 'id')
      .flatMap((entry) => changes(entry).slice(0, 1));
    const steps = [
      common,
      ...entries.filter((entry) => !isCommon(entry)).flatMap((entry) => changes(entry).map((one) => [one])),
    ];

    const printBoth = async (values: Values, print: typeof printDom) => {
      await rebuild([]);
      await change(() => set(values));
      const patched = await print(page);
      await rebuild(values);
      return [patched, await print(page)];
    };
    for (const values of steps) {
      let [patched, fresh] = await printBoth(values, printDom);
      // The quick look may have caught a view in the middle of measuring.
      if (patched !== fresh) [patched, fresh] = await printBoth(values, printRestingDom);
      expect(patched, values.map(([name]) => name).join()).toBe(fresh);
    }

    await rebuild([]);
    // A script's content is the one text that is meant to run.
    const texts = entries.filter(
      (entry) =>
        entry.kind === 'text' &&
        entry.language !== 'script' &&
        entry.name !== 'id' &&
        samplesOf(entry, table).length > 0,
    );
    await change(() => {
      for (const { name } of texts) {
        try {
          set([[name, MARKUP]]);
        } catch (error) {
          // Refusing the value keeps it out just as well.
          if (!(error instanceof UiException)) throw error;
        }
      }
    });
    expect(await page.locator('[data-injected], b[onclick]').count()).toBe(0);
  },
);

test.each(widgets)('<$tag> refuses a URL that runs script', ({ table }) => {
  const accepted = [...table.properties.values()].filter((entry) => {
    if (entry.kind !== 'url' && !/^(href|src)$/.test(entry.name)) return false;
    try {
      return entry.coerce(' java\tscript:alert(1)') !== undefined;
    } catch {
      return false;
    }
  });
  expect(accepted.map(({ name }) => name)).toEqual([]);
});
