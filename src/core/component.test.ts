import { describe, expect, test } from 'vitest';
import { bareDesktop, holding } from '../../test/support/bare-desktop.js';
import { Label } from '../widgets/label/label.js';
import { Div, Idspace } from '../widgets/layout/div.js';
import { Component } from './component.js';
import { ComponentDefinition } from './definition.js';
import { Events } from './events.js';
import { MethodListener } from './listeners.js';

describe('molds', () => {
  test('an empty one is the default, and an unknown one is refused', () => {
    const space = new Idspace({ mold: 'nodom' });
    space.setMold(null);
    expect(space.getMold()).toBe('default');
    expect(() => space.setMold('nodon')).toThrow('Did you mean "nodom"?');
  });

  test('a configured default applies to that class, and not to its subclasses', async () => {
    class Special extends Idspace {}
    const { desktop } = bareDesktop({ properties: { 'org.zkoss.zul.Idspace.mold': 'nodom' } });
    expect(await desktop.run(() => [new Idspace().mold, new Special().mold])).toEqual(['nodom', 'default']);
  });
});

describe('definitions', () => {
  test('a component has the definition of its class until it is given another', () => {
    const label = new Label();
    expect(label.getDefinition().getName()).toBe('label');
    const note = new ComponentDefinition('note', Label);
    note.initializers.push({ assign: (component) => component.setProperty('value', 'initial') });
    label.setDefinition(note);
    expect([label.tagName, label.value]).toEqual(['note', '']);
    label.applyProperties();
    expect(label.value).toBe('initial');
    expect(() => label.setDefinition(null)).toThrow('needs a definition');
  });

  test('templates are kept by name', () => {
    const div = new Div();
    const template = { create() {}, getParameters() {} };
    expect([div.setTemplate('row', template), div.getTemplate('row'), [...div.getTemplateNames()]]).toEqual([
      null,
      template,
      ['row'],
    ]);
    expect([div.setTemplate('row', null), div.getTemplate('row')]).toEqual([template, null]);
  });
});

test('annotations are merged on request, as in ZK', () => {
  const div = new Div();
  div.addAnnotation('value', 'note', { value: ['abc'], a: ['one'] });
  div.addAnnotation('value', 'note', new Map([['value', ['xyz']]]));
  div.addAnnotation('other', 'mark', null);
  div.addAnnotation('own', { level: ['3'] });
  const merged = div.getAnnotation('value', 'note');
  expect([
    merged.getAttribute('value'),
    [...merged.getAttributeValues('value')],
    merged.getAttribute('a'),
  ]).toEqual(['abc', ['abc', 'xyz'], 'one']);
  expect([
    div.getAnnotations('value', 'note').length,
    div.getAnnotations('other').length,
    div.getAnnotations().length,
  ]).toEqual([2, 1, 1]);
  expect([div.getAnnotation('own').getAttribute('level'), div.getAnnotation('value', 'mark')]).toEqual([
    '3',
    null,
  ]);
  expect([[...div.getAnnotatedProperties()], [...div.getAnnotatedPropertiesBy('mark')]]).toEqual([
    ['value', 'other'],
    ['other'],
  ]);
});

test.each([
  ['WidgetListener', 'onClick', 'getWidgetListenerNames', 'onClick'],
  ['WidgetOverride', 'setValue', 'getWidgetOverrideNames', 'setValue'],
  ['ClientAttribute', 'title', 'getWidgetAttributeNames', 'title'],
  ['WidgetAttribute', 'title', 'getWidgetAttributeNames', 'title'],
  ['ClientDataAttribute', 'mask', 'getWidgetAttributeNames', 'data-mask'],
])('set%s keeps a value, returns the previous one, and removes with null', (member, name, lister, listed) => {
  const div = new Div();
  expect([div[`set${member}`](name, 'a'), div[`set${member}`](name, 'b'), div[`get${member}`](name)]).toEqual(
    [null, 'a', 'b'],
  );
  expect([...div[lister]()]).toEqual([listed]);
  expect([div[`set${member}`](name, null), div[`get${member}`](name), div[lister]().length]).toEqual([
    'b',
    null,
    0,
  ]);
});

