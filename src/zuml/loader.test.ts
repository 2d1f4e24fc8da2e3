import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openPage } from '../../test/support/pages.js';
import { serve } from '../../test/support/server.js';
import { Button, define, Executions, Label, Labels, prop, Snapshots, XulElement } from '../api.js';
import { extendMarkup } from './extension.js';
import type { Loader } from './loader.js';
import { addressOf } from './model/address.js';

const texts = (page) => page.findAll('label').map((label) => label.value);
const composer = (body: string) => `export default class { ${body} }`;
const TITLING = (title: string) => composer(`doAfterCompose(self) { self.sclass = '${title}' }`);

describe('classes', () => {
  test('are named by path, by export, by dotted name and through imports', async () => {
    const page = await openPage({
      'index.zul': `<?import shop.parts.*?><zk><div apply="./A.ts"/><div apply="./all.ts#B"/><div apply="shop.parts.C"/>
        <div apply="C"/><div apply="\${true ? './A.js' : null}"/><label value="\${C.NAME}"/></zk>`,
      'A.ts': TITLING('a'),
      'all.ts': TITLING('b').replace('default class', 'class B'),
      'shop/parts/C.ts': composer(`static NAME = 'static'; doAfterCompose(self) { self.sclass = 'c' }`),
    });
    expect([...page.findAll('div').map((div) => div.sclass), ...texts(page)]).toEqual([
      'a',
      'b',
      'c',
      'c',
      'a',
      'static',
    ]);
  });

  test("of one's own take fields, accessors, setters and dynamic properties, and hear of composing", async () => {
    const page = await openPage({
      'index.zul':
        '<div use="./Card.ts" count="3" open="true" title="T" owner="Ann" other="x"><label/></div>',
      'Card.ts': `import { Div } from 'zelkova';
        export default class extends Div {
          count = 0; open = false; log = [];
          set title(title) { this.log.push(title) }
          setOwner(owner) { this.log.push(owner) }
          setDynamicProperty(name, value) { this.log.push(name + '=' + value) }
          beforeCompose() { this.log.push('before') }
          async afterCompose() { await 0; this.log.push(this.children.length) }
        }`,
    });
    expect(page.find('div')).toMatchObject({
      count: 3,
      open: true,
      log: ['before', 'T', 'Ann', 'other=x', 1],
    });
  });

  test('may come from a zscript, or by their full ZK name', async () => {
    const page = await openPage(`<?component name="shout" extends="label" class="Shout"?><div>
      <zscript>class Shout extends Label { afterCompose() { this.value += '!' } }
        new org.zkoss.zul.Label('full').setParent(self); self.appendChild(new org.zkoss.zhtml.Hr())</zscript><shout value="a"/></div>`);
    expect([...texts(page), page.find('shout').value, page.find('hr').tagName]).toEqual(['full', 'a!', 'hr']);
  });

  test('of the settings are elements on every page', async () => {
    class Badge extends define(XulElement, {
      tag: 'badge',
      textAs: 'count',
      properties: { count: prop.integer('How many.') },
    }) {}
    const components = {
      badge: Badge,
      ok: { extends: 'button', apply: './A.ts', properties: { label: 'OK' } },
      greeting: { macroURI: '/greeting.zul' },
      note: { templateURI: '/note.zul', properties: { text: 'default' } },
    };
    const files = {
      'index.zul': '<vlayout><badge>3</badge><ok/><greeting who="Ann"/><note/><note text="own"/></vlayout>',
      'greeting.zul': '<label value="${arg.who}"/>',
      'note.zul': '<label value="${text}"/>',
      'A.ts': TITLING('a'),
    };
    const page = await openPage(files, { settings: { components } });
    expect([page.find('badge').count, page.find('ok').label, page.find('ok').sclass]).toEqual([3, 'OK', 'a']);
    expect(texts(page)).toEqual(['Ann', 'default', 'own']);
  });
});

