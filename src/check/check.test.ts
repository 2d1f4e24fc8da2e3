import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { makeRoot } from '../../test/support/pages.js';
import { check } from './index.js';

const SHOP = `
import { writeFileSync } from 'node:fs';
import { Command, Init, ListModelList } from 'zelkova';
writeFileSync(new URL('ran', import.meta.url), '');
export interface Item { title: string; price: number }
export class Shape { sides = 0 }
export class Circle extends Shape { radius = 1 }
export default class Shop {
  name = '';
  count = 0;
  items: Item[] = [];
  model = new ListModelList<Item>();
  picked: Item | null = null;
  shapes: Shape[] = [];
  extras: Record<string, string> = {};
  byKey = new Map<string, Item>();
  get total() { return 0; }
  getOwner() { return { city: '' }; }
  @Init() start({ shelf }: { shelf?: string }) {}
  save() {}
  remove({ item, quietly }: { item: Item; quietly?: boolean }) {}
  @Command('wipe') clear() {}
  priced(rate: number) { return rate; }
}`;
const composer = (body: string) =>
  `import { Listen, SelectorComposer, Wire } from 'zelkova'; export default class C extends SelectorComposer { ${body} }`;
const MODULES = {
  'Shop.ts': SHOP,
  'Plain.ts': 'export class Other {}',
  'Badge.ts': "import { Label } from 'zelkova'; export class Badge extends Label { tone = '' }",
  'zelkova.config.ts': "import { Badge } from './Badge.js'; export default { components: { badge: Badge } };",
  'functions.ts': 'export const shout = (text: string) => text;',
  'Wired.ts': composer('@Wire() nmae: any;'),
  'Selecting.ts': composer("@Wire('datebox') when: any;"),
  'Listening.ts': composer("@Listen('onClick = #sve') save() {}"),
  'Sound.ts': composer("@Wire() who: any; @Wire('div > textbox') all = []; @Listen('onOK = #who') go() {}"),
  '_part.zul': '<label value="@load(vm.anything)" onClick="outer.value = arg.x"/>',
};

