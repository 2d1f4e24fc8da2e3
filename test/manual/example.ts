import { test } from 'vitest';
import { openPage, type Files } from '../support/pages.js';
import { BLOCKS, type Block } from './manual.js';

const taken = new Set<Block>();

/** Registers a test of some blocks of a page. Each snippet picks the one block that contains it. */
export function example(
  page: string,
  title: string,
  snippets: string[],
  run: (...codes: string[]) => Promise<void> | void,
) {
  const path = page === 'README' ? 'README.md' : `docs/${page}.md`;
  const matches = snippets.map((snippet) =>
    BLOCKS.filter((block) => block.page === path && block.code.includes(snippet)),
  );
  for (const block of matches.flat()) taken.add(block);
  test(`${path}: ${title}`, () => {
    const unclear = snippets.find((_, index) => matches[index].length !== 1);
    if (unclear) throw new Error(`Exactly one example in ${path} must contain: ${unclear}`);
    return run(...matches.map(([{ code }]) => code));
  }, 180_000);
}

/** The blocks that no test has asked for so far. */
export const untested = () => BLOCKS.filter((block) => !taken.has(block));

/** For a test that covers every block of a language which has no test of its own. */
export function takeAll(language: string) {
  const blocks = untested().filter((block) => block.language === language);
  for (const block of blocks) taken.add(block);
  return blocks;
}

/** The markup, after a script that gives it its variables. */
export const after = (script: string, markup: string) =>
  `<zk><zscript><![CDATA[${script}]]></zscript>${markup}</zk>`;

/** Runs statements as the handler of a button beside the markup. */
export async function runBeside(markup: string, code: string, files: Files = {}) {
  const button = `<button id="run"><attribute name="onClick"><![CDATA[${code}]]></attribute></button>`;
  const page = await openPage({ ...files, 'index.zul': `<zk>${markup}${button}</zk>` });
  await page.click('#run');
  return page;
}

/** A module from an example that leaves out its imports. */
export const importing = (names: string, code: string) => `import { ${names} } from 'zelkova';\n${code}`;

export const labelsOf = (page) => page.findAll('label').map((label) => label.value.trim());
