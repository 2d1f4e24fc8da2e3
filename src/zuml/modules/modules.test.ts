import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { MissingPartException, UiException } from '../../core/errors.js';
import {
  importApplicationModule,
  importedApplicationModule,
  importFrom,
  loadedApplicationModules,
  provideModule,
  reloadApplicationModules,
} from './index.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'zelkova modules é ')));
afterAll(() => rmSync(scratch, { recursive: true }));

function folder(files) {
  const root = mkdtempSync(join(scratch, 'app'));
  const path = (name) => join(root, name);
  const write = (name, text) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  return { path, write, load: (name) => importApplicationModule(path(name)) };
}

const PROJECTS = [
  ['no package.json', {}],
  [
    'a CommonJS project',
    {
      'package.json': '{ "type": "commonjs" }',
      'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
    },
  ],
];
const APPLICATION = {
  'Greeter.ts': `import { Mark } from 'zelkova';
    import { one, type Shape } from './one.js';
    import { two } from './lib';
    export const sum = await Promise.resolve(one + two);
    export default class Greeter { @Mark accessor name: Shape = 'x'; }`,
  'one.ts': 'export type Shape = string; export const one: number = 1;',
  'lib/index.js': 'export const two = 2;',
};
const Mark = (_value, context) => void (context.metadata.marked = context.name);

describe('under a test runner', () => {
  provideModule('zelkova', { Mark });

  test.each(PROJECTS)('loads TypeScript with %s', async (_name, project) => {
    const { load, path } = folder({ ...APPLICATION, ...project });
    expect(importedApplicationModule(path('Greeter.ts'))).toBeNull();
    const module = await load('Greeter.ts');
    expect([module.sum, module.default.name]).toEqual([3, 'Greeter']);
    expect(module.default[Symbol.metadata].marked).toBe('name');
    expect(importedApplicationModule(path('Greeter.ts'))).toBe(module);
    expect(loadedApplicationModules().get(path('one.ts')).one).toBe(1);
  });

  test('imports for a script as from its page', async () => {
    const { path } = folder({
      'a.ts': 'export const a = 1;',
      'data.json': '{ "b": 2 }',
      'node_modules/old/index.js': 'module.exports = typeof require;',
    });
    const from = (specifier) => importFrom(specifier, path('index.zul'));
    expect((await from('./a.js')).a).toBe(1);
    expect((await from('./data.json')).default).toEqual({ b: 2 });
    expect((await from('node:path')).join).toBe(join);
    expect((await from('zelkova')).Mark).toBe(Mark);
    expect((await from('old')).default).toBe('function');
    expect((await from('./node_modules/old/index.js')).default).toBe('function');
    expect(loadedApplicationModules().has(path('node_modules/old/index.js'))).toBe(false);
    await expect(from('absent')).rejects.toThrow(MissingPartException);
    await expect(from('./absent.js')).rejects.toThrow(MissingPartException);
  });

  test('records a module that is imported later', async () => {
    const { load, path } = folder({
      'a.ts': 'export const later = () => import("./b.js");',
      'b.ts': 'export const b = 1;',
    });
    const b = await (await load('a.ts')).later();
    expect(loadedApplicationModules().get(path('b.ts'))).toBe(b);
  });

  test.each([
    ['a syntax error', '\r\nconst é = "€" +;', /bad\.ts:2:16: Syntax error: Unexpected ";"/],
    ['a throw', 'type A = 1;\n\n  throw new Error("no");\nexport const b = 0;', /bad\.ts:3:9: no/],
    [
      'a missing file',
      '\n\nimport "./gone.js"; export const b = 0;',
      /bad\.ts:3:9: There is no file .*gone\.js/,
    ],
    [
      'a missing export',
      '\n\nimport { Mrak } from "zelkova"; export const b = Mrak;',
      /bad\.ts:3:23: .*Mrak/,
    ],
    [
      'a throw in a cycle',
      'import "./cycle.js";\nthrow new Error("no"); export const b = 0;',
      /bad\.ts:2:7: no/,
    ],
  ])('places %s, and tries again once it is mended', async (_name, bad, message) => {
    const { load, write } = folder({
      'a.ts': 'export { state } from "./state.js"; export { b } from "./bad.js";',
      'state.ts': 'export const state = {};',
      'other.ts': 'await new Promise(setImmediate); export { state } from "./state.js";',
      'cycle.ts': 'import "./bad.js";',
      'bad.ts': bad,
    });
    const [error, other] = await Promise.all([load('a.ts').catch((thrown) => thrown), load('other.ts')]);
    expect(error).toBeInstanceOf(UiException);
    expect(error).not.toBeInstanceOf(MissingPartException);
    expect(error.message).toMatch(message);
    write('bad.ts', 'import "./cycle.js"; export const b = 1;');
    const mended = await load('a.ts');
    expect(mended.b).toBe(1);
    expect(mended.state).toBe(other.state);
  });

  test('reloads application files, but not packages', async () => {
    const { load, write, path } = folder({
      'a.ts': 'export { b } from "./b.js"; export { default as kept } from "kept";',
      'b.ts': 'export const b = 1;',
      'node_modules/kept/index.js': 'module.exports = {};',
    });
    const before = await load('a.ts');
    write('b.ts', 'export const b = 2;');
    expect((await load('a.ts')).b).toBe(1);
    reloadApplicationModules();
    const after = await load('a.ts');
    expect(after.b).toBe(2);
    expect(after.kept).toBe(before.kept);
    expect([...loadedApplicationModules().keys()]).toEqual([path('b.ts'), path('a.ts')]);
  });
});

