import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { boxOf, expectBoxes } from '../../../test/support/geometry.js';

// What pages that were written for ZK count on.

const FIELD_AND_BUTTON = '<textbox id="a" hflex="1"/><button id="b" width="96px"/>';
const PINNED = '<div id="a" width="10px" height="10px" style="position:absolute;top:0;right:0"/>';

test('flexible children share the room of any parent', () =>
  expectBoxes([
    [
      'a cell of a box',
      `<hbox height="200px"><cell width="100px"><div height="30px"/><div id="a" vflex="1"/></cell></hbox>`,
      { a: '0 30 100 170' },
    ],
    [
      'a cell of a grid',
      `<grid width="426px"><rows><row><cell>${FIELD_AND_BUTTON}</cell></row></rows></grid>`,
      { a: '13 _ 300 34', b: '317 _ 96 34' },
    ],
    [
      'a cell of a list',
      `<listbox width="426px"><listitem><listcell>${FIELD_AND_BUTTON}</listcell></listitem></listbox>`,
      { a: '13 _ 300 34', b: '317 _ 96 34' },
    ],
    [
      'a row of filters',
      `<grid width="426px"><auxhead><auxheader>${FIELD_AND_BUTTON}</auxheader></auxhead><columns><column/></columns></grid>`,
      { a: '13 _ 300 34', b: '317 _ 96 34' },
    ],
    ['a span', `<span width="400px">${FIELD_AND_BUTTON}</span>`, { a: '0 _ 300 34', b: '304 _ 96 34' }],
    [
      'an XHTML element',
      `<h:div xmlns:h="xhtml" style="height:200px"><div height="50px"/><div id="a" vflex="1"/></h:div>`,
      { a: '0 50 800 150' },
    ],
    [
      'native markup',
      `<n:form xmlns:n="native"><n:div style="width:400px"> ${FIELD_AND_BUTTON} </n:div></n:form>`,
      { a: '0 _ 300 34', b: '304 _ 96 34' },
    ],
    [
      'a caption',
      `<window width="424px"><caption><div id="a" hflex="1" height="5px"/><combobox id="b" width="200px"/></caption></window>`,
      { b: '216 _ 200 34' },
    ],
    [
      'tabs',
      `<tabbox width="300px"><tabs><tab id="a" label="A" hflex="1"/><tab id="b" label="B" hflex="1"/></tabs></tabbox>`,
      { a: '0 0 150 _', b: '150 0 150 _' },
    ],
  ]));

test('sizes that are too small or have no meaning cut nothing short', () =>
  expectBoxes([
    [
      'a box outgrows its height',
      `<zk><vbox id="p" height="20px" spacing="0"><div height="30px"/><div height="30px"/></vbox><div id="a" height="5px"/></zk>`,
      { p: '0 0 _ 60', a: '0 60 800 5' },
    ],
    [
      'an hbox outgrows its width',
      `<hbox spacing="0"><hbox width="50px" spacing="0"><div width="60px"/><div width="60px"/></hbox><div id="a" width="5px" height="5px"/></hbox>`,
      { a: '120 0 5 5' },
    ],
    [
      'a box that scrolls keeps its height',
      `<vbox id="p" height="20px" style="overflow:auto"><div width="9px" height="90px"/></vbox>`,
      { p: '0 0 _ 20' },
    ],
    [
      'a percentage height in a column',
      `<zk><vlayout height="300px"><div id="a" height="30%"><div height="40px"/></div></vlayout>
        <vbox height="200px" width="90px"><div id="b" height="30%"><div height="40px"/></div></vbox></zk>`,
      { a: '0 0 800 40', b: '0 300 90 40' },
    ],
    [
      'a percentage height in a tabbox that has none',
      `<tabbox><tabs><tab label="A"/></tabs><tabpanels><tabpanel><div id="a" height="100%"><div height="40px"/></div>
        <div height="200px"/></tabpanel></tabpanels></tabbox>`,
      { a: '_ _ _ 40' },
    ],
    [
      'a vbox beside long text',
      `<hbox spacing="0"><label value="${'word '.repeat(200)}"/><vbox><div id="a" width="600px" height="5px"/></vbox></hbox>`,
      { a: '200 0 600 5' },
    ],
    [
      '100% beside a splitter',
      `<hbox width="409px" height="50px"><div id="a" width="100%" vflex="1"/><splitter/><div id="b" vflex="1"/></hbox>`,
      { a: '0 0 200 50', b: '209 0 200 50' },
    ],
    [
      'a side with no centre beside it',
      `<borderlayout><west id="a" border="none"><div width="676px"/></west></borderlayout>`,
      { a: '0 0 700 600' },
    ],
    [
      'a borderlayout in a window with a least height',
      `<window style="min-height:300px"><borderlayout id="a"><center/></borderlayout></window>`,
      { a: '0 0 800 300' },
    ],
    [
      'low buttons',
      `<zk><button id="a" label="A" height="24px"/><toolbarbutton id="b" label="B" height="24px"/></zk>`,
      { a: '_ _ _ 24', b: '_ _ _ 24' },
    ],
    ['a field with room for its button alone', `<bandbox id="a" width="0px"/>`, { a: '0 _ 34 34' }],
  ]));