/** Each line of markup, and the words of the one error that it has. */
const MISTAKES = [
  ['<buton/>', 'Did you mean "button"'],
  ['<spreadsheet/>', 'no element <spreadsheet>'],
  ['<button lable="a"/>', 'Did you mean "label"'],
  ['<button onclick="a()"/>', 'Did you mean "onClick"'],
  ['<badge tonne="a"/>', 'Did you mean "tone"'],
  ['<button mold="trendi"/>', 'no mold'],
  ['<textbox maxlength="ten"/>', 'a whole number'],
  ['<div stubonly="maybe"/>', 'one of'],
  ['<button disabled="yes"/>', 'true or false'],
  ['<a href="javascript:go()"/>', 'safe scheme'],
  ['<listbox><button/></listbox>', 'does not take <button>'],
  ['<div><row/></div>', 'cannot stand in <div>'],
  ['<tabbox><tabs/><tabs/></tabbox>', 'only one <tabs>'],
  ['<grid>words</grid>', 'takes no text'],
  ['<div id="twice"/><div id="twice"/>', 'already taken'],
  ['<include src="gone.zul"/>', 'no file "gone.zul"'],
  ['<?component name="card" macroURI="nocard.zul"?>', 'no file "nocard.zul"'],
  ['<apply templateURI="lost.zul"/>', 'no file "lost.zul"'],
  ['<apply template="absent"/>', 'no template "absent"'],
  ['<zscript src="gone.ts"/>', 'no file "gone.ts"'],
  ['<div apply="shop.Missing"/>', 'no class "shop.Missing"'],
  ['<div use="./Plain.ts"/>', 'no export "default"'],
  ['<div apply="./Shop.ts"/>', 'takes a composer'],
  ['<listbox itemRenderer="./Gone.ts"/>', 'no class "./Gone.ts"'],
  ['<div apply="./Wired.ts"/>', 'Did you mean "name"'],
  ['<div apply="./Selecting.ts"/>', 'no <datebox>'],
  ['<div apply="./Listening.ts"/>', '"#sve" matches nothing'],
  ['<button forward="nmae.onSave"/>', 'forward names "nmae"'],
  ['<div fulfill="tab.onSelect"/>', 'fulfill names "tab"'],
  ['<div fulfill="later.onClick"/><div id="later"/>', 'stand earlier'],
  ['<label value="${1 +}"/>', 'a value should follow'],
  ['<label value="${x:trim(1)}"/>', 'no function x:trim'],
  ['<label value="${f:shuot(1)}"/>', 'Did you mean "shout"'],
  ['<label value="${name.valeu}"/>', 'Did you mean "value"'],
  ['<label forEach="${stock}" value="${each.lfet}"/>', 'Did you mean "left"'],
  ['<label value="@load(vm.nmae)"/>', 'Did you mean "name"'],
  ['<label value="@load(vn.name)"/>', 'Did you mean "vm"'],
  ['<label value="@load(vm.owner.ctiy)"/>', 'Did you mean "city"'],
  ['<label value="@load(vm.name.toUpercase())"/>', 'no method "toUpercase"'],
  ['<label value="@load(vm.total())"/>', 'leave out the parentheses'],
  ['<label value="@load(vm.priced())"/>', 'takes 1 argument'],
  [`<label value="@load(vm.priced('a'))"/>`, 'takes number'],
  ['<label value="@load(vm.name"/>', 'does not end with'],
  ['<label valeu="@load(vm.name)"/>', 'no property "valeu"'],
  ['<label value="@{vm.name}"/>', 'old binding syntax'],
  ['<intbox value="@bind(vm.total)"/>', 'read-only'],
  ['<intbox value="@save(vm.count + 1)"/>', 'Nothing can be saved'],
  [`<label value="@load(vm.count) @converter('formatedNumbr')"/>`, 'no class "formatedNumbr"'],
  ['<listbox model="@load(vm.count)"/>', 'A model is a list'],
  [
    '<listbox model="@load(vm.model)"><template name="model"><listitem label="@load(each.titel)"/></template></listbox>',
    'Did you mean "title"',
  ],
  [
    '<forEach items="@load(vm.items)" var="it"><label value="@load(it.prize)"/></forEach>',
    'Did you mean "price"',
  ],
  [`<div form="@id('fx') @load(vm.picked)"><textbox value="@bind(fx.tilte)"/></div>`, 'no property "tilte"'],
  ['<div p="@ref(vm.picked)"><label value="@load(p.cost)"/></div>', 'no property "cost"'],
  [`<button onClick="@command('svae')"/>`, 'Did you mean "save"'],
  [`<button label="@command('save')"/>`, 'belongs on an event'],
  [`<label value="@load(vm.name, after='store')"/>`, 'no command "store"'],
  [`<button onClick="@command('remove')"/>`, 'needs the argument "item"'],
  [`<button onClick="@command('remove', itme=vm.picked)"/>`, 'Did you mean "item"'],
  [`<button onClick="@command('remove', item=vm.count)"/>`, 'takes Item'],
  [`<div viewModel="@id('inner') @init('./Shop.ts', shelf=1)"/>`, 'takes string'],
  [`<div viewModel="@id('inner')"/>`, 'needs its class'],
  ['<if><label/></if>', 'needs a condition'],
  ['<when test="true"/>', 'directly in <choose>'],
  ['<button onClick="name.value = ("/>', 'Syntax error'],
  ['<zscript>int count = 0;</zscript>', 'looks like Java'],
  ['<button onClick="name.vaule = 1"/>', 'Did you mean "value"'],
  ['<button onClick="nmae.value = 1"/>', 'Did you mean "name"'],
  ['<button onClick="self.setLable(1)"/>', 'Did you mean "setLabel"'],
  ['<checkbox onCheck="event.chekced"/>', 'Did you mean "checked"'],
  ['<button onClick="vm.svae()"/>', 'no member "svae"'],
  ['<button onClick="restock()"/>', 'Expected 1 arguments'],
  [`<button onClick="restock('a')"/>`, "type 'number'"],
  [`<zscript>import { x } from './gone.js'; x();</zscript>`, 'Cannot find module'],
  ['<button forEach="a, b" onClick="self.label = each"/>', '"each" is gone'],
];
const WARNINGS = [
  ['<button onClik="self.detach()"/>', 'Did you mean "onClick"'],
  ['<label value="@laod(vm.name)"/>', 'Did you mean "load"'],
  [`<textbox value="@save(vm.name, befor='save')"/>`, 'Did you mean "before"'],
  ['<div customer="@load(vm.name)"/>', 'no property "customer"'],
  ['<listbox innerWidth="9px"/>', 'has no effect'],
  ['<zk iff="true"/>', 'is ignored'],
  ['<label value="@save(vm.name)"/>', 'never saves'],
];
const SOUND = [
  '<badge tone="a" value="b"/><include src="_part.zul" any="thing"/>',
  '<label value="${sessionScope.user.name} ${arg.x} ${fromElsewhere.y} ${f:shout(name.value)}"/>',
  `<label value="@load(vm.items.size() + vm.name.length() + vm.extras.any + vm.byKey.k + vm.items[0].price)"/>`,
  '<forEach items="@load(vm.shapes)"><label value="@load(each.radius)"/></forEach>',
  `<button onClick="@command('wipe')" onOwnEvent="@command('remove', item=vm.picked)"/>`,
  `<button onClick="name.value = 5; self.parent.title = self.getFellow('name').value; total = event.data.x"/>`,
  '<div id="one" if="${vm.count gt 0}"/><div id="one" unless="${vm.count gt 0}"/>',
  '<window apply="./Sound.ts"><div><textbox id="who"/></div><label id="name"/></window>',
];

