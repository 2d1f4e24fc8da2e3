export interface OpenTag {
  name: string;
  offset: number;
}

const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;
const DOCTYPE_HEAD = /<!DOCTYPE(?:[^"'[>]|"[^"]*"|'[^']*'){0,1000}(?:>|\[[^]*?\]\s*>)/y;
const NAME = /[^\s<>/]*/y;

/**
 * The elements that are open at `end`, outermost first. It stops early once more than `maxDepth` are open.
 * The scan does not recurse, and agrees with the parser for as long as the text is well-formed.
 */
export function openTags(text: string, end: number, maxDepth = Infinity): OpenTag[] {
  const open: OpenTag[] = [];
  let offset = text.indexOf('<');
  while (offset >= 0 && offset < end) {
    const next = endOfMarkup(text, offset);
    if (next < 0) break;
    const second = text[offset + 1];
    if (second === '/') {
      open.pop();
    } else if (second !== '!' && second !== '?') {
      if (open.push({ name: nameAt(text, offset + 1), offset }) > maxDepth) break;
      if (text[next - 2] === '/') open.pop();
    }
    offset = text.indexOf('<', next);
  }
  return open;
}

export function nameAt(text: string, offset: number): string {
  NAME.lastIndex = offset;
  return NAME.exec(text)?.[0] ?? '';
}

/** The offset after the tag, comment or other markup that begins at `start`, or -1 if it never ends. */
export function endOfMarkup(text: string, start: number): number {
  for (const [opener, closer] of SKIPPED) {
    if (!text.startsWith(opener, start)) continue;
    const end = text.indexOf(closer, start + opener.length);
    return end < 0 ? -1 : end + closer.length;
  }
  if (text[start + 1] === '!') {
    DOCTYPE_HEAD.lastIndex = start;
    return DOCTYPE_HEAD.test(text) ? DOCTYPE_HEAD.lastIndex : -1;
  }
  for (let offset = start + 1; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '>') return offset + 1;
    if (character === '"' || character === "'") offset = text.indexOf(character, offset + 1);
    if (character === '<' || offset < 0) break;
  }
  return -1;
}
