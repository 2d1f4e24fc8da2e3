import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openPage } from '../../../test/support/pages.js';
import { openBound } from '../../../test/support/view-model.js';

describe('<forEach>', () => {
  test('moves, adds and removes only the rows concerned, and they keep their state', async () => {
    const { page, vm, change } = await openBound(
      `names = ['a', 'b', 'c', 'd'];`,
      '<forEach items="@load(vm.names)"><textbox id="${each}" name="@load(forEachStatus.index)"/></forEach>',
    );
    await page.type('#d', 'typed');
    await change(() => (vm.names = ['d', 'a', 'c', 'e']));
    const kinds = page.operations.map(([kind]) => kind).filter((kind) => kind !== 'set');
    expect(kinds.sort()).toEqual(['create', 'move', 'remove']);
    expect(page.findAll('textbox').map(({ id, name, value }) => id + name + value)).toEqual([
      'd0typed',
      'a1',
      'c2',
      'e3',
    ]);
  });

  test.each([
    ['begin="1" end="5" step="2"', '${each}', '1 3 5'],
    [
      'items="a, b, c" begin="1" var="x" varStatus="s"',
      '${x}${s.index}${s.count}${s.last}',
      'b11false c22true',
    ],
    ['items="${{\'k\': 1}}"', '${each.key}${each.value}', 'k1'],
    ['items="${null}" end="3"', 'x', ''],
  ])('%s needs no view model', async (attributes, value, shown) => {
    const page = await openPage(`<zk><forEach ${attributes}><label value="${value}"/></forEach></zk>`);
    expect(
      page
        .tree()
        .map(({ props }) => props.value)
        .join(' '),
    ).toBe(shown);
  });

  test('follows a list model that is changed from elsewhere, and lets go of it', async () => {
    const { page, vm, labels } = await openBound(
      `tags = new ListModelList([{ name: 'a' }]);`,
      '<forEach items="${vm.tags}"><label value="${each.name}"/></forEach>',
    );
    vm.tags.add({ name: 'b' });
    vm.tags.notifyChange(Object.assign(vm.tags.get(0), { name: 'A' }));
    await expect.poll(labels).toBe('A b');
    page.desktop.destroy();
    expect(vm.tags._listeners).toEqual([]);
  });

  test('may wait for a command', async () => {
    const { page, labels } = await openBound(
      'rows = [1, 2]; show() {}',
      `<forEach items="@load(vm.rows, after='show')"><label value="\${each}"/></forEach><button onClick="@command('show')"/>`,
    );
    expect(labels()).toBe('');
    await page.click('button');
    expect(labels()).toBe('1 2');
  });
});

test('nested shadow elements always show what a fresh page would, and so does a clone', async () => {
  const { page, vm, change, watched } = await openBound(
    'a = false; b = false; groups = [];',
    `<div id="box"><if test="@load(vm.a)"><label value="A"/></if><if test="@load(vm.b)"><label value="B"/></if><label value="|"/>
     <forEach items="@load(vm.groups)" var="group">
       <if test="@load(vm.a)"><label value="("/></if>
       <forEach items="@load(group)"><choose>
         <when test="@load(each eq 0)"/>
         <when test="@load(vm.b)"><label value="@load(each)"/><label value="@load(forEachStatus.previous.index)"/></when>
         <otherwise><label value="\${each}"/></otherwise>
       </choose></forEach>
     </forEach><if test="@load(vm.b)"><label value="Z"/></if></div>`,
  );
  await change(() =>
    page.find('#view').appendChild(Object.assign(page.find('#box').clone(), { id: 'copy' })),
  );
  const pool = [[], [], [], []];
  const state = fc.record({
    a: fc.boolean(),
    b: fc.boolean(),
    contents: fc.array(fc.array(fc.nat(3), { maxLength: 3 }), { minLength: 4, maxLength: 4 }),
    order: fc.shuffledSubarray([0, 1, 2, 3]),
  });
  for (const [turn, { a, b, contents, order }] of fc.sample(state, { seed: 7, numRuns: 60 }).entries()) {
    await change(() => {
      if (turn === 30) page.find('#copy').detach();
      if (turn === 30)
        page.find('#view').appendChild(Object.assign(page.find('#box').clone(), { id: 'copy' }));
      pool.forEach((group, index) => group.splice(0, 9, ...contents[index]));
      Object.assign(vm, { a, b, groups: order.map((index) => pool[index]) });
    });
    const groups = vm.groups.map(
      (group, index) => (a ? '(' : '') + group.map((n) => (n ? `${n}${b ? index : ''}` : '')).join(''),
    );
    const expected = `${a ? 'A' : ''}${b ? 'B' : ''}|${groups.join('')}${b ? 'Z' : ''}`;
    for (const id of ['#box', '#copy'])
      expect(
        page
          .find(id)
          .children.map(({ value }) => value)
          .join(''),
      ).toBe(expected);
  }
  await change(() => (vm.groups = []));
  expect(await watched()).toBe(8);
});

test('an empty region keeps its place when code removes its neighbour', async () => {
  const { page, vm, labels, change } = await openBound(
    'on = false;',
    '<label value="a"/><label id="b"/><if test="@load(vm.on)"><label value="x"/></if><label value="c"/>',
  );
  await change(() => page.find('#b').detach());
  await change(() => (vm.on = true));
  expect(labels()).toBe('a x c');
});

