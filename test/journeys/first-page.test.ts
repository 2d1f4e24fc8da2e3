import { expect, test } from 'vitest';
import { settled, visit } from '../support/browser.js';

const FILES = {
  'index.zul': `<window title="Order" border="normal" apply="./Order.ts">
  <textbox id="name" placeholder="Name"/>
  <intbox id="quantity" placeholder="Quantity" value="1"/>
  <checkbox id="gift" label="Gift"/>
  <button label="Shout" onClick="name.value = name.value.toUpperCase()"/>
  <button id="send" label="Send"/>
  <button label="Break" onClick="null.value"/>
  <label id="status"/>
</window>`,
  'Order.ts': `import { Checkbox, Intbox, Label, Listen, Messagebox, SelectorComposer, Textbox, Wire } from 'zelkova';
export default class Order extends SelectorComposer {
  @Wire() name!: Textbox;
  @Wire() quantity!: Intbox;
  @Wire() gift!: Checkbox;
  @Wire() status!: Label;
  @Listen('onClick = #send; onOK = #name')
  async send(): Promise<void> {
    if (!(await Messagebox.confirm(\`Send \${this.quantity.value} to \${this.name.value}?\`))) return;
    this.status.value = this.gift.checked ? 'Sent as a gift' : 'Sent';
  }
}`,
};

const TRANSPORTS = [
  { transport: 'WebSocket', http: false },
  { transport: 'HTTP', http: true },
];

test.each(TRANSPORTS)(
  'a form, a handler, a composer, a confirmation and push work over $transport',
  async ({ http }) => {
    const { page, at, find, change } = await visit(FILES, { http, settings: { basePath: '/a/b' } });
    const posts: string[] = [];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
    await page.getByPlaceholder('Name').fill('Ada');
    await page.getByPlaceholder('Quantity').fill('3');
    await page.getByText('Gift').click();
    await page.getByText('Shout').click();
    await expect.poll(() => at('#name').inputValue()).toBe('ADA');
    await at('#name').press('Enter');
    await page.getByText('Send 3 to ADA?').waitFor();
    await page.getByRole('button', { name: 'OK' }).click();
    await page.getByText('Sent as a gift').waitFor();
    await change(() => (find('#status').value = 'Delivered'));
    expect(await at('#status').textContent()).toBe('Delivered');
    expect(posts.length > 0).toBe(http);
  },
);

test.each([
  [true, /^index\.zul:7:\d+: TypeError/],
  [false, /^Something went wrong/],
])('a handler that throws shows an error, and the page works on (dev: %s)', async (dev, text) => {
  const { page, at, errors } = await visit(FILES, { settings: { dev }, allowErrors: true });
  await page.getByText('Break').click();
  expect(await page.getByRole('alert').textContent()).toMatch(text);
  await page.getByText('Dismiss').click();
  await at('#name').fill('a');
  await page.getByText('Shout').click();
  await expect.poll(() => at('#name').inputValue()).toBe('A');
  expect(errors()).toEqual([expect.stringContaining('index.zul:7:')]);
});

test('changes made before a slow await are shown meanwhile', async () => {
  const { at, desktop } = await visit(
    `<button id="b" label="Go" onClick="self.label = 'Working'; await new Promise((resolve) => desktop.setAttribute('release', resolve)); self.label = 'Done'"/>`,
  );
  await at('#b').click();
  await expect.poll(() => at('#b').textContent()).toBe('Working');
  desktop().getAttribute<() => void>('release')!();
  await expect.poll(() => at('#b').textContent()).toBe('Done');
});

test('with ten tabs over HTTP, each takes clicks and push', async () => {
  const { context, page, url, desktops } = await visit(
    '<button id="b" label="Go" onClick="self.label = `Clicked`"/>',
    { http: true },
  );
  const tabs = [page];
  while (tabs.length < 10) {
    tabs.push(await context.newPage());
    await tabs.at(-1)!.goto(url);
    await settled(tabs.at(-1)!);
  }
  const labels = () => Promise.all(tabs.map((tab) => tab.getByRole('button').textContent()));
  for (const tab of tabs) await tab.getByRole('button').dispatchEvent('click');
  await expect.poll(labels).toEqual(tabs.map(() => 'Clicked'));
  for (const desktop of desktops)
    await desktop.run(() => desktop.firstPage.getFellow('b').setProperty('label', 'Pushed'));
  await expect.poll(labels).toEqual(tabs.map(() => 'Pushed'));
});

test('leaving the page ends its desktop', async () => {
  const { page, desktop } = await visit('<label/>');
  await page.goto('about:blank');
  await expect.poll(() => desktop().isAlive()).toBe(false);
});
