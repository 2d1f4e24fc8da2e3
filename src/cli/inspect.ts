import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { messageOf, UiException } from '../core/errors.js';
import { open } from '../testing/open.js';
import type { TestPage } from '../testing/test-page.js';
import { printTree } from '../testing/tree.js';

export interface InspectOptions {
  root?: string;
  query?: string;
  do?: string[];
  lenient?: boolean;
  json?: boolean;
}

/** The page may be given from the web root, or as a path to its file. */
function locate(page: string, givenRoot: string | undefined): { root: string; path: string } {
  const file = resolve(page);
  const isOutside = relative(resolve(givenRoot ?? '.'), file).startsWith('..');
  const root = resolve(givenRoot ?? (isOutside && existsSync(file) ? dirname(file) : '.'));
  const isFromRoot = existsSync(resolve(root, `./${page}`)) && !isOutside;
  return {
    root,
    path:
      !isFromRoot && existsSync(file) && !relative(root, file).startsWith('..') ? relative(root, file) : page,
  };
}

function readData(text: string, step: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UiException(`The data in "${step}" is not JSON: ${messageOf(error)}.`);
  }
}

function perform(page: TestPage, step: string): Promise<void> {
  const [, verb, rest = ''] = /^\s*(\w+)\s+(.+)$/s.exec(step) ?? [];
  if (verb === 'click' || verb === 'check' || verb === 'uncheck' || verb === 'select' || verb === 'open')
    return page[verb](rest);
  // In these the selector ends at the first space outside brackets.
  const [, selector = '', text = ''] = /^((?:\[[^\]]*\]|[^\s[])+) ?(.*)$/s.exec(rest) ?? [];
  if (verb === 'type') return page.type(selector, text);
  const [, name, data] = /^(\w+)\s*(.*)$/s.exec(text) ?? [];
  if (verb === 'fire' && name) return page.fire(selector, name, data ? readData(data, step) : undefined);
  throw new UiException(
    `"${step}" is no step. Write click, check, uncheck, select or open with a selector, "type SELECTOR TEXT", or "fire SELECTOR EVENT [JSON]".`,
  );
}

export async function inspect(name: string, options: InspectOptions): Promise<void> {
  const { root, path } = locate(name, options.root);
  const page = await open(path, { root, query: options.query, lenient: options.lenient });
  try {
    for (const step of options.do ?? []) await perform(page, step);
    process.stdout.write(options.json ? `${JSON.stringify(page.tree(), null, 2)}\n` : printTree(page.tree()));
  } finally {
    for (const warning of page.warnings) console.warn(`warning: ${warning}`);
    await page.close();
  }
}
