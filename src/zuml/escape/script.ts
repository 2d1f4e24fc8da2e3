import { toText } from '../../el/index.js';

// Only letters, digits and a few marks stay, so a value is inert even where its place is misjudged.
const NOT_INERT = /[^\p{L}\p{N} _.,:@#-]/gu;
const JSON_STRING = /"(?:[^"\\]|\\.)*"/g;
const BEFORE_PATTERN = /(^|[(,=:[!&|?{};>]|\b(return|case|typeof))\s*$/;

function escapeCharacters(text: string): string {
  return text.replaceAll(NOT_INERT, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
}

/** Whether the script so far ends inside a string, a pattern or a comment. */
function endsInsideLiteral(script: string): boolean {
  let closer = '';
  for (let index = 0; index < script.length; index++) {
    const character = script.charAt(index);
    if (closer) {
      if (script.startsWith(closer, index)) {
        index += closer.length - 1;
        closer = '';
      } else if (character === '\\' && closer !== '\n' && closer !== '*/') index++;
      continue;
    }
    if (script.startsWith('//', index)) closer = '\n';
    else if (script.startsWith('/*', index)) closer = '*/';
    else if (
      '\'"`'.includes(character) ||
      (character === '/' && BEFORE_PATTERN.test(script.slice(Math.max(0, index - 40), index)))
    )
      closer = character;
  }
  return closer !== '';
}

/** Text that is JSON stands for that value, as in `let rows = ${json}`. Any other text is a string. */
function dataOf(value: unknown): unknown {
  if (typeof value !== 'string') return value ?? null;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

function plain(_key: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value as Map<string, unknown>);
  if (value instanceof Set) return [...(value as Set<unknown>)];
  return typeof value === 'bigint' ? String(value) : value;
}

/** A value as it may stand after `before` in a script: the inside of a string, or else a literal. */
export function escapeInScript(value: unknown, before: string): string {
  if (endsInsideLiteral(before)) return escapeCharacters(toText(value));
  const json = JSON.stringify(dataOf(value), plain) ?? 'null';
  return json.replaceAll(JSON_STRING, (string) => `"${escapeCharacters(JSON.parse(string) as string)}"`);
}
