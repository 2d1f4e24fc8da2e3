import { expect, test } from 'vitest';
import { visit } from '../../../test/support/browser.js';
import { boxOf, expectBoxes, type BoxCase } from '../../../test/support/geometry.js';

/** Pages on a screen of 800 by 600, with the boxes that ZK 10.2.1 gives them, as left, top, width and height. */
const AS_IN_ZK: BoxCase[] = [
  [
    'the page gives vflex what its siblings leave',
    `<zk><div id="top" height="50px"/><div id="rest" vflex="1"><div id="half" height="50%"/></div>
      <div id="foot" height="30px"/></zk>`,
    { foot: '0 570 800 30', half: '0 50 800 260', rest: '0 50 800 520', top: '0 0 800 50' },
  ],
  [
    'shares of a height',
    `<div width="300px" height="90px"><div id="a" vflex="1" hflex="1"/><div id="b" vflex="2" hflex="1"/></div>`,
    { a: '0 0 300 30', b: '0 30 300 60' },
  ],
  [
    'blocks with hflex stay one below the other',
    `<div width="300px"><div id="a" hflex="1" height="20px"/><div id="b" hflex="2" height="20px"/></div>`,
    { a: '0 0 300 20', b: '0 20 300 20' },
  ],
  [
    'margins come out of the share',
    `<div width="400px" height="300px"><div id="a" hflex="1" vflex="1" style="margin:10px"/></div>`,
    { a: '10 10 380 280' },
  ],
  [
    'tall content scrolls inside its share',
    `<div id="p" width="400px" height="100px"><div id="a" vflex="1" style="overflow:auto">
      <div height="400px"/></div><div id="b" height="20px"/></div>`,
    { a: '0 0 400 80', b: '0 80 400 20', p: '0 0 400 100' },
  ],
  [
    'an hlayout',
    `<hlayout id="p" width="400px" height="200px" spacing="10px"><div id="a" width="80px" height="20px"/>
      <div id="b" hflex="1" vflex="1"><div id="half" height="50%"/></div><div id="c" hflex="2" height="50%"/></hlayout>`,
    { a: '0 0 80 20', b: '90 0 100 200', c: '200 0 200 100', half: '90 0 100 100', p: '0 0 400 200' },
  ],
  [
    'nested layouts, and hflex="min"',
    `<vlayout id="p" vflex="1" spacing="10px"><div id="a" height="80px"/><hlayout id="b" vflex="1" spacing="0">
      <div id="c" hflex="1" vflex="1"/><div id="d" hflex="min" vflex="1"><div width="70px" height="5px"/></div></hlayout></vlayout>`,
    { a: '0 0 800 80', b: '0 90 800 510', c: '0 90 730 510', d: '730 90 70 510', p: '0 0 800 600' },
  ],
  [
    'a vlayout as narrow as its content',
    `<vlayout id="p" hflex="min" height="60px" spacing="0"><div id="a" hflex="1" vflex="1"/>
      <div id="b" width="150px" vflex="1"/></vlayout>`,
    { a: '0 0 150 30', b: '0 30 150 30', p: '0 0 150 60' },
  ],
  [
    'an hlayout as low as its content',
    `<hlayout id="p" width="100px" vflex="min" spacing="0"><div id="a" hflex="1" vflex="1"/>
      <div id="b" hflex="1" height="30px"/></hlayout>`,
    { a: '0 0 50 30', b: '50 0 50 30', p: '0 0 100 30' },
  ],
  [
    'an hbox is as small as its children',
    `<hbox id="p" spacing="10px"><div id="a" width="80px" height="20px"/><div id="b" width="50px" height="40px"/></hbox>`,
    { a: '0 0 80 20', b: '90 0 50 40', p: '0 0 140 40' },
  ],
  [
    'shares in an hbox',
    `<hbox id="p" width="400px" height="100px" spacing="10px"><div id="a" width="80px" height="20px"/>
      <div id="b" hflex="1" vflex="1"/><div id="c" hflex="2" height="100%"/></hbox>`,
    { a: '0 0 80 20', b: '90 0 100 100', c: '200 0 200 100', p: '0 0 400 100' },
  ],
  [
    'a packed and aligned hbox',
    `<hbox id="p" width="400px" height="100px" spacing="10px" pack="center" align="end">
      <div id="a" width="80px" height="20px"/><div id="b" width="50px" height="40px"/></hbox>`,
    { a: '130 80 80 20', b: '220 60 50 40', p: '0 0 400 100' },
  ],
  [
    'a vbox is as wide as its widest child',
    `<vbox id="p" spacing="10px"><div id="a" width="80px" height="20px"/><div id="b" height="40px"/></vbox>`,
    { a: '0 0 80 20', b: '0 30 80 40', p: '0 0 80 70' },
  ],
  [
    'blocks fill a wide vbox',
    `<vbox id="p" width="400px" spacing="10px"><div id="a" width="80px" height="20px"/>
      <div id="b" height="40px"/><div id="c" width="100%" height="10px"/><div id="d" hflex="1" height="10px"/></vbox>`,
    { a: '0 0 80 20', b: '0 30 400 40', c: '0 80 400 10', d: '0 100 400 10', p: '0 0 400 110' },
  ],
  [
    'through nodom',
    `<div height="300px"><div id="a" height="50px"/><nodom><div id="b" vflex="1"/></nodom></div>`,
    { a: '0 0 800 50', b: '0 50 800 250' },
  ],
  [
    'in a groupbox',
    `<groupbox id="p" height="300px" contentStyle="padding:0"><div id="a" height="50px"/>
      <div id="b" vflex="1"/></groupbox>`,
    { a: '1 1 798 50', b: '1 51 798 248', p: '0 0 800 300' },
  ],
  [
    'in a panel',
    `<panel id="p" height="300px"><panelchildren id="c"><div id="a" height="50px"/>
      <div id="b" vflex="1"/></panelchildren></panel>`,
    { a: '16 16 768 50', b: '16 66 768 218', c: '0 0 800 300', p: '0 0 800 300' },
  ],
  [
    'anchors',
    `<anchorlayout id="p" width="400px" height="200px"><anchorchildren id="a" anchor="-100 50%"/>
      <anchorchildren id="b" anchor="25% -150"/><anchorchildren id="c" anchor="100 20"/></anchorlayout>`,
    { a: '0 0 300 100', b: '300 0 100 50', c: '0 100 500 220', p: '0 0 400 200' },
  ],
  [
    'coordinates',
    `<absolutelayout id="p"><absolutechildren id="a" x="30" y="40"><div width="20px" height="20px"/></absolutechildren></absolutelayout>`,
    { a: '30 40 20 20', p: '0 0 800 600' },
  ],
  [
    'maximized windows',
    `<div height="300px" width="500px"><div height="20px"/><window id="a" title="x" maximizable="true" maximized="true" width="100px"/>
      <window id="b" mode="overlapped" title="x" maximizable="true" maximized="true" width="100px"/></div>`,
    { a: '0 20 500 300', b: '0 0 800 600' },
  ],
];

