import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { starterFiles } from '../../../src/cli/starter.js';
import { makeRoot, openPage, type Files } from '../../support/pages.js';
import { example, labelsOf, takeAll } from '../example.js';
import { HOME, textOf } from '../manual.js';

const CLI = join(HOME, 'dist/cli.js');
const STARTER = starterFiles('app', '', '');

/** A project with these files and Zelkova installed. Gives the function that runs Node in it, and tells what that printed. */
function project(files: Files) {
  const cwd = makeRoot({ ...files, 'package.json': STARTER['package.json'] });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(HOME, join(cwd, 'node_modules/zelkova'));
  return (...args: string[]) =>
    promisify(execFile)(process.execPath, args, { cwd })
      .catch((failure) => failure)
      .then(({ stdout, stderr }) => stdout + stderr);
}

example('README', 'the page invites a guest', ['<window', 'class Guests'], async (markup, viewModel) => {
  const page = await openPage({ 'index.zul': markup, 'Guests.ts': viewModel });
  await page.type('textbox', 'the crew');
  await page.fire('textbox', 'onOK');
  await page.click('button[label="OK"]');
  expect(labelsOf(page)).toEqual(['the crew']);
});

example('tutorial', 'the first page works', ['id="note"'], async (markup) => {
  const page = await openPage(markup);
  await page.type('#tool', 'Saw');
  await page.click('#lend');
  expect(page.find('#note').value).toBe('Lent: Saw');
});

function tutorialFiles() {
  const written = textOf('docs/tutorial.md').matchAll(/\*\*([\w/.]+)\*\*:\n\n```\w+\n(.*?)^```/gms);
  return Object.fromEntries([...written].map(([, path, code]) => [path, code]));
}

const TUTORIAL = ['export const store', 'class Loans', '<grid', 'node:test'];
example('tutorial', 'its files pass their own test', TUTORIAL, async () => {
  expect(await project(tutorialFiles())('--test', '--test-reporter=tap')).toContain('# pass 1');
});

// The checker takes seconds to start, so one run serves both pages.
example(
  'checking',
  "the checker prints that, and finds only the tutorial's slip in its files",
  ['$ npx'],
  async (printed) => {
    const tutorial = tutorialFiles();
    const node = project({
      ...tutorial,
      'web/lapse.zul': tutorial['web/loans.zul'].replace('each.tool', 'each.tol'),
      'web/zelkova.config.ts': 'export default {};',
      'web/Orders.ts': "export default class Orders { customer = ''; }",
      'web/orders.zul': `<div viewModel="@init('./Orders.ts')">
      <button lable="Save"/><label value="@load(vm.custmer)"/><button onClik="self.detach()"/></div>`,
    });
    const findingsOf = (text: string) => text.replace(/:\d+:\d+/g, '').match(/^web.*/gm)!;
    expect(findingsOf(await node(CLI, 'check'))).toEqual([
      expect.stringMatching(/^web\/lapse.zul: .*Did you mean "tool"/),
      ...findingsOf(printed),
    ]);
  },
);

example('checking', 'a new project has those settings', ['xml.fileAssociations'], (json) => {
  expect(JSON.parse(json)).toEqual(JSON.parse(STARTER['.vscode/settings.json']));
});

example(
  'testing',
  'the test passes, and inspect prints the same',
  ['vitest', 'inspect'],
  async (code, command) => {
    const node = project({
      'web/index.zul': `<div><textbox id="name"/><label id="greeting"/>
      <button id="hello" onClick="greeting.value = 'Hello ' + name.value"/></div>`,
      'runner.js': `import { equal } from 'node:assert/strict';
      export { test } from 'node:test';
      export const expect = (value) => ({ toBe: (expected) => equal(value, expected) });`,
      'greeting.js': code.replace("'vitest'", "'./runner.js'"),
    });
    const words = [...command.matchAll(/'(.*?)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
    const [tested, inspected] = await Promise.all([
      node('--test-reporter=tap', 'greeting.js'),
      node(CLI, ...words.slice(words.indexOf('inspect'))),
    ]);
    expect(tested).toContain('# pass 1');
    expect(inspected).toContain('label#greeting value="Hello Ada"');
  },
);

// Installing and serving are tested with the commands themselves, in src/cli.
const shell = takeAll('sh');
test("the manual's shell commands name scripts, files and options that exist", () => {
  const scripts = {
    ...JSON.parse(textOf('package.json')).scripts,
    ...JSON.parse(STARTER['package.json']).scripts,
  };
  const definitions = readFileSync(join(HOME, 'src/cli/main.ts'), 'utf8').split(".command('");
  const lacking = (command: string) => {
    const [, script] = /^npm (?:run (?:-s )?|(?=start|test))([\w:]+)/.exec(command) ?? [];
    const [, name, rest] = /(?:zelkova|cli\.js) (\w+)(.*)/.exec(command) ?? [];
    const [, file] = /^node (?:--\S+ )*(\S+)/.exec(command) ?? [];
    if (script) return !(script in scripts);
    if (!name) return file ? !existsSync(join(HOME, file)) : !/^(cd|npm install)\b/.test(command);
    const definition = definitions.find((text) => text.startsWith(`${name}'`));
    return !definition || (rest.match(/--\w+/g) ?? []).some((option) => !definition.includes(`'${option}`));
  };
  const commands = shell.flatMap(({ code }) => code.replace(/(^| )# .*/gm, '').split(/\n|&&/));
  expect(commands.map((command) => command.trim()).filter((command) => command && lacking(command))).toEqual(
    [],
  );
});
