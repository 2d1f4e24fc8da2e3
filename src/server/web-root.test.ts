import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeRoot } from '../../test/support/pages.js';
import { serve } from '../../test/support/server.js';
import { rawGet } from '../../test/support/wire.js';

const SECRET = 'top secret';
const FILES = {
  'index.zul': '<?script src="/named.js"?><label value="home"/>',
  'orders/list.zul': '<label value="list"/>',
  'orders/index.zul': '<label value="orders"/>',
  'site.css': 'a {}',
  'img/a b.png': 'picture',
  'named.js': 'named',
  'public/data.json': '{}',
  'downloads/terms.pdf': 'terms',
  'public/page.zul': `<label value="shown"/><!-- ${SECRET} -->`,
  'db.js': SECRET,
  'Orders.ts': SECRET,
  'data.json': SECRET,
  'publicity/plan.json': SECRET,
  '_part.zul': `<label value="${SECRET}"/>`,
  '_private/logo.png': SECRET,
  '.env': SECRET,
  '.zelkova/state.css': SECRET,
  'public/.hidden': SECRET,
  'WEB-INF/page.zul': `<label value="${SECRET}"/>`,
  'node_modules/x/style.css': SECRET,
  'zelkova.config.ts': `export default { static: ['downloads'] }; // ${SECRET}`,
};

test('serves pages by their usual names, and the files that the rules allow', async () => {
  const { url } = await serve(FILES);
  const expected = {
    '': 'home',
    'orders/list.zul': 'list',
    'orders/list': 'list',
    'orders/': 'orders',
    orders: 'orders',
    'public/page.zul': 'shown',
    'site.css': 'a {}',
    'img/a%20b.png': 'picture',
    'named.js': 'named',
    'public/data.json': '{}',
    'downloads/terms.pdf': 'terms',
  };
  for (const [path, text] of Object.entries(expected)) {
    const response = await fetch(url + path);
    expect([path, response.status]).toEqual([path, 200]);
    const body = await response.text();
    expect(body).toContain(text);
    expect(body).not.toContain(SECRET);
  }
});

test('no spelling of a path reaches source, settings, state or a file outside the root', async () => {
  const { port, root } = await serve(FILES);
  const outside = makeRoot({ 'outside.css': SECRET });
  symlinkSync(join(outside, 'outside.css'), join(root, 'escape.css'));
  symlinkSync(join(root, 'Orders.ts'), join(root, 'disguised.css'));
  symlinkSync(join(root, 'WEB-INF'), join(root, 'inf'));
  const paths =
    `/db.js /Orders.ts /data.json /publicity/plan.json /_part.zul /_part /%5Fpart.zul /_private/logo.png /.env
    /.zelkova/state.css /public/.hidden /WEB-INF/page.zul /web-inf/page.zul /node_modules/x/style.css /zelkova.config.ts
    /public/../Orders.ts /public/%2e%2e/Orders.ts /public/..%2fOrders.ts /public/..%5cOrders.ts /public/%252e%252e/Orders.ts
    /Orders.ts%00.css /Orders.ts/.css /Orders.ts?.css /Orders.ts;.css //Orders.ts /index.zul::$DATA /index.zul. /%
    /../${outside.split('/').at(-1)}/outside.css /escape.css /disguised.css /inf/page.zul /_zk/assets/../../index.js
    /_zk/assets/manifest.json /${'a'.repeat(5000)}.css /site.css/x.css`.split(/\s+/);
  for (const path of paths) {
    const { status, body } = await rawGet(port, path);
    expect([path, status, body.includes(SECRET)]).toEqual([path, 404, false]);
  }
});

test('a file answers ranges and conditional requests', async () => {
  const { port } = await serve({ 'film.mp4': '0123456789' });
  const part = await rawGet(port, '/film.mp4', { range: 'bytes=2-4' });
  expect([part.status, part.body, part.headers['content-type']]).toEqual([206, '234', 'video/mp4']);
  expect((await rawGet(port, '/film.mp4', { 'if-none-match': String(part.headers.etag) })).status).toBe(304);
});
