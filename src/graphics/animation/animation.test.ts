import { expect, test } from 'vitest';
import { visit, type VisitOptions } from '../../../test/support/browser.js';
import { boxOf, colorsAt, holdTime, swipe } from '../../../test/support/canvas.js';
import { openPage } from '../../../test/support/pages.js';
import { parseSheet } from './sheet.js';

const RED = '#ff0000';
const BOX = '<rect id="r" class="a b" x="100" y="100" width="20" height="20" fill="red" draggable="true"/>';
const stage = (shapes: string, rules = '') =>
  `<stage width="400px" height="300px"><layer>${shapes}</layer><animation>${rules}</animation></stage>`;

/** A stage whose time stands still, and whose rules the test replaces. */
async function show(shapes: string, browser: VisitOptions['browser'] = {}) {
  const tab = await visit(stage(shapes), { browser: { reducedMotion: 'no-preference', ...browser } });
  const pass = await holdTime(tab.page);
  const box = () => boxOf(tab.page, RED);
  /** The red box's left edge after each of these waits. */
  const lefts = async (...waits: number[]) => {
    const found = [];
    for (const wait of waits) {
      await pass(wait);
      found.push((await box())![0]);
    }
    return found;
  };
  const rules = (text: string) => tab.change(() => void (tab.find('animation').content = text));
  return { ...tab, pass, box, lefts, rules };
}

test('selectors choose shapes by kind, id, class and ancestors, and the more specific wins', async () => {
  const square = (x: number, more = '') => `<rect x="${x}" width="10" height="10" fill="black" ${more}/>`;
  const { page, rules, change, find } = await show(
    `${square(0)}${square(10, 'id="i" class="c"')}${square(20, 'id="late" class="c"')}
    <group class="g">${square(30)}<group>${square(40)}</group></group><circle x="55" y="5" r="5" fill="black"/>`,
  );
  await rules(`#i { fill: #000001 } .c { fill: #000002 } .g rect { fill: #000003 } .g > rect { fill: #000004 }
    line, layer circle { fill: #000005 } rect { fill: #000006 } .c.d { fill: #000007 }`);
  const fills = async () =>
    (await colorsAt(page, ...[5, 15, 25, 35, 45, 55].map((x): [number, number] => [x, 5])))
      .map((color) => color.at(-1))
      .join('');
  expect(await fills()).toBe('612435');
  await change(() => void (find('#late').sclass = 'c d'));
  expect(await fills()).toBe('617435');
  await rules('shape { stroke-width: 0 }');
  expect(await fills()).toBe('000000');
});

const EVENTS =
  'mouseover mouseout mouseenter mouseleave mousedown mouseup click doubleclick dragstart dragmove dragend'.split(
    ' ',
  );
const NOTING = EVENTS.map(
  (name) =>
    `#r:${name}, group:${name} { var-n: eval("seen.push((attrs.id || 'group') + ' ' + event.name)") }`,
).join('\n');

test('each event applies its rules with no word to the server, by mouse and by touch', async () => {
  const { page, rules, pass } = await show(
    `<group>${BOX}<rect x="120" y="100" width="20" height="20"/></group>`,
    { hasTouch: true },
  );
  await rules(NOTING);
  await page.evaluate(
    'window.seen = []; window.sent = 0; const { send } = WebSocket.prototype; WebSocket.prototype.send = function (text) { sent += text.includes("\\"on"); send.call(this, text) }; 0',
  );
  const seen = async (who = 'r') =>
    ((await page.evaluate('seen.splice(0)')) as string[])
      .filter((one) => one.startsWith(`${who} `))
      .map((one) => one.split(' ')[1])
      .join(' ');
  await page.mouse.dblclick(110, 110);
  expect(await seen()).toBe(
    'mouseover mouseenter mousedown mouseup click mousedown mouseup click doubleclick',
  );
  await page.mouse.move(130, 110);
  expect(await seen('group')).toBe('mouseout mouseover');
  await page.mouse.move(300, 110);
  expect(await seen('group')).toBe('mouseout mouseleave');

  await page.touchscreen.tap(110, 110);
  await expect.poll(() => page.evaluate('seen.includes("r click")')).toBe(true);
  expect(await seen()).toBe('mouseover mouseenter mousedown mouseup click');
  await page.touchscreen.tap(300, 250);
  await expect.poll(() => page.evaluate('seen.includes("r mouseleave")')).toBe(true);
  expect(await seen()).toBe('mouseout mouseleave');
  expect([await pass(0), await page.evaluate('sent')]).toEqual([false, 0]);
  await swipe(page, [110, 110], [150, 150]);
  await expect.poll(() => page.evaluate('seen.includes("r dragend")')).toBe(true);
  expect(await seen()).toMatch(/mousedown dragstart (dragmove )+dragend/);
});

