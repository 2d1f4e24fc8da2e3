import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { schemaOf } from '../../scripts/build/schema.js';
import { makeRoot } from '../../test/support/pages.js';
import * as api from '../api.js';

const CLI = resolve('dist/cli.js');
const node = (cwd: string, ...args: string[]) => promisify(execFile)(process.execPath, args, { cwd });

test('init writes an application that depends on a packed copy, and passes its own test', async () => {
  const folder = join(makeRoot({}), 'My Shop');
  await node('.', CLI, 'init', folder);
  const { name, dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  expect(name).toBe('my-shop');
  expect(existsSync(join(folder, dependencies.zelkova.replace('file:', '')))).toBe(true);

  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/zelkova'), 'junction');
  expect((await node(folder, '--test', '--test-reporter=tap')).stdout).toContain('# pass 1');
}, 180_000);

test('init leaves a folder with files in it alone', async () => {
  const folder = makeRoot({ 'notes.txt': '' });
  await expect(node('.', CLI, 'init', folder)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is not empty'),
  });
  expect(readdirSync(folder)).toEqual(['notes.txt']);
});

test('the schema declares all that it refers to, with the children and the choices of the tables', () => {
  const schema: string = schemaOf(api);
  expect(parseXml(schema).root?.name).toBe('xs:schema');
  const declared = Array.from(
    schema.matchAll(/<xs:(?:element|attributeGroup) name="([^"]+)/g),
    ([, name]) => name,
  );
  const referred = new Set(Array.from(schema.matchAll(/ ref="([^"]+)/g), ([, name]) => name));
  expect([...referred].filter((name) => !declared.includes(name))).toEqual([]);
  expect(new Set(declared).size).toBe(declared.length);
  const rows = schema.split('\n').find((line) => line.startsWith('<xs:element name="rows"'));
  expect(rows).toContain('ref="row"');
  expect(rows).not.toContain('ref="button"');
  expect(schema).toContain('<xs:enumeration value="highlighted"/>');
});
