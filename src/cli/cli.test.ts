import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeRoot } from '../../test/support/pages.js';

const CLI = join(import.meta.dirname, '../../dist/cli.js');
const zelkova = (cwd: string, ...args: string[]) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });

const FILES = {
  'web/index.zul':
    '<div apply="./Greeter.ts"><textbox id="name" value="${param.who}"/><button id="hello"/></div>',
  'web/Greeter.ts': `import { Label, Listen, SelectorComposer, Textbox, Wire } from 'zelkova';
export default class Greeter extends SelectorComposer {
  @Wire() name!: Textbox;
  @Listen('onClick = #hello') greet(): void { this.self.appendChild(new Label('Hello ' + this.name.value)); }
}`,
  'web/careless.zul':
    '<zscript>void Promise.reject(new Error("forgotten")); setTimeout(() => null.value);</zscript>',
  'web/zelkova.config.ts': `const note = (fields, text) => console.error('own log:', String(fields.err), text);
export default { logger: { debug() {}, info() {}, warn: note, error: note } };`,
  'web/broken.zul': '<div>\n  <buton/>\n</div>',
};

test('inspect prints the tree after the steps', () => {
  const root = makeRoot(FILES);
  const steps = ['--do', 'type #name Ada Lovelace', '--do', 'click #hello'];
  expect(zelkova(root, 'inspect', 'index.zul', '--root', 'web', ...steps).stdout).toBe(
    'div\n  textbox#name value="Ada Lovelace"\n  button#hello\n  label value="Hello Ada Lovelace"\n',
  );
  const [tree] = JSON.parse(zelkova(root, 'inspect', 'web/index.zul', '--query', 'who=Bo', '--json').stdout);
  expect(tree.children[0]).toEqual({ tag: 'textbox', id: 'name', props: { value: 'Bo' }, children: [] });
});

test.each([
  [['inspect', 'broken.zul', '--root', 'web'], /^broken\.zul:2:\d+: .*Did you mean "button"/],
  [['inspect', 'web/index.zul', '--do', 'push #hello'], /"push #hello" is no step/],
  [
    ['inspect', 'web/index.zul', '--do', 'fire #name onOK {a}'],
    /^The data in "fire #name onOK \{a\}" is not JSON/,
  ],
  [['dev', 'nowhere'], /nowhere is not a folder/],
  [['start', '--port', 'many'], /A port is a number/],
])('%j fails with a message', (args, message) => {
  const { status, stderr } = zelkova(makeRoot(FILES), ...args);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test.each(['dev', 'start'])(
  '%s serves a composer, outlives a careless page, and stops on SIGTERM',
  async (command) => {
    const root = makeRoot(FILES);
    const host = command === 'start' ? ['--host', '127.0.0.1'] : [];
    const server = spawn(process.execPath, [CLI, command, 'web', '--port', '0', ...host], { cwd: root });
    onTestFinished(() => void server.kill('SIGKILL'));
    let log = '';
    server.stderr.on('data', (chunk) => (log += chunk));
    const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
    await fetch(`${url}careless`);
    await expect.poll(() => log).toMatch(/forgotten[^]*threw outside any event/);
    expect(log.includes('own log: Error: forgotten')).toBe(command === 'start');
    expect(await (await fetch(`${url}?who=Ada`)).text()).toContain('Ada');
    expect(zelkova(root, command, 'web', '--port', new URL(url).port, ...host).stderr).toContain('is in use');
    server.kill('SIGTERM');
    expect(await once(server, 'exit')).toEqual([0, null]);
  },
);
