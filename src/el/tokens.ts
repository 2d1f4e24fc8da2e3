import { type SourceLocation, UiException } from '../core/errors.js';

export interface Token {
  readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  /** As written, but for a string, which is without its quotes and escapes. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const SPACE = /\s*/y;
const PATTERNS = [
  ['name', /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy],
  ['number', /(?:\d+\.\d*|\.\d+|\d+)(?:[eE][+-]?\d+)?/y],
  ['symbol', /->|\+=|[=!]==?|[<>]=|&&|\|\||[-+*/%<>!=?:;,.()[\]{}]/y],
] as const;

const HINTS: Record<string, string> = {
  '&': ' Write "and" or "&&".',
  '|': ' Write "or" or "||".',
  '`': ' Put text in single or double quotes, and join it with +=.',
};

export function tokenize(text: string, location: SourceLocation): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  for (;;) {
    SPACE.lastIndex = position;
    SPACE.test(text);
    position = SPACE.lastIndex;
    if (position === text.length) break;
    const token = readToken(text, position, location);
    tokens.push(token);
    position = token.end;
  }
  tokens.push({ kind: 'end', text: '', start: position, end: position });
  return tokens;
}

function readToken(text: string, start: number, location: SourceLocation): Token {
  const first = text.charAt(start);
  if (first === "'" || first === '"') return readString(text, start, location);
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (!pattern.test(text)) continue;
    const written = text.slice(start, pattern.lastIndex);
    return { kind, text: kind === 'name' ? interned(written) : written, start, end: pattern.lastIndex };
  }
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  throw new UiException(`An expression cannot contain "${character}".${HINTS[character] ?? ''}`, {
    location: location.plus(start),
  });
}

/** The engine's own copy of a name, with which property reads and comparisons are quicker than with a slice. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}

function readString(text: string, start: number, location: SourceLocation): Token {
  const end = endOfString(text, start);
  if (end < 0) {
    throw new UiException(`This string has no closing ${text.charAt(start)}.`, {
      location: location.plus(start),
    });
  }
  const value = text.slice(start + 1, end - 1).replaceAll(/\\(.)/gs, (_, escaped: string, offset: number) => {
    if (`\\'"`.includes(escaped)) return escaped;
    throw new UiException(`"\\${escaped}" is not an escape. Write \\\\ for a backslash.`, {
      location: location.plus(start + 1 + offset),
    });
  });
  return { kind: 'string', text: value, start, end };
}

/** The offset just past the string whose quote is at `start`, or -1 if it is never closed. */
export function endOfString(text: string, start: number): number {
  for (let position = start + 1; position < text.length; position++) {
    if (text[position] === '\\') position++;
    else if (text[position] === text[start]) return position + 1;
  }
  return -1;
}