test('parts lie where pages expect them', () =>
  expectBoxes([
    [
      'a caption with no words starts with its children',
      `<window><caption><div id="a" width="10px" height="10px"/></caption></window>`,
      { a: '16 _ 10 10' },
    ],
    [
      'after a title they go to the end',
      `<window title="A"><caption><div id="a" width="10px" height="10px"/></caption></window>`,
      { a: '782 _ 10 10' },
    ],
    [
      'coordinates count from the cell of a layout',
      `<vlayout width="200px" spacing="0"><div height="50px"/><div height="50px">${PINNED}</div></vlayout>`,
      { a: '190 50 10 10' },
    ],
    [
      'and from a tabpanel',
      `<tabbox width="200px"><tabs><tab label="A"/></tabs><tabpanels><tabpanel>${PINNED}</tabpanel></tabpanels></tabbox>`,
      { a: '190 40 10 10' },
    ],
    [
      'and from the body of a panel',
      `<panel width="200px"><panelchildren>${PINNED}</panelchildren></panel>`,
      { a: '190 0 10 10' },
    ],
    [
      "an hlayout's own alignment goes before its parent's",
      `<div align="center"><hlayout style="text-align: left"><div id="a" width="10px" height="10px"/></hlayout></div>`,
      { a: '0 0 10 10' },
    ],
    [
      'an hlayout follows the alignment of its cell or column',
      `<grid width="402px"><columns><column align="center"/><column/></columns><rows><row>
        <hlayout><div id="a" width="10px" height="10px"/></hlayout>
        <cell align="right"><div><hlayout><div id="b" width="10px" height="10px"/></hlayout></div></cell></row></rows></grid>`,
      { a: '96 _ 10 10', b: '379 _ 10 10' },
    ],
    [
      'a separator starts a new line in a toolbar',
      `<toolbar><button/><separator/><button id="a"/></toolbar>`,
      { a: '6 54 _ 34' },
    ],
    [
      'an upright menubar fills its parent',
      `<div width="200px"><menubar id="a" orient="vertical"><menuitem label="A"/></menubar></div>`,
      { a: '0 0 200 _' },
    ],
  ]));

test('small widgets still show what they hold, and a region does as its style says of overflow', async () => {
  const { at, page } = await visit(`<zk>
    <intbox id="count" value="100" width="40px"/>
    <checkbox id="check" label="Send a copy" width="15px"/>
    <tabbox orient="left"><tabs width="30px"><tab id="tab" label="A"/></tabs></tabbox>
    <borderlayout height="200px">
      <north size="40px" border="none"><div id="row" height="34px"/></north>
      <west size="100px" style="overflow: visible"><div id="wide" width="300px" height="20px"/></west>
      <center id="centre" style="overflow:auto"><div id="tall" height="900px"/></center>
    </borderlayout>
  </zk>`);
  const cutOff = (selector: string, part = ':scope') =>
    at(selector)
      .locator(part)
      .evaluate((element) => element.scrollWidth - element.clientWidth);
  expect([await cutOff('#count'), await cutOff('#check'), await cutOff('#tab', '.z-tab-text')]).toEqual([
    0, 0, 0,
  ]);
  expect(await page.locator('.z-tabbox-icon:visible').count()).toBe(0);
  expect((await boxOf(at('#row')))[1] - (await boxOf(page.locator('.z-north')))[1]).toBe(3);

  const isOnTopAtItsEnd = (element: Element) => {
    const { right, top } = element.getBoundingClientRect();
    return document.elementFromPoint(right - 2, top + 2) === element;
  };
  expect(await at('#wide').evaluate(isOnTopAtItsEnd)).toBe(true);
  await at('#centre').hover({ position: { x: 400, y: 100 } });
  await page.mouse.wheel(0, 50);
  await expect.poll(() => at('#tall').evaluate((element) => element.parentElement!.scrollTop)).toBe(50);
});
