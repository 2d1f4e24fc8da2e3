import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Div, type Component } from '../../src/api.js';
import { isAncestor } from '../../src/core/walk.js';
import type { MirrorNode } from '../../src/protocol/mirror.js';
import { visit } from '../support/browser.js';
import { openPage } from '../support/pages.js';

const POOL = 9;
const index = fc.nat(POOL - 1);
const action = fc.record({
  kind: fc.constantFrom('insert', 'insert', 'insert', 'root', 'detach', 'set', 'invalidate'),
  a: index,
  b: index,
  c: index,
});
const events = fc.array(fc.array(action, { maxLength: 12 }), { minLength: 1, maxLength: 6 });

function act(pool: Div[], { kind, a, b, c }: { kind: string; a: number; b: number; c: number }) {
  const [target, other, reference] = [pool[a]!, pool[b]!, pool[c]!];
  if (kind === 'insert' && !isAncestor(target, other)) other.insertBefore(target, reference);
  if (kind === 'root') target.desktop!.firstPage.insertBefore(target, reference);
  if (kind === 'detach') target.detach();
  if (kind === 'set') target.tooltiptext = b < 3 ? null : `t${c % 3}`;
  if (kind === 'invalidate') target.invalidate();
}

const newPool = () => Array.from({ length: POOL }, () => new Div());
const onServer = (component: Component): unknown => [
  component.uuid,
  (component as Div).tooltiptext,
  component.children.map(onServer),
];

test("after any run of changes, the client's tree equals the server's", async () => {
  const page = await openPage('<zk/>');
  const { mirror } = page.browser;
  const onClient = (node: MirrorNode): unknown => [
    page.desktop._uuidPrefix + node.key.toString(36),
    node.props.tooltiptext,
    node.children.map(onClient),
  ];
  await fc.assert(
    fc.asyncProperty(events, async (runs) => {
      const pool = await page.run(() => {
        page.desktop.firstPage.removeComponents();
        return newPool();
      });
      for (const actions of runs) {
        await page.run(() => actions.forEach((one) => act(pool, one)));
        expect(mirror.root.children.map(onClient)).toEqual(page.desktop.roots.map(onServer));
        expect(mirror.nodes.size - 1).toBe(page.desktop.components.length);
        expect(page.desktop._shownComponents.size).toBe(page.desktop.components.length);
      }
    }),
    { seed: 20261221, numRuns: 1000 },
  );
});

test("after any run of changes, the DOM equals the server's tree", async () => {
  const { page, change, desktop } = await visit('<zk/>');
  const inDom = () =>
    page.evaluate(() => {
      const print = (element: Element): unknown => [
        element.id,
        element.getAttribute('title') || null,
        [...element.children].map(print),
      ];
      return [...document.querySelector('.z-page')!.children].map(print);
    });
  const pool = await desktop().run(newPool);
  for (const actions of fc.sample(events, { seed: 7, numRuns: 40 }).flat()) {
    await change(() => actions.forEach((one) => act(pool, one)));
    expect(await inDom()).toEqual(desktop().roots.map(onServer));
  }
});