test('a transition takes its time, delay and curve, and its result stays', async () => {
  const { page, rules, lefts, pass, change, find } = await show(BOX);
  await rules(`rect { transition: x 1s linear 200ms }`);
  await change(() => void (find('#r').x = 200));
  expect(await lefts(200, 250, 250, 600)).toEqual([100, 125, 150, 200]);
  expect(await pass(0)).toBe(false);

  for (const [curve, left] of [
    ['ease', 280],
    ['ease-in', 232],
    ['ease-out', 268],
    ['ease-in-out', 250],
    ['steps(4)', 250],
    ['step-end', 200],
    ['cubic-bezier(0, 1, 0, 1)', 299],
  ]) {
    await rules(`rect { x: 300; transition-duration: 1s; transition-timing-function: ${curve} }`);
    expect([curve, ...(await lefts(500))]).toEqual([curve, left]);
  }
  await rules('rect:mouseover { fill: blue; opacity: 0.2; transition: fill 1s linear }');
  await page.mouse.move(210, 110);
  await pass(400);
  expect(await colorsAt(page, [210, 110])).toEqual(['#9b006433']);
  await page.mouse.move(10, 10);
  await pass(5000);
  expect(await colorsAt(page, [210, 110])).toEqual(['#0000ff33']);
});

test('transformations apply in their order, with any unit of angle', async () => {
  const { rules, box } = await show('<rect x="100" y="100" width="20" height="10" fill="red"/>');
  const cases = {
    'translate(5px, 6) translateX(5) translateY(4)': [110, 110, 130, 120],
    'scale(2, 3)': [100, 100, 140, 130],
    'scaleX(2), scaleY(-1)': [100, 90, 140, 100],
    'rotate(90)': [90, 100, 100, 120],
    'rotate(3.14159265rad)': [80, 90, 100, 100],
    'rotate(90deg) translateX(30)': [90, 130, 100, 150],
    'scaleX(2) rotate(0.25turn)': [80, 100, 100, 120],
    'matrix(0, 2, 1, 0, 5, 5)': [105, 105, 115, 145],
  };
  for (const [transform, expected] of Object.entries(cases)) {
    await rules(`rect { transform: ${transform} }`);
    expect([transform, await box()]).toEqual([transform, expected]);
  }
});

test('keyframes hold what they leave out, and repeat, turn, wait and pause', async () => {
  const { page, rules, lefts, pass, box } = await show(BOX);
  await rules(`rect { animation: tour 4s linear 0s 2 }
    @keyframes tour { from { x: 0 } 25% { x: 40 } 50% { x: 80; transform: scale(2) } 75% { x: 120 } to { x: 160 } }`);
  const widths = [];
  for (const wait of [1000, 500, 500, 1000, 500, 2500, 2000]) {
    await pass(wait);
    const [left, , right] = (await box())!;
    widths.push(`${left}+${right - left}`);
  }
  expect([...widths, await pass(0)]).toEqual([
    '40+20',
    '60+30',
    '80+40',
    '120+40',
    '140+30',
    '80+40',
    '160+20',
    false,
  ]);

  const play = (animation: string, more = '') =>
    rules(`rect { animation: go linear ${animation} } ${more} @keyframes go { to { x: 200 } }`);
  await play('1s reverse');
  expect(await lefts(250, 1000)).toEqual([175, 100]);
  await play('1s 500ms 2.5 alternate');
  expect(await lefts(500, 250, 1000, 5000)).toEqual([100, 125, 175, 150]);
  await play('1s alternate-reverse 2 none');
  expect(await lefts(250, 1000, 1000)).toEqual([175, 125, 100]);
  await play(
    '1s infinite',
    'rect:mouseover { animation-play-state: paused } rect:mouseout { animation-play-state: running }',
  );
  expect(await lefts(10_300)).toEqual([130]);
  await page.mouse.move(140, 110);
  expect([...(await lefts(400)), await pass(0)]).toEqual([130, false]);
  await page.mouse.move(10, 10);
  expect(await lefts(200)).toEqual([150]);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(() => lefts(10)).toEqual([100]);
  await play('1s 1s');
  expect([...(await lefts(0)), await pass(0)]).toEqual([200, false]);
});

