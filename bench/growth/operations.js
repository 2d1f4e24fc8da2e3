// What is done to a subject, in this order. Each operation is one turn of the desktop, and has a check of its result.
import assert from 'node:assert/strict';
import { Snapshots } from '../../dist/index.js';
import { shuffled, sortedTexts, textsIn } from './texts.js';

/** `sends` is what the browser must be told. `here` and `there` are the page's two ID spaces. */
export function operationsOn(subject, size, { here, there, root }) {
  const sorted = sortedTexts(size);
  const texts = shuffled(sorted);
  const { build, sort, replace, detach = (top) => top.detach() } = subject;
  let order, saved, restored;
  const holds = (holder, expected) => assert.equal(textsIn(holder).join(), expected.join(), subject.name);
  const pageHolds = (first, second) => (holds(here, first), holds(there, second));

  return [
    {
      name: 'build',
      sends: 'create',
      run: () => build(here, texts, root),
      check() {
        order = textsIn(here);
        assert.deepEqual(order.toSorted(), sorted);
        assert.notDeepEqual(order, sorted);
      },
    },
    sort && {
      name: 'sort',
      sends: 'move|create',
      run: () => sort(here.firstChild),
      check: () => holds(here, (order = sorted)),
    },
    replace && {
      name: 'replace',
      sends: 'create',
      run: () => replace(here.firstChild),
      check: () => holds(here, order),
    },
    {
      name: 'move',
      sends: 'move',
      run: () => there.appendChild(here.firstChild),
      check: () => pageHolds([], order),
    },
    {
      name: 'save',
      run: () => (saved = Snapshots.write(there.firstChild)),
      check: () => assert.ok(saved.length > size),
    },
    {
      name: 'restore',
      run: () => (restored = Snapshots.read(saved)),
      check() {
        holds(restored, order);
        saved = restored = null;
      },
    },
    {
      name: 'clone',
      sends: 'create',
      run: () => here.appendChild(there.firstChild.clone()),
      check: () => pageHolds(order, order),
    },
    {
      name: 'detach',
      sends: 'remove',
      run: () => [here.firstChild, there.firstChild].forEach((top) => detach(top)),
      check: () => pageHolds([], []),
    },
  ].filter(Boolean);
}
