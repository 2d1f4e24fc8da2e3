import { Annotation } from '../../core/annotations.js';
import { MissingPartException, UiException, type SourceLocation } from '../../core/errors.js';

const LOOKS_ANNOTATED = /^\s*@([a-zA-Z_$][\w$.-]*\s*)?\(/;
const HEAD = /\s*@(?:([a-zA-Z_$][\w$.-]*)\s*)?\(/y;
const NAMED = /^([a-zA-Z_$][\w$.-]*)\s*=(?!=)\s*/;
const OLD_COMPOSITION = /^\s*@\{\s*((?:define|insert)\([^()]*\))\s*\}\s*$/;

export function isAnnotated(text: string): boolean {
  return (LOOKS_ANNOTATED.test(text) && text.trimEnd().endsWith(')')) || /^\s*@\{[^]*\}\s*$/.test(text);
}

/** Splits at commas from `start` up to the bracket that closes the list. `end` is -1 if none does. */
function readList(text: string, start: number): { items: string[]; end: number } {
  const items: string[] = [];
  let [depth, quote, from] = [0, '', start];
  for (let index = start; index < text.length; index++) {
    const character = text.charAt(index);
    if (quote) {
      if (character === '\\') index++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (depth > 0) depth -= Number(')]}'.includes(character));
    else if (',)]}'.includes(character)) {
      items.push(text.slice(from, index).trim());
      from = index + 1;
      if (character !== ',') return { items: items.filter(Boolean), end: index };
    }
  }
  return { items, end: -1 };
}

function attributesOf(items: string[], isCommand: boolean): Map<string, string[]> {
  const attributes = new Map<string, string[]>();
  for (const item of items) {
    const [prefix = '', name = 'value'] = NAMED.exec(item) ?? [];
    const value = item.slice(prefix.length);
    const list = value.startsWith('{') ? readList(value, 1) : null;
    // The last value of a name wins, except among the arguments of `@command('go', 1, 2)`.
    const earlier = isCommand && !prefix ? (attributes.get(name) ?? []) : [];
    attributes.set(name, [...earlier, ...(list?.end === value.length - 1 ? list.items : [value])]);
  }
  return attributes;
}

/** Reads `@a(x, k=v) @b(k={1, 2})`. Values stay as they are written. `@(x)` has the name `unnamed`. */
export function parseAnnotations(written: string, location: SourceLocation, unnamed = 'bind'): Annotation[] {
  const text = written.replace(OLD_COMPOSITION, '@$1').trimEnd();
  if (text.trimStart().startsWith('@{')) {
    throw new MissingPartException(
      'This is the old binding syntax @{…}. Write @load(…) or @bind(…), with a view model.',
      { location },
    );
  }
  const annotations: Annotation[] = [];
  for (let position = 0; position < text.length;) {
    HEAD.lastIndex = position;
    const [head, name = unnamed] = HEAD.exec(text) ?? [];
    if (!head) {
      throw new UiException('Expected an annotation here, such as @load(vm.name).', {
        location: location.plus(position),
      });
    }
    const start = location.plus(position + head.indexOf('@'));
    const { items, end } = readList(text, position + head.length);
    if (text[end] !== ')') {
      throw new UiException(`@${name} has a bracket or a quote that is not closed.`, { location: start });
    }
    annotations.push(new Annotation(name, attributesOf(items, name === 'command'), start));
    // As in ZK, a closing bracket too many does no harm.
    position = /^[\s)]*$/.test(text.slice(end)) ? text.length : end + 1;
  }
  return annotations;
}
