import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TreeNode } from '../../src/testing/tree.js';

// Reads the .cases files, whose form is described in README.md.

export interface Case {
  file: string;
  name: string;
  files: Record<string, string>;
  query: string;
  steps: { verb: string; selector: string; text: string }[];
  expected: string;
}

const FOLDER = join(import.meta.dirname, 'cases');
const STATE = 'value label content title visible checked selected open disabled sclass'.split(' ');
const NOT_PROPERTIES = 'id class apply use forward fulfill viewModel macroURI'.split(' ');
/** These only repeat a property that is compared elsewhere. */
const MIRRORS =
  'listitem.label treeitem.label treerow.label tabpanel.selected tabpanel.visible radio.selected'.split(' ');

function readCase(file: string, text: string): Case {
  const [head, ...sections] = text.trimEnd().split('\n--- ');
  const [name, ...page] = head.split('\n');
  const result: Case = {
    file,
    name,
    files: { 'index.zul': page.join('\n') },
    query: '',
    steps: [],
    expected: '',
  };
  for (const section of sections) {
    const [title, ...lines] = section.split('\n');
    if (title === 'query') result.query = lines.join('');
    else if (title.startsWith('file ')) result.files[title.slice('file '.length)] = lines.join('\n');
    else if (title !== 'do') result.expected = section.trimEnd();
    else {
      result.steps = lines.map((line) => {
        const [verb, selector, ...words] = line.split(' ');
        return { verb, selector, text: words.join(' ') };
      });
    }
  }
  return result;
}

export const cases = readdirSync(FOLDER).flatMap((file) =>
  readFileSync(join(FOLDER, file), 'utf8')
    .split(/^=== /m)
    .slice(1)
    .map((text) => readCase(file, text)),
);

export const markupOf = (one: Case) => Object.values(one.files).join('\n');

/** The tree in the form of a case: the usual state, and every property that the case's markup names. */
export function printTree(one: Case, roots: TreeNode[]) {
  const named = [...markupOf(one).matchAll(/\s([a-z]\w*)=["']|<attribute name="(\w+)"/g)].map(
    (match) => match[1] ?? match[2],
  );
  const compared = [...new Set([...STATE, ...named])].filter((name) => !NOT_PROPERTIES.includes(name)).sort();
  const print = ({ tag, id, props, children }: TreeNode, indent: string): string[] => {
    const shown = compared
      .filter(
        (name) =>
          ['string', 'number', 'boolean'].includes(typeof props[name]) && !MIRRORS.includes(`${tag}.${name}`),
      )
      .map((name) => ` ${name}=${JSON.stringify(String(props[name]))}`);
    return [
      `${indent}${tag}${id ? `#${id}` : ''}${shown.join('')}`,
      ...children.flatMap((child) => print(child, `${indent}  `)),
    ];
  };
  return ['tree', ...roots.flatMap((root) => print(root, ''))].join('\n');
}
