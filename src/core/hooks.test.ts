import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bareDesktop, holding } from '../../test/support/bare-desktop.js';
import { Div, Idspace } from '../widgets/layout/div.js';
import { Page } from './page.js';

const HOOKS = `setParent insertBefore removeChild beforeChildAdded beforeChildRemoved beforeParentChanged
  onChildAdded onChildRemoved onPageAttached onPageDetached`.split(/\s+/);

/** P holds a(c(g), d) and b; the page O holds o; n(k) and m are loose. */
function spiedTree() {
  const log = [];
  const note = (call, args) => log.push(`${call}(${args.map((one) => one?.id ?? 'null').join(',')})`);
  class Spy extends Div {}
  for (const hook of HOOKS) {
    Spy.prototype[hook] = function (...args) {
      note(`${this.id}.${hook}`, hook.startsWith('onChild') ? [args[0], args[0].parent, args[0].page] : args);
      return Div.prototype[hook].apply(this, args);
    };
  }
  const { desktop, page } = bareDesktop();
  const page2 = Object.assign(new Page(desktop, '/other.zul'), { id: 'O' });
  const [a, b, c, d, g, n, k, m, o] = [...'abcdgnkmo'].map((id) => new Spy({ id }));
  holding(a, holding(c, g), d).setPage(page);
  b.setPage(page);
  o.setPage(page2);
  n.appendChild(k);
  const parentChanged = (scope, parent) => note(`${scope.id}.parentChanged`, [parent]);
  for (const watched of [b, c, g, n, k, m]) watched.addScopeListener({ parentChanged });
  desktop.addListener({
    afterComponentAttached: (...args) => note('attached', args),
    afterComponentDetached: (...args) => note('detached', args),
    afterComponentMoved: (...args) => note('moved', args),
  });
  log.length = 0;
  return { log, names: { a, b, c, d, g, n, k, m, o, page, page2 } };
}

const recorded = readFileSync(new URL('./hooks.recorded.txt', import.meta.url), 'utf8')
  .split(/\n(?=\S)/)
  .filter((block) => !block.startsWith('#'))
  .map((block) => block.trim().split('\n'))
  .map(([change, ...calls]) => [change, calls.map((line) => line.trim()).join(' ')]);

describe("the hooks run in ZK's order", () => {
  test.each(recorded)('%s', (change, calls) => {
    const { log, names } = spiedTree();
    const apply = new Function(...Object.keys(names), change);
    if (calls.endsWith('refused'))
      expect(() => apply(...Object.values(names))).toThrow(/Only a root|descendant/);
    else apply(...Object.values(names));
    expect(log.join(' ')).toBe(calls.replace(/ ?refused$/, ''));
  });
});

test.each(['appendChild', 'setParent'])(
  'a move by %s that a hook refuses leaves the child in place',
  (way) => {
    class Picky extends Div {
      beforeChildAdded() {
        throw new Error('no');
      }
    }
    const { page } = bareDesktop();
    const [child, after, picky] = [new Div({ id: 'child' }), new Div(), new Picky()];
    const parent = holding(new Div(), child, after, picky);
    parent.setPage(page);
    expect(() => (way === 'setParent' ? child.setParent(picky) : picky.appendChild(child))).toThrow('no');
    expect([child.parent, child.nextSibling, page.getFellow('child')]).toEqual([parent, after, child]);
  },
);

test('a scope listener hears when the ID space around its component changes, and only then', () => {
  const [inner, first, second] = ['inner', 'first', 'second'].map((id) => new Div({ id }));
  const [one, two] = [holding(new Idspace({ id: 'one' }), first, second), new Idspace({ id: 'two' })];
  const moved = holding(new Div(), inner);
  const heard = [];
  inner.addScopeListener({ idSpaceChanged: (_, space) => heard.push(space?.id ?? null) });
  for (const parent of [first, second, one, two, null]) moved.setParent(parent);
  expect(heard).toEqual(['one', 'two', null]);
});

test('a desktop listener hears of pages that come and go, until it is removed', () => {
  const { desktop } = bareDesktop();
  const heard = [];
  const listener = {
    afterPageAttached: () => heard.push('came'),
    afterPageDetached: () => heard.push('went'),
  };
  desktop.addListener(listener);
  new Page(desktop, '/part.zul').destroy();
  desktop.removeListener(listener);
  new Page(desktop, '/part.zul').destroy();
  expect(heard).toEqual(['came', 'went']);
});
