import { expect, onTestFinished } from 'vitest';
import { Labels } from '../../../src/api.js';
import { open } from '../../../src/testing/index.js';
import { makeRoot, openPage } from '../../support/pages.js';
import { after, example, importing, labelsOf, runBeside } from '../example.js';

const CORE = '<?taglib uri="http://www.zkoss.org/dsp/web/core" prefix="c"?>';
const ORDER = `const order = { customer: { name: 'Ann' }, total: 1234.5, paid: 34.5,
  lines: [{ taxed: true, price: 3 }, { taxed: false, price: 5 }, { taxed: true, price: 7 }] };`;

example('zuml', 'only what is in stock can be taken', ['title="Stock"'], async (markup) => {
  const page = await openPage(markup);
  await page.click('button');
  expect([labelsOf(page), page.findAll('button').map(({ label }) => label)]).toEqual([
    ['Bolt', 'Nut'],
    ['11 left'],
  ]);
});

example('zuml', 'a language plugs in', ['languages:'], async (settings) => {
  const page = await openPage({
    'zelkova.config.ts': importing('defineConfig', `const calculate = (code) => code.length;\n${settings}`),
    'index.zul': '<zk><zscript language="calc">1+1</zscript>${result}</zk>',
  });
  expect(labelsOf(page)).toEqual(['3']);
});

example('zuml', 'settings define elements', ['components:'], async (settings) => {
  const page = await openPage({
    'zelkova.config.ts': importing('defineConfig, Label', `class Badge extends Label {}\n${settings}`),
    'WEB-INF/address.zul': '<label value="${arg.town}"/>',
    'index.zul': '<div><badge value="New"/><address town="Oslo"/><save id="save"/></div>',
  });
  expect([page.find('badge').value, labelsOf(page), page.find('#save').label]).toEqual([
    'New',
    ['Oslo'],
    'Save',
  ]);
});

example('includes', 'each way greets', ['<include', 'arg.who'], async (markup, part) => {
  const page = await openPage({ 'index.zul': markup, '_greeting.zul': part });
  await page.click('button');
  expect(labelsOf(page)).toEqual(['Hello Ann', 'Hello Bo', 'Hello Cy']);
});

example('includes', 'a richlet makes its page', ['richlets:'], async (settings) => {
  const page = await open('status', {
    root: makeRoot({ 'zelkova.config.ts': importing('defineConfig, Label', settings) }),
  });
  onTestFinished(() => page.close());
  expect(labelsOf(page)).toEqual(['Up']);
});

example('page-model', 'a definition makes components', ['new PageDefinition'], async (code) => {
  expect(labelsOf(await runBeside('<div id="parent"/>', code))).toEqual(['Ann', 'Bo']);
});

example(
  'expressions',
  'they give these values',
  ['owes', 'stream()', 'taglib'],
  async (owes, sum, formatted) => {
    const [directive, label] = formatted.split('\n');
    const page = await openPage(directive + after(ORDER, owes + sum + label));
    expect(labelsOf(page)).toEqual(['Ann owes 1200', '10', '1,234.50']);
  },
);

example('languages', 'labels read as the table says', ['Corner Shop'], async (properties) => {
  const keys = ['labels.cart.title', 'labels.shop.$', "c:l2('cart.count', [3])", 'labels.shop.welcome'];
  const page = await openPage({
    'WEB-INF/zk-label.properties': properties,
    'index.zul': `${CORE}<div>${keys.map((key) => `<label value="\${${key}}"/>`).join('')}</div>`,
  });
  expect(labelsOf(page)).toEqual(['Your cart', 'Corner Shop', '3 items', 'Welcome to Corner Shop']);
  expect(await page.run(() => Labels.getLabel('terms'))).toBe('Prices include tax.\nReturns are free.');
});

example('languages', 'labels add a language to the built-in texts', ['Avbryt'], async (properties) => {
  const markup = `<div><textbox maxlength="2"/><button onClick="Messagebox.confirm('?')"/></div>`;
  const page = await openPage(
    { 'WEB-INF/zk-label_nb.properties': properties, 'index.zul': markup },
    { locale: 'nb' },
  );
  await page.type('textbox', 'abc');
  await page.click('button');
  await page.click('button[label="Avbryt"]');
  expect(page.find('textbox').errorMessage).toBe('Skriv høyst 2 tegn.');
});
