import type { Annotation } from '../core/annotations.js';
import { MissingPartException, type SourceLocation } from '../core/errors.js';
import { childrenOf, parseExpression, type ElContext, type ElNode, type Expression } from '../el/index.js';
import { isOrdinaryName } from '../el/members.js';
import type { PageDefinition } from '../zuml/model/page-definition.js';
import { locationInCode } from '../zuml/names/evaluate.js';

export type Arguments = Record<string, unknown>;
export type Phase = 'before' | 'after';

/** A `base.key` or `base.key(…)` in an expression. The key is null where it is computed. */
export interface Read {
  readonly base: Expression;
  readonly key: string | null;
}

const SEARCH_RANGE = 2000;
const calls = new WeakMap<Annotation, Call>();

function* nodesOf(node: ElNode): Generator<ElNode> {
  yield node;
  for (const child of childrenOf(node)) yield* nodesOf(child);
}

/** V8 compares the names of properties by their address, and other strings letter by letter. */
const interned = (name: string): string => Object.keys({ [name]: 0 })[0]!;

function pathOf(node: ElNode): string[] | null {
  if (node.type !== 'property') return node.type === 'name' ? [] : null;
  const name = node.key.type === 'literal' ? node.key.value : null;
  const isPlain = typeof name === 'string' && isOrdinaryName(name) && !(name in Map.prototype);
  return isPlain ? (pathOf(node.base)?.concat(interned(name)) ?? null) : null;
}

function readsOf({ ast, text, location }: Expression): Read[] {
  const isPath = (node: ElNode): boolean =>
    node.type === 'name' || (node.type === 'property' && isPath(node.base));
  return [...nodesOf(ast)].flatMap((node) => {
    if ((node.type !== 'property' && node.type !== 'method') || !isPath(node.base)) return [];
    const { base, key } = node;
    const source = text.slice(base.start, base.end);
    if (/[()]/.test(source)) return [];
    return {
      base: parseExpression(source, location.plus(base.start)),
      key: key.type === 'literal' ? String(key.value) : null,
    };
  });
}

/** An annotation with its values parsed as expressions. It holds no state, so every desktop shares it. */
export class Call {
  readonly name: string;
  readonly location: SourceLocation;
  /** The first value without a name; `null` if there is none. */
  readonly expression: Expression;
  /** The variable that the expression starts from. */
  readonly root: string | null;
  /** The names after the root, where the expression is no more than `root.a.b`. */
  readonly path: readonly string[] | null;
  /** The further values without a name. */
  readonly positional: readonly Expression[];
  readonly named = new Map<string, readonly Expression[]>();
  /** Every variable that it uses. */
  readonly names: readonly string[];
  readonly hasFixedArguments: boolean;
  private knownReads: readonly Read[] | null = null;

  private constructor(
    readonly annotation: Annotation,
    readonly definition: PageDefinition | null,
  ) {
    this.name = annotation.name;
    this.location = annotation.location ?? locationInCode(`@${annotation.name}`);
    for (const [name, values] of annotation.attributes) this.named.set(name, this.parseAll(values ?? []));
    const [first, ...positional] = this.named.get('value') ?? [];
    this.named.delete('value');
    this.expression = first ?? parseExpression('null', this.location);
    this.positional = positional;
    const others = [...positional, ...[...this.named.values()].flat()];
    const namesIn = ({ ast }: Expression): string[] =>
      [...nodesOf(ast)].flatMap((node) => (node.type === 'name' ? node.name : []));
    this.root = namesIn(this.expression).map(interned)[0] ?? null;
    this.path = pathOf(this.expression.ast);
    this.names = [...new Set([this.expression, ...others].flatMap(namesIn))];
    this.hasFixedArguments = others.every(({ ast }) => ast.type === 'literal');
  }

  static of(annotation: Annotation, definition: PageDefinition | null): Call {
    let call = calls.get(annotation);
    if (!call) calls.set(annotation, (call = new Call(annotation, definition)));
    return call;
  }

  /** Whether it waits for a command. */
  get isConditional(): boolean {
    return this.named.has('before') || this.named.has('after');
  }

  get reads(): readonly Read[] {
    return (this.knownReads ??= readsOf(this.expression));
  }

  /** The expression's value; null where lenient mode skips a function that it calls. */
  evaluate(context: ElContext): unknown {
    try {
      return this.expression.evaluate(context);
    } catch (error) {
      if (!(error instanceof MissingPartException && this.definition)) throw error;
      this.definition.loader.skip(error);
      return null;
    }
  }

  isDue(phase: Phase, command: string, context: ElContext): boolean {
    return this.named.get(phase)?.some((one) => [one.evaluate(context)].flat().includes(command)) ?? false;
  }

  /** The named values. One that is written `{a, b}` is an array. */
  arguments(context: ElContext): Arguments {
    if (this.named.size === 0) return {};
    return Object.fromEntries(
      Array.from(this.named, ([name, list]) => {
        const values = list.map((one) => one.evaluate(context));
        return [name, values.length === 1 ? values[0] : values];
      }),
    );
  }

  private parseAll(texts: readonly string[]): Expression[] {
    // The reader of annotations takes the braces of a map for those of a list.
    const isMap = /^\s*('[^']*'|"[^"]*"|\d+)\s*:/.test(texts[0] ?? '');
    return (isMap ? [`{${texts.join(', ')}}`] : texts).map((text) => {
      const { source, offset } = this.location;
      const at = source.text
        .slice(offset, offset + SEARCH_RANGE)
        .indexOf(text, source.text.indexOf('(', offset) - offset);
      return parseExpression(text, this.location.plus(Math.max(0, at)));
    });
  }
}