test('the widget class, autag and stubonly have defaults that they return to', () => {
  const label = new Label();
  const state = () => [label.getWidgetClass(), label.getAutag(), label.getStubonly()];
  label.setWidgetClass('shop.Price');
  label.setAutag('price');
  label.setStubonly(true);
  expect(state()).toEqual(['shop.Price', 'price', 'true']);
  label.setWidgetClass(null);
  label.setAutag('');
  label.setStubonly('inherit');
  expect(state()).toEqual(['label', null, 'inherit']);
});

test("client events are listed with ZK's values for their flags", () => {
  const { CE_IMPORTANT, CE_NON_DEFERRABLE, CE_BUSY_IGNORE, CE_DUPLICATE_IGNORE, CE_REPEAT_IGNORE } =
    Component;
  expect([CE_IMPORTANT, CE_NON_DEFERRABLE, CE_BUSY_IGNORE, CE_DUPLICATE_IGNORE, CE_REPEAT_IGNORE]).toEqual([
    1, 2, 4096, 8192, 16384,
  ]);
  class Pad extends Div {}
  Pad.addClientEvent('onDraw', CE_REPEAT_IGNORE);
  const pad = new Pad();
  pad.addClientEvent('onClear', CE_IMPORTANT);
  expect(['onDraw', 'onClear', 'onClick'].map((name) => pad.getClientEvents().get(name))).toEqual([
    16384, 1, 0,
  ]);
  expect(new Div().getClientEvents().has('onDraw')).toBe(false);
});

describe('a clone', () => {
  test('is deep, has no place, and shares no state with its original', () => {
    const { page } = bareDesktop();
    const original = holding(new Idspace({ id: 'card' }), new Label({ id: 'name', value: 'Ann' }));
    original.setAttribute('k', 1);
    original.addAnnotation('x', 'note', null);
    holding(new Div(), original).setPage(page);
    const clone = original.clone();
    expect([clone.parent, clone.page, clone.id, clone.getAttribute('k')]).toEqual([null, null, 'card', 1]);
    expect(clone.uuid).not.toBe(original.uuid);
    clone.getFellow('name').value = 'Bob';
    clone.setAttribute('k', 2);
    clone.addAnnotation('y', 'note', null);
    expect([
      original.getFellow('name').value,
      original.getAttribute('k'),
      original.getAnnotatedProperties().length,
    ]).toEqual(['Ann', 1, 1]);
    expect(() => original.parent.appendChild(clone)).toThrow('already taken');
  });

  test('keeps its listeners, and those that point into the subtree point into the clone', async () => {
    const { desktop } = bareDesktop();
    const heard = [];
    class Card extends Div {
      save(event) {
        heard.push(this.id, event.target.parent.id);
      }
    }
    const button = new Div();
    const original = holding(new Card({ id: 'original' }), button);
    button.addEventListener('onClick', () => heard.push('closure'));
    button.addEventListener('onClick', new MethodListener(original, 'save'));
    button.addForward('onClick', original, 'onSave');
    original.addEventListener('onSave', (event) => heard.push(event.target.id));
    await desktop.run(() => {
      const clone = original.clone();
      clone.id = 'clone';
      Events.sendEvent('onClick', clone.firstChild);
    });
    expect(heard).toEqual(['closure', 'clone', 'clone', 'clone']);
  });

  test('holds what willClone gives it', () => {
    const original = new Div();
    original.setAttribute('own', { willClone: (clone) => ({ clone }) });
    original.addEventListener('onClick', { onEvent() {}, willClone: () => null });
    const clone = original.clone();
    expect([clone.getAttribute('own').clone === clone, clone.isListenerAvailable('onClick')]).toEqual([
      true,
      false,
    ]);
  });

  test('belongs to the desktop that made it', async () => {
    const [first, second] = [bareDesktop(), bareDesktop()];
    const original = await first.desktop.run(() => new Div());
    expect((await second.desktop.run(() => original.clone())).desktop).toBe(second.desktop);
  });
});
