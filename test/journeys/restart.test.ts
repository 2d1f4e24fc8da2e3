import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newTab, settled, visit } from '../support/browser.js';
import { makeRoot, type Files } from '../support/pages.js';
import { startProcess } from '../support/process.js';

const wizard = (heading: string) => `<div viewModel="@id('vm') @init('./Wizard.ts')">
  <label value="${heading}"/>
  <button label="Start" onClick="@command('start')"/>
  <label sclass="result" value="@load(vm.result)"/>
  <if test="@load(vm.step gt 0)">
    <window mode="modal" title="@load('Step ' += vm.step)" border="normal">
      <textbox placeholder="Name" value="@bind(vm.order.name)" visible="@load(vm.step eq 1)"/>
      <div visible="@load(vm.step eq 2)">
        <textbox placeholder="Street" value="@bind(vm.order.street)"/>
        <textbox placeholder="Note" value="@bind(vm.order.note)"/>
        <checkbox label="Gift" checked="@bind(vm.order.gift)"/>
      </div>
      <button label="Next" onClick="@command('next')"/>
    </window>
  </if>
</div>`;

const WIZARD = {
  'index.zul': wizard('Old'),
  'Wizard.ts': `export default class Wizard {
  step = 0;
  result = '';
  order = { name: '', street: '', note: '', gift: false };
  format = (order) => Object.values(order).join('|');
  start() { this.step = 1; }
  next() {
    this.step = (this.step + 1) % 3;
    if (this.step === 0) this.result = this.format(this.order);
  }
}`,
};

async function running(files: Files) {
  const root = makeRoot(files);
  let server = await startProcess(root);
  const { page } = await newTab();
  await page.goto(`${server.url}?a=1#here`);
  const store = join(root, '.zelkova');
  return {
    root,
    page,
    store,
    url: server.url,
    log: () => server.log(),
    records: () =>
      (readdirSync(store, { recursive: true }) as string[])
        .filter((name) => /desktop-[\w-]+$/.test(name))
        .map((name) => join(store, name)),
    async restart(signal: NodeJS.Signals, meanwhile = () => {}) {
      await server.stop(signal);
      meanwhile();
      server = await startProcess(root, ['--port', String(server.port)]);
    },
    async click(name: string) {
      await page.getByRole('button', { name }).click();
      await settled(page);
    },
  };
}

async function onStepTwo() {
  const app = await running(WIZARD);
  await app.click('Start');
  await app.page.getByPlaceholder('Name').fill('Ada');
  await app.click('Next');
  await app.page.getByPlaceholder('Street').fill('Harbour Road');
  await app.page.getByLabel('Gift').check();
  await app.page.getByPlaceholder('Note').fill('half typ');
  await settled(app.page);
  return app;
}

test('after a restart in the middle of a wizard, the next click works with everything in place', async () => {
  const { page, restart, click, log } = await onStepTwo();
  await page.evaluate('window.same = true');
  await restart('SIGTERM');
  await click('Next');
  expect([await page.locator('.result').textContent(), await page.evaluate('window.same'), log()]).toEqual([
    'Ada|Harbour Road|half typ|true',
    true,
    '',
  ]);
});

test('after a change of markup, the page is built anew with its view model and its typed input', async () => {
  const { root, page, url, restart, click, log } = await onStepTwo();
  await restart('SIGTERM', () => writeFileSync(join(root, 'index.zul'), wizard('New')));
  await page.getByText('New').waitFor();
  await page.getByText('Step 2').waitFor();
  await click('Next');
  expect([await page.locator('.result').textContent(), page.url()]).toEqual([
    'Ada|Harbour Road|half typ|true',
    `${url}?a=1#here`,
  ]);
  expect(log()).toContain('index.zul, which has changed since');
});

const FORM = {
  'index.zul': `<div>
  <textbox id="kept" placeholder="Kept"/><textbox placeholder="Secret" type="password"/><label id="count" sclass="count" value="0"/>
  <button label="Add" onClick="count.value = Number(count.value) + 1; self.parent.appendChild(new Label('+'))"/>
  <button label="Show" onClick="count.value = kept.value"/>
  <button label="Ask" onClick="count.value = await Messagebox.confirm('Sure?')"/>
  <button label="Edit" onClick="await Executions.createComponents('_editor.zul').doModal()"/>
</div>`,
  '_editor.zul': `<window title="Editor"><textbox id="draft" placeholder="Draft"/>
  <button label="Done" onClick="page.getFellow('count').value = draft.value; spaceOwner.detach()"/></window>`,
};

