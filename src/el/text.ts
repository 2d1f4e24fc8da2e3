import { type SourceLocation, UiException } from '../core/errors.js';
import { toText } from './coerce.js';
import type { ElContext } from './context.js';
import { Expression, type FunctionUse } from './expression.js';
import { endOfString } from './tokens.js';

/** Text with `${…}` parts, such as an attribute's value. */
export class TextExpression {
  /** Literal text, with its escapes resolved, and expressions. No part is the empty string. */
  readonly parts: readonly (string | Expression)[];
  /** Whether there is no expression in it. */
  readonly isLiteral: boolean;

  constructor(
    readonly text: string,
    readonly location: SourceLocation,
  ) {
    this.parts = partsOf(text, location);
    this.isLiteral = this.parts.every((part) => typeof part === 'string');
  }

  get functions(): readonly FunctionUse[] {
    return this.parts.flatMap((part) => (typeof part === 'string' ? [] : part.functions));
  }

  /** A lone `${x}` gives the value itself, and anything else a string. */
  evaluate(context: ElContext): unknown {
    const values = this.parts.map((part) => (typeof part === 'string' ? part : part.evaluate(context)));
    return values.length === 1 ? values[0] : values.map(toText).join('');
  }

  toString(): string {
    return this.text;
  }
}

/** Parses text with `${…}` parts, in which `\${` stands for `${`. The location is that of its first character. */
export function parseText(text: string, location: SourceLocation): TextExpression {
  return new TextExpression(text, location);
}

function partsOf(text: string, location: SourceLocation): (string | Expression)[] {
  const parts: (string | Expression)[] = [];
  let literal = '';
  let position = 0;
  for (let start = text.indexOf('${'); start >= 0; start = text.indexOf('${', position)) {
    if (text[start - 1] === '\\') {
      literal += text.slice(position, start - 1) + '${';
      position = start + 2;
      continue;
    }
    const end = endOfExpression(text, start);
    if (end < 0) {
      throw new UiException(
        'This ${ has no closing }, or a quote inside it is not closed. For the characters themselves, write \\${.',
        { location: location.plus(start) },
      );
    }
    parts.push(literal + text.slice(position, start));
    parts.push(new Expression(text.slice(start + 2, end - 1), location.plus(start + 2)));
    literal = '';
    position = end;
  }
  parts.push(literal + text.slice(position));
  return parts.filter((part) => part !== '');
}

/** The offset just past the `}` that closes the `${` at `start`, or -1. */
export function endOfExpression(text: string, start: number): number {
  let depth = 0;
  let position = start + 1;
  while (position >= 0 && position < text.length) {
    const character = text[position];
    if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return position + 1;
    position = character === "'" || character === '"' ? endOfString(text, position) : position + 1;
  }
  return -1;
}
