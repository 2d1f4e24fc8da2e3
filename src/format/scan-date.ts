import { dayPeriodNames, eraNames, monthNames, weekdayNames, zoneName } from './date-names.js';
import { type DateField, type DateToken, isNumericField } from './date-pattern.js';
import { plainText } from './locale.js';
import { OFFSET } from './time-zone.js';

/** What a text says, by pattern letter. Names are numbers too: January, Monday, PM and AD are 1. */
export interface ScannedDate {
  readonly values: Partial<Record<string, number>>;
  /** The year's field, if two digits were typed for it. */
  shortYear?: DateField;
  /** An offset or a zone's name, as `comparable` gives it. */
  zone?: string;
}

export interface ScanOptions {
  readonly locale: string;
  readonly timeZone?: string;
  readonly lenient: boolean;
}

export const comparable = (text: string): string => plainText(text).toLowerCase();

const WIDTHS = ['long', 'short'] as const;
const LEADING_OFFSET = new RegExp(`^(?:${OFFSET.source})`);
const SAME_FIELD: Partial<Record<string, string>> = { L: 'M', E: 'u' };

/** Matches a whole text against a pattern. Null if it does not fit. */
export function scanDate(
  text: string,
  tokens: readonly DateToken[],
  options: ScanOptions,
): ScannedDate | null {
  const scanned: ScannedDate = { values: {} };
  let rest = comparable(text).trim();
  for (const [index, token] of tokens.entries()) {
    rest = rest.trimStart();
    const started = Object.keys(scanned.values).length > 0;
    if (rest === '' && started && options.lenient && tokens.slice(index).every(isOptional)) {
      // Whoever leaves off AM and PM means noon by 12.
      if (scanned.values.h === 12) scanned.values.a ??= 1;
      break;
    }
    const next = tokens[index + 1];
    const beforeOffset = typeof next === 'object' && 'zZX'.includes(next.letter);
    const length =
      typeof token === 'string'
        ? scanLiteral(rest, token, options.lenient && !beforeOffset)
        : scanField(rest, token, next, scanned, options);
    if (length === null) return null;
    rest = rest.slice(length);
  }
  return rest.trim() === '' ? scanned : null;
}

/** What lenient reading lets a person leave off the end. */
function isOptional(token: DateToken): boolean {
  return typeof token === 'string' || 'HkKhmsSaEzZX'.includes(token.letter);
}

function scanLiteral(rest: string, literal: string, anySeparator: boolean): number | null {
  let length: number | null = 0;
  for (const word of comparable(literal).split(/\s+/)) {
    const start: number = rest.length - rest.slice(length).trimStart().length;
    length = rest.startsWith(word, start) ? start + word.length : null;
    if (length === null) break;
  }
  if (length || !anySeparator) return length;
  return /^[-/.,:]/.test(rest) ? 1 : 0;
}

function scanField(
  rest: string,
  field: DateField,
  next: DateToken | undefined,
  scanned: ScannedDate,
  options: ScanOptions,
): number | null {
  const letter = SAME_FIELD[field.letter] ?? field.letter;
  if ('zZX'.includes(letter)) {
    scanned.zone = scanZone(rest, options);
    return scanned.zone?.length ?? null;
  }
  const eitherWay = options.lenient && letter === 'M';
  const name = eitherWay || !isNumericField(field) ? scanName(rest, letter, options.locale) : null;
  // A numeric month before a literal 月 must not be taken for the name 2月.
  if (name && !(isNumericField(field) && /^\d/.test(rest))) {
    scanned.values[letter] = name.value;
    return name.length;
  }
  if (!eitherWay && !isNumericField(field)) return null;
  // Only the count of letters can part fields that touch, as in yyyyMMdd.
  const digits = /^\d{1,9}/.exec(isNumericField(next) ? rest.slice(0, field.count) : rest)?.[0];
  if (!digits) return null;
  scanned.values[letter] = Number(digits);
  if ('yY'.includes(letter) && digits.length === 2) scanned.shortYear = field;
  return digits.length;
}

function namesOf(letter: string, locale: string): string[][] {
  if (letter === 'a') return [dayPeriodNames(locale), ['am', 'pm']];
  if (letter === 'G') return WIDTHS.map((width) => eraNames(locale, width));
  if (letter === 'u') return WIDTHS.map((width) => weekdayNames(locale, width));
  return WIDTHS.flatMap((width) => [monthNames(locale, width, 'inDate'), monthNames(locale, width, 'alone')]);
}

/** The longest name that fits, in any width, with or without its closing dot. */
function scanName(rest: string, letter: string, locale: string): { value: number; length: number } | null {
  let best: { value: number; length: number } | null = null;
  for (const names of namesOf(letter, locale)) {
    for (const [index, name] of names.map(comparable).entries()) {
      const length = [name, name.replace(/\.$/, '')].find((each) => rest.startsWith(each))?.length ?? 0;
      if (length > (best?.length ?? 0)) best = { value: 'aG'.includes(letter) ? index : index + 1, length };
    }
  }
  return best;
}

function scanZone(rest: string, { locale, timeZone }: ScanOptions): string | undefined {
  const year = new Date().getUTCFullYear();
  const names = [0, 6].flatMap((month) =>
    WIDTHS.map((width) =>
      comparable(zoneName(new Date(Date.UTC(year, month)), width, locale, timeZone) ?? ''),
    ),
  );
  return [LEADING_OFFSET.exec(rest)?.[0] ?? '', ...names]
    .filter((name) => name !== '' && rest.startsWith(name))
    .sort((a, b) => b.length - a.length)[0];
}
