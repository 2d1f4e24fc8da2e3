import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { makeRoot, openPage } from '../../test/support/pages.js';
import { Div, Executions, UiException } from '../api.js';
import { open } from '../testing/index.js';

describe('a mistake names its place, its cause and the likely fix', () => {
  test.each([
    ['<div>\n  <buton/></div>', 'index.zul:2:3: There is no element <buton>. Did you mean "button"?'],
    ['<button\n lable="x"/>', 'index.zul:2:2: <button> has no property "lable". Did you mean "label"?'],
    ['<textbox maxlength="many"/>', 'index.zul:1:10: Wrong value for "maxlength" of <textbox>'],
    ['<label value="a ${1 +} b"/>', 'index.zul:1:22:'],
    ['<label value="${c:cat(1, 2)}"/>', 'index.zul:1:17: There is no function "c:cat"'],
    ['<div><label id="a"/><label id="a"/></div>', 'index.zul:1:28: The id "a" is already taken'],
    [
      '<div apply="demo.Gone"/>',
      'index.zul:1:13: There is no class "demo.Gone": the file demo/Gone.ts does not exist',
    ],
    ['<div apply="${[1]}"/>', 'has no doAfterCompose()'],
    ['<div use="${1}"/>', 'Expected a class that extends a component'],
    ['<zscript>int n = 1;</zscript>', 'Java'],
    ['<button onClick="groovy:go()"/>', 'index.zul:1:25: There is no script language "groovy"'],
    [
      '<zscript>\nlet count = 1;\ncuont++</zscript>',
      /index.zul:3:1: "cuont" is not defined.* Did you mean "count"/,
    ],
    ['<div fulfill="onOpen=a.zul, onClick=b.zul"/>', 'index.zul:1:36: fulfill takes at most one URI'],
    ['<div forward="onSave(1"/>', 'no closing bracket'],
    ['<label value="@load(a[1)"/>', 'index.zul:1:15: @load has a bracket or a quote that is not closed'],
    ['<label value="@{vm.name}"/>', 'old binding syntax'],
    ['<div><custom-attributes scope="sesion"/></div>', 'Did you mean "session"?'],
    ['<label forEach="a" forEachStep="0"/>', 'forEachStep must be at least 1'],
    ['<zk switch="a"><zk case="/a)/"/></zk>', 'index.zul:1:26: SyntaxError'],
    ['<div __proto__="x"/>', 'has no property "__proto__"'],
    ['<div parent="x"/>', 'has no property "parent"'],
    ['<?header name="X-A" value="a${\'&#10;\'}b"?><div/>', 'a header on one line'],
  ])('%s', async (markup, message) => {
    await expect(openPage(markup)).rejects.toThrow(message);
  });

  test('each in a handler says how to keep the item', async () => {
    const page = await openPage('<button forEach="a" onClick="self.label = each"/>');
    await expect(page.click('button')).rejects.toThrow('<custom-attributes item="${each}"/>');
  });

  test('a class that fails to load fails only the page that names it', async () => {
    const files = { 'Bad.ts': 'export default class {\n  oops(\n}', 'bad.zul': '<div apply="./Bad.ts"/>' };
    const page = await openPage({ ...files, 'index.zul': '<div/>' });
    await expect(page.run(() => Executions.createComponents('bad.zul'))).rejects.toThrow(
      /Bad\.ts:3:1: Syntax error/,
    );
  });
});

