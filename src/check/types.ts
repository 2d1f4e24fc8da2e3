import type { SourceLocation } from '../core/errors.js';

// What the checker asks of a compiler. Null stands for a type that is not known, about which nothing is reported.

export type Kind = 'text' | 'number' | 'flag' | 'list' | 'function' | 'object';

export interface Member {
  readonly name: string;
  readonly type: Type | null;
  readonly isMethod: boolean;
  readonly isReadonly: boolean;
  readonly isOptional: boolean;
}

export interface Signature {
  readonly parameters: readonly (Type | null)[];
  /** How many arguments a call must give. */
  readonly required: number;
  readonly result: Type | null;
}

/** `@name(…texts) member` */
export interface Decoration {
  readonly name: string;
  readonly member: string;
  /** Null where an argument is not written as a string. */
  readonly texts: readonly string[] | null;
  readonly location: SourceLocation;
}

export interface Type {
  readonly name: string;
  /** Null for a union of several kinds. */
  readonly kind: Kind | null;
  /** Whether it may have members of any name, as a map does. */
  readonly isOpen: boolean;
  /** Whether it is the instance of a class that the application declares. */
  readonly isOwnClass: boolean;
  member(name: string): Member | null;
  memberNames(): string[];
  /** Whether the value may be of a subclass that has one of these members. */
  mayHave(...names: string[]): boolean;
  /** What `new` gives. A value of the result is of just that class. */
  instance(): Type | null;
  /** What iterating it or indexing it gives. */
  element(): Type | null;
  /** Null if it cannot be called, or has overloads. */
  signature(): Signature | null;
  decorations(): Decoration[];
  /** Whether some value could have both types. */
  overlaps(other: Type): boolean;
}

export interface ScriptProblem {
  readonly offset: number;
  readonly message: string;
  /** Set where the problem is only that this name is not declared. */
  readonly unknownName?: string;
}

/** A value of the settings that is not written as a literal. */
export class Computed {
  constructor(readonly type: () => Type | null) {}
}

export interface Compiler {
  /** The settings that a file exports, as far as its text shows them. */
  readSettings(file: string): Record<string, unknown>;
  /** Takes a module, or the text of one that is on no disk. All are added before the first of the questions below. */
  add(file: string, text?: string): void;

  exportsOf(file: string): ReadonlyMap<string, () => Type | null> | null;
  frameworkExport(name: string): Type | null;
  literal(value: string | number | boolean): Type;
  /** What a module declares at its top level. */
  variable(file: string, name: string): Type | null;
  scriptProblems(file: string): ScriptProblem[];
  syntaxErrors(file: string): { location: SourceLocation; message: string }[];
}
