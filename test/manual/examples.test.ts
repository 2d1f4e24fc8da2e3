import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { makeRoot, openPage } from '../support/pages.js';

const HOME = join(import.meta.dirname, '../..');
const PAGES = ['README.md', ...readdirSync(join(HOME, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const textOf = (page: string) => readFileSync(join(HOME, page), 'utf8');
const blocksOf = (page: string, language: string) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

test("the README's page invites a guest", async () => {
  const [[markup], [viewModel]] = [blocksOf('README.md', 'xml'), blocksOf('README.md', 'ts')];
  const page = await openPage({ 'index.zul': markup, 'Guests.ts': viewModel });
  await page.type('textbox', 'the crew');
  await page.fire('textbox', 'onOK');
  await page.click('button[label="OK"]');
  expect(page.findAll('label').map((label) => label.value)).toEqual(['the crew']);
});

test("the tutorial's first page works, and its files pass the checker and its own test", async () => {
  const first = await openPage(blocksOf('docs/tutorial.md', 'xml')[0]);
  await first.type('#tool', 'Saw');
  await first.click('#lend');
  expect(first.find('#note').value).toBe('Lent: Saw');

  const written = textOf('docs/tutorial.md').matchAll(/\*\*([\w/.]+)\*\*:\n\n```\w+\n(.*?)^```/gms);
  const files = Object.fromEntries([...written].map(([, path, code]) => [path, code]));
  const cwd = makeRoot({ ...files, 'package.json': '{ "type": "module" }' });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(HOME, join(cwd, 'node_modules/zelkova'));
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(node(join(HOME, 'dist/cli.js'), 'check', 'web', '--root', 'web')).toContain('nothing found');
  expect(node('--test', '--test-reporter=tap')).toContain('# pass 1');
});

test('every link of the manual leads to a file and a heading', () => {
  const anchorsOf = (page: string) =>
    [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...textOf(page)
        .replace(/```.*?```|`[^`\n]*`/gs, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(HOME, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