describe('lenient mode', () => {
  const UNPORTED = `<?init class="shop.Init"?>
    <?variable-resolver class="org.zkoss.zkplus.spring.DelegatingVariableResolver"?>
    <?component name="card" macroURI="card.zul"?>
    <?component name="gauge" class="shop.Gauge"?>
    <div apply="shop.Controller" use="shop.Panel" depth="3">
      <zscript>int count = 0;</zscript>
      <zscript>count.toFixed()</zscript>
      <label forEach="a, b" value="\${each}\${t:translate(each)}"/>
      <textbox value="@{person.name}"/>
      <ckeditor><label value="inside"/></ckeditor>
      <card/><gauge/>
      <button onClick="String s = null;"/>
    </div>`;

  test('skips what is not ported, with one warning each', async () => {
    const page = await openPage(UNPORTED, { lenient: true });
    await page.click('button');
    expect(page.tree()[0].children.map(({ tag, props }) => props.value ?? tag)).toEqual([
      'a',
      'b',
      'textbox',
      'card',
      'button',
    ]);
    const lines = page.warnings.map((warning) => Number(warning.split(':')[1]));
    expect(lines.sort((a, b) => a - b)).toEqual([1, 2, 4, 5, 5, 5, 6, 7, 8, 9, 10, 11, 12]);
  });

  test("skips what an expression asks of a component's missing class", async () => {
    const markup = '<div id="d" use="shop.Panel"><label value="a${d.total}${d.getTax()}"/></div>';
    const page = await openPage(markup, { lenient: true });
    expect(page.find('label').value).toBe('a');
    expect(page.warnings).toHaveLength(3);
  });

  test.each([
    ['<window mold="branded"/>', 'has no mold "branded"'],
    ['<chart type="radar"/>', 'Wrong value for "type"'],
    ['<listbox selectedIndex="0"/>', 'has 0 items'],
    ['<datebox compact="true"/>', 'ZK has dropped'],
    ['<div><auxhead/></div>', 'cannot stand in <div>'],
    ['<label value="${session.nativeSession.id}"/>', 'no property "nativeSession"'],
    ['<label value="${a b}"/>', 'Expected an operator'],
    ['<div fulfill="editor.onChange"/>', 'no component before this one'],
    ['<apply template="body"/>', 'no template "body"'],
  ])('goes on after %s, which is an error otherwise', async (markup, problem) => {
    const whole = `<zk>${markup}<button/></zk>`;
    const page = await openPage(whole, { lenient: true });
    expect([page.tree().at(-1).tag, page.warnings]).toEqual(['button', [expect.stringContaining(problem)]]);
    await expect(openPage(whole)).rejects.toThrow(problem);
  });

  test('reads a label file past a line that is none', async () => {
    const labels = 'a=1\nstray words\nb=2';
    const files = { 'index.zul': '<label value="${labels.b}"/>', 'WEB-INF/zk-label.properties': labels };
    const page = await openPage(files, { lenient: true });
    expect([page.find('label').value, page.warnings.length]).toEqual(['2', 1]);
  });

  test('still reports mistakes', async () => {
    await expect(openPage('<button lable="x"/>', { lenient: true })).rejects.toThrow('no property "lable"');
    const page = await openPage('<button onClick="null.x"/>', { lenient: true });
    await expect(page.click('button')).rejects.toThrow('TypeError');
  });
});

describe('what ZK accepts is no mistake', () => {
  test.each([
    ['<div Width="5px"/>', { width: '5px' }],
    ['<div hflex="100%" vflex="=1"/>', { hflex: '100' }],
    ['<button upload="true,maxsize="/>', { upload: 'true,maxsize=' }],
    ['<a href="javascript:;" label="a"/>', { label: 'a' }],
    ['<label value="a" self="@note(b))"/>', { value: 'a' }],
  ])('%s', async (markup, props) => {
    expect((await openPage(markup)).tree()[0].props).toEqual(props);
  });

  test('fulfill on an inline macro is ignored', async () => {
    const page = await openPage({
      'index.zul': '<?component name="part" macroURI="part.zul" inline="true"?><part fulfill="onClick"/>',
      'part.zul': '<label value="made"/>',
    });
    expect(page.find('label').value).toBe('made');
  });

  test('a layout applies a template that stands after its own <apply>', async () => {
    const page = await openPage({
      'index.zul':
        '<div><apply templateURI="layout.zul"/><template name="body"><label value="late"/></template></div>',
      'layout.zul': '<vlayout><apply template="body"/></vlayout>',
    });
    expect(page.find('vlayout > label').value).toBe('late');
  });
});

describe('limits', () => {
  test.each([
    ['markupBytes', { markupBytes: 20 }, '<div><label value="rather long"/></div>'],
    ['markupDepth', { markupDepth: 2 }, '<div><div><div/></div></div>'],
    ['components', { components: 3 }, '<div><label forEach="1, 2, 3"/></div>'],
  ])('%s is named', async (name, limits, markup) => {
    await expect(openPage(markup, { settings: { limits } })).rejects.toThrow(`limits.${name}`);
  });

  test.each([
    '<zk><include src="index.zul"/><include src="index.zul"/></zk>',
    '<zk><include src="index.zul" mode="defer"/><include src="index.zul" mode="defer"/></zk>',
    '<include onCreate="self.src = \'index.zul\'"/>',
    '<?component name="m" macroURI="index.zul"?><zk><m/><m/></zk>',
    '<?component name="m" macroURI="index.zul" inline="true"?><m/>',
    '<?forward uri="index.zul"?><div/>',
    '<div fulfill="=index.zul"/>',
    '<zscript>Executions.createComponents("index.zul")</zscript>',
  ])('a cycle is refused: %s', async (markup) => {
    await expect(openPage(markup)).rejects.toThrow('limits.includeDepth');
  });

  test('a cycle is spelt out', async () => {
    const files = { 'index.zul': '<include src="a.zul"/>', 'a.zul': '<include src="index.zul"/>' };
    await expect(openPage(files)).rejects.toThrow('in the cycle a.zul → index.zul → a.zul');
    await expect(openPage('<?import src="index.zul"?><div/>')).rejects.toThrow('The pages import each other');
  });

  test('a page as deep as the limit loads', async () => {
    const page = await openPage('<div>'.repeat(500) + '</div>'.repeat(500));
    expect(page.findAll('div')).toHaveLength(500);
  });

  test('making many components does not count as posting many events', async () => {
    const page = await openPage('<div><label forEach="1, 2, 3, 4, 5, 6"/></div>', {
      settings: { limits: { postedEvents: 2 } },
    });
    expect(page.findAll('label')).toHaveLength(6);
  });
});

