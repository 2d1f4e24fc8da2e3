import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect } from 'vitest';
import { makeRoot, openPage } from '../../support/pages.js';
import { openBound } from '../../support/view-model.js';
import { after, example, labelsOf, runBeside } from '../example.js';

const callsOf = (page, name: string) => page.operations.flatMap((op) => (op[2] === name ? op[3] : []));

example('layout', 'both layouts open', ['vflex="1">', '<borderlayout'], async (flexible, framed) => {
  const page = await openPage(`<zk>${flexible}${framed}</zk>`);
  expect([page.find('textbox').hflex, page.find('west').size]).toEqual(['1', '220px']);
});

example('layout', 'code goes on when the modal window closes', ['doModal'], async (code) => {
  const page = await runBeside(
    '<window id="editor" closable="true"/><label id="state"/>',
    `${code}\nstate.value = 'On';`,
  );
  expect(labelsOf(page)).toEqual(['']);
  await page.fire('#editor', 'onClose');
  expect(labelsOf(page)).toEqual(['On']);
});

example('input', 'constraints refuse in their own words', ['no empty'], async (markup) => {
  const page = await openPage(`<zk>${markup}</zk>`);
  const [who, count, code] = page.findAll('textbox, intbox');
  const refusal = (field, entered: string) => page.type(field, entered).then(() => field.errorMessage);
  expect([await refusal(who, ' '), await refusal(code, ' '), await refusal(code, '123')]).toEqual([
    'Who is it for?',
    'Needed, please',
    'Five digits',
  ]);
  expect([await refusal(count, '100'), await refusal(count, '99')]).toEqual([
    expect.stringContaining('99'),
    null,
  ]);
});

example('input', 'a constraint of your own refuses', ['setConstraint'], async (code) => {
  const page = await runBeside('<intbox id="quantity"/>', code);
  await page.type('#quantity', '7');
  expect(page.find('#quantity').errorMessage).toBe('Order whole cases of six.');
});

example('choices', 'templates give the texts', ['<combobox'], async (markup) => {
  const page = await openPage(after("const customers = [{ name: 'Ann', city: 'Oslo' }];", markup));
  await page.select('combobox', 'Ann');
  await page.select('selectbox', 'Ann, Oslo');
  expect([page.find('combobox').selectedItem.description, page.find('selectbox').selectedIndex]).toEqual([
    'Oslo',
    0,
  ]);
});

example('actions', 'the button opens its popup', ['<popup'], async (markup) => {
  const page = await openPage(`<zk>${markup}</zk>`);
  await page.click('button');
  expect(page.find('popup').visible).toBe(true);
});

example('actions', 'menu items run their handlers', ['<menubar'], async (markup) => {
  const script = "function save() { totals.value = 'Saved'; }";
  const page = await openPage(after(script, `${markup}<label id="totals" visible="false"/>`));
  for (const item of page.findAll('menuitem')) await page.click(item);
  expect([labelsOf(page), page.find('#totals').visible]).toEqual([['Saved'], true]);
});

example('actions', 'a drop moves the task', ['droppable'], async (markup) => {
  const page = await openPage(`<zk>${markup}</zk>`);
  const [dragged, target] = page.findAll('div');
  await page.fire(target, 'onDrop', { dragged });
  expect(dragged.parent === target).toBe(true);
});

example('data', 'the listbox sorts, selects and saves', ['<listbox'], async (markup) => {
  const orders = "orders = ['Bo', 'Ann'].map((name) => ({ customer: { name }, total: 1 })); order = null;";
  const { page, vm } = await openBound(orders, markup);
  await page.click('listheader');
  await page.select('listitem');
  await page.type('intbox', '5');
  expect(vm.order).toEqual({ customer: { name: 'Ann' }, total: 5 });
});

example(
  'data',
  "a database's rows are filtered and exported",
  ['AsyncListSource', 'toCsv'],
  async (source, code) => {
    const db = `type Order = object;
    const db = { countOrders: async () => 1, findOrders: async (name) => [{ id: 7, customer: { name }, cents: 250 }] };`;
    const files = { 'orders.ts': `${db}\n${source}\nexport { model };` };
    const page = await runBeside('', `import { model } from './orders.js';\n${code}`, files);
    expect((await text(page.downloads[0].streamData)).trim()).toBe('Order,Customer,Total\r\n7,Lisbon,2.5');
  },
);

example('browser', 'an answer leads to a toast', ['Messagebox.confirm'], async (code) => {
  const page = await runBeside('', code);
  await page.click('button[label="OK"]');
  expect(callsOf(page, 'toast')).toMatchObject([{ text: 'Deleted', type: 'success' }]);
});

example('browser', 'an upload is kept', ['onUpload'], async (markup) => {
  const folder = join(makeRoot({}), 'files');
  const page = await openPage(markup.replace('`files/', `\`${folder}/`));
  await page.upload('button', { name: 'terms.pdf', content: 'Net 30' });
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['Net 30']);
});

example('browser', 'files go down', ['AMedia.fromFile'], async (code) => {
  const folder = makeRoot({ 'reports/2026.pdf': 'A report' });
  const given = "const rowsAsText = () => 'a,b', bytes = new Uint8Array(1);";
  const page = await runBeside(
    '<image id="image"/>',
    given + code.replace("'reports/", `'${folder}/reports/`),
  );
  expect([...page.downloads, page.find('image').content].map(({ name }) => name)).toEqual([
    '2026.pdf',
    'orders.csv',
    'logo.png',
  ]);
});

example('graphics', 'the stage is drawn into a picture', ['<stage', 'saveAsImage'], async (markup, code) => {
  const page = await runBeside(
    markup.replace('<stage', '<stage id="stage"'),
    `${code}\nFiledownload.save(picture);`,
  );
  expect([page.find('#ball').radius, page.downloads[0].contentType]).toEqual([30, 'image/png']);
});

example('graphics', 'a chart shows its model', ['new CategoryModel', '<charts'], async (code, markup) => {
  const page = await openPage({
    'index.zul': `<div viewModel="@init('./Sales.ts')">${markup}<label id="region" value="@load(vm.region)"/></div>`,
    'Sales.ts': `import { CategoryModel } from 'zelkova/graphics';\n${code}
      export default class Sales { sales = sales; region = ''; open({ region }) { this.region = region; } }`,
  });
  await page.click('.series');
  expect(page.find('#region').value).toBe('North');
});

example('graphics', 'an engine of your own follows the model', ['class Gauge'], async (engine) => {
  const script =
    "import { PieModel } from 'zelkova/graphics'; const work = new PieModel(); work.setValue('done', 0.25);";
  const markup = after(script, '<charts engine="./Gauge.ts" model="${work}" width="400px"/>');
  const page = await openPage({ 'index.zul': markup, 'Gauge.ts': engine });
  expect(page.find('rect').width).toBe(100);
});
