import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { AppOptions } from '../../src/index.js';
import { newTab, settled } from '../support/browser.js';
import type { Files } from '../support/pages.js';
import { startProxy, type Fate, type ProxyRules } from '../support/proxy.js';
import { serve } from '../support/server.js';

const LOG = `<div>
  <button forEach="a, b, c" label="\${each}" onClick="log.appendChild(new Label(self.label))"/>
  <button label="slow">
    <attribute name="onClick">
      log.appendChild(new Label('('));
      await new Promise((resolve) => desktop.setAttribute('release', resolve));
      log.appendChild(new Label(')'));
    </attribute>
  </button>
  <div id="log" sclass="log"/>
</div>`;

async function behindProxy(
  rules: Partial<ProxyRules> = {},
  files: Files | string = LOG,
  settings: AppOptions = {},
  path = '',
) {
  const server = await serve(files, settings);
  const proxy = await startProxy({ target: () => server.port, ...rules });
  const tab = await newTab();
  const { page } = tab;
  await page.goto(proxy.url + path);
  await settled(page);
  const desktop = server.desktops[0]!;
  return {
    ...tab,
    proxy,
    desktop,
    click: (name: string) => page.getByRole('button', { name, exact: true }).dispatchEvent('click'),
    shown: () => page.locator('.log').textContent(),
    logged: () =>
      desktop.firstPage
        .getFellow('log')
        .children.map((label) => label.getProperty('value'))
        .join(''),
  };
}

/** Gives the first message that matches this fate. */
function first(direction: string, pattern: RegExp, fate: Fate): ProxyRules['fate'] {
  let isPast = false;
  return (way, message) => {
    if (isPast || way !== direction || !pattern.test(message)) return 'pass';
    isPast = true;
    return fate;
  };
}

const TRANSPORTS = [
  { transport: 'WebSocket', refusesUpgrades: false },
  { transport: 'HTTP', refusesUpgrades: true },
];

test.each(TRANSPORTS)(
  'a link cut before, during or after a handler: it runs once and its reply arrives ($transport)',
  async ({ refusesUpgrades }) => {
    const { proxy, desktop, click, shown, logged } = await behindProxy({ refusesUpgrades });
    proxy.rules.fate = first('up', /onClick/, 'cut');
    await click('a');
    await expect.poll(shown).toBe('a');

    await click('slow');
    await expect.poll(logged).toBe('a(');
    proxy.cutAll();
    desktop.getAttribute<() => void>('release')!();
    await expect.poll(shown).toBe('a()');

    proxy.rules.fate = first('down', /"create"/, 'cut');
    await click('b');
    await expect.poll(shown).toBe('a()b');
    expect(logged()).toBe('a()b');
  },
);

test('when a proxy swallows messages without closing, the browser notices, and its events arrive in order', async () => {
  const { page, proxy, click, shown } = await behindProxy();
  await click('a');
  await settled(page);
  let isSwallowing = true;
  proxy.rules.fate = () => (isSwallowing ? 'drop' : 'pass');
  page.on('websocket', () => (isSwallowing = false));
  for (const name of ['b', 'c', 'a']) await click(name);
  await expect.poll(shown, { timeout: 30_000 }).toBe('abca');
});

test.each(TRANSPORTS)(
  'under loss, duplication, delay and bad gateways, browser and server end equal ($transport)',
  async ({ refusesUpgrades }) => {
    const { page, proxy, click, shown, logged } = await behindProxy({ refusesUpgrades });
    const fates = fc.sample(
      fc.constantFrom<Fate>('pass', 'pass', 'pass', 'pass', 'twice', 'twice', 'cut', 5, 40),
      { seed: 3, numRuns: 120 },
    );
    // A loss is noticed only after a silence, so there are few.
    fates[7] = fates[16] = 'drop';
    proxy.rules.fate = () => fates.shift() ?? 'pass';
    const names = fc.sample(fc.constantFrom('a', 'b', 'c'), { seed: 4, numRuns: 60 });
    for (const [index, name] of names.entries()) {
      await click(name);
      if (index % 6 === 5) await expect.poll(logged, { timeout: 40_000 }).toHaveLength(index + 1);
    }
    await expect.poll(shown, { timeout: 40_000 }).toBe(names.join(''));
    await settled(page);
    expect([logged(), fates.length < 100]).toEqual([names.join(''), true]);
  },
);