describe('no name leads out of the web root', () => {
  async function load(markup: string) {
    const outer = makeRoot({
      'web/index.zul': markup,
      'web/node_modules/pkg/Thing.js': 'export default class { doAfterCompose() {} }',
      'Outside.ts': 'export default class { doAfterCompose() {} }',
      'outside.zul': '<label value="outside"/>',
    });
    symlinkSync(join(outer, 'outside.zul'), join(outer, 'web/link.zul'));
    symlinkSync(join(outer, 'Outside.ts'), join(outer, 'web/Link.ts'));
    await (await open('index.zul', { root: join(outer, 'web') })).close();
  }

  test.each([
    ['<include src="../outside.zul"/>', 'leads out of the web root'],
    ['<include src="/a/../../outside.zul"/>', 'leads out of the web root'],
    ['<include src="~./../../outside.zul"/>', 'leads out of the web root'],
    ['<include src="link.zul"/>', 'is a link that leads out of the web root'],
    ['<zscript src="../Outside.ts"/>', 'leads out of the web root'],
    ['<?import src="../outside.zul"?><div/>', 'leads out of the web root'],
    ['<div apply="../Outside.ts"/>', "not one of the application's own modules"],
    ['<div apply="./node_modules/pkg/Thing.js"/>', "not one of the application's own modules"],
    ['<div apply="./Link.ts"/>', 'There is no class'],
    ['<div apply="node:fs"/>', 'is not the name of a class'],
  ])('%s', async (markup, message) => {
    await expect(load(markup)).rejects.toThrow(message);
  });
});

test('any markup gives components or an error with a place', async () => {
  const word = fc.constantFrom(
    ...[
      '',
      ' ',
      'a',
      'true',
      '-1',
      'onClick',
      'a.onOK',
      '=',
      ',',
      '(',
      ')',
      "'",
      '/',
      '\\',
      '@a(',
      '@{',
      '}',
      '__proto__',
      'list',
      'map',
    ],
    ...[
      '${',
      '${each}',
      '${self}',
      '${[1,2]}',
      '${a.b}',
      '${1/0}',
      '${f:g()}',
      'x.zul',
      'java:',
      'await ',
      '&#10;',
      'org.zkoss.zul.Div',
    ],
  );
  const value = fc.array(word, { maxLength: 3 }).map((words) => words.join(''));
  const name = fc.constantFrom(
    ...'id value if unless forEach forEachBegin forEachStep switch case choose when apply use forward fulfill name src'.split(
      ' ',
    ),
    ...'scope composite language deferred onCreate self style mode class extends macroURI uri prefix w:onClick ca:href'.split(
      ' ',
    ),
  );
  const attributes = fc.dictionary(name, value, { maxKeys: 3 }).map((all) =>
    Object.entries(all)
      .map(([key, text]) => ` ${key}="${text}"`)
      .join(''),
  );
  const tag = fc.constantFrom(
    ...'div label html zk zk zscript attribute template custom-attributes variables include n:p n:script h:a'.split(
      ' ',
    ),
  );
  const directive = fc.constantFrom(
    ...'page component import init taglib xel-method link forward variable-resolver'.split(' '),
  );
  const { node } = fc.letrec<{ node: string }>((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      value,
      fc.tuple(directive, attributes).map(([kind, rest]) => `<?${kind}${rest}?>`),
      {
        weight: 6,
        arbitrary: fc
          .tuple(tag, attributes, fc.array(tie('node'), { maxLength: 2 }))
          .map(([one, rest, inner]) => `<${one}${rest}>${inner.join('')}</${one}>`),
      },
    ),
  }));
  const document = node.map(
    (inner) =>
      `<div xmlns:n="native" xmlns:h="xhtml" xmlns:w="client" xmlns:ca="client/attribute">${inner}</div>`,
  );
  const cut = fc
    .tuple(document, fc.nat(200), fc.string({ maxLength: 3 }))
    .map(([text, at, noise]) => text.slice(0, at) + noise + text.slice(at + 1));

  const quiet = { debug() {}, info() {}, warn() {}, error() {} };
  const page = await openPage('<div/>', { settings: { logger: quiet } });
  const outcomes = { made: 0, refused: 0 };
  const property = fc.asyncProperty(fc.oneof({ weight: 5, arbitrary: document }, cut), async (markup) => {
    try {
      await page.run(() => Executions.createComponentsDirectly(markup, 'zul', new Div()));
      outcomes.made++;
    } catch (error) {
      expect(error).toBeInstanceOf(UiException);
      expect(error.message).toMatch(/^\(markup in a string\):\d+:\d+: /);
      // A mistake of ours would show as one of JavaScript's own errors, outside any script.
      if (!/zscript|onCreate/.test(markup)) expect(error.message).not.toMatch(/TypeError|RangeError/);
      outcomes.refused++;
    }
  });
  await fc.assert(property, { seed: 20_261, numRuns: 2500 });
  expect(Math.min(outcomes.made, outcomes.refused)).toBeGreaterThan(300);
});
