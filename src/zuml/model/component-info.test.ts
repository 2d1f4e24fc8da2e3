import { expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import {
  ComponentInfo,
  ConditionImpl,
  Div,
  Label,
  NativeInfo,
  PageDefinition,
  TextInfo,
  Window,
  ZScript,
  type Page,
} from '../../api.js';

/** Runs the check in an event, with the info of the markup's root element. */
async function withInfo(markup: string, check: (info: ComponentInfo, page: Page) => unknown, files = {}) {
  const opened = await openPage({ 'index.zul': '<div id="host"/>', ...files });
  await opened.run(() =>
    check(PageDefinition.parse(markup).getChildren().get(0) as ComponentInfo, opened.desktop.firstPage),
  );
  return opened;
}

const make = (info: ComponentInfo, page: Page) =>
  info.getPageDefinition().createComponents(page.getFellow('host'));

test('a parsed element tells what was written', () =>
  withInfo(
    '<label value="${1}" apply="a.B" use="c.D" forward="onA" fulfill="onB" w:use="e.F" xmlns:w="client"/>',
    (info) => {
      expect([info.getTag(), info.getComponentDefinition().name, info.getTextAs(), String(info)]).toEqual([
        'label',
        'label',
        'value',
        '[ComponentInfo label]',
      ]);
      expect([
        info.getApply(),
        info.getImplementation(),
        info.getForward(),
        info.getFulfill(),
        info.getWidgetClass(),
      ]).toEqual(['a.B', 'c.D', 'onA', 'onB', 'e.F']);
      expect(info.getProperties().map((one) => [one.getName(), one.getRawValue()])).toEqual([
        ['value', '${1}'],
      ]);
      expect([info.isChildAllowedInTextAs(), info.isBlankPreserved()]).toEqual([false, false]);
      expect(info.getParent()).toBe(info.getPageDefinition());
    },
  ));

test('a page can be loaded, and built in code', async () => {
  const opened = await withInfo('<zk/>', (_, page) => {
    expect(PageDefinition.load('index.zul').getRequestPath()).toBe('/index.zul');
    const definition = new PageDefinition();
    const window = new ComponentInfo(definition, definition.getComponentDefinition('window'), 'window');
    window.addEventHandler('onSave', ZScript.parseContent('self.title = event.origin.target.label'));
    const button = new ComponentInfo(definition, definition.getComponentDefinition('button'), 'button');
    window.appendChild(button);
    button.addProperty('label', '${arg.word}');
    button.addProperty('disabled', 'true', new ConditionImpl(null, 'true'));
    button.setForward('onSave');
    const late = new ComponentInfo(window, definition.getComponentDefinition('div'));
    late.setFulfill('spaceOwner.onSave');
    new ComponentInfo(late, definition.getComponentDefinition('separator'));
    definition.createComponents(page.getFellow('host'), { word: 'Save' });
  });
  expect(opened.find('separator')).toBeNull();
  await opened.click('button');
  expect([opened.find('window').title, opened.findAll('window > div > separator').length]).toEqual([
    'Save',
    1,
  ]);
});

test('only native markup holds text, and can be the value of a property', () =>
  withInfo('<html/>', (info, page) => {
    expect(() => new TextInfo(info, 'a')).toThrow('Only native markup');
    const bold = new NativeInfo(info, 'b');
    const text = new TextInfo(bold, '${1 + 1}');
    expect(() => info.appendChild(text)).toThrow('Only native markup');
    expect(() => bold.appendChild(info)).toThrow('descendant of itself');
    info.addProperty('content', bold);
    expect(make(info, page)[0].getProperty('content')).toBe('<b>2</b>');
  }));

test('blank text is replaceable, and shows as a space before the next component', () =>
  withInfo('<div> <label/><label/><label/></div>', (info, page) => {
    const [blank, , second] = info.getChildren() as ComponentInfo[];
    expect([info.isBlankPreserved(), blank.getReplaceableText(), second.getReplaceableText()]).toEqual([
      true,
      ' ',
      null,
    ]);
    expect(() => second.setReplaceableText('a')).toThrow('Only blank text');
    second.setReplaceableText('\n');
    expect(make(info, page)[0].children.map((label) => label._afterBlank)).toEqual([true, true]);
  }));

test('its composers resolve to one, with the parent as self', () =>
  withInfo('<div/>', (info, page) => {
    const log = [];
    const parent = new Div();
    parent.setAttribute(
      'all',
      ['a', 'b'].map((name) => ({ doAfterCompose: () => log.push(name), doFinally: () => log.push('end') })),
    );
    expect(info.resolveComposer(page, parent)).toBeNull();
    info.setApply('${self.attributes.all}');
    const composer = info.resolveComposer(page, parent);
    composer.doAfterCompose(parent);
    composer.doFinally();
    expect(log).toEqual(['a', 'b', 'end', 'end']);
  }));

test('it gives the widget listeners, overrides, attributes and a class', () =>
  withInfo('<label/>', (info, page) => {
    info.addWidgetListener('onClick', 'a(${1})');
    info.addWidgetListener('onOK', 'b()', new ConditionImpl('false'));
    info.addWidgetOverride('size', '2');
    info.addWidgetAttribute('role', 'note');
    info.setWidgetClass('my.${self.tagName}');
    const [label] = make(info, page);
    expect([
      [...label.getWidgetListenerNames()],
      label.getWidgetListener('onClick'),
      label.getWidgetOverride('size'),
    ]).toEqual([['onClick'], 'a(1)', '2']);
    expect([label.getClientAttribute('role'), label.widgetClass, info.resolveWidgetClass(new Div())]).toEqual(
      ['note', 'my.label', 'my.div'],
    );
  }));

test('it makes instances of its implementation, which are not attached', () =>
  withInfo('<div sclass="a"/>', (info, page) => {
    expect(info.resolveImplementationClass(page)).toBe(Div);
    info.setImplementation('org.zkoss.zul.Window');
    const made = info.newInstance(page) as Window;
    expect([info.resolveImplementationClass(page), made.constructor, made.page, made.sclass]).toEqual([
      Window,
      Window,
      null,
      null,
    ]);
    info.applyProperties(made);
    expect(made.sclass).toBe('a');
    const parent = new Div();
    parent.setAttribute('type', Label);
    info.setImplementation('${type}');
    expect([
      info.resolveImplementationClass(page, parent),
      info.newInstance(page, parent).constructor,
    ]).toEqual([Label, Label]);
  }));

test('it holds annotations, and knows whether one is a binding', () =>
  withInfo('<label/>', (info, page) => {
    expect(info.getAnnotationMap()).toBeNull();
    info.addAnnotation(null, 'note', { value: ['a', 'b'] });
    expect([
      make(info, page)[0].getAnnotation('note').getAttribute('value'),
      info.hasBindingAnnotation(),
    ]).toEqual(['a', false]);
    info.addAnnotation('value', 'load', null);
    expect([[...info.getAnnotationMap().getAnnotatedProperties()], info.hasBindingAnnotation()]).toEqual([
      ['value'],
      true,
    ]);
    info.disableBindingAnnotation();
    expect(info.hasBindingAnnotation()).toBe(false);
    info.enableBindingAnnotation();
    expect(info.hasBindingAnnotation()).toBe(true);
  }));

test('a duplicate shares the children and nothing else; a clone has a list of its own', () =>
  withInfo('<div sclass="a" onClick="1" self="@note()"><label/></div>', (info) => {
    const copy = info.duplicate();
    copy.addProperty('width', '1px');
    copy.addEventHandler('onOK', ZScript.parseContent('2'));
    copy.addAnnotation('width', 'load', null);
    expect([
      info.getProperties().length,
      info.handlers.getEventNames(),
      info.getAnnotationMap().getAnnotatedProperties().length,
    ]).toEqual([1, ['onClick'], 0]);
    const [child] = copy.getChildren();
    expect([copy.getParent() === info.getParent(), child.getParent() === info]).toEqual([true, true]);
    expect(() => copy.appendChild(child)).toThrow('clone()');
    const clone = info.clone();
    expect([clone.removeChild(child), clone.getChildren().length, info.getChildren().length]).toEqual([
      true,
      0,
      1,
    ]);
  }));

test('its forEach can be set, and walked', () =>
  withInfo('<label/>', (info, page) => {
    expect([info.withForEach(), info.resolveForEach(page, null)]).toEqual([false, null]);
    const walk = () => {
      const seen = [];
      for (const loop = info.resolveForEach(page, null); loop.next();) seen.push(page.getAttribute('each'));
      return seen.join('');
    };
    info.setForEach('a, b, c, d', '1', '2');
    expect([info.withForEach(), walk()]).toEqual([true, 'bc']);
    info.setForEach('a, b, c, d', null, null, '3');
    expect([walk(), page.hasAttribute('each')]).toEqual(['ad', false]);
    info.setForEach('');
    expect(info.withForEach()).toBe(false);
  }));

test('its condition is tested against a component or a page', () =>
  withInfo('<label/>', (info, page) => {
    expect([info.withCondition(), info.getCondition(), info.isEffective(page)]).toEqual([false, null, true]);
    const condition = new ConditionImpl("${self.id eq 'host'}");
    info.setCondition(condition);
    expect([info.withCondition(), info.getCondition() === condition]).toEqual([true, true]);
    expect([info.isEffective(page), info.isEffective(page.getFellow('host'))]).toEqual([false, true]);
  }));
