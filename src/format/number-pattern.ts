import { cached } from './cache.js';
import { PatternError, quote } from './errors.js';

/** Literal text, or a sign that the locale supplies. */
export type AffixPart = string | { readonly symbol: '%' | '‰' | '-' | '¤' | '¤¤' };

export interface Affixes {
  readonly prefix: readonly AffixPart[];
  readonly suffix: readonly AffixPart[];
}

/** A pattern of Java's DecimalFormat, taken apart. */
export interface NumberPattern {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly minWhole: number;
  /** Matters only with an exponent, where `##0.#E0` asks for powers of 1,000. */
  readonly maxWhole: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly alwaysPoint: boolean;
  /** The sizes of the groups from the point leftwards, as far as the pattern shows them. */
  readonly groups: readonly number[];
  readonly exponentDigits: number;
  /** 2 for percent and 3 for permille. */
  readonly power: number;
}

const PIECE = /''|'((?:[^']|'')*)'|([#0,.]+(?:E0+)?)|¤¤|[^']/guy;
const SYMBOLS = ['%', '‰', '-', '¤', '¤¤'] as const;

export const compileNumberPattern = cached((pattern: string): NumberPattern => {
  const fail = (reason: string): never => {
    throw new PatternError(`${quote(pattern)} is not a number format: ${reason}.`);
  };
  const [positive, negative] = subpatterns(pattern, fail);
  const body = positive.body || (pattern === '' ? '#,##0.'.padEnd(346, '#') : fail('it has no 0 or #'));
  const match = /^([#,]*[0,]*)(\.0*#*)?(?:E(0+))?$/.exec(body);
  if (!match || !/[#0]/.test(body) || match[1]?.endsWith(',')) {
    return fail('write the digits like #,##0.0#, with "." and "," whatever the locale');
  }
  const [, grouped = '', fraction = '', exponent = ''] = match;
  const whole = grouped.replaceAll(',', '');
  const zeros = (digits: string): number => digits.split('0').length - 1;
  // Java reads `#.##` as `0.##`, and `.##` as `.0#`.
  const impliedZero = fraction !== '' && zeros(whole + fraction) === 0;
  const symbols = [...positive.prefix, ...positive.suffix].map(
    (part) => typeof part !== 'string' && part.symbol,
  );
  const [, ...groups] = grouped.split(',');
  const distinct = negative && JSON.stringify({ ...negative, body }) !== JSON.stringify(positive);
  return {
    positive,
    negative: distinct
      ? negative
      : { prefix: [{ symbol: '-' }, ...positive.prefix], suffix: positive.suffix },
    minWhole: impliedZero && whole !== '' ? 1 : zeros(whole),
    maxWhole: whole.length,
    minFraction: impliedZero && whole === '' ? 1 : zeros(fraction),
    maxFraction: Math.max(fraction.length - 1, 0),
    alwaysPoint: fraction === '.' || whole === '',
    groups: groups.map((group) => group.length || fail('two commas stand together')).reverse(),
    exponentDigits: exponent.length,
    power: symbols.includes('%') ? 2 : symbols.includes('‰') ? 3 : 0,
  };
});

interface Subpattern {
  prefix: AffixPart[];
  body: string;
  suffix: AffixPart[];
}

function subpatterns(pattern: string, fail: (reason: string) => never): [Subpattern, Subpattern?] {
  let current: Subpattern = { prefix: [], body: '', suffix: [] };
  const result: [Subpattern, Subpattern?] = [current];
  let length = 0;
  for (const [piece, quoted, digits] of pattern.matchAll(PIECE)) {
    length += piece.length;
    const symbol = SYMBOLS.find((each) => each === piece);
    const affix = current.body === '' ? current.prefix : current.suffix;
    if (piece === ';') {
      current = { prefix: [], body: '', suffix: [] };
      if (result.length > 1) fail('it has more than one ";"');
      if (length < pattern.length) result.push(current);
    } else if (digits && current.body === '') current.body = digits;
    else if (digits && /[#0]/.test(digits)) fail(`put ${quote(digits)} in single quotes if it is text`);
    else affix.push(symbol ? { symbol } : (quoted ?? piece).replaceAll("''", "'"));
  }
  if (length < pattern.length) fail("a quote is not closed. Write '' for an apostrophe");
  return result;
}