test.each(['torn', 'missing'])(
  'where the snapshot is %s, typed input remains, and what has no place is shown',
  async (fate) => {
    const { page, store, records, restart, click, log } = await running(FORM);
    await page.getByPlaceholder('Kept').fill('my work');
    await page.getByPlaceholder('Secret').fill('hunter2');
    await click('Edit');
    await page.getByPlaceholder('Draft').fill('in a window');
    await restart('SIGTERM', () =>
      fate === 'torn' ? truncateSync(records()[0]!, 200) : rmSync(store, { recursive: true }),
    );
    await page.getByRole('alert').getByText('in a window').waitFor();
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await click('Show');
    expect([
      await page.locator('.count').textContent(),
      await page.getByPlaceholder('Secret').inputValue(),
    ]).toEqual(['my work', '']);
    expect(log().includes('is torn')).toBe(fate === 'torn');
  },
);

test('a modal made at run time comes back with its input and handlers, and an awaited question closes with a notice', async () => {
  const { page, restart, click } = await running(FORM);
  await click('Edit');
  await page.getByPlaceholder('Draft').fill('a draft');
  await restart('SIGTERM');
  await click('Done');
  expect(await page.locator('.count').textContent()).toBe('a draft');

  await click('Ask');
  await restart('SIGTERM');
  await page.getByText('Please try again').waitFor();
  expect(await page.getByRole('alertdialog').count()).toBe(0);
});

test('a crash sets the page back to its last save, keeps what was typed, and the page works on', async () => {
  const { page, records, restart, click } = await running(FORM);
  await click('Add');
  await expect.poll(() => records().length).toBe(1);
  const [record] = records();
  await expect.poll(() => readFileSync(record!, 'latin1')).toContain('"+"');
  const saved = readFileSync(record!);
  await page.getByPlaceholder('Kept').fill('my work');
  await click('Add');
  await restart('SIGKILL', () => writeFileSync(record!, saved));
  await expect.poll(() => page.getByText('+').count()).toBe(1);
  await click('Add');
  expect([await page.getByText('+').count(), await page.locator('.count').textContent()]).toEqual([2, '2']);
  await click('Show');
  expect(await page.locator('.count').textContent()).toBe('my work');
});

test('a tab whose desktop has left memory, as a long frozen one has, works on the next click', async () => {
  const { page, url, desktops, context } = await visit(FORM, {
    settings: { limits: { desktopsInMemory: 1 } },
  });
  await page.getByPlaceholder('Kept').fill('my work');
  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByPlaceholder('Kept').pressSequentially('Still ');
  await expect.poll(() => page.locator('.count').textContent()).toBe('1');
  const other = await context.newPage();
  await other.goto(url);
  await other.getByRole('button', { name: 'Add' }).click();
  await expect.poll(() => desktops.some((desktop) => !desktop.isAlive())).toBe(true);
  await page.getByRole('button', { name: 'Show' }).click();
  await expect.poll(() => page.locator('.count').textContent()).toMatch(/Still /);
  await other.getByRole('button', { name: 'Add' }).click();
  await expect.poll(() => other.locator('.count').textContent()).toBe('2');
});

test('a login renews the cookie before it redirects, and the old one opens nothing', async () => {
  const { page, context, url } = await visit({
    'index.zul': `<button label="Log in" onClick="session.setAttribute('user', 'Ada'); session.renewId(); Executions.sendRedirect('/home.zul')"/>`,
    'home.zul': '<label value="Hello ${sessionScope.user}"/>',
  });
  const [before] = await context.cookies();
  await page.getByRole('button').click();
  await page.getByText('Hello Ada').waitFor();
  expect(
    await (await fetch(`${url}home.zul`, { headers: { cookie: `${before!.name}=${before!.value}` } })).text(),
  ).not.toContain('Ada');
});