describe('composers', () => {
  const LOGGING = (extra = '') =>
    composer(`${extra}
      log = (what) => this.lines.push(what);
      doBeforeCompose(page, parent, info) { this.lines = page.attributes.get('log'); this.log('before ' + info.tag); return info }
      doBeforeComposeChildren(self) { this.log('children ' + self.id) }
      async doAfterCompose(self) { await 0; this.log('after ' + self.id) }
      doFinally() { this.log('finally') }`);
  const MARKUP = `<zk><custom-attributes log="\${[]}"/>
    <vlayout id="a" apply="./C.ts" onCreate="log.push('created')"><label id="b"/><zscript>log.push('script')</zscript></vlayout></zk>`;
  const logOf = async (source: string) =>
    (await openPage({ 'index.zul': MARKUP, 'C.ts': source })).desktop.firstPage
      .getAttribute<string[]>('log')
      .join(', ');

  test("run in ZK's order, and are awaited", async () => {
    expect(await logOf(LOGGING())).toBe('before vlayout, children a, script, after a, finally, created');
  });

  test('that are full also hear of each descendant', async () => {
    expect(await logOf(LOGGING('fullComposer = true;'))).toBe(
      'before vlayout, children a, before label, children b, after b, finally, script, after a, finally, created',
    );
  });

  test('can change the info, leave the component out, and deal with a failure', async () => {
    const page = await openPage({
      'index.zul':
        '<zk><label apply="./Change.ts" value="old"/><label apply="./Skip.ts"/><div apply="./Catch.ts"><label wrong="1"/></div></zk>',
      'Change.ts': composer(
        `doAfterCompose() {} doBeforeCompose(page, parent, info) { const copy = info.duplicate(); copy.addProperty('value', 'new'); return copy }`,
      ),
      'Skip.ts': composer('doAfterCompose() {} doBeforeCompose() { return null }'),
      'Catch.ts': composer('doAfterCompose() {} doCatch(error) { return error.message.includes("wrong") }'),
    });
    expect(texts(page)).toEqual(['new', '']);
  });

  test("can still listen to a child's onCreate, which comes before the parent's", async () => {
    const page = await openPage({
      'index.zul': '<div apply="./C.ts" onCreate="self.firstChild.value += \' parent\'"><label/></div>',
      'C.ts': composer(
        `doAfterCompose({ firstChild: label }) { label.addEventListener('onCreate', () => (label.value = 'child')) }`,
      ),
    });
    expect(texts(page)).toEqual(['child parent']);
  });
});

describe('createComponents', () => {
  const files = {
    'index.zul': '<div/>',
    'plain.zul': '<div apply="./Late.ts"/>',
    'Late.ts': `import { Executions } from 'zelkova';
      export default class { async doAfterCompose(self) { await new Promise(setImmediate); self.sclass = Executions.getCurrent().arg.get('name') } }`,
    'awaits.zul':
      '<zk><zscript>await new Promise((done) => setTimeout(done, arg.get("delay")))</zscript><label value="${arg.delay}"/></zk>',
  };

  test('is synchronous for a page with a composer, whose async work joins the event', async () => {
    const page = await openPage(files);
    expect(
      await page.run(() => Executions.createComponents('plain.zul', null, { name: 'late' }).sclass),
    ).toBeNull();
    expect(page.findAll('.late')).toHaveLength(1);
  });

  test('names the async form for a script that awaits', async () => {
    const page = await openPage(files);
    await expect(page.run(() => Executions.createComponents('awaits.zul'))).rejects.toThrow(
      'createComponentsAsync',
    );
  });

  test('keeps the arguments of pages that load at once apart', async () => {
    const page = await openPage(files);
    const made = await page.run(() =>
      Promise.all(
        [9, 1].map((delay) => Executions.createComponentsAsync<Label>('awaits.zul', null, { delay })),
      ),
    );
    expect(made.map((label) => label.value)).toEqual(['9', '1']);
  });

  test('loads a class that only a string names, in the async form', async () => {
    const page = await openPage({ 'index.zul': '<div/>', 'A.ts': TITLING('a'), 'B.ts': TITLING('b') });
    await expect(
      page.run(() => Executions.createComponentsDirectly('<div apply="./A.ts"/>')),
    ).rejects.toThrow('not loaded yet');
    await page.run(() => Executions.createComponentsDirectlyAsync('<p apply="./B.ts"/>', 'zhtml'));
    expect(page.find('p').sclass).toBe('b');
  });

  test("a template sees its resolver's variables, with the innermost each, and tells its composer of the top", async () => {
    const page = await openPage(
      '<div><template name="t"><vlayout>${each}<zk forEach="inner">${each}</zk></vlayout></template></div>',
    );
    const seen = [];
    const host = page.find('div');
    await page.run(() =>
      host
        .getTemplate('t')
        .create(
          host,
          null,
          { resolveVariable: (name) => (name === 'each' ? 'outer' : null) },
          { doAfterCompose: (one) => seen.push(one.tagName) },
        ),
    );
    expect([texts(page), seen]).toEqual([['outer', 'inner'], ['vlayout']]);
  });
});

