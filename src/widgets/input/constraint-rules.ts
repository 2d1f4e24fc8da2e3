import { describe, didYouMean, messageOf, UiException } from '../../core/errors.js';
import { FormatError } from '../../format/errors.js';
import { fromIsoText } from '../../format/wall-clock.js';

// Reads the text of a constraint, such as `no empty, /\d+/: Digits only`.

const KEYWORDS = [
  'no empty',
  'no zero',
  'no negative',
  'no positive',
  'no today',
  'no past',
  'no future',
  'strict',
  'server',
] as const;
export type Keyword = (typeof KEYWORDS)[number];

export type Rule = { message?: string } & (
  | { kind: Keyword }
  | { kind: 'pattern'; pattern: RegExp }
  | { kind: 'position'; position: string }
  /** Decimal text. */
  | { kind: 'numbers'; min?: string; max?: string }
  /** `2024-02-29` or `13:05:00`, which sort as text. */
  | { kind: 'days' | 'times'; min?: string; max?: string }
);

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)`;
const RULE = new RegExp(
  [
    String.raw`/(?<pattern>(?:\\.|\[(?:\\.|[^\]\\])*\]|[^\\/])*)/(?<flags>[gimsu]*)`,
    `(?<keyword>${KEYWORDS.join('|').replaceAll(' ', String.raw`\s+`)})`,
    String.raw`(?<numbers>(?:min|max)\s*${NUMBER}(?:\s*(?:min|max)\s*${NUMBER})?)`,
    String.raw`between\s*(?<from>\d+)\s*and\s*(?<to>\d+)`,
    String.raw`after\s*(?<after>\d+)`,
    String.raw`before\s*(?<before>\d+)`,
    String.raw`(?<position>(?:before|after|start|end|top|middle|bottom|at|overlap)_[a-z]+|overlap)`,
  ].join('|'),
  'isy',
);

/** Java's names for classes of ASCII characters. */
const POSIX_CLASSES: Record<string, string> = {
  Alpha: 'a-zA-Z',
  Alnum: 'a-zA-Z0-9',
  Digit: '0-9',
  Lower: 'a-z',
  Upper: 'A-Z',
  Space: '\\s',
  Punct: '!-\\/:-@\\[-`\\{-~',
};

/** A pattern that the whole text must match. It takes the commonest of Java's own forms too. */
export function wholeMatch(source: string, flags = ''): RegExp {
  const [prefix = '', inlineFlags = ''] = /^\(\?([ims]+)\)/.exec(source) ?? [];
  let isInClass = false;
  const body = source.slice(prefix.length).replaceAll(/\\p\{(\w+)\}|\\.|[[\]]/gs, (piece, name?: string) => {
    if (piece.length === 1) isInClass = piece === '[';
    if (!name || !Object.hasOwn(POSIX_CLASSES, name)) return piece;
    return isInClass ? POSIX_CLASSES[name]! : `[${POSIX_CLASSES[name]}]`;
  });
  const all = new Set((flags + inlineFlags + (/\\p\{/i.test(body) ? 'u' : '')).replaceAll(/[gy]/g, ''));
  try {
    // Compiled alone first, since the group around it would hide a stray parenthesis.
    const alone = new RegExp(body, [...all].join(''));
    // With the flag m, ^ and $ would accept one matching line.
    return new RegExp(`(?<![^])(?:${alone.source})(?![^])`, alone.flags);
  } catch (error) {
    throw new UiException(messageOf(error));
  }
}

/** `yyyyMMdd` is a day, and `HHmm` or `HHmmss` a time. */
function isoOf(digits: string): string {
  const isDay = digits.length === 8;
  const iso = isDay
    ? digits.replace(/(....)(..)(..)/, '$1-$2-$3')
    : (digits.length === 4 ? `${digits}00` : digits).replace(/^(..)(..)(..)$/, '$1:$2:$3');
  try {
    fromIsoText(iso);
    return iso;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new UiException(`${digits} is neither a day written as yyyyMMdd nor a time written as HHmmss.`);
  }
}

function ruleOf(parts: Partial<Record<string, string>>): Rule {
  const { pattern, flags, keyword, numbers, position, from = parts.after, to = parts.before } = parts;
  if (pattern !== undefined) return { kind: 'pattern', pattern: wholeMatch(pattern, flags?.toLowerCase()) };
  if (keyword) return { kind: keyword.toLowerCase().replace(/\s+/, ' ') as Keyword };
  if (position) return { kind: 'position', position: position.toLowerCase() };
  if (numbers) {
    const limit = (word: string): string | undefined =>
      new RegExp(String.raw`${word}\s*(${NUMBER})`, 'i').exec(numbers)?.[1]!.replace('+', '');
    return { kind: 'numbers', min: limit('min'), max: limit('max') };
  }
  const [min, max] = [from && isoOf(from), to && isoOf(to)];
  const kind = (min ?? max)!.includes('-') ? 'days' : 'times';
  return min && max && min > max ? { kind, min: max, max: min } : { kind, min, max };
}

function matchAt(text: string, index: number): RegExpExecArray | null {
  RULE.lastIndex = index;
  return RULE.exec(text);
}

/** A message ends with its closing brace, or else at a comma that another rule follows. */
function readMessage(rest: string): [message: string, length: number] {
  const braced = /^\s*\{([^}]*)\}(?=\s*(?:[,;]|$))/.exec(rest);
  if (braced) return [braced[1]!, braced[0].length];
  for (const { 0: comma, index } of rest.matchAll(/,\s*/g)) {
    const next = matchAt(rest, index + comma.length);
    if (next && /^\s*([,;:]|$)/.test(rest.slice(next.index + next[0].length)))
      return [rest.slice(0, index), index];
  }
  return [rest, rest.length];
}

/** A message belongs to the rules before it that have none. */
export function readRules(text: string): Rule[] {
  const rules: Rule[] = [];
  for (let rest = text; (rest = rest.replace(/^[\s,;]+/, ''));) {
    if (rest.startsWith(':')) {
      const [message, length] = readMessage(rest.slice(1));
      for (const rule of rules) rule.message ??= message.trim();
      rest = rest.slice(length + 1);
      continue;
    }
    const match = matchAt(rest, 0);
    if (!match) {
      const [word = ''] = rest.split(/[,;:]/);
      const hint = rest.startsWith('/') ? ' End the pattern with a slash.' : didYouMean(word, KEYWORDS);
      throw new UiException(`${describe(word)} is not a constraint.${hint}`);
    }
    rules.push(ruleOf(match.groups!));
    rest = rest.slice(match[0].length);
  }
  return rules;
}
