import { describe, expect, test } from 'vitest';
import { bareDesktop, holding, idsOf } from '../../test/support/bare-desktop.js';
import { Label } from '../widgets/label/label.js';
import { Div, Idspace } from '../widgets/layout/div.js';
import { define } from './define.js';
import { Path } from './path.js';

class Window extends define(Idspace, { tag: 'window' }) {}
class Button extends define(Label, { tag: 'button' }) {}

function sample() {
  const { page, desktop } = bareDesktop();
  const x = new Label({ id: 'x', value: 'one' });
  x.setAttribute('k', 'v');
  const z = new Label({ id: 'z', value: 'two', visible: false, maxlength: 3 });
  const q = new Label({ id: 'q' });
  const innermost = holding(new Window({ id: 'innermost' }), new Label({ id: 'deep' }));
  const inner = holding(new Window({ id: 'inner' }), q, innermost);
  const d = holding(new Div({ id: 'd', sclass: 'box wide' }), x, new Button({ id: 'y' }), z, inner);
  const w = holding(new Window({ id: 'w' }), d, new Label({ id: 'out' }));
  w.setPage(page);
  return { desktop, page, w, d, x, z, q, inner };
}

describe('selectors find what they find in ZK', () => {
  test.each([
    ['w', '#x', 'x'],
    ['w', '#q', ''],
    ['w', '#inner #q', 'q'],
    ['w', '#inner #deep', ''],
    ['w', '#inner > #q', 'q'],
    ['w', '#d #q', ''],
    ['w', '#d #deep', ''],
    ['w', '#w #q', ''],
    ['w', '#w #x', 'x'],
    ['w', 'window #q', 'q'],
    ['w', 'div #q', ''],
    ['w', 'label#q', ''],
    ['w', 'label#x', 'x'],
    ['w', 'label', 'x z q deep out'],
    ['w', '#d label', 'x z q deep'],
    ['w', 'window', 'w inner innermost'],
    ['w', 'window label', 'x z q deep out'],
    ['w', 'window > label', 'q deep out'],
    ['w', '#x, #q', 'x q'],
    ['w', '#z, #x', 'x z'],
    ['w', '#x, button', 'x y'],
    ['w', '#x, #x', 'x'],
    ['w', '#inner #q, #x', 'x q'],
    ['d', '#out', 'out'],
    ['d', '#w', 'w'],
    ['d', '#w label', 'x z q deep out'],
    ['d', '#out, #x', 'x'],
    ['d', 'window label', 'q deep'],
    ['d', 'div', 'd'],
    ['d', '*', 'd x y z inner q innermost deep'],
    ['d', ':root', ''],
    ['w', ':root', 'w'],
    ['d', ':first-child', 'd x q deep'],
    ['d', ':last-child', 'inner innermost deep'],
    ['d', ':only-child', 'deep'],
    ['d', ':empty', 'x y z q deep'],
    ['d', ':nth-child(odd)', 'd x z q deep'],
    ['d', ':nth-last-child(2)', 'd z q'],
    ['d', '#x + button', 'y'],
    ['d', '#x ~ label', 'z'],
    ['z', 'label ~ label', ''],
    ['inner', '#x', ''],
    ['inner', '#inner', 'inner'],
    ['inner', '#out', ''],
    ['w', 'LABEL', 'x z q deep out'],
    ['w', 'Label', 'x z q deep out'],
    ['w', '.box.wide', 'd'],
    ['w', "[value='one']", 'x'],
    ['w', "label[value^='t']", 'z'],
    ['w', "label[value$='e']", 'x'],
    ['w', "label[value*='w']", 'z'],
    ['w', '[visible=false]', 'z'],
    ['w', 'label[maxlength=3]', 'z'],
    ['w', "[k='v']", 'x'],
    ['w', "[id='q']", 'q'],
    ['w', "[id^='dee']", 'deep'],
    ['page', '#x', 'x'],
    ['page', '#w #x', 'x'],
    ['page', '#w #inner #q', 'q'],
    ['page', '#w', 'w'],
  ])('from %s, %s', (from, selector, found) => {
    expect(idsOf(sample()[from].queryAll(selector))).toBe(found);
  });
});

test('query gives the first match, or null', () => {
  const { w, x } = sample();
  expect([w.query('label'), w.query('textbox')]).toEqual([x, null]);
});

test("CSS's logical pseudo-classes work too", () => {
  const { w } = sample();
  expect(idsOf(w.queryAll('window:has(> #q), #d > :not(label, window)'))).toBe('y inner');
});

test('a search along many siblings reads each about once', () => {
  let reads = 0;
  class Counting extends Label {
    getValue() {
      reads++;
      return '';
    }
  }
  const root = holding(new Div(), ...Array.from({ length: 500 }, () => new Counting()));
  expect([
    root.queryAll('[value="none"] ~ label').length,
    root.queryAll('label:nth-child(5n)').length,
  ]).toEqual([0, 100]);
  expect(reads).toBeLessThan(1000);
});

test('queryAll looks no further than it is iterated', () => {
  let reads = 0;
  class Counting extends Label {
    getValue() {
      reads++;
      return 'hit';
    }
  }
  const root = holding(new Div(), ...Array.from({ length: 50 }, () => new Counting()));
  const [first] = root.queryAll('label[value="hit"]');
  expect([first, reads]).toEqual([root.firstChild, 1]);
});

test.each(['', 'div >', 'a[b', 'div < label', ':nonsense', ':nth-child(x)'])(
  '"%s" is refused as a selector',
  (selector) => {
    expect(() => new Div().queryAll(selector)).toThrow('is no selector');
  },
);

describe('paths', () => {
  test.each([
    [null, '/w/x', 'x'],
    [null, '/w/d/x', null],
    [null, '/w/inner/../x', 'x'],
    [null, '/w/none/../x', 'x'],
    [null, '/w/./inner/', 'inner'],
    [null, '/w//inner', 'inner'],
    [null, '/w/none/x', null],
    [null, '', null],
    [null, '//P/w', 'w'],
    [null, '//none/w', null],
    ['inner', '../x', 'x'],
    ['inner', '..', 'w'],
    ['inner', 'q', 'q'],
    ['inner', '/w', 'w'],
    ['w', '..', null],
    ['w', '../w', 'w'],
  ])('from %s, "%s" leads to %s', async (from, path, id) => {
    const tree = sample();
    const found = await tree.desktop.run(() => Path.getComponent(tree[from] ?? null, path));
    expect(found?.id ?? null).toBe(id);
  });

  test("a component's path goes through its ID spaces, and needs their ids", () => {
    const { q, inner } = sample();
    expect([Path.getPath(q), new Path('/w//', 'inner/').getPath()]).toEqual(['/w/inner/q', '/w/inner']);
    inner.id = '';
    expect(() => Path.getPath(q)).toThrow('has no id');
  });
});
