import { endOfExpression } from './text.js';

const CONTROLS = new Map(Object.entries({ n: '\n', r: '\r', t: '\t' }));

export interface ListItem {
  readonly text: string;
  /** Where the item starts in the whole text, past its quote if it has one. */
  readonly offset: number;
}

/**
 * Splits a list such as `a, ${b}, 'c,d'`. Items are trimmed and lose the quotes around them. A separator does not
 * count inside an expression, quotes or brackets, or after a backslash; one at the very end adds no item.
 */
export function splitOutsideExpressions(text: string, separator: string): string[] {
  return splitWithOffsets(text, separator).map((item) => item.text);
}

export function splitWithOffsets(text: string, separator: string): ListItem[] {
  const items: ListItem[] = [];
  let position = skipSpace(text, 0);
  while (position < text.length) {
    const quote = text.charAt(position);
    const quoted = quote === "'" || quote === '"' ? scan(text, position + 1, quote, false) : null;
    const after = quoted && quoted.end < text.length ? skipSpace(text, quoted.end + 1, separator) : -1;
    if (quoted && (after === text.length || (after >= 0 && text.startsWith(separator, after)))) {
      items.push({ text: quoted.text, offset: position + 1 });
      position = after;
    } else {
      const plain = scan(text, position, separator, true);
      items.push({ text: plain.text.trimEnd(), offset: position });
      position = plain.end;
    }
    position = skipSpace(text, position + separator.length);
  }
  return items;
}

function skipSpace(text: string, from: number, separator?: string): number {
  let position = from;
  while (text[position] !== separator && /\s/.test(text.charAt(position))) position++;
  return position;
}

/** Reads up to the next `stop`. Expressions are copied as they are, for `parseText` to read. */
function scan(
  text: string,
  from: number,
  stop: string,
  mindBrackets: boolean,
): { text: string; end: number } {
  let result = '';
  let depth = 0;
  let position = from;
  while (position < text.length && (depth > 0 || !text.startsWith(stop, position))) {
    const character = text.charAt(position);
    let next = position + 1;
    if (text.startsWith('${', position)) {
      next = endOfExpression(text, position);
      if (next < 0) next = text.length;
    } else if (text.startsWith('\\${', position)) {
      next += 2;
    } else if (character === '\\' && CONTROLS.has(text.charAt(next))) {
      result += CONTROLS.get(text.charAt(next++));
      position = next;
    } else if (character === '\\' && next < text.length && `\\'"${stop}`.includes(text.charAt(next))) {
      position = next++;
    } else if (mindBrackets && '([{'.includes(character)) {
      depth++;
    } else if (depth > 0 && ')]}'.includes(character)) {
      depth--;
    }
    result += text.slice(position, next);
    position = next;
  }
  return { text: result, end: position };
}
