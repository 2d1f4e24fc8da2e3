import { cached } from './cache.js';
import { PatternError, quote } from './errors.js';

/** A run of one letter in a pattern of Java's SimpleDateFormat. */
export interface DateField {
  readonly letter: string;
  readonly count: number;
}

export type DateToken = string | DateField;

const LETTERS = 'GyYMLwWDdFEuaHkKhmsSzZX';
const PIECE = /''|'((?:[^']|'')*)'|([a-zA-Z])\2*|[^'a-zA-Z]+/gy;

/** The pattern's fields and the literal text between them. */
export const compileDatePattern = cached((pattern: string): readonly DateToken[] => {
  const fail = (reason: string): never => {
    throw new PatternError(`${quote(pattern)} is not a date format: ${reason}.`);
  };
  const tokens: DateToken[] = [];
  let length = 0;
  for (const [piece, quoted, letter] of pattern.matchAll(PIECE)) {
    length += piece.length;
    if (letter && !LETTERS.includes(letter)) {
      fail(`"${letter}" stands for nothing. Put text in single quotes, as in yyyy-MM-dd'T'HH:mm`);
    }
    if (letter) {
      tokens.push({ letter, count: piece.length });
    } else {
      const before = typeof tokens.at(-1) === 'string' ? (tokens.pop() as string) : '';
      tokens.push(before + (quoted ?? piece).replaceAll("''", "'"));
    }
  }
  if (length < pattern.length) fail("a quote is not closed. Write '' for an apostrophe");
  return tokens;
});

export function isNumericField(token: DateToken | undefined): token is DateField {
  if (token === undefined || typeof token === 'string') return false;
  return 'ML'.includes(token.letter) ? token.count < 3 : !'GEazZX'.includes(token.letter);
}
