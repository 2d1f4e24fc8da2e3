import { located, Source, type SourceLocation, UiException } from '../core/errors.js';

export interface Property {
  readonly value: string;
  /** Where the value starts. */
  readonly location: SourceLocation;
}

/** UTF-16 is known by its mark or its zero bytes. Anything else is UTF-8 if it can be, and otherwise Latin-1. */
function decodeProperties(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

/** What Windows puts in Latin-1's unused codes from 0x80. Not every Node release's TextDecoder knows them. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

interface Line {
  readonly text: string;
  readonly offset: number;
}

/** If it returns, reading goes on with the next line. */
export type OnMistake = (problem: UiException) => void;

const fail: OnMistake = (problem) => {
  throw problem;
};

/** Reads a `.properties` file, with ZK's `key={ … }` values of several lines and `prefix. { … }` groups. */
export function parseProperties(
  content: Uint8Array | string,
  file: string,
  onMistake = fail,
): Map<string, Property> {
  const source = Source.of(file, typeof content === 'string' ? content : decodeProperties(content));
  const lines = linesOf(source.text);
  const properties = new Map<string, Property>();
  const groups: { prefix: string; location: SourceLocation }[] = [];
  const read = (line: Line): void => {
    const location = source.at(line.offset + line.text.length - line.text.trimStart().length);
    if (/^\s*([#!]|$)/.test(line.text)) return;
    const entry = continued(line.text.trimStart(), lines);
    const separator = separatorIn(entry);
    const prefix = groups.at(-1)?.prefix ?? '';
    if (separator >= 0) {
      const key = prefix + unescape(entry.slice(0, separator).trim(), location);
      const rest = entry.slice(separator + 1).trimStart();
      properties.set(key, readValue(rest, location.plus(entry.length - rest.length), lines));
    } else if (entry.trimEnd().endsWith('{')) {
      groups.push({ prefix: prefix + entry.trimEnd().slice(0, -1).trim(), location });
    } else if (entry.trim() !== '}' || !groups.pop()) {
      throw new UiException(
        'This line has no "=". Write key=value, start a comment with #, or end the line before with \\ to continue it.',
        { location },
      );
    }
  };
  for (let line = lines.pop(); line; line = lines.pop()) {
    try {
      read(line);
    } catch (error) {
      onMistake(located(error, source.at(line.offset)));
    }
  }
  const open = groups.at(-1);
  if (open) onMistake(unclosed(open.location));
  return properties;
}

/** The last line first, so that `pop` reads on. */
function linesOf(text: string): Line[] {
  let offset = 0;
  const lines = text.split('\n').map((line) => {
    offset += line.length + 1;
    return { text: line, offset: offset - line.length - 1 };
  });
  return lines.reverse();
}

function endsInEscape(text: string): boolean {
  let count = 0;
  while (text[text.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

function continued(first: string, lines: Line[]): string {
  let joined = '';
  let line = first;
  while (endsInEscape(line)) {
    joined += line.slice(0, -1);
    line = lines.pop()?.text.trimStart() ?? '';
  }
  return joined + line;
}

/** ZK parts a line at "=" and Java also at ":", so `a:b=c` has the key `a:b`, and `a: b=c` the key `a`. */
function separatorIn(entry: string): number {
  const masked = entry.replaceAll(/\\./g, '__');
  const equals = masked.indexOf('=');
  const colon = masked.indexOf(':');
  const colonParts =
    colon >= 0 && (equals < 0 || (colon < equals && /\s/.test(masked.slice(0, equals).trim())));
  return colonParts ? colon : equals;
}

function readValue(text: string, location: SourceLocation, lines: Line[]): Property {
  const trimmed = text.trimEnd();
  if (trimmed !== '{') {
    return {
      value: unescape(text.slice(0, trimmed.length + (endsInEscape(trimmed) ? 1 : 0)), location),
      location,
    };
  }
  const start = location.source.at(lines.at(-1)?.offset ?? location.offset);
  const block: string[] = [];
  for (let line = lines.pop(); line; line = lines.pop()) {
    if (line.text.trim() === '}') return { value: unescape(block.join('\n'), start), location: start };
    block.push(line.text);
  }
  throw unclosed(location);
}

function unclosed(location: SourceLocation): UiException {
  return new UiException('This { is never closed. Put a } on a line of its own after it.', { location });
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f' };

/** A backslash before any other character stays, as it does in ZK. */
function unescape(text: string, location: SourceLocation): string {
  return text.replaceAll(/\\(u[\da-fA-F]{4}|[unrtf\\=:#!'" ])/g, (_, escape: string, offset: number) => {
    if (escape.length === 5) return String.fromCharCode(Number.parseInt(escape.slice(1), 16));
    if (escape !== 'u') return CONTROLS[escape] ?? escape;
    throw new UiException('\\u needs four hexadecimal digits, as in \\u00e9. Write \\\\ for a backslash.', {
      location: location.plus(offset),
    });
  });
}
