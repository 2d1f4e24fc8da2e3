import { readdirSync, readFileSync } from 'node:fs';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { makeRoot } from '../../test/support/pages.js';
import { serve } from '../../test/support/server.js';
import { loadByHand, rawGet } from '../../test/support/wire.js';
import { createApp } from '../index.js';

const assetsOf = (html: string) =>
  [...html.matchAll(/"\.?\/?([^"]*_zk\/assets\/[^"]+)"/g)].map((match) => match[1]!);

test('a page comes with a strict policy and a guarded cookie', async () => {
  const { url } = await serve('<label value="a"/>');
  const [first, second] = [await loadByHand(url), await loadByHand(url)];
  const policy = first.response.headers.get('content-security-policy')!;
  expect(policy).toMatch(
    /^script-src 'self' 'nonce-[\w-]{22}'; object-src 'none'; base-uri 'none'; frame-ancestors 'self'$/,
  );
  expect(second.response.headers.get('content-security-policy')).not.toBe(policy);
  expect(first.response.headers.get('set-cookie')).toMatch(
    /^zelkova\.session=[\w-]{12}\.[\w-]{32}; Path=\/; HttpOnly; SameSite=Lax$/,
  );
  expect(first.response.headers.get('cache-control')).toBe('no-store');
});

test('a browser keeps its session, and cannot choose the id of a new one', async () => {
  const { url, desktops } = await serve('<label/>');
  const { cookie } = await loadByHand(url);
  expect((await loadByHand(url, '', cookie)).response.headers.get('set-cookie')).toBeNull();
  expect(desktops[1]!.session).toBe(desktops[0]!.session);
  expect((await loadByHand(url, '', 'zelkova.session=mine')).cookie).not.toContain('mine');
});

test("a user's text cannot leave the title or the data of the page", async () => {
  const { url } = await serve('<?page title="${param.t}"?><label value="${param.t}"/>');
  const { html, boot } = await loadByHand(url, `?t=${encodeURIComponent('</title></script><b>')}`);
  expect(html).not.toContain('<b>');
  expect(JSON.stringify(boot.update)).toContain('</title></script><b>');
});

test("the engine's files are hashed, precompressed and cached for good", async () => {
  const { url, port } = await serve('<label/>');
  const [entry] = assetsOf((await loadByHand(url)).html);
  expect(entry).toMatch(/-[A-Z\d]{8}\.js$/);
  for (const [accepted, encoding] of [
    ['gzip, br', 'br'],
    ['gzip, br;q=0', 'gzip'],
    ['', undefined],
  ] as const) {
    const { headers } = await rawGet(port, `/${entry}`, { 'accept-encoding': accepted });
    expect([headers['content-encoding'], headers['cache-control']]).toEqual([
      encoding,
      'public, max-age=31536000, immutable',
    ]);
  }
});

test('a form loads at most 45 kB of gzipped script and style', async () => {
  const { url } = await serve(
    '<window title="A"><vlayout><hlayout><label/><textbox/><intbox/><checkbox/><button/></hlayout></vlayout></window>',
  );
  let size = 0;
  for (const asset of assetsOf((await loadByHand(url)).html))
    size += gzipSync(await (await fetch(url + asset)).text()).length;
  expect(size).toBeGreaterThan(10_000);
  expect(size).toBeLessThanOrEqual(45_000);
});

test("all of the browser's files together are at most 170 kB gzipped", () => {
  const folder = new URL('../../dist/client/', import.meta.url);
  const sizes = readdirSync(folder)
    .filter((name) => /\.(js|css)$/.test(name))
    .map((name) => gzipSync(readFileSync(new URL(name, folder))).length);
  expect(sizes.length).toBeGreaterThan(10);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(170_000);
});

const BROKEN = { 'index.zul': '<div>\n  <button lable="Go"/>\n</div>', 'fine.zul': '<label/>' };

test('in development a broken page shows its place, its cause and the likely fix', async () => {
  const { url } = await serve(BROKEN);
  const response = await fetch(url);
  expect(response.status).toBe(500);
  expect(await response.text()).toMatch(
    /index\.zul:2:11: .*button.* has no property .*lable.*Did you mean .*label/,
  );
  expect((await fetch(`${url}fine`)).status).toBe(200);
});

test('in production it shows only an id, and the log has the rest', async () => {
  const { url, errors, root } = await serve(BROKEN, { dev: false });
  const body = await (await fetch(url)).text();
  expect(body).toMatch(/The reference for support is [\w-]{8}/);
  for (const secret of ['lable', 'index.zul', root]) expect(body).not.toContain(secret);
  expect(errors()).toEqual([expect.stringContaining('index.zul:2:11')]);
});

test('a redirect while the page loads is an HTTP redirect below the base path', async () => {
  const { port, desktops } = await serve('<zscript>Executions.sendRedirect("/log in?to=é")</zscript>', {
    basePath: '/a/b',
  });
  const { status, headers } = await rawGet(port, '/a/b/');
  expect([status, headers.location]).toEqual([302, '/a/b/log%20in?to=%C3%A9']);
  expect(desktops[0]!.isAlive()).toBe(false);
});

test('a session has a limited number of desktops, and the refusal names the limit', async () => {
  const { url } = await serve('<label/>', { limits: { desktopsPerSession: 1 } });
  const { cookie } = await loadByHand(url);
  const refused = await fetch(url, { headers: { cookie } });
  expect([refused.status, await refused.text()]).toEqual([
    429,
    expect.stringContaining('desktopsPerSession'),
  ]);
  expect((await fetch(url)).status).toBe(200);
});

test('a desktop that never connects is let go', async () => {
  const { url, desktops } = await serve('<label/>', { limits: { unconnectedMs: 20 } });
  await loadByHand(url);
  await expect.poll(() => desktops[0]!.isAlive()).toBe(false);
});

test("as middleware it leaves other paths to the host, and shares the host's server", async () => {
  const app = await createApp({ root: makeRoot('<label id="l"/>'), basePath: '/admin' });
  const server = createServer((request, response) =>
    app.handler(request, response, () => response.end('host')),
  );
  app.attach(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(async () => {
    await app.close();
    server.close().closeAllConnections();
  });
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  expect(await (await fetch(`${origin}/api/orders`)).text()).toBe('host');
  expect((await fetch(`${origin}/admin`)).url).toBe(`${origin}/admin/`);
  const page = await loadByHand(`${origin}/admin/`);
  const link = await page.connect();
  link.send({ ack: 1, first: 1, events: [] });
  await expect.poll(() => link.messages).toEqual([{ notice: 'alive' }]);
});

test.each([
  [{ them: 'dark' }, 'there is no setting "them". Did you mean "theme"?'],
  [{ theme: 'blue' }, 'the setting "theme" must be one of auto, light, dark, but is "blue"'],
  [{ limits: { components: -1 } }, 'the setting "limits.components" must be a number above 0'],
  [{ timeZone: 'Mars/Olympus' }, 'must be a time zone'],
])('a wrong setting is refused with its file: %j', async (settings, message) => {
  const root = makeRoot({
    'zelkova.config.ts': `import { defineConfig } from 'zelkova'; export default defineConfig(${JSON.stringify(settings)});`,
  });
  await expect(createApp({ root })).rejects.toThrow(
    new RegExp(`^zelkova.config.ts: .*${message.replace('?', '.')}`),
  );
});