test('var(), attr(), eval() and shadows work through a drag', async () => {
  const { page, rules, pass, box } = await show(BOX.replace('/>', ' scale="2"/>'));
  await rules(`
    rect:dragstart { var-size: attr(scale); var-home: attr(y); transform: scale(3); -zk-shadow-color: blue; -zk-shadow-offset: 70 0; -zk-shadow-opacity: 0.6 }
    rect:dragend { transition: transform 1s linear; transform: scale(var(size)), rotate(90); -zk-shadow-offset: 0 0;
      x: eval("event.pageX * 2"); y: eval("vars['home'] + attrs.width"); height: var(missing, 10); width: var(missing) }`);
  await page.mouse.move(110, 110);
  await page.mouse.down();
  await page.mouse.move(120, 150);
  expect([await box(), await colorsAt(page, [200, 150])]).toEqual([[110, 140, 170, 200], ['#0000ff99']]);
  await page.mouse.up();
  expect(await box()).toEqual([240, 120, 300, 150]);
  await pass(1000);
  expect(await box()).toEqual([220, 120, 240, 160]);
});

test.each([
  ['rect {\n fil: red }', '3:2: "fil" is no property of a shape. Did you mean "fill"?'],
  ['rect {\n fill: redd }', '3:2: Wrong value for "fill": expected a colour'],
  ['rect { x: 1 }\nrect:hover { x: 1 }', '3:1: There is no event ":hover". Use :mouseover'],
  ['\ncircel { x: 1 }', '3:1: There is no shape <circel>. Did you mean "circle"?'],
  ['\nrect { x: 1', '3:1: Unclosed block.'],
  ['rect { x: 1em }', '2:8: "1em" has an unknown unit'],
  ['rect { x: left }', 'expected a number'],
  ['rect { transform: spin(3) }', '"spin" is no transformation'],
  ['rect { transform: matrix(1, 2) }', 'matrix() takes 6 numbers'],
  ['rect { transition: x 1 }', 'expected a time with its unit'],
  ['rect { transition: colour 1s }', '"colour" is no property of a shape'],
  ['rect { animation-direction: back }', 'expected one of normal, reverse'],
  [
    'rect { animation: spin 1s } @keyframes spun { to { x: 1 } }',
    '2:8: There are no @keyframes "spin". Did you mean "spun"?',
  ],
  ['@keyframes a { 120% { x: 1 } }', '"120%" is no keyframe'],
  ['rect { x: eval("1 +") }', 'The code in eval() is no expression'],
  ['rect[x] { x: 1 }', 'may use only shapes'],
  ['<![CDATA[ a > b ]]>', '2:11: Unknown word'],
])('the rule %j is refused, with its place', async (rules, message) => {
  await expect(openPage(stage('', `\n${rules}`))).rejects.toThrow(message);
});

test('rules from code name their own line, and one text is parsed once', () => {
  expect(() => parseSheet('rect {\n\n y: up }')).toThrow('line 3: Wrong value for "y"');
  expect(parseSheet('rect { x: 1 }')).toBe(parseSheet('rect { x: 1 }'));
});

test('an expression in rules gives a value, and never script', async () => {
  const open = (rules: string, value: string) =>
    openPage(stage('', rules), { query: `v=${encodeURIComponent(value)}` });
  expect((await open('rect { x: eval("2 * ${param.v}") }', '-1.5')).find('animation').content).toBe(
    'rect { x: eval("2 * -1.5") }',
  );
  await expect(open('rect { x: eval("2 * ${param.v}") }', 'go()')).rejects.toThrow(
    'expected a number inside eval()',
  );
  await expect(open('rect { x: ${param.v} }', 'eval("go()")')).rejects.toThrow('expected a plain value');
  await expect(open('rect { x: ${param.v} }', '1 } circle { x: 2')).rejects.toThrow('index.zul:1:');
});
