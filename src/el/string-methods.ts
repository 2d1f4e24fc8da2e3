import { UiException } from '../core/errors.js';
import { checkIndex } from '../core/list.js';
import { toInteger, toText } from './coerce.js';
import type { MethodTable } from './methods.js';

/** A Java pattern as a JavaScript one. They differ little, but for leading flags such as `(?i)`. */
function toRegExp(pattern: unknown, wrap = (source: string) => source): RegExp {
  const [, flags = '', source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(toText(pattern)) ?? [];
  return new RegExp(wrap(source), `g${flags}${/\\p\{/i.test(source) ? 'u' : ''}`);
}

function toReplacement(replacement: unknown): string {
  return toText(replacement).replaceAll(/\\(.)|\$0|\$\{(\w+)\}/gs, (_, escaped?: string, group?: string) => {
    if (escaped) return escaped === '$' ? '$$' : escaped;
    return group ? `$<${group}>` : '$&';
  });
}

export function split(text: string, pattern: unknown, limit = 0): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of text.matchAll(toRegExp(pattern))) {
    if (parts.length === limit - 1) break;
    const end = match.index + match[0].length;
    if (end > 0) parts.push(text.slice(start, match.index));
    start = end;
  }
  parts.push(text.slice(start));
  while (limit === 0 && text !== '' && parts.at(-1) === '') parts.pop();
  return parts;
}

export function substring(text: string, from: unknown, to: unknown = text.length): string {
  const [start, end] = [toInteger(from), toInteger(to)];
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end);
  throw new UiException(
    `There is no substring from ${start} to ${end} in a text of ${text.length} characters.`,
  );
}

function difference(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a[index] !== b[index]) return a.charCodeAt(index) - b.charCodeAt(index);
  }
  return a.length - b.length;
}

export const STRING_METHODS: MethodTable<string> = {
  length: (text) => text.length,
  isEmpty: (text) => text === '',
  isBlank: (text) => text.trim() === '',
  charAt: (text, index) => {
    checkIndex(toInteger(index), text.length);
    return text.charAt(toInteger(index));
  },
  substring,
  concat: (text, ...others) => text + others.map(toText).join(''),
  contains: (text, part) => text.includes(toText(part)),
  startsWith: (text, part, from) => text.startsWith(toText(part), toInteger(from)),
  endsWith: (text, part) => text.endsWith(toText(part)),
  indexOf: (text, part, from) => text.indexOf(toText(part), toInteger(from)),
  lastIndexOf: (text, part, from = text.length) => text.lastIndexOf(toText(part), toInteger(from)),
  equalsIgnoreCase: (text, other) => other !== null && text.toLowerCase() === toText(other).toLowerCase(),
  compareTo: (text, other) => difference(text, toText(other)),
  compareToIgnoreCase: (text, other) => difference(text.toLowerCase(), toText(other).toLowerCase()),
  matches: (text, pattern) => toRegExp(pattern, (source) => `^(?:${source})$`).test(text),
  replace: (text, from, to) => text.replaceAll(toText(from), () => toText(to)),
  replaceAll: (text, pattern, to) => text.replace(toRegExp(pattern), toReplacement(to)),
  replaceFirst: (text, pattern, to) => {
    const { source, flags } = toRegExp(pattern);
    return text.replace(new RegExp(source, flags.replace('g', '')), toReplacement(to));
  },
  split: (text, pattern, limit) => split(text, pattern, toInteger(limit)),
  strip: (text) => text.trim(),
  stripLeading: (text) => text.trimStart(),
  stripTrailing: (text) => text.trimEnd(),
  toCharArray: (text) => text.split(''),
  hashCode: (text) =>
    text.split('').reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0),
};