describe('bundled, in a process of its own', () => {
  const dist = join(scratch, 'zelkova/dist');
  beforeAll(async () => {
    const outfile = join(dist, 'index.mjs');
    await build({
      entryPoints: [here('index.ts')],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
    });
    cpSync(here('runtime'), join(dist, 'runtime'), { recursive: true });
    symlinkSync(here('../../../node_modules'), join(dist, '../node_modules'), 'junction');
  });

  async function run(files, program) {
    const { path } = folder({
      ...files,
      'host.mjs': `import * as modules from '../zelkova/dist/index.mjs';
        const load = (name) => modules.importApplicationModule(import.meta.dirname + '/' + name);
        modules.provideModule('zelkova', { Mark: ${Mark} });
        console.log(JSON.stringify(await (async () => { ${program} })()));`,
    });
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [path('host.mjs')]);
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }

  test.each(PROJECTS)('loads TypeScript with %s, and lets the process end', async (_name, project) => {
    const program = `const { sum, default: Greeter } = await load('Greeter.ts');
      return [sum, Greeter[Symbol.metadata].marked];`;
    expect(await run({ ...APPLICATION, ...project }, program)).toEqual([3, 'name']);
  });

  test('shares each module with the host program, whoever is first', async () => {
    const files = {
      'early.mjs': 'export const early = {};',
      'a.ts': 'export { early } from "./early.mjs"; export const url = import.meta.url;',
      'bad.ts': 'import "./early.mjs"; throw 1;',
    };
    const program = `const { early } = await import('./early.mjs');
      await load('bad.ts').catch(() => {});
      const a = await load('a.ts');
      const recorded = modules.loadedApplicationModules().get(import.meta.dirname + '/early.mjs');
      return [a.early === early, recorded.early === early, a === (await import('./a.ts')), a.url.includes('?')];`;
    expect(await run(files, program)).toEqual([true, true, true, false]);
  });

  test("leaves the host program's other imports alone", async () => {
    const files = { 'a.ts': '', 'old.js': 'module.exports = typeof require;', 'other.ts': '' };
    const program = `await load('a.ts');
      const failure = (specifier) => import(specifier).catch((error) => error.code);
      return [(await import('./old.js')).default, await failure('./other.js'), await failure('zelkova')];`;
    expect(await run(files, program)).toEqual(['function', 'ERR_MODULE_NOT_FOUND', 'ERR_MODULE_NOT_FOUND']);
  });

  test('shows the lines of the TypeScript in stacks and errors, also after a reload', async () => {
    const files = {
      'a.ts': 'interface A {}\n\nexport function fail(): A {\n    return new Error();\n}',
      'b.ts': 'import { fail } from "./a.js";\nthrow fail();',
    };
    const program = `const before = (await load('a.ts')).fail().stack;
      modules.reloadApplicationModules();
      return [before, (await load('a.ts')).fail().stack, await load('b.ts').catch((error) => error.message)];`;
    expect(await run(files, program)).toEqual(Array(3).fill(expect.stringContaining('a.ts:4:12')));
  });
});