function pageWith(lines: string[]) {
  return `<?taglib uri="./functions.ts" prefix="f"?><div viewModel="@id('vm') @init('./Shop.ts')"><textbox id="name"/>
<zscript>const stock = [{ left: 1 }]; function restock(by: number) {}</zscript>
${lines.join('\n')}
</div>`;
}

test('each planted mistake is found at its line, nothing else is, and no code runs', async () => {
  const planted = [...MISTAKES, ...WARNINGS];
  // An unknown element may hide ids, and an include may bring any element, so a page with those is judged less strictly.
  const isApart = ([markup]: string[]) => /<buton|<spreadsheet|<include|<apply|macroURI/.test(markup);
  const pages = { 'index.zul': planted.filter((one) => !isApart(one)), 'other.zul': planted.filter(isApart) };
  const root = makeRoot({
    ...MODULES,
    'index.zul': pageWith(pages['index.zul'].map(([markup]) => markup)),
    'other.zul': pageWith(pages['other.zul'].map(([markup]) => markup)),
    'sound.zul': pageWith(SOUND),
    'torn.zul': '<div>\n<label>\n</div>',
    'unbound.zul': '<label value="@load(vm.name)"/>',
  });
  const { findings, leftToPort } = await check([root]);

  const expected = Object.entries(pages).flatMap(([file, lines]) =>
    lines.map((one, index) => [file, index + 3, WARNINGS.includes(one) ? 'warning' : 'error', one[1]]),
  );
  expected.push(['torn.zul', 3, 'error', 'label'], ['unbound.zul', 1, 'error', 'no view model']);
  const found = findings.map(({ file, line, severity, message }) => {
    const words = expected.find((one) => one[0] === basename(file) && one[1] === line)?.[3] as string;
    return [basename(file), line, severity, message.includes(words) ? words : message].join(' ');
  });
  expect(found).toEqual(expected.map((one) => one.join(' ')));
  const slip = findings.find(({ message }) => message.includes('"nmae" on Shop'));
  expect(slip?.column).toBe('<label value="@load(vm.'.length + 1);
  expect(leftToPort).toEqual({
    classes: ['shop.Missing'],
    scripts: [expect.stringMatching(/index\.zul:\d+:10$/)],
    elements: ['spreadsheet'],
  });
  expect(existsSync(join(root, 'ran'))).toBe(false);
}, 240_000);

test('the examples and the demos have no findings', async () => {
  const { findings, pages } = await check(['examples', 'src/widgets']);
  expect(findings).toEqual([]);
  expect(pages).toBeGreaterThan(50);
}, 240_000);

test('a path with no pages is refused', async () => {
  await expect(check(['no/such/folder'])).rejects.toThrow('There is no file or folder');
  await expect(check([makeRoot({ 'a.txt': '' })])).rejects.toThrow('There is no .zul or .zhtml page');
});
