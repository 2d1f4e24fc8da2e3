import { compileFunction } from 'node:vm';
import { located, type SourceLocation, UiException } from '../../core/errors.js';
import { ScriptText } from './parse.js';
import { rewrite, type Rewritten } from './rewrite.js';
import { RUNTIME, ScriptRuntime } from './runtime.js';
import type { ScriptKind, ScriptScope } from './scope.js';

type Compiled = (runtime: ScriptRuntime) => unknown;

/** All that is needed to make a zscript's top-level function or class again. */
export interface ScriptOrigin {
  script: CompiledScript;
  name: string;
  scope: ScriptScope;
}

const origins = new WeakMap<object, ScriptOrigin>();

/** Where a function or class was declared, if that was at the top level of a zscript. */
export function scriptOriginOf(value: unknown): ScriptOrigin | null {
  return origins.get(value as object) ?? null;
}

/** Checks a TypeScript script, whose first character is at `location`, and readies it to run many times. */
export function compileScript(code: string, location: SourceLocation, kind: ScriptKind): CompiledScript {
  try {
    const text = new ScriptText(code, location);
    return new CompiledScript(text, rewrite(text, kind));
  } catch (error) {
    throw located(error, location);
  }
}

export class CompiledScript {
  private main?: Compiled;
  private makers?: Map<string, Compiled>;

  constructor(
    private readonly text: ScriptText,
    private readonly rewritten: Rewritten,
  ) {}

  get location(): SourceLocation {
    return this.text.location;
  }

  /** Whether it has a top-level `await` or an `import` statement, so that `run` always gives a promise. */
  get awaits(): boolean {
    return this.rewritten.awaits;
  }

  /** The names that it uses without declaring them. */
  get freeNames(): ReadonlySet<string> {
    return this.rewritten.freeNames;
  }

  /** The variables that a zscript gives its ID space. */
  get declaredNames(): readonly string[] {
    return this.rewritten.declaredNames;
  }

  /** Gives what the script returns; for a handler, also the value of the expression that it ends with. */
  run(scope: ScriptScope): unknown {
    const runtime = this.runtimeFor(scope);
    try {
      this.main ??= this.compile(this.rewritten.body, 0, this.awaits);
      const result = this.main(runtime);
      if (!(result instanceof Promise)) return result;
      return result.catch((error: unknown) => {
        throw runtime.failure(error);
      });
    } catch (error) {
      throw runtime.failure(error);
    }
  }

  /**
   * Makes a top-level function or class again, without declaring it or running any other statement.
   * A class reads its base class and whatever its static parts use from the scope at once.
   */
  recreate(name: string, scope: ScriptScope): unknown {
    const definition = this.rewritten.definitions.get(name);
    if (!definition) {
      throw new UiException(`This script declares no function or class "${name}".`, {
        location: this.location,
      });
    }
    const runtime = this.runtimeFor(scope);
    runtime.at = definition.offset;
    try {
      this.makers ??= new Map();
      const make =
        this.makers.get(name) ??
        this.compile(`const ${name}=${definition.code};return ${name}`, definition.offset, false);
      this.makers.set(name, make);
      const value = make(runtime) as object;
      runtime.made(name, value);
      return value;
    } catch (error) {
      throw runtime.failure(error);
    }
  }

  private runtimeFor(scope: ScriptScope): ScriptRuntime {
    return new ScriptRuntime(scope, this.text, (name, value) =>
      origins.set(value, { script: this, name, scope }),
    );
  }

  /** Named and offset so that stack traces show the page and its lines. */
  private compile(body: string, offset: number, awaits: boolean): Compiled {
    const code = `'use strict';return ${awaits ? 'async ' : ''}function(${RUNTIME}){${body}\n}`;
    const { file, line } = this.text.placeOf(offset);
    const make = compileFunction(code, [], { filename: file, lineOffset: line - 1 }) as () => Compiled;
    return make().bind(undefined);
  }
}
