import { located, Source, UiException, type SourceLocation } from '../../core/errors.js';
import type { IdSpace } from '../../core/id-space.js';
import {
  parseText,
  toText,
  type ElContext,
  type ElFunction,
  type Expression,
  type TextExpression,
} from '../../el/index.js';
import type { Escape } from '../escape/index.js';
import type { PageDefinition } from '../model/page-definition.js';
import { currentFrame } from './frame.js';
import { FALLBACK_OBJECTS, FIXED_OBJECTS, pageOf } from './implicit-objects.js';
import { assignVariable, findScoped, findShadowVariable, variablesWith } from './variables.js';

/** What `<?function-mapper?>` names. */
export interface FunctionMapper {
  /** Null or undefined where it does not know the function. */
  resolveFunction(prefix: string, name: string): ElFunction | null | undefined;
}

declare module '../../core/page.js' {
  interface Page {
    /** @internal Later ones come first. */ _functionMappers?: readonly FunctionMapper[];
  }
}

/** What the expressions of a page see, at one component. */
export class MarkupContext implements ElContext {
  constructor(
    readonly definition: PageDefinition | null,
    readonly self: IdSpace,
  ) {}

  resolve(name: string): unknown {
    const { self } = this;
    const fixed = FIXED_OBJECTS.get(name);
    if (fixed) return fixed(self);
    const running = currentFrame()?.lookUp(name);
    if (running !== undefined) return running;
    const kept = findShadowVariable(self, name);
    if (kept !== undefined) return kept;
    return (
      variablesWith(self, name)?.get(name) ??
      findScoped(self, name) ??
      FALLBACK_OBJECTS.get(name)?.(self) ??
      this.definition?.importedClass(name)
    );
  }

  resolveFunction(prefix: string, name: string): ElFunction | null {
    let found: ElFunction | null | undefined = this.definition?.findFunction(prefix, name);
    for (const mapper of pageOf(this.self)?._functionMappers ?? [])
      found ??= mapper.resolveFunction(prefix, name);
    return found ?? null;
  }

  assign(name: string, value: unknown): void {
    assignVariable(this.self, name, value);
  }
}

/** The place of a text that a program gives, and no file holds. */
export function locationInCode(text: string): SourceLocation {
  return new Source('(code)', text).at(0);
}

export function parseValue(text: string, location: SourceLocation = locationInCode(text)): TextExpression {
  return parseText(text, location);
}

function valueOf(expression: Expression, context: MarkupContext): unknown {
  try {
    return expression.evaluate(context);
  } catch (error) {
    if (!(error instanceof UiException && context.definition)) throw error;
    context.definition.loader.skip(error);
    return null;
  }
}

/** A lone `${x}` gives the value itself, and anything else a string. */
export function evaluate(text: TextExpression, definition: PageDefinition | null, self: IdSpace): unknown {
  if (text.parts.length !== 1) return evaluateText(text, definition, self);
  const only = text.parts[0]!;
  return typeof only === 'string' ? only : valueOf(only, new MarkupContext(definition, self));
}

/** Gives a string, in which each value has gone through `escape` and each literal part through `escapeLiteral`. */
export function evaluateText(
  text: TextExpression,
  definition: PageDefinition | null,
  self: IdSpace,
  escape: Escape = toText,
  escapeLiteral: (literal: string) => string = toText,
): string {
  const context = new MarkupContext(definition, self);
  let result = '';
  let before = '';
  for (const part of text.parts) {
    if (typeof part === 'string') {
      const literal = escapeLiteral(part);
      result += literal;
      before += literal;
      continue;
    }
    try {
      result += escape(valueOf(part, context), before);
    } catch (error) {
      throw located(error, part.location);
    }
  }
  return result;
}
