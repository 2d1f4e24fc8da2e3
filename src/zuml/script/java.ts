import { MissingPartException } from '../../core/errors.js';

/** A script that is written in Java, as those of a page ported from ZK may be. */
export class JavaSyntaxException extends MissingPartException {}

const PRIMITIVE = '(?:int|long|short|byte|char|float|double|boolean|void)';
const CLASS = String.raw`(?:[a-z]\w*\.){0,9}[A-Z][\w.]*(?:<[\w\s,.?<>[\]]{0,99}>)?`;
const TYPE = String.raw`(?:${PRIMITIVE}|${CLASS})(?:\[\]){0,3}`;
const MODIFIERS = String.raw`(?:(?:public|private|protected|static|final|abstract|synchronized)\s+){0,4}`;
const START = String.raw`(?<=(?:^|[;{}(\n])[ \t]{0,99})(?=\w)${MODIFIERS}`;

/** Each of these is a syntax error in TypeScript, with the way to write it there. The first to match a place wins. */
const CONSTRUCTS: [pattern: string, advice: string][] = [
  [
    String.raw`\bimport\s+(?:static\s+)?\w+\.[\w.*]+`,
    `Remove the import: the framework's classes need none, and your own come in by import { Name } from './name.js'`,
  ],
  [
    String.raw`\bfor\s*\(\s*(?:final\s+)?(?:${TYPE}\s+)?\w+\s*:`,
    'Write the loop as for (const item of items)',
  ],
  [String.raw`\bcatch\s*\(\s*(?:final\s+)?${CLASS}\s+\w`, 'Write catch (error), without a type'],
  [
    String.raw`${START}${TYPE}[ \t]+(?!in\b|instanceof\b|as\b)\w+\s*\([^()]{0,999}\)\s*(?:\{|throws\b)`,
    'Write a method as function name(parameter: Type) { … }',
  ],
  [
    String.raw`${START}(?!void\b)${TYPE}[ \t]+\w+(?:\[\])?\s*[=;,]`,
    'Declare a variable with let or const, as in let count = 0 or let name: string',
  ],
  [
    String.raw`\b(?:public|private|protected|final)\s+(?:\w+\s+)?class\b`,
    'Write class Name { … }, without modifiers',
  ],
  [
    String.raw`(?<=(?:[=(,+!?:]|\breturn)\s{0,99})\(${TYPE}\)[ \t]*(?!in\b|instanceof\b|as\b)[\w"]`,
    'Drop the cast, or write value as Type',
  ],
  [String.raw`\bnew\s+(?:${PRIMITIVE}\s*\[|${CLASS}\s*\[\s*\])`, 'Write an array as [1, 2, 3]'],
  [
    String.raw`\bnew\s+${CLASS}\s*\([^()]{0,999}\)\s*\{`,
    'Instead of an anonymous class, pass a function: (event) => { … }',
  ],
  [String.raw`\bnew\s+[\w.]+<>`, 'Drop the <>; a list is [] and a map is new Map()'],
  [String.raw`(?<=[\w)] ?)->`, 'Write a lambda with =>'],
  [String.raw`(?<![\w.])\d+(?:\.\d+)?[LlFfDd]\b`, 'Write a number without a letter after it'],
];

/** The first Java construct in a script that failed to parse. `code` has its strings and comments blanked. */
export function findJava(code: string): { index: number; reason: string } | null {
  const found = CONSTRUCTS.flatMap(([pattern, advice]) => {
    const index = code.search(new RegExp(pattern));
    const reason = `This script looks like Java, but scripts are TypeScript. ${advice}.`;
    return index < 0 ? [] : [{ index, reason }];
  });
  return found.sort((a, b) => a.index - b.index)[0] ?? null;
}
