import { type SourceLocation, UiException } from '../../core/errors.js';
import { resolveReferences } from './entities.js';
import type { XmlPseudoAttribute } from './tree.js';

const NAME = /("[^"]*"|[^\s=]+)(\s*=\s*)?/g;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };
const UNQUOTED = /\S*/y;

/** Reads a directive's content leniently: a word may stand alone, quotes are optional and `&` needs no escape. */
export function readPseudoAttributes(content: string, start: SourceLocation): XmlPseudoAttribute[] {
  const attributes: XmlPseudoAttribute[] = [];
  NAME.lastIndex = 0;
  for (let match = NAME.exec(content); match; match = NAME.exec(content)) {
    const [, name = '', equals] = match;
    const location = start.plus(match.index);
    if (!equals) {
      attributes.push({ name, value: null, location, valueLocation: location });
      continue;
    }
    const offset = NAME.lastIndex;
    const quote = content.charAt(offset);
    const quoted = quote === '"' || quote === "'";
    const end = quoted ? closingQuote(content, offset) : endOfWord(content, offset);
    if (end < 0) {
      throw new UiException(`The value of "${name}" has no closing quote. End it with ${quote}.`, {
        location: start.plus(offset),
      });
    }
    const written = quoted ? unescaped(content.slice(offset + 1, end)) : content.slice(offset, end);
    const valueLocation = start.plus(quoted ? offset + 1 : offset);
    attributes.push({ name, value: resolveReferences(written), location, valueLocation });
    NAME.lastIndex = quoted ? end + 1 : end;
  }
  return attributes;
}

/** As in ZK, a backslash makes the next character plain, or stands for a control character with it. */
function unescaped(value: string): string {
  return value.replaceAll(/\\([^])/g, (_escape, character: string) => ESCAPES[character] ?? character);
}

function closingQuote(content: string, opening: number): number {
  for (let offset = opening + 1; offset < content.length; offset++) {
    if (content[offset] === content[opening]) return offset;
    if (content[offset] === '\\') offset++;
  }
  return -1;
}

function endOfWord(content: string, offset: number): number {
  UNQUOTED.lastIndex = offset;
  UNQUOTED.test(content);
  return UNQUOTED.lastIndex;
}
