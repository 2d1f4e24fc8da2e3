import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { open, type OpenOptions } from '../../src/testing/index.js';

export type Files = Record<string, string | Uint8Array>;

/** A web root with these files, which goes when the test ends. Markup alone becomes index.zul. */
export function makeRoot(files: Files | string) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'zelkova-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(typeof files === 'string' ? { 'index.zul': files } : files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

/** Opens index.zul in the test driver, and closes it when the test ends. */
export async function openPage(files: Files | string, options: OpenOptions = {}) {
  const page = await open('index.zul', { root: makeRoot(files), ...options });
  onTestFinished(() => page.close());
  return page;
}
