import { expect, test } from 'vitest';
import { bareDesktop, holding } from '../../test/support/bare-desktop.js';
import { Label } from '../widgets/label/label.js';
import { Div } from '../widgets/layout/div.js';
import { AuResponse } from './request.js';

function shown() {
  const bare = bareDesktop();
  const [label, box] = [new Label('old'), new Div()];
  const root = holding(new Div(), holding(box, label), new Div());
  root.setPage(bare.page);
  bare.update();
  return { ...bare, root, box, label, kinds: () => bare.update().map(([op]) => op) };
}

test('many writes send the last value, and a write that is undone sends nothing', () => {
  const { label, update } = shown();
  for (const value of ['a', 'b', 'c']) label.value = value;
  expect([label.setVisible(false), label.setVisible(true), label.isVisible()]).toEqual([true, false, true]);
  expect(update()).toEqual([['set', label._key, { value: 'c' }]]);
});

test('a component that is attached and detached, or moved and moved back, sends nothing', () => {
  const { root, box, label, update } = shown();
  const passing = new Label();
  box.appendChild(passing);
  passing.detach();
  expect(update()).toEqual([]);
  root.appendChild(label);
  box.appendChild(label);
  expect(update()).toEqual([]);
});

test("invalidate swallows its subtree's changes", () => {
  const { box, label, kinds } = shown();
  expect([label.isInvalidated(), new Label().isInvalidated()]).toEqual([false, true]);
  label.value = 'new';
  box.appendChild(new Label());
  box.invalidate();
  expect([label.isInvalidated(), kinds(), label.isInvalidated()]).toEqual([true, ['create'], false]);
});

test('removing a subtree is one operation, whatever changed in it', () => {
  const { box, label, update } = shown();
  label.value = 'new';
  label.callClient('focus');
  box.detach();
  expect(update()).toEqual([['remove', box._key]]);
});

test("disableClientUpdate holds back a subtree's changes until the next update", () => {
  const { box, label, update, kinds } = shown();
  expect([box.disableClientUpdate(true), box.disableClientUpdate(true)]).toEqual([false, true]);
  label.value = 'unsent';
  label.smartUpdate('extra', 1);
  label.invalidate();
  box.appendChild(new Label());
  expect(update()).toEqual([]);
  label.value = 'sent';
  expect(kinds()).toEqual(['set']);
});

test('smartUpdate sends the last value of a name, and a response the last of its key', () => {
  const { label, update } = shown();
  for (const value of [1, 2]) {
    label.smartUpdate('extra', value);
    label.response(new AuResponse('once', label, [value]));
    label.response(null, new AuResponse('each', label, [value]));
  }
  expect(update().map(([, , ...rest]) => rest)).toEqual([
    [{ extra: 2 }],
    ['each', [1]],
    ['once', [2]],
    ['each', [2]],
  ]);
});

test('the browser is told which events are listened to, and which of them can wait', () => {
  const { label, page, update } = shown();
  label.addEventListener('onClick', { onEvent() {}, isDeferrable: () => true });
  page.addEventListener('onOK', () => {});
  expect(update()).toContainEqual(['set', label._key, { $on: { onClick: false, onOK: true } }]);
});

test('redraw writes the wire form of a subtree', () => {
  const { box, label } = shown();
  let text = '';
  box.redraw({ write: (part) => (text += part) });
  expect(JSON.parse(text)).toEqual([
    [box._key, 'div', {}, 1],
    [label._key, 'label', { value: 'old' }, 0],
  ]);
});

test('a component cannot be invalidated while it is rendered', () => {
  const { root, update } = shown();
  class Meddling extends Div {
    renderProperties() {
      root.invalidate();
    }
  }
  root.appendChild(new Meddling());
  expect(update).toThrow('while they are being rendered');
});
