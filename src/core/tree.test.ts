import { describe, expect, test } from 'vitest';
import { bareDesktop, holding, idsOf } from '../../test/support/bare-desktop.js';
import { Label } from '../widgets/label/label.js';
import { Div, Idspace } from '../widgets/layout/div.js';
import { treeHelpers } from './components.js';
import { define } from './define.js';
import { ConcurrentModificationException } from './errors.js';
import { DEFAULT_LIMITS } from './limits.js';
import { subtree } from './walk.js';

const divs = (ids) => [...ids].map((id) => new Div({ id }));
const parentOf = (ids) => holding(new Div(), ...divs(ids));

describe('the children list', () => {
  test('changes the tree when it is changed', () => {
    const { children } = parentOf('abc');
    const [x, y, z] = divs('xyz');
    children.add(x);
    children.add(0, y);
    expect([children.remove(1).id, children.remove(x), children.remove(x)]).toEqual(['a', true, false]);
    expect(children.set(1, z).parent).toBeNull();
    expect([idsOf(children), children.size(), children[1], children.contains(z)]).toEqual([
      'y z c',
      3,
      z,
      true,
    ]);
    children.clear();
    expect([children.isEmpty(), z.parent]).toEqual([true, null]);
  });

  test("allows removal through its iterator, and no change behind the iterator's back", () => {
    const parent = parentOf('abcd');
    for (const iterator = parent.getChildren().iterator(); iterator.hasNext();)
      if ('bc'.includes(iterator.next().id)) iterator.remove();
    expect(idsOf(parent.children)).toBe('a d');
    expect(() => {
      for (const child of parent.children) child.detach();
    }).toThrow(ConcurrentModificationException);
  });

  test('finds a long list by index while children are inserted and replaced along the way', () => {
    const parent = parentOf('abcdefghijklmnopqrst');
    const { children } = parent;
    for (let index = 4; index < 16; index += 3) {
      children.add(index, new Div({ id: `new${index}` }));
      treeHelpers.replace(children.get(index + 1), new Div({ id: `other${index}` }));
      expect(children.get(index + 2)).toBe(children.toArray()[index + 2]);
    }
    expect(idsOf(children)).toBe(
      'a b c d new4 other4 f new7 other7 h new10 other10 j new13 other13 l m n o p q r s t',
    );
    expect([children.get(9), parent, new Div(), null].map((one) => children.contains(one))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test('refuses an index outside it', () => {
    expect(() => parentOf('a').children.get(1)).toThrow('Index 1 is outside a list of 1');
  });

  test('is sorted, wholly or in part, by Components.sort', () => {
    const { children } = parentOf('ebdca');
    const byId = (one, other) => one.id.localeCompare(other.id);
    treeHelpers.sort(children, 1, 4, { compare: byId });
    expect(idsOf(children)).toBe('e b c d a');
    treeHelpers.sort(children, byId);
    expect(idsOf(children)).toBe('a b c d e');
  });
});

test('a component knows its neighbours, its root and its page', () => {
  const { page, desktop } = bareDesktop();
  const parent = parentOf('abc');
  const b = parent.children.get(1);
  expect([b.getPage(), b.getDesktop()]).toEqual([null, null]);
  parent.setPage(page);
  const around = [parent.getFirstChild(), b.getPreviousSibling(), b.getNextSibling(), parent.getLastChild()];
  expect(idsOf(around)).toBe('a a c c');
  expect([b.getParent() === parent, b.getRoot() === parent, b.getPage() === page]).toEqual([
    true,
    true,
    true,
  ]);
  parent.detach();
  expect([b.page, b.desktop === desktop]).toEqual([null, true]);
});

test('insertBefore says whether anything moved', () => {
  const parent = parentOf('abc');
  const [a, b, c] = parent.children;
  const results = [
    parent.insertBefore(c, a),
    parent.insertBefore(c, a),
    parent.appendChild(b),
    parent.removeChild(new Div()),
  ];
  expect([results, idsOf(parent.children)]).toEqual([[true, false, false, false], 'c a b']);
});

test('roots are ordered by setPageBefore, and a null reference means the end', () => {
  const { page } = bareDesktop();
  const [a, b, c] = divs('abc');
  a.setPage(page);
  b.setPage(page);
  c.setPageBefore(page, a);
  a.setPageBefore(page, null);
  expect(idsOf(page.roots)).toBe('c b a');
});

test('child rules name what is allowed', () => {
  class Shelf extends define(Div, { tag: 'shelf', children: ['label', 'idspace'], single: ['idspace'] }) {}
  const shelf = holding(new Shelf(), new Label(), new Idspace());
  expect(() => shelf.appendChild(new Div())).toThrow('It takes <label>, <idspace>');
  expect(() => shelf.appendChild(new Idspace())).toThrow('only one <idspace>');
  expect(() => new Label().appendChild(new Div())).toThrow('takes no children');
  expect(() => shelf.appendChild('text')).toThrow('takes components as children');
});

describe('desktops', () => {
  test('a component made in an event belongs to that desktop for good', async () => {
    const [first, second] = [bareDesktop(), bareDesktop()];
    const cached = await first.desktop.run(() => new Div());
    expect(cached.desktop).toBe(first.desktop);
    await expect(second.desktop.run(() => new Div().appendChild(cached))).rejects.toThrow('same desktop');
    expect(() => cached.setPage(second.page)).toThrow('same desktop');
  });

  test.each([
    ['a property', (label) => (label.value = 'x')],
    ['the tree', (label) => label.detach()],
    ['the listeners', (label) => label.addEventListener('onClick', () => {})],
    ['the update', (label) => label.invalidate()],
  ])("an event cannot change %s of another desktop's component", async (_, change) => {
    const [first, second] = [bareDesktop(), bareDesktop()];
    const label = new Label();
    label.setPage(first.page);
    await expect(second.desktop.run(() => change(label))).rejects.toThrow('belongs to another desktop');
  });

  test('the number of components is limited, and detaching makes room', () => {
    const { page } = bareDesktop({ limits: { ...DEFAULT_LIMITS, components: 3 } });
    const parent = parentOf('ab');
    parent.setPage(page);
    expect(() => parent.appendChild(new Div())).toThrow('limits.components');
    parent.firstChild.detach();
    expect(parent.appendChild(new Div())).toBe(true);
  });

  test('a uuid is unique in the session, and finds its component', () => {
    const first = bareDesktop();
    const second = bareDesktop({}, first.session);
    const [a, b] = divs('ab');
    a.setPage(first.page);
    b.setPage(second.page);
    expect(a.getUuid()).not.toBe(b.getUuid());
    expect(first.desktop.getComponentByUuid(a.uuid)).toBe(a);
  });

  test('the uuid of a raw-id component is its id', () => {
    class Raw extends define(Div, { tag: 'raw', rawId: true }) {}
    expect(new Raw({ id: 'mine' }).uuid).toBe('mine');
  });
});

describe('ID spaces', () => {
  function spaces() {
    const { page } = bareDesktop();
    const [a, b, top] = divs(['a', 'b', 'top']);
    const inner = holding(new Idspace({ id: 'inner' }), b);
    const outer = holding(new Idspace({ id: 'outer' }), holding(a, inner));
    outer.setPage(page);
    top.setPage(page);
    return { page, a, b, top, inner, outer };
  }

  test('an owner is a fellow inside its space and outside', () => {
    const { page, a, b, top, inner, outer } = spaces();
    expect([idsOf(b.getFellows()), idsOf(a.getFellows()), idsOf(page.fellows)]).toEqual([
      'inner b',
      'outer a inner',
      'outer top',
    ]);
    expect(idsOf([b, inner, a, outer, top].map((one) => one.getSpaceOwner()))).toBe(
      'inner inner outer outer P',
    );
  });

  test('a search goes outwards only when asked to', () => {
    const { a, b, top } = spaces();
    expect([b.hasFellow('a'), b.hasFellow('a', true), b.getFellowIfAny('top')]).toEqual([false, true, null]);
    expect(b.getFellow('top', true)).toBe(top);
    expect(() => a.getFellow('iner')).toThrow('Did you mean "inner"?');
  });

  test('an id is taken once in a space, and a refusal changes nothing', () => {
    const { a, inner, outer } = spaces();
    expect(() => a.setId('inner')).toThrow('already taken');
    expect(() => inner.setId('b')).toThrow('already taken');
    expect(() => a.appendChild(parentOf(['new', 'a']))).toThrow('already taken');
    expect(() => inner.appendChild(new Div({ id: 'inner' }))).toThrow('already taken');
    expect(idsOf(outer.fellows)).toBe('outer a inner');
    a.setId(null);
    expect([a.getId(), outer.hasFellow('a')]).toEqual(['', false]);
  });

  test('ids follow a subtree from one space to another', () => {
    const { page, top, inner, outer } = spaces();
    inner.appendChild(holding(top, new Div({ id: 'part' })));
    expect([page.hasFellow('part'), outer.hasFellow('part'), inner.hasFellow('part')]).toEqual([
      false,
      false,
      true,
    ]);
  });
});

describe('large trees', () => {
  test('one that is 10,000 deep is drawn, cloned, moved, searched and detached', () => {
    const { page, desktop, update } = bareDesktop();
    let top = new Div({ id: 'leaf' });
    for (let depth = 1; depth < 10_000; depth++) top = holding(new Div(), top);
    const other = new Idspace();
    holding(new Div(), top, other).setPage(page);
    expect(update()[0][3]).toHaveLength(10_002);
    expect([...subtree(top.clone())]).toHaveLength(10_000);
    other.appendChild(top);
    expect(update().map(([op]) => op)).toEqual(['move']);
    expect(other.query('div > div #leaf').id).toBe('leaf');
    top.detach();
    expect([update().length, desktop.components.length]).toEqual([1, 2]);
  });

  function chainUnder(top, depth) {
    const chain = [top];
    for (let level = 1; level <= depth; level++) {
      chain.push(holding(new Div({ id: `level${level}` }), new Label()));
      chain.at(-2).appendChild(chain.at(-1));
    }
    return chain;
  }

  test('building a deep tree from the top does not walk up to its root for each level', () => {
    const top = new Idspace();
    const [, first] = chainUnder(top, 1);
    first.id = 'first';
    let visits = 0;
    Object.defineProperty(first, '_parent', { get: () => (visits++, top) });
    chainUnder(first, 2000);
    expect(top.fellows).toHaveLength(2001);
    expect(visits).toBeLessThan(500);
  });

  test('a deep component is in the right ID space after it or a part above it has moved', () => {
    const [one, other] = [new Idspace(), new Idspace()];
    const chain = chainUnder(one, 200);
    const leaf = chain[100].firstChild;
    expect(chain.every((level) => level.spaceOwner === one)).toBe(true);
    other.appendChild(leaf);
    expect(leaf.spaceOwner).toBe(other);
    chain[50].detach();
    expect([chain[200].spaceOwner, one.hasFellow('level200')]).toEqual([null, false]);
    other.appendChild(chain[50]);
    expect([chain[49].spaceOwner, chain[200].spaceOwner]).toEqual([one, other]);
    expect(() => chain[200].appendChild(chain[50])).toThrow('descendant of itself');
  });

  test('sorting 10,000 children moves each at most once', () => {
    let moves = 0;
    class Counting extends Div {
      beforeChildAdded() {
        moves++;
      }
    }
    const parent = new Counting();
    for (let index = 0; index < 10_000; index++)
      parent.appendChild(new Div({ zIndex: (index * 7919) % 10_000 }));
    moves = 0;
    treeHelpers.sort(parent.children, (one, other) => one.zIndex - other.zIndex);
    expect(parent.children.every((child, index) => child.zIndex === index)).toBe(true);
    expect(moves).toBeLessThanOrEqual(10_000);
  });
});
