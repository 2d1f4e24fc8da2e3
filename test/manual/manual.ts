import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const HOME = join(import.meta.dirname, '../..');

const inDocs = readdirSync(join(HOME, 'docs')).filter((name) => name.endsWith('.md'));
export const PAGES = ['README.md', 'examples/orders/README.md', ...inDocs.map((name) => `docs/${name}`)];

export const textOf = (page: string) => readFileSync(join(HOME, page), 'utf8');

export interface Block {
  page: string;
  /** `page:line`, for messages. */
  place: string;
  language: string;
  code: string;
}

/** Every fenced block of the manual. */
export const BLOCKS: Block[] = PAGES.flatMap((page) => {
  const text = textOf(page);
  return [...text.matchAll(/^ *```(\w*).*\n([^]*?)^ *```/gm)].map(({ 1: language, 2: code, index }) => ({
    page,
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    language,
    code,
  }));
});
