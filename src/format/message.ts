import type { DecimalValue } from './decimal.js';
import { FormatError, PatternError, quote } from './errors.js';
import { formatDate } from './format-date.js';
import { formatNumber } from './format-number.js';
import { DEFAULT_LOCALE } from './locale.js';
import { numberStylePattern } from './number-symbols.js';

export interface MessageOptions {
  readonly locale?: string;
  readonly timeZone?: string;
  /** Shows an argument that is neither a number nor a date. The default is `String`. */
  readonly toText?: (value: unknown) => string;
}

/**
 * Fills in a pattern of Java's MessageFormat: `{0}`, `{1,number,#.#}`, `{2,date,long}`, `{3,choice,0#none|1#one}`.
 * An apostrophe quotes only before a brace or another apostrophe, so `l'article {0}` keeps both.
 */
export function formatMessage(
  pattern: string,
  args: readonly unknown[],
  options: MessageOptions = {},
): string {
  let result = '';
  let position = 0;
  const special = /''|'([{}](?:[^']|'')*)'?|\{/g;
  for (let match = special.exec(pattern); match; match = special.exec(pattern)) {
    result += pattern.slice(position, match.index);
    if (match[0] === '{') {
      special.lastIndex = endOfArgument(pattern, match.index);
      result += argumentText(pattern.slice(match.index + 1, special.lastIndex - 1), args, options);
    } else {
      result += (match[1] ?? match[0]).replaceAll("''", "'");
    }
    position = special.lastIndex;
  }
  return result + pattern.slice(position);
}

function endOfArgument(pattern: string, start: number): number {
  let depth = 0;
  for (let position = start; position < pattern.length; position++) {
    if (pattern[position] === '{') depth++;
    else if (pattern[position] === '}' && --depth === 0) return position + 1;
  }
  throw new PatternError(
    `The message ${quote(pattern)} has a { with no }. Write '{' for the character itself.`,
  );
}

function argumentText(spec: string, args: readonly unknown[], options: MessageOptions): string {
  const match = /^\s*(\d+)\s*(?:,\s*(number|date|time|choice)\s*(?:,(.*))?)?$/s.exec(spec);
  if (!match) throw new PatternError(`{${spec}} is not an argument such as {0} or {0,number,#.##}.`);
  const [, index, type, style = ''] = match;
  if (Number(index) >= args.length) return `{${index}}`;
  const value = args[Number(index)];
  if (value == null) return 'null';
  if (type === 'choice') return formatMessage(choose(style, value), args, options);
  if (type === 'number' || (!type && isNumber(value))) {
    return formatNumber(value, numberPattern(style.trim(), options.locale ?? DEFAULT_LOCALE), options);
  }
  if (!type) {
    return value instanceof Date
      ? formatDate(value, 'short+short', options)
      : (options.toText ?? String)(value);
  }
  const date = typeof value === 'number' ? new Date(value) : value;
  if (typeof date !== 'object') throw new FormatError(`The argument for {${spec}} is not a date.`);
  return formatDate(date, style.trim() || 'medium', { ...options, kind: type === 'time' ? 'time' : 'date' });
}

function isNumber(value: unknown): value is DecimalValue {
  return typeof value === 'bigint' || typeof (value as { toFixed?: unknown }).toFixed === 'function';
}

function numberPattern(style: string, locale: string): string {
  if (style === 'currency' || style === 'percent') return numberStylePattern(style, locale);
  return style === 'integer' ? '#,##0' : style || '#,##0.###';
}

/** The last choice whose limit the value reaches, or else the first. */
function choose(choices: string, value: DecimalValue): string {
  const number = Number(value.toString());
  let chosen: string | undefined;
  for (const choice of choices.split(/\|(?=\s*-?[\d.∞]+\s*[#<≤])/)) {
    const [, limitText, relation, text] = /^\s*(-?[\d.∞]+)\s*([#<≤])(.*)$/s.exec(choice) ?? [];
    if (!limitText) throw new PatternError(`${quote(choice)} is not a choice such as 1#one or 1<many.`);
    const limit = Number(limitText.replace('∞', 'Infinity'));
    if (chosen === undefined || (relation === '<' ? number > limit : number >= limit)) chosen = text;
  }
  return chosen ?? '';
}
