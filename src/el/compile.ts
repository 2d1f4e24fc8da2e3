import { located, MissingPartException, type SourceLocation, UiException } from '../core/errors.js';
import { listOf } from '../core/list.js';
import { readProperty, writeProperty } from './access.js';
import { ARITHMETIC, negate } from './arithmetic.js';
import type * as ast from './ast.js';
import { isEmpty, toBoolean, toText } from './coerce.js';
import { COMPARISONS } from './comparison.js';
import { type DynamicProperties, EL_PROPERTY, type ElContext } from './context.js';
import { JAVA_CLASSES } from './java-classes.js';
import { isOrdinaryName } from './members.js';
import { callMethod, callValue } from './methods.js';
import type { Callable, PlainObject } from './values.js';

/** The arguments of the lambdas around a node, outermost first. */
type Locals = readonly unknown[];
export type Evaluator = (context: ElContext, locals: Locals) => unknown;

/** The last step of a path. For a bare variable the base is null. */
export interface Reference {
  readonly base: unknown;
  readonly key: unknown;
}

const MAX_LAMBDA_DEPTH = 200;
let lambdaDepth = 0;

const UNARY = { '-': negate, '!': (value: unknown) => !toBoolean(value), empty: isEmpty };
const BINARY = {
  ...ARITHMETIC,
  ...COMPARISONS,
  '+=': (a: unknown, b: unknown) => toText(a) + toText(b),
  ';': (_: unknown, b: unknown) => b,
};

function isPlainKey(key: ast.ElNode): key is ast.LiteralNode & { value: string } {
  return (
    key.type === 'literal' &&
    typeof key.value === 'string' &&
    isOrdinaryName(key.value) &&
    !(key.value in Map.prototype)
  );
}

/** `readProperty`, with a short cut for the usual case: a field or a getter that has a value. */
function readPlainKey(base: unknown, name: string): unknown {
  if (typeof base === 'object' && (base as DynamicProperties)[EL_PROPERTY] === undefined) {
    const value = (base as PlainObject)[name];
    if (value !== undefined && typeof value !== 'function') return value;
  }
  return readProperty(base, name);
}

/** Turns a tree into closures. None of them gives `undefined`, and each locates the errors of its own step. */
export class Compiler {
  constructor(
    private readonly text: string,
    private readonly location: SourceLocation,
    /** The names of the locals. */
    private readonly parameters: readonly string[] = [],
  ) {}

  compile(node: ast.ElNode): Evaluator {
    switch (node.type) {
      case 'literal': {
        const { value } = node;
        return () => value;
      }
      case 'name':
        return this.variable(node.name, node);
      case 'property':
        return this.property(node);
      case 'method':
        return this.method(node);
      case 'function':
        return this.function(node);
      case 'call':
        return this.apply(node, this.compile(node.callee), this.all(node.args), callValue);
      case 'unary':
        return this.convert(node, this.compile(node.operand), UNARY[node.operator]);
      case 'binary':
        return this.binary(node);
      case 'conditional': {
        const test = this.condition(node.test);
        const whenTrue = this.compile(node.whenTrue);
        const whenFalse = this.compile(node.whenFalse);
        return (context, locals) => (test(context, locals) ? whenTrue : whenFalse)(context, locals);
      }
      case 'assignment':
        return this.assignment(node);
      case 'lambda':
        return this.lambda(node);
      case 'list':
        return this.convert(node, this.all(node.items), listOf);
      case 'set':
        return this.convert(node, this.all(node.items), (items) => new Set(items));
      case 'map': {
        const entries = node.entries.map((entry) => this.all(entry));
        return (context, locals) =>
          new Map(entries.map((entry) => entry(context, locals) as [unknown, unknown]));
      }
    }
  }

  reference(node: ast.ElNode): (context: ElContext, locals: Locals) => Reference {
    if (node.type === 'name' && !this.parameters.includes(node.name)) {
      return () => ({ base: null, key: node.name });
    }
    if (node.type !== 'property') {
      throw this.error(node, `Cannot assign to "${this.source(node)}": it is not a variable or a property.`);
    }
    const base = this.required(node.base, node);
    const key = this.required(node.key, node);
    return (context, locals) => ({ base: base(context, locals), key: key(context, locals) });
  }

  /** Carries out an assignment to `target`, whose reference is given. */
  write(target: ast.ElNode, context: ElContext, { base, key }: Reference, value: unknown): void {
    try {
      if (base !== null) writeProperty(base, key, value);
      else if (context.assign) context.assign(key as string, value);
      else throw new UiException(`The variable "${key as string}" cannot be assigned to here.`);
    } catch (error) {
      throw this.locate(error, target);
    }
  }

  /** A step on the way to `target`. The first one that is null is the error. */
  private required(node: ast.ElNode, target: ast.ElNode): Evaluator {
    const evaluate =
      node.type === 'property'
        ? this.apply(node, this.required(node.base, target), this.compile(node.key), readProperty)
        : this.compile(node);
    return (context, locals) => {
      const value = evaluate(context, locals);
      if (value !== null) return value;
      const state = node.type === 'name' ? 'null or unknown' : 'null';
      throw this.error(node, `Cannot set "${this.source(target)}": "${this.source(node)}" is ${state}.`);
    };
  }

  private variable(name: string, node: ast.ElNode): Evaluator {
    const slot = this.parameters.lastIndexOf(name);
    if (slot >= 0) return (_, locals) => locals[slot];
    const javaClass = JAVA_CLASSES.get(name) ?? null;
    return (context) => {
      try {
        const value = context.resolve(name);
        // Java's String and Math stand in for JavaScript's, where a context resolves globals.
        return javaClass && value === Reflect.get(globalThis, name) ? javaClass : (value ?? javaClass);
      } catch (error) {
        throw this.locate(error, node);
      }
    };
  }

