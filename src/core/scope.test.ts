import { expect, test } from 'vitest';
import { bareDesktop, holding } from '../../test/support/bare-desktop.js';
import { Div, Idspace } from '../widgets/layout/div.js';
import { Component } from './component.js';
import { Executions } from './executions.js';

function sample() {
  const bare = bareDesktop();
  const [leaf, sibling] = [new Div({ id: 'leaf' }), new Div({ id: 'sibling' })];
  const owner = holding(new Idspace(), holding(new Div(), leaf), sibling);
  owner.setPage(bare.page);
  return { ...bare, leaf, sibling, owner, webApp: bare.session.webApp };
}

test.each([
  ['COMPONENT_SCOPE', 'leaf'],
  ['SPACE_SCOPE', 'owner'],
  ['PAGE_SCOPE', 'page'],
  ['DESKTOP_SCOPE', 'desktop'],
  ['SESSION_SCOPE', 'session'],
  ['APPLICATION_SCOPE', 'webApp'],
  ['REQUEST_SCOPE', 'execution'],
])('%s holds the attributes of the %s', async (constant, name) => {
  const tree = sample();
  const { leaf } = tree;
  const scope = Component[constant];
  await tree.desktop.run(() => {
    const holder = tree[name] ?? Executions.getCurrent();
    expect([leaf.setAttribute('k', 1, scope), leaf.setAttribute('k', 2, scope)]).toEqual([null, 1]);
    expect([holder.getAttribute('k'), leaf.getAttribute('k', scope), leaf.hasAttribute('k', scope)]).toEqual([
      2,
      2,
      true,
    ]);
    expect(leaf.getAttributes(scope)).toBe(holder.getAttributes());
    expect(leaf.getAttribute('k', true)).toBe(name === 'execution' ? null : 2);
    expect([leaf.removeAttribute('k', scope), holder.hasAttribute('k')]).toEqual([2, false]);
  });
});

test('null is a value, unless a scope is named', () => {
  const div = new Div();
  div.setAttribute('k', null);
  expect(div.hasAttribute('k')).toBe(true);
  div.setAttribute('k', null, Component.COMPONENT_SCOPE);
  expect(div.hasAttribute('k')).toBe(false);
});

test('a scope that a component does not have yet reads as empty and refuses a write', () => {
  const div = new Div();
  expect([div.getAttribute('k', Component.PAGE_SCOPE), div.getAttributes(Component.PAGE_SCOPE).size]).toEqual(
    [null, 0],
  );
  expect(() => div.setAttribute('k', 1, Component.PAGE_SCOPE)).toThrow('has no page scope yet');
  expect(() => div.getAttribute('k', 17)).toThrow('17 is no scope');
});

test('with recurse, a write or a removal reaches the scope that has the attribute', () => {
  const { leaf, owner } = sample();
  owner.setAttribute('k', 1);
  leaf.setAttribute('k', 2, true);
  leaf.setAttribute('new', 3, true);
  expect([owner.getAttribute('k'), leaf.hasAttribute('k'), leaf.getAttribute('new')]).toEqual([2, false, 3]);
  expect([leaf.removeAttribute('k', true), owner.hasAttribute('k')]).toEqual([2, false]);
});

test('a scope listener hears every change, also through the map, until it is removed', () => {
  const div = new Div();
  const heard = [];
  const listener = {
    attributeAdded: (_, name, value) => heard.push(`+${name}=${value}`),
    attributeReplaced: (_, name, value) => heard.push(`${name}=${value}`),
    attributeRemoved: (_, name) => heard.push(`-${name}`),
  };
  expect([div.addScopeListener(listener), div.addScopeListener(listener)]).toEqual([true, false]);
  div.setAttribute('a', 1);
  div.setAttribute('a', 2);
  div.getAttributes().put('b', 3);
  div.removeAttribute('a');
  div.removeAttribute('none');
  div.removeScopeListener(listener);
  div.removeAttribute('b');
  expect(heard).toEqual(['+a=1', 'a=2', '+b=3', '-a']);
});

test('an attribute comes before a fellow, and resolvers are not asked', () => {
  const { leaf, sibling, owner, page, session } = sample();
  page.addVariableResolver({ resolveVariable: () => 'resolved' });
  session.setAttribute('far', 'away');
  expect(leaf.getAttributeOrFellow('sibling', false)).toBeNull();
  expect(leaf.getAttributeOrFellow('sibling', true)).toBe(sibling);
  expect([leaf.getAttributeOrFellow('far', true), leaf.hasAttributeOrFellow('none', true)]).toEqual([
    'away',
    false,
  ]);
  owner.setAttribute('sibling', 'attribute');
  expect(owner.getAttributeOrFellow('sibling', false)).toBe('attribute');
});

test("a shadow variable is the component's own or, with recurse, an ancestor's", () => {
  const { leaf, owner } = sample();
  owner._shadow = { lookUp: (name) => (name === 'each' ? 7 : undefined) };
  const found = [
    owner.getShadowVariable('each'),
    leaf.getShadowVariable('each'),
    leaf.getShadowVariable('each', true),
  ];
  expect(found).toEqual([7, null, 7]);
});