const BARE = 'border="none"';

/** Pages where the theme's spacing differs from ZK's, where ZK shows nothing, or which need its paid edition. */
const OUR_OWN: BoxCase[] = [
  [
    'inline children share a row',
    `<div width="408px"><textbox width="100px"/><textbox id="b" hflex="1"/><textbox hflex="1"/></div>`,
    { b: '104 0 150 34' },
  ],
  [
    'without a height to share, the content has its own',
    `<div id="p" width="400px"><div vflex="1"><div height="40px"/></div><div vflex="1"><div height="10px"/></div></div>`,
    { p: '0 0 400 50' },
  ],
  [
    'through a window and an include',
    `<window vflex="1"><div height="50px"/><include src="/part.zul" vflex="1"/></window>`,
    { part: '0 50 800 550' },
  ],
  [
    'through an include that stands alone',
    `<div height="300px"><include src="/part.zul"/></div>`,
    { part: '0 0 800 300' },
  ],
  [
    'through nodom in a layout, where a floating window makes no gap',
    `<vlayout height="110px" spacing="10px"><nodom><div vflex="1"/><window id="w" mode="overlapped" width="90px" height="40px"/><div id="b" vflex="1"/></nodom></vlayout>`,
    { b: '0 60 800 50', w: '0 60 90 40' },
  ],
  [
    'in a row, blocks line up by their top edges',
    `<hlayout spacing="0"><div width="50px" height="60px"/><div id="a" width="50px" height="20px">Text</div></hlayout>`,
    { a: '50 0 50 20' },
  ],
  [
    'an hlayout is aligned like text',
    `<div align="right"><hlayout><div id="a" width="50px" height="20px"/></hlayout></div>`,
    { a: '750 0 50 20' },
  ],
  [
    'a centred vbox',
    `<vbox width="100%" height="100%" pack="center" align="center" spacing="0">
      <div id="a" width="200px" height="100px"/><div id="b"><div id="c" width="50px" height="20px"/></div></vbox>`,
    { a: '300 240 200 100', b: '300 340 200 20', c: '375 340 50 20' },
  ],
  [
    'the widths of an hbox',
    `<hbox width="400px" spacing="0" widths="25%,100"><div id="a" height="9px"/><div id="b" height="9px"/><div id="c" hflex="1" vflex="1"/></hbox>`,
    { a: '0 0 100 9', b: '100 0 100 9', c: '200 0 200 9' },
  ],
  [
    'cells in an hbox',
    `<hbox width="400px" height="60px" spacing="0"><cell id="a" width="25%"/>
      <cell hflex="1" align="right" valign="bottom"><div id="b" hflex="1" height="20px"/></cell></hbox>`,
    { a: '0 0 100 60', b: '100 40 300 20' },
  ],
  [
    'regions',
    `<borderlayout><north id="n" size="50px" ${BARE}/><west id="w" size="25%" ${BARE} flex="true"><div id="filled"/></west>
      <center id="c" ${BARE}><div id="in" vflex="1"/></center><east id="e" width="100px" ${BARE} margins="5,10,15,20"/>
      <south id="s" ${BARE}><div height="34px"/></south></borderlayout>`,
    {
      n: '0 0 800 50',
      w: '0 50 200 500',
      filled: '12 58 176 484',
      c: '200 50 475 500',
      in: '212 58 451 484',
      e: '685 55 100 475',
      s: '0 550 800 50',
    },
  ],
  [
    'a borderlayout with no height to fill',
    `<div><borderlayout id="p"><center ${BARE}><div height="34px"/></center></borderlayout></div>`,
    { p: '0 0 800 50' },
  ],
  [
    'columns share what fixed ones leave',
    `<columnlayout height="50px"><columnchildren width="200px"/><columnchildren id="a" width="25%"/><columnchildren id="b" width="50%"/></columnlayout>`,
    { a: '200 0 150 50', b: '350 0 300 50' },
  ],
  [
    'cells pass those that span rows',
    `<tablelayout columns="2" style="border-spacing: 0"><tablechildren id="a" rowspan="2" width="50px"/>
      <tablechildren width="70px" height="20px"/><tablechildren id="b" height="20px"/><tablechildren id="c" colspan="2" height="20px"/></tablelayout>`,
    { a: '0 0 50 40', b: '50 20 70 20', c: '0 40 120 20' },
  ],
  [
    'floating windows',
    `<div style="margin: 100px 50px"><window id="a" mode="overlapped" width="200px" height="50px"/>
      <window id="b" mode="overlapped" left="10px" top="20px" width="200px" height="50px"/>
      <window id="c" mode="overlapped" position="parent" left="10px" top="20px" width="200px" height="50px"/>
      <window id="d" mode="overlapped" position="right,bottom" width="200px" height="50px"/>
      <window id="e" mode="modal" width="200px" height="50px"/></div>`,
    { a: '50 100 200 50', b: '10 20 200 50', c: '60 120 200 50', d: '592 542 200 50', e: '300 275 200 50' },
  ],
];

test.each([
  ['as in ZK', AS_IN_ZK],
  ['by our own rules', OUR_OWN],
])('typical pages have their boxes %s', (_, pages) =>
  expectBoxes(pages, { 'part.zul': '<div id="part" vflex="1"/>' }),
);

test('the room is shared anew when a sibling is hidden or stops flexing', async () => {
  const { at, find, change } = await visit(
    '<div height="300px" width="90px"><div id="a" height="100px"/><nodom><div id="b" vflex="1"/><div id="c" vflex="1"/></nodom></div>',
  );
  await change(() => (find('#a').visible = false));
  expect(await boxOf(at('#c'))).toEqual([0, 150, 90, 150]);
  await change(() => (find('#b').vflex = null));
  expect(await boxOf(at('#c'))).toEqual([0, 0, 90, 300]);
});
