import { type SourceLocation, UiException } from '../core/errors.js';
import { childrenOf, type ElNode } from './ast.js';
import { Compiler, type Evaluator, type Reference } from './compile.js';
import type { ElContext } from './context.js';
import { MAX_DEPTH, parse, TOO_DEEP } from './parser.js';

/** A `prefix:name(…)` in an expression. */
export interface FunctionUse {
  readonly prefix: string;
  readonly name: string;
  readonly location: SourceLocation;
}

const NO_LOCALS: readonly unknown[] = [];

/** A parsed and compiled expression. It holds no state, so every desktop shares it. */
export class Expression {
  readonly ast: ElNode;
  /** The prefixed functions that it calls. A bare `name(…)` may be a variable, so it is not among them. */
  readonly functions: readonly FunctionUse[];
  private readonly compiler: Compiler;
  private readonly evaluator: Evaluator;
  private referrer: ReturnType<Compiler['reference']> | null = null;

  constructor(
    readonly text: string,
    readonly location: SourceLocation,
  ) {
    this.ast = parse(text, location);
    const { functions, assigns } = survey(this.ast, location);
    this.functions = functions;
    this.compiler = new Compiler(text, location);
    const evaluator = this.compiler.compile(this.ast);
    this.evaluator = assigns ? (context, locals) => evaluator(assignable(context), locals) : evaluator;
  }

  /** Whether it is a variable or a property, and so can be saved to. */
  get isAssignable(): boolean {
    return this.ast.type === 'name' || this.ast.type === 'property';
  }

  /** Never gives `undefined`. */
  evaluate(context: ElContext): unknown {
    return this.evaluator(context, NO_LOCALS);
  }

  /** The object and key of the last step; for a bare variable, null and its name. */
  reference(context: ElContext): Reference {
    this.referrer ??= this.compiler.reference(this.ast);
    return this.referrer(context, NO_LOCALS);
  }

  assign(context: ElContext, value: unknown): void {
    this.compiler.write(this.ast, context, this.reference(context), value);
  }

  toString(): string {
    return this.text;
  }
}

/** Parses the bare text of an expression, with no `${ }`. The location is that of its first character. */
export function parseExpression(text: string, location: SourceLocation): Expression {
  return new Expression(text, location);
}

/** Where the context takes no assignments, `x = 1; x + 1` keeps its variables for that one evaluation. */
function assignable(context: ElContext): ElContext {
  if (context.assign) return context;
  const variables = new Map<string, unknown>();
  return {
    resolve: (name) => (variables.has(name) ? variables.get(name) : context.resolve(name)),
    resolveFunction: (prefix, name) => context.resolveFunction(prefix, name),
    assign: (name, value) => void variables.set(name, value),
  };
}

/** Finds functions and assignments, and refuses a tree that is too deep to walk, which a long chain of steps can be. */
function survey(root: ElNode, location: SourceLocation): { functions: FunctionUse[]; assigns: boolean } {
  const functions: FunctionUse[] = [];
  let assigns = false;
  const visit = (node: ElNode, depth: number): void => {
    if (depth > MAX_DEPTH) throw new UiException(TOO_DEEP, { location: location.plus(node.at) });
    if (node.type === 'function' && node.prefix !== '') {
      functions.push({ prefix: node.prefix, name: node.name, location: location.plus(node.at) });
    }
    assigns ||= node.type === 'assignment';
    for (const child of childrenOf(node)) visit(child, depth + 1);
  };
  visit(root, 0);
  return { functions, assigns };
}
