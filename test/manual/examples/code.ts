import { expect } from 'vitest';
import { z } from 'zod';
import { Router } from '../../../src/api.js';
import { openPage } from '../../support/pages.js';
import { openBound } from '../../support/view-model.js';
import { example, labelsOf, runBeside } from '../example.js';

const DB = `export const db = {
  on: async (shelf) => [{ name: 'On ' + shelf }], insert: async (name) => ({ name }), async addOrder() {} };`;

example('components', 'code adds a window', ['new Window'], async (code) => {
  const page = await runBeside('<div id="list"/>', code);
  expect([page.find('#list > window').title, labelsOf(page)]).toEqual(['Order', ['Three items']]);
});

example('snapshots', 'a component comes back from its bytes', ['Snapshots.write'], async (code) => {
  const page = await runBeside('<window id="card">Three items</window><window id="list"/>', code);
  expect(labelsOf(page)).toEqual(['Three items', 'Three items']);
});

example('snapshots', 'a closure is refused in those words', ['cannot be saved'], async (printed) => {
  const code = "save.addEventListener('onClick', () => {}); Snapshots.write(save)";
  await expect(runBeside('<button id="save"/>', code)).rejects.toThrow(printed.replace('…', '').trim());
});

example('mvc', 'the composer saves', ['<window', 'class Orders'], async (markup, composer) => {
  const page = await openPage({ 'index.zul': markup, 'Orders.ts': composer, 'db.ts': DB });
  await page.click('#save');
  expect(labelsOf(page)).toEqual(['Saved']);
});

example('mvvm', 'articles come and go', ['Stock.ts', 'class Stock'], async (markup, viewModel) => {
  const page = await openPage({ 'index.zul': markup, 'Stock.ts': viewModel, 'db.ts': DB });
  await page.type('textbox', 'Bolt');
  await page.fire('textbox', 'onOK');
  await page.click('button[label="On A"]');
  expect(page.findAll('button').map(({ label }) => label)).toEqual(['Bolt']);
});

example('mvvm', 'the form holds an edit back until it is valid and saved', ['form='], async (markup) => {
  const { page, vm } = await openBound(
    "order = { customer: { name: 'Ann' } }; schema = null; save() {}",
    markup,
  );
  vm.schema = z.object({ customer: z.object({ name: z.string().min(2, 'Too short') }) });
  await page.type('textbox', 'B');
  await page.click('button');
  expect([vm.order.customer.name, page.find('textbox').validationMessage]).toEqual(['Ann', 'Too short']);
  await page.type('textbox', 'Bo');
  await page.click('button');
  expect([vm.order.customer.name, page.find('button').disabled]).toEqual(['Bo', true]);
});

example('event-queues', 'an order reaches another page', ['class Ticker'], async (viewModel) => {
  const markup = `<div viewModel="@init('./Ticker.ts')"><div children="@load(vm.orders)"/>
    <button onClick="@command('announce', order='Bolts')"/></div>`;
  const one = await openPage({ 'index.zul': markup, 'Ticker.ts': viewModel });
  const other = await openPage({}, { tabOf: one });
  await one.click('button');
  await expect.poll(() => labelsOf(other)).toEqual(['Bolts']);
});

example(
  'navigation',
  'a link and a button lead to a place',
  ['<choose', 'class Places'],
  async (markup, viewModel) => {
    const files = {
      'index.zul': markup,
      'Places.ts': viewModel,
      '_order.zul': '<label value="Order ${orderId}"/>',
    };
    const page = await openPage(files, { query: 'view=order&id=3' });
    const seen = [labelsOf(page)];
    for (const button of page.findAll('button'))
      seen.push(await page.click(button).then(() => labelsOf(page)));
    expect(seen).toEqual([['Order 3'], ['Choose an order.'], ['Order 12']]);
  },
);

example('navigation', 'an edited form asks before it is left', ['onDirtyChange'], async (markup) => {
  const { page } = await openBound("order = { note: '' }; save() {}", markup);
  await page.type('textbox', 'Side gate');
  await page.run(() => Router.go({ view: 'list' }));
  await page.click('button[label="Cancel"]');
  await page.click('button[label="Save"]');
  expect(await page.run(Router.mayLeave)).toBe(true);
});
