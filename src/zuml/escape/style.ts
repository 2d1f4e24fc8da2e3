import { expected } from '../../core/property.js';
import { toText } from '../../el/index.js';

const CLOSED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*[^]*?\*\/|url\([^"')]*\)/gi;
const OPEN = /["']|\/\*|url\(/i;
const NOT_INERT = /[^\p{L}\p{N} _.,#%+-]/gu;

const escapeCharacter = (character: string): string => `\\${character.codePointAt(0)!.toString(16)} `;

/** Whether it closes every quote and bracket that it opens, and no other. */
function isBalanced(text: string): boolean {
  let depth = 0;
  for (const character of text.replaceAll(/"[^"\n]*"|'[^'\n]*'/g, '')) {
    if (character === '(') depth++;
    if (character === '"' || character === "'" || (character === ')' && --depth < 0)) return false;
  }
  return depth === 0;
}

/** A value as it may stand after `before` in CSS: part of a string, one value, or whole declarations. */
export function escapeInStyle(value: unknown, before: string): string {
  const text = toText(value);
  const outside = before.replaceAll(CLOSED, '_');
  if (OPEN.test(outside)) return text.replaceAll(/["'()\\<>*\n\r\f]/g, escapeCharacter);
  const startsDeclaration = /(^|[;{])\s*$/.test(outside);
  const leaves = startsDeclaration ? /[{}[\]<\\@]|\/\*/ : /[{}[\]<\\@;]|\/\*/;
  return !leaves.test(text) && isBalanced(text) ? text : text.replaceAll(NOT_INERT, escapeCharacter);
}

/** The same for animation rules, whose `eval("…")` runs script. A value cannot call that, and inside it is a number. */
export function escapeInRules(value: unknown, before: string): string {
  const text = toText(value);
  if (/eval\(\s*(["'][^]*)?$/i.test(before.replaceAll(CLOSED, '_'))) {
    if (!/^-?\d+(\.\d+)?$/.test(text)) throw expected('a number inside eval()', value);
    return text;
  }
  if (/["']/.test(text) && text.includes('(')) throw expected('a plain value in animation rules', value);
  return escapeInStyle(value, before);
}