describe('scripts', () => {
  test("a zscript's function has the self and event of the handler that calls it", async () => {
    const page = await openPage(
      `<div><zscript>async function mark() { await 0; self.label = event.name }</zscript><button onClick="await mark()"/></div>`,
    );
    await page.click('button');
    expect(page.find('button').label).toBe('onClick');
  });

  test('a handler imports beside its page, and keeps its fellows after detaching them', async () => {
    const page = await openPage({
      'index.zul': `<div><label id="out"/><window id="w"><textbox id="t" value="v"/>
        <button onClick="import { twice } from './twice.js'; w.detach(); out.value = twice(t.value)"/></window></div>`,
      'twice.ts': 'export const twice = (text: string) => text + text',
    });
    await page.click('button');
    expect(texts(page)).toEqual(['vv']);
  });

  test('an assignment to the name of an attribute makes a variable, and a label before a loop is no language', async () => {
    const page = await openPage(
      `<div onCreate="outer: for (;;) break outer"><custom-attributes k="a"/><zscript>k = 'b'</zscript>\${k}</div>`,
    );
    expect([texts(page), page.find('div').getAttribute('k')]).toEqual([['b'], 'a']);
  });

  test('other languages plug in by name', async () => {
    const languages = {
      Shout: { compile: (code) => ({ run: (scope) => (scope.get('out').value += code.toUpperCase()) }) },
    };
    const page = await openPage(
      '<?page zscriptLanguage="shout"?><div><label id="out"/><zscript>a</zscript><zscript language="ts">out.value += 1</zscript><button onClick="shout:b"/></div>',
      { settings: { languages } },
    );
    await page.click('button');
    expect(texts(page)).toEqual(['A1B']);
  });

  test('fulfill awaits its scripts, and onFulfill follows with the event that caused it', async () => {
    const page =
      await openPage(`<div><button id="b"/><button id="c"/><vlayout fulfill="b.onClick=, c.onClick" onFulfill="made.value += event.origin.target.id">
      <zscript>const word = await Promise.resolve('by ')</zscript><label id="made" value="\${word}"/></vlayout></div>`);
    await page.click('#c');
    expect([texts(page), page.find('#b').isListenerAvailable('onClick')]).toEqual([['by c'], false]);
  });
});

describe('forEach', () => {
  test('takes an end or a step with no begin, knows the last turn, and has both names for the outer item', async () => {
    const page = await openPage(`<zk forEach="x"><label forEach="a, b, c, d, e" forEachEnd="3" forEachStep="2"
      value="\${forEachStatus.previous.each}\${each} \${forEachStatus.last}"/></zk>`);
    expect(texts(page)).toEqual(['xa false', 'xc true']);
  });
});

