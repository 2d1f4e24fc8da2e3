import { describe, didYouMean, located, noteThrownAt, UiException } from '../../core/errors.js';
import type { ScriptText } from './parse.js';
import type { ScriptScope } from './scope.js';

/** What compiled code calls its `ScriptRuntime`. */
export const RUNTIME = '$zelkova';

/** An export that a script imports (`*` for the whole module), and whether the script itself needs it. */
export type ImportedName = [name: string, required: boolean];

const THROUGH_SCOPE: ProxyHandler<ScriptRuntime> = {
  get: ({ scope }, name) => scope.get(name as string),
  set({ scope }, name, value) {
    scope.set(name as string, value);
    return true;
  },
};

/** The latest `throw` of a value such as a string, which has no identity to note a place against. */
let thrownPrimitive: { value: unknown; text: ScriptText; offset: number } | null = null;

/** All that one run of a compiled script calls on. Offsets are into the script's JavaScript. */
export class ScriptRuntime {
  /** The offset of the top-level statement that is running. */
  at = 0;
  /** The scope's names as properties, so that every form of assignment works on them. */
  readonly names: object = new Proxy(this, THROUGH_SCOPE);

  constructor(
    readonly scope: ScriptScope,
    private readonly text: ScriptText,
    /** Told of each top-level function and class as it is made. */
    readonly made: (name: string, value: object) => void,
  ) {}

  /** A function to call by name. Fetched this way it gets no `this`, which some globals insist on. */
  callee(name: string, optional = false): unknown {
    const value = this.scope.get(name);
    if (typeof value === 'function' || (optional && value == null)) return value;
    throw new TypeError(`${name} is not a function: it is ${describe(value)}.`);
  }

  /** The operand of `typeof`. */
  peek(name: string): unknown {
    return this.scope.has(name) ? this.scope.get(name) : undefined;
  }

  async importNames(specifier: string, wanted: ImportedName[]): Promise<unknown[]> {
    const exports = (await this.scope.import(specifier)) as Record<string, unknown>;
    return wanted.map(([name, required]) => {
      if (name === '*') return exports;
      // A name that the script never uses as a value may be a type.
      if (name in exports || !required) return exports[name];
      throw new UiException(
        `"${specifier}" has no export "${name}".${didYouMean(name, Object.keys(exports))}`,
      );
    });
  }

  /** Sees the operand of each `throw`. */
  throwing(offset: number, value: unknown): unknown {
    thrownPrimitive = typeof value === 'object' && value !== null ? null : { value, text: this.text, offset };
    return value;
  }

  /** Sees each error that leaves one of the script's functions. Scripts may still catch it, so it stays as it is. */
  leaving(offset: number, error: unknown): unknown {
    if (error instanceof TypeError && error.message.includes(RUNTIME))
      error.message = asWritten(error.message);
    noteThrownAt(error, this.text.placeOf(offset));
    return error;
  }

  /** The error to report for one that ended the run. */
  failure(error: unknown): UiException {
    const thrown = thrownPrimitive;
    thrownPrimitive = null;
    if (thrown && thrown.value === error) return located(error, thrown.text.placeOf(thrown.offset));
    return located(this.leaving(this.at, error), this.text.placeOf(this.at));
  }
}

/** The engine quotes compiled code in some messages. */
function asWritten(message: string): string {
  return message.replaceAll(`${RUNTIME}.names.`, '').replaceAll(`${RUNTIME}.callee(...)`, '…');
}
