import { createRequire } from 'node:module';
import type * as Entities from 'entities/decode';

const require = createRequire(import.meta.url);
const PREDEFINED: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
};

export const REFERENCE = /&(?:#\d+|#x[\da-fA-F]+|\w+);/g;

/** The text for one reference such as `&nbsp;` or `&#160;`, or null if it has none. */
export function resolveReference(reference: string): string | null {
  if (reference.startsWith('&#')) {
    const code = Number(`0${reference.slice(2, -1)}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : null;
  }
  const text =
    PREDEFINED[reference] ?? (require('entities/decode') as typeof Entities).decodeHTMLStrict(reference);
  return text === reference ? null : text;
}

/** Resolves the references in a text, leaving any other `&` as it is. */
export function resolveReferences(text: string): string {
  return text.replaceAll(REFERENCE, (reference) => resolveReference(reference) ?? reference);
}