describe('directives', () => {
  test('fill the head, the root and the headers, and let the browser fetch the scripts that they name', async () => {
    const { url } = await serve({
      'index.zul': `<?page title="T" viewport="width=500"?><?root-attributes lang="nl" data-none="\${null}"?>
        <?meta name="a" content="\${1 + 1}"?><?link rel="stylesheet" href="~./look.css"?><?link rel="no" if="false"?>
        <?style src="/a.css"?><?style content="a{color:\${param.v}}"?><?script src="a.js"?><?script content="f('\${param.v}')"?>
        <?header name="X-A" value="1"?><?header name="X-A" value="2" append="true"?><div/>`,
      'a.js': '',
      'b.js': '',
      'web/look.css': 'b{}',
      'web/notes.txt': '',
    });
    const response = await fetch(`${url}?v=}'`);
    const html = await response.text();
    for (const part of [
      'lang="nl"',
      '<title>T',
      'content="width=500"',
      '<meta name="a" content="2">',
      '~./look.css',
      'a.css"',
      'a{color:\\7d \\27 }',
      "f('\\u007d\\u0027')",
    ]) {
      expect(html).toContain(part);
    }
    expect(html).not.toMatch(/data-none|rel="no"/);
    expect(response.headers.get('x-a')).toBe('1, 2');
    const statuses = await Promise.all(
      ['a.js', 'b.js', '~./look.css', '~./notes.txt'].map(async (path) => (await fetch(url + path)).status),
    );
    expect(statuses).toEqual([200, 404, 200, 404]);
  });

  test('give functions from a module, a method, a .tld file and a mapper, and variables from a resolver', async () => {
    const page = await openPage({
      'index.zul': `<?import src="shared.zul" directives="*"?><?taglib uri="/WEB-INF/my.tld" prefix="t"?>
        <?xel-method prefix="x" name="up" class="lib.Texts" signature="String upper(String)"?>
        <?function-mapper class="./lib/Texts.ts#Mapper"?><?variable-resolver class="./lib/Texts.ts#Resolver" word="resolved"?>
        <fancy value="\${m:twice('a')} \${t:up('b')} \${x:up('c')} \${any:name()} \${service}"/>`,
      'shared.zul':
        '<?taglib uri="./lib/Texts.ts" prefix="m"?><?component name="fancy" extends="label"?><zk/>',
      'WEB-INF/my.tld': `<taglib><function><name>up</name><function-class>lib.Texts</function-class>
        <function-signature>java.lang.String upper(java.lang.String)</function-signature></function></taglib>`,
      'lib/Texts.ts': `export const twice = (text) => text + text;
        export const upper = (text) => text.toUpperCase();
        export class Mapper { resolveFunction(prefix, name) { return () => prefix + name } }
        export class Resolver { constructor(private args) {} resolveVariable(name) { return name === 'service' ? this.args.get('word') : null } }`,
    });
    expect(page.find('fancy').value).toBe('aa B C anyname resolved');
  });

  test('an initiator is awaited, sees the components, and can deal with a failure or send the user away', async () => {
    const init = `import { Executions } from 'zelkova';
      export default class {
        async doInit(page, args) { await 0; this.page = page; page.setAttribute('log', args.get('first')); if (args.has('away')) Executions.sendRedirect('/login') }
        add(word) { this.page.setAttribute('log', this.page.getAttribute('log') + ' ' + word) }
        doAfterCompose(page, components) { this.add(components[0].value) }
        doCatch() { this.add('caught'); return true }
        doFinally() { this.add('finally') }
      }`;
    const logOf = async (rest: string) =>
      (
        await openPage({ 'Init.ts': init, 'index.zul': `<?init class="Init" first="\${1}" ${rest}` })
      ).desktop.firstPage.getAttribute('log');
    expect(await logOf('?><label value="${log + 1}"/>')).toBe('1 2 finally');
    expect(await logOf('?><label wrong="1"/>')).toBe('1 caught finally');
    expect(await logOf('away="true"?><label value="secret"/>')).toBe('1 finally');
  });

  test('a composition may have a composition as its template, and stays inside an include', async () => {
    const composed = (template: string) =>
      `<?init class="org.zkoss.zk.ui.util.Composition" arg0="${template}"?>`;
    const page = await openPage({
      'index.zul': '<include src="page.zul"/>',
      'page.zul': `${composed('section.zul')}<label self="@{define(text)}"/>`,
      'section.zul': `${composed('frame.zul')}<span self="@define(body) @insert(text)"/>`,
      'frame.zul': '<div self="@insert(body)"/>',
    });
    expect(page.findAll('include > div > span > label')).toHaveLength(1);
  });
});

test("expressions see the request's headers, cookies and browser, unless the page has those names", async () => {
  const headers = { 'x-who': 'Ann', cookie: 'k=v', 'user-agent': 'AppleWebKit/537.36 Chrome/140.0' };
  const page = await openPage(
    `<zk><label value="\${header['X-Who']} \${headerValues['x-who'][0]} \${cookie.k.value} \${zk.chrome}"/><div id="header"/><label value="\${header.id}"/></zk>`,
    { headers },
  );
  expect(texts(page)).toEqual(['Ann Ann v 140', 'header']);
});

test('labels follow the locale, from the usual files and those of the settings', async () => {
  const files = {
    'index.zul': `<?taglib uri="http://www.zkoss.org/dsp/web/core" prefix="c"?><label value="\${labels.a.b} \${c:l('c')} \${c:l2('d', [1000])} \${labels.e}"/>`,
    'WEB-INF/zk-label.properties': 'a.b=default\nc=default\nd=n {0}',
    'WEB-INF/zk-label_de.properties': 'a.b=de',
    'WEB-INF/i3-label_de_CH.properties': 'c=ch ${param.p}',
    'texts/more_de.properties': 'e=more',
  };
  const page = await openPage(files, {
    locale: 'de-CH',
    query: 'p=1',
    settings: { labelFiles: ['texts/more.properties'] },
  });
  expect(texts(page)[0]).toMatch(/^de ch 1 n 1.000 more$/);
  const found = await page.run(() => [
    Labels.getLabel('a.b'),
    Labels.getLabel('none'),
    Labels.getLabel('none', 'or {0}', [2]),
  ]);
  expect(found).toEqual(['de', null, 'or 2']);
  await expect(page.run(() => Labels.getRequiredLabel('none'))).rejects.toThrow('There is no label "none"');
});