  private property(node: ast.PropertyNode): Evaluator {
    const steps: { name: string; node: ast.ElNode }[] = [];
    let root: ast.ElNode = node;
    for (; root.type === 'property' && isPlainKey(root.key); root = root.base) {
      steps.unshift({ name: root.key.value, node: root });
    }
    if (steps.length > 0) return this.path(this.compile(root), steps);
    const base = this.compile(node.base);
    const key = this.compile(node.key);
    return (context, locals) => {
      const object = base(context, locals);
      try {
        return object === null ? null : readProperty(object, key(context, locals));
      } catch (error) {
        throw this.locate(error, node);
      }
    };
  }

  /** The hot path of every binding: a run of fields and getters, read in one closure. */
  private path(root: Evaluator, steps: readonly { name: string; node: ast.ElNode }[]): Evaluator {
    const names = steps.map((step) => step.name);
    return (context, locals) => {
      let value = root(context, locals);
      let index = 0;
      try {
        for (; index < names.length && value !== null; index++)
          value = readPlainKey(value, names[index] as string);
      } catch (error) {
        throw this.locate(error, steps[index]!.node);
      }
      return value;
    };
  }

  private method(node: ast.MethodNode): Evaluator {
    const base = this.compile(node.base);
    const key = this.compile(node.key);
    const args = this.all(node.args);
    return (context, locals) => {
      const object = base(context, locals);
      if (object == null) return null;
      try {
        const name = key(context, locals);
        return name === null ? null : callMethod(object, toText(name), args(context, locals));
      } catch (error) {
        throw this.locate(error, node);
      }
    };
  }

  private function(node: ast.FunctionNode): Evaluator {
    const { prefix, name } = node;
    const variable = prefix === '' ? this.variable(name, node) : null;
    const args = this.all(node.args);
    return (context, locals) => {
      try {
        const value = variable?.(context, locals);
        if (typeof value === 'function') return callValue(value, args(context, locals));
        const mapped = context.resolveFunction(prefix, name) as Callable | null;
        if (mapped) return mapped(...args(context, locals)) ?? null;
        throw new MissingPartException(
          prefix === ''
            ? `There is no function "${name}".`
            : `There is no function "${prefix}:${name}". Check its name, and that a <?taglib?> or ` +
                `<?xel-method?> declares the prefix "${prefix}".`,
        );
      } catch (error) {
        throw this.locate(error, node);
      }
    };
  }

  private binary(node: ast.BinaryNode): Evaluator {
    const { operator } = node;
    if (operator !== '&&' && operator !== '||') {
      return this.apply(node, this.compile(node.left), this.compile(node.right), BINARY[operator]);
    }
    const left = this.condition(node.left);
    const right = this.condition(node.right);
    if (operator === '&&') return (context, locals) => left(context, locals) && right(context, locals);
    return (context, locals) => left(context, locals) || right(context, locals);
  }

  private assignment(node: ast.AssignmentNode): Evaluator {
    const reference = this.reference(node.target);
    const evaluate = this.compile(node.value);
    return (context, locals) => {
      const value = evaluate(context, locals);
      this.write(node.target, context, reference(context, locals), value);
      return value;
    };
  }

  private lambda(node: ast.LambdaNode): Evaluator {
    const { parameters } = node;
    const body = new Compiler(this.text, this.location, [...this.parameters, ...parameters]).compile(
      node.body,
    );
    return (context, locals) =>
      (...args: unknown[]) => {
        if (args.length < parameters.length) {
          throw this.error(node, `This lambda takes ${parameters.length} arguments, but got ${args.length}.`);
        }
        if (lambdaDepth >= MAX_LAMBDA_DEPTH) {
          throw this.error(node, `Lambdas call each other more than ${MAX_LAMBDA_DEPTH} deep.`);
        }
        lambdaDepth++;
        try {
          return body(context, [...locals, ...parameters.map((_, index) => args[index] ?? null)]);
        } finally {
          lambdaDepth--;
        }
      };
  }

  private condition(node: ast.ElNode): Evaluator {
    return this.convert(node, this.compile(node), toBoolean);
  }

  private all(nodes: readonly ast.ElNode[]): (context: ElContext, locals: Locals) => unknown[] {
    const evaluators = nodes.map((node) => this.compile(node));
    return (context, locals) => evaluators.map((evaluate) => evaluate(context, locals));
  }

  private convert<T>(
    node: ast.ElNode,
    operand: (context: ElContext, locals: Locals) => T,
    operation: (value: T) => unknown,
  ): Evaluator {
    return (context, locals) => {
      try {
        return operation(operand(context, locals));
      } catch (error) {
        throw this.locate(error, node);
      }
    };
  }

  private apply<T>(
    node: ast.ElNode,
    left: Evaluator,
    right: (context: ElContext, locals: Locals) => T,
    operation: (a: unknown, b: T) => unknown,
  ): Evaluator {
    return (context, locals) => {
      try {
        return operation(left(context, locals), right(context, locals));
      } catch (error) {
        throw this.locate(error, node);
      }
    };
  }

  private source(node: ast.ElNode): string {
    return this.text.slice(node.start, node.end);
  }

  private error(node: ast.ElNode, reason: string): UiException {
    return new UiException(reason, { location: this.location.plus(node.at) });
  }

  private locate(error: unknown, node: ast.ElNode): UiException {
    return located(error, this.location.plus(node.at));
  }
}