test('the user sees when the page is offline, and a tab that comes back tries at once', async () => {
  const { page, proxy, click, shown } = await behindProxy();
  await click('a');
  await settled(page);
  proxy.rules.refusesUpgrades = true;
  proxy.rules.intercept = (_request, response) => Boolean(response.destroy());
  proxy.cutAll();
  await click('b');
  await page.getByText('You are offline').waitFor();

  // With its timers stopped, only the event can make it try again.
  await page.evaluate(() => {
    const last = Number(setTimeout(() => {}));
    for (let timer = 0; timer <= last; timer++) clearTimeout(timer);
    window.setTimeout = (() => 0) as never;
  });
  Object.assign(proxy.rules, { refusesUpgrades: false, intercept: undefined });
  await expect
    .poll(async () => {
      await page.evaluate(() => dispatchEvent(new Event('online')));
      return shown();
    })
    .toBe('ab');
  expect(await page.getByText('You are offline').count()).toBe(0);
});

test('a gateway that wants a login gets the user, who is shown no error', async () => {
  const { page, proxy, click } = await behindProxy();
  await click('a');
  await settled(page);
  proxy.rules.refusesUpgrades = true;
  proxy.rules.intercept = (request, response) => {
    if (request.url === '/login')
      response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Please log in</h1>');
    else response.writeHead(302, { location: '/login' }).end();
    return true;
  };
  proxy.cutAll();
  await page.getByText('Please log in').waitFor();
  expect(page.url()).toBe(`${proxy.url}login`);
});

test.each([
  { proxy: 'keeps it', strip: undefined, basePath: '/a/b' },
  { proxy: 'strips it', strip: '/a/b', basePath: '/a/b' },
  { proxy: 'strips it, unknown to the application', strip: '/a/b', basePath: undefined },
])(
  'pages, files, events, uploads and redirects work under a prefix, where the proxy $proxy',
  async ({ strip, basePath }) => {
    const files = {
      'deep/index.zul': `<?link rel="stylesheet" href="/site.css"?><fileupload label="Up" onUpload="Executions.sendRedirect('/on.zul?n=' + event.media.name)"/>`,
      'on.zul':
        '<zscript>Executions.sendRedirect("/deep/end.zul?n=" + execution.getParameter("n"))</zscript>',
      'deep/end.zul': '<label value="${param.n}"/>',
      'site.css': '.z-button { color: rgb(1, 2, 3) }',
    };
    const outside: string[] = [];
    const intercept: ProxyRules['intercept'] = ({ url }) => (
      url!.startsWith('/a/b/') || outside.push(url!),
      false
    );
    const { page, proxy, problems } = await behindProxy(
      { strip, intercept },
      files,
      { basePath },
      'a/b/deep',
    );
    expect(await page.getByRole('button').evaluate((button) => getComputedStyle(button).color)).toBe(
      'rgb(1, 2, 3)',
    );
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'x.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
    await page.locator('.z-label', { hasText: 'x.txt' }).waitFor();
    expect([page.url(), outside, problems]).toEqual([`${proxy.url}a/b/deep/end.zul?n=x.txt`, [], []]);
  },
);

test('input that nothing listens to reaches the server without another event', async () => {
  const { page, desktop } = await behindProxy({}, '<textbox id="note"/>');
  await page.getByRole('textbox').fill('Call back');
  await page.getByRole('textbox').blur();
  await expect.poll(() => desktop.firstPage.getFellow('note').value).toBe('Call back');
});