test('a richlet makes its page in code, for a path or a whole folder', async () => {
  let inits = 0;
  class Folder {
    init() {
      inits++;
    }
    async service(page) {
      new Label(`folder ${page.requestPath}`).setPage(page);
    }
  }
  const richlets = {
    '/app/*': Folder,
    '/app/exact': (page) => new Button('exact').setPage(page),
    '/named': './Named.ts',
  };
  const { url } = await serve(
    {
      'Named.ts': composer('service(page) { page.title = "by name" }'),
      'app/real.zul': '<label value="real"/>',
      'index.zul': '<include src="/app/inner"/>',
    },
    { richlets },
  );
  const expected = {
    'app/a/b': 'folder /app/a/b',
    'app/exact': '"exact"',
    named: 'by name',
    'app/real.zul': '"real"',
    '': 'folder /app/inner',
  };
  for (const [path, text] of Object.entries(expected))
    expect(await (await fetch(url + path)).text()).toContain(text);
  expect(inits).toBe(1);
});

test.each([
  [true, 'after it'],
  [false, 'before'],
])('with dev %s, a changed file gives "%s"', async (dev, text) => {
  const { url, root } = await serve(
    {
      'index.zul': '<?import src="parts.zul"?><word/>',
      'parts.zul': '<?component name="word" extends="label" value="before"?><zk/>',
    },
    { dev },
  );
  await (await fetch(url)).text();
  writeFileSync(join(root, 'parts.zul'), '<?component name="word" extends="label" value="after it"?><zk/>');
  expect(await (await fetch(url)).text()).toContain(`"${text}"`);
});

test('what a component keeps of its page has an address, which a changed file no longer answers to', async () => {
  const page = await openPage(
    `<?component name="mine" extends="div"?><mine onClick="1" sclass="@note(a)"><template name="t"/></mine>`,
  );
  const { _handlers, _annotations, _definition, _templates, page: owner } = page.find('mine');
  const loader = page.desktop.webApp.uiFactory as Loader;
  const parts = [
    _handlers,
    _annotations,
    _definition,
    _templates.get('t'),
    owner._definition,
    loader.findDefinition('div', null),
  ];
  const addresses = parts.map((part) => JSON.parse(JSON.stringify(addressOf(part))));
  expect(addresses.map((address, index) => loader.partAt(address) === parts[index])).toEqual(
    parts.map(() => true),
  );
  writeFileSync(join(loader.files.root, 'index.zul'), '<div/>');
  expect(loader.partAt(addresses[0])).toBeNull();
});

test('an extension hears of annotated elements, and supplies shadow elements and classes', async () => {
  const log = [];
  const note = (when) => (component) => log.push(`${when} ${component.children.length}`);
  const remove = extendMarkup({
    classes: {
      'org.zkoss.sample.Noting': class {
        doAfterCompose = note('composer');
      },
    },
    beforeChildren: note('before'),
    afterChildren: note('after'),
    shadowElements: {
      twice: (info, { parent, before }) => [...info.create(parent, before), ...info.create(parent, before)],
    },
  });
  onTestFinished(remove);
  await openPage(
    '<vlayout self="@note()" apply="org.zkoss.sample.Noting" xmlns:sh="shadow"><twice><label/></twice><sh:twice>a</sh:twice></vlayout>',
  );
  expect(log).toEqual(['before 0', 'after 4', 'composer 4']);
});

test('what markup has left for later survives a snapshot', async () => {
  const page = await openPage({
    'index.zul': `<?component name="m" macroURI="part.zul"?><div id="host" xmlns:n="native"><window>
      <zscript>function word() { return 'script' }</zscript><template name="t" n="\${1}"><label value="template"/></template>
      <n:p>a<button id="b" onClick="spaceOwner.getTemplate('t').create(spaceOwner); part.invalidate()"/>b<m/></n:p>
      <include id="part" src="part.zul" mode="defer"/><vlayout fulfill="b.onClick"><label value="\${word()}"/></vlayout></window></div>`,
    'part.zul': '<label value="part"/>',
  });
  const window = page.find('window');
  await page.run(() => {
    const bytes = Snapshots.write(window);
    window.detach();
    page.find('#host').appendChild(Snapshots.read(bytes));
  });
  await page.click('#b');
  expect(texts(page)).toEqual(['part', 'part', 'script', 'template']);
});
