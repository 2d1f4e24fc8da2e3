import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { filesUnder, PAGE_FILE } from './roots.js';

const CODE_FILE = /\.m?[jt]s$/;
const MARKUP_ID = /\sid\s*=\s*["']([\w$-]+)/g;
const CODE_ID = /(?:setId\(|\.id\s*=|\bid:)\s*["'`]([\w$-]+)/g;
const GIVEN_NAMES = [
  /(?:setAttribute|setTemplate|\.set|\.put|@id)\(\s*["'`]([\w$]+)/g,
  /\s(?:id|var|status|varStatus)\s*=\s*["']([\w$]+)/g,
  /\b(?:const|let|var|function|class)\s+([\w$]+)/g,
  /(?<![\w$.])([\w$]+)\s*=(?![=>])/g,
];

const matchesIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, name]) => name!);

/**
 * What the text of a whole application mentions. Code and other pages can give a page ids and variables that its own
 * markup does not show, so a name is called missing only if nothing here could supply it.
 */
export class Survey {
  readonly files: readonly string[];
  readonly idsInCode = new Set<string>();
  readonly idsInMarkup = new Set<string>();
  readonly givenNames = new Set<string>();
  /** The classes that code constructs, in lower case. */
  readonly classesMade = new Set<string>();
  private readonly mentionedPages = new Set<string>();

  constructor(folders: readonly string[]) {
    this.files = [...new Set(folders.flatMap(filesUnder))];
    for (const file of this.files) {
      if (!(PAGE_FILE.test(file) || CODE_FILE.test(file)) || /\.test\.\w+$/.test(file)) continue;
      const text = readFileSync(file, 'utf8');
      for (const id of matchesIn(text, CODE_ID)) this.idsInCode.add(id);
      for (const id of matchesIn(text, MARKUP_ID)) this.idsInMarkup.add(id);
      for (const name of matchesIn(text, /\bnew\s+(\w+)/g)) this.classesMade.add(name.toLowerCase());
      for (const name of GIVEN_NAMES.flatMap((pattern) => matchesIn(text, pattern)))
        this.givenNames.add(name);
      for (const name of matchesIn(text, /(?<![\w.-])([\w.-]+\.(?:zul|zhtml))\b/g))
        this.mentionedPages.add(name);
    }
  }

  /** Whether a page may be made inside another. */
  mayBePart(path: string): boolean {
    return /\/(_|WEB-INF\/)/.test(path) || this.mentionedPages.has(basename(path));
  }
}
