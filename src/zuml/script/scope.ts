/** A zscript's top-level declarations become variables of its scope; a handler's are local. */
export type ScriptKind = 'zscript' | 'handler';

/** Answers for every name that a script does not keep to itself, globals included. */
export interface ScriptScope {
  /** Throws if the name is unknown. */
  get(name: string): unknown;
  has(name: string): boolean;
  /** An assignment, to a name that may not have been declared. */
  set(name: string, value: unknown): void;
  /** A zscript's top-level declaration. The same name may be declared again. */
  declare(name: string, value: unknown): void;
  /** Resolves to the module's exports. */
  import(specifier: string): Promise<unknown>;
}
