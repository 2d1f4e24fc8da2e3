import { expect, onTestFinished } from 'vitest';
import { createApp } from '../../../src/index.js';
import { makeRoot, openPage } from '../../support/pages.js';
import { serve } from '../../support/server.js';
import { example, importing, labelsOf } from '../example.js';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs a host's program, whose `createApp` serves these files on a free port of loopback. Gives the page that it served. */
async function runHost(program: string, files, given = {}) {
  let html = '';
  const create = async (options) => {
    const app = await createApp({ ...options, root: makeRoot(files) });
    onTestFinished(() => app.close());
    const listen = async () => (html = await (await fetch((await app.listen(0, '127.0.0.1')).url)).text());
    return { listen, close: () => app.close() };
  };
  const names = { createApp: create, ...given };
  await AsyncFunction(...Object.keys(names), program.replace(/^import .*/gm, ''))(...Object.values(names));
  return html;
}

example('own-server', 'a program serves under a prefix', ['app.listen'], async (program) => {
  expect(await runHost(program, '<label value="Up"/>')).toContain('/admin/_zk/');
});

example(
  'own-server',
  'a class gets the services and the user',
  ['create:', 'class Orders'],
  async (program, code) => {
    const files = {
      'index.zul': `<label viewModel="@init('./Orders.ts')" value="@load(vm.user.name += ' of ' += vm.services.shop)"/>`,
      'Orders.ts': importing('WireVariable', code),
    };
    const given = { services: { shop: 'Elm Tools' }, accounts: { userOf: () => ({ name: 'Ann' }) } };
    expect(await runHost(`${program}\nawait app.listen();`, files, given)).toContain('Ann of Elm Tools');
  },
);

example('settings', 'they load', ['defineConfig'], async (settings) => {
  const { url } = await serve({ 'zelkova.config.ts': settings, 'index.zul': '<div/>' });
  const html = await (await fetch(url)).text();
  expect([html.includes('data-theme="light"'), html.includes('/site.css')]).toEqual([true, true]);
});

example(
  'security',
  'only a user who has logged in gets the page',
  ['authorize', 'renewId'],
  async (settings, code) => {
    const login = await openPage({
      'zelkova.config.ts': importing('defineConfig', settings),
      'index.zul': '<label value="Hello ${user}"/>',
      'login.zul': `<button><attribute name="onClick">const user = 'Ann';\n${code}</attribute></button>`,
    });
    expect(login.redirect).toBe('/login.zul');
    await login.click('button');
    expect(labelsOf(await openPage({}, { tabOf: login }))).toEqual(['Hello Ann']);
  },
);

// The tests have no nginx, so this holds its settings against the server's.
example('deployment', "nginx's limit and route are the server's", ['upstream'], async (configuration) => {
  const { url, desktops } = await serve('<div/>', { metrics: true });
  await (await fetch(url)).text();
  const [, megabytes] = /client_max_body_size (\d+)m/.exec(configuration)!;
  const [, route] = /location = \/(\S+)/.exec(configuration)!;
  expect(desktops[0].webApp.limits.uploadBytes).toBe(Number(megabytes) * 2 ** 20);
  expect((await fetch(url + route)).status).toBe(200);
});