test.each(['instant', 'defer'])(
  'the shadow elements of a page go with it when an %s include shows another',
  async (mode) => {
    const files = {
      'a.zul': '<forEach items="@load(vm.rows)"><label value="${arg.mark}${each}"/></forEach>',
      'b.zul': '<label value="b"/>',
    };
    const { vm, labels, change } = await openBound(
      `src = 'a.zul'; rows = [];`,
      `<include mode="${mode}" src="@load(vm.src)" mark="#"/>`,
      { files },
    );
    await change(() => vm.rows.push(1, 2));
    await change(() => vm.rows.reverse());
    expect(labels()).toMatch(/^#?2 #?1$/);
    await change(() => (vm.src = 'b.zul'));
    await change(() => vm.rows.push(3));
    expect(labels()).toBe('b');
  },
);

test.each([
  ['<tabbox><tabs>$</tabs></tabbox>', 'tab'],
  ['<menupopup>$</menupopup>', 'menuitem'],
  ['<combobox>$</combobox>', 'comboitem'],
])('shadow elements work under the child rules of %s', async (parent, tag) => {
  const items = `<forEach items="@load(vm.rows)"><if test="@load(each ne 2)"><${tag} label="@load(each)"/></if></forEach><${tag} label="z"/>`;
  const { page, vm, change } = await openBound('rows = [];', parent.replace('$', items));
  await change(() => vm.rows.push(1, 2, 3));
  await change(() => vm.rows.reverse());
  expect(page.findAll(tag).map(({ label }) => label)).toEqual(['3', '1', 'z']);
});

test("a shadow element or @template that picks a list widget's item has it made anew", async () => {
  const { page, vm, change } = await openBound(
    'rows = [{ on: false }, { on: false }];',
    `<combobox model="@load(vm.rows)"><template name="model"><choose>
       <when test="@load(each.on)"><comboitem label="on"/></when><otherwise><comboitem label="off"/></otherwise></choose></template></combobox>
     <combobox model="@load(vm.rows) @template(each.on ? 'on' : 'off')">
       <template name="on"><comboitem label="on"/></template><template name="off"><comboitem label="off"/></template></combobox>`,
  );
  const before = page.findAll('comboitem');
  await change(() => (vm.rows[1].on = true));
  const after = page.findAll('comboitem');
  expect(after.map(({ label }) => label)).toEqual(['off', 'on', 'off', 'on']);
  expect(after.map((item) => before.includes(item))).toEqual([true, false, true, false]);
});

test('<choose> may be indented inside native markup', async () => {
  const page = await openPage(`<n:main xmlns:n="native"><choose>
    <when test="false"><label value="first"/></when>
    <otherwise><label value="second"/></otherwise>
  </choose></n:main>`);
  expect(page.findAll('label').map((label) => label.value)).toEqual(['second']);
});

describe('<apply>', () => {
  test('goes through a tree with templates that stand after it', async () => {
    const { vm, labels, change } = await openBound(
      `nodes = [{ name: 'a', nodes: [{ name: 'b', nodes: [] }] }];`,
      `<apply template="all" nodes="@ref(vm.nodes)"/>
       <template name="all"><forEach items="@load(nodes)"><apply template="@load(empty each.nodes ? 'leaf' : 'branch')" node="@ref(each)"/></forEach></template>
       <template name="branch"><div><label value="[\${node.name}]"/><apply template="all" nodes="@ref(node.nodes)"/></div></template>
       <template name="leaf"><label value="@load(node.name)"/></template>`,
    );
    expect(labels()).toBe('[a] b');
    await change(() => vm.nodes[0].nodes[0].nodes.push({ name: 'c', nodes: [] }));
    expect(labels()).toBe('[a] [b] c');
  });

  test('gives a page its arguments, and makes it anew when one changes', async () => {
    const files = {
      'part.zul': '<zk><label value="${who}${arg.who}${arg.q}"/><label value="@load(arg.q)"/></zk>',
    };
    const { vm, labels, change } = await openBound(
      `who = 'a'; uri = 'part.zul?q=1';`,
      '<apply templateURI="@load(vm.uri)" who="@load(vm.who)"><label value="nothing"/></apply>',
      { files },
    );
    expect(labels()).toBe('aa1 1');
    await change(() => (vm.who = 'b'));
    expect(labels()).toBe('bb1 1');
    await change(() => (vm.uri = null));
    expect(labels()).toBe('nothing');
  });

  test('with no name takes the template that has none', async () => {
    const { vm, labels, change } = await openBound(
      'name = null;',
      `<apply template="@load(vm.name)"><template><label value="usual"/></template><template name="a"><label value="a"/></template></apply>`,
    );
    expect(labels()).toBe('usual');
    await change(() => (vm.name = 'a'));
    expect(labels()).toBe('a');
  });

  test('is what a component with templateURI stands for', async () => {
    const page = await openPage({
      'index.zul': '<?component name="hello" templateURI="hello.zul" mark="!"?><div><hello who="Ann"/></div>',
      'hello.zul': '<label value="${who}${mark}"/>',
    });
    expect(page.tree()[0].children).toMatchObject([{ tag: 'label', props: { value: 'Ann!' } }]);
  });
});

test.each([
  ['<if><label/></if>', '<if> needs a condition'],
  ['<forEach item="a"/>', 'has no attribute "item". Did you mean "items"?'],
  ['<forEach end="3" step="0"/>', 'must be at least 1'],
  ['<forEach end="1000000000"/>', 'limits.components'],
  ['<when test="true"/>', 'belongs directly in <choose>'],
  ['<choose><label/></choose>', 'takes only <when> and <otherwise>'],
  ['<template name="row"/><apply template="rows"/>', 'There is no template "rows". Did you mean "row"?'],
  ['<template name="t"><apply template="t"/></template><apply template="t"/>', 'limits.includeDepth'],
])('%s is refused', async (markup, message) => {
  const error = await openPage(`<div>${markup}</div>`).catch((thrown) => thrown);
  expect(error.message).toContain(message);
  expect(error.message).toMatch(/^index\.zul:1:\d+/);
});
