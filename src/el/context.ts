/** What an expression needs from the page that it is evaluated in. */
export interface ElContext {
  /** The value of a variable. An unknown name gives `undefined` or `null`. */
  resolve(name: string): unknown;
  /** The function written `prefix:name(…)`. The prefix of `name(…)` is the empty string. */
  resolveFunction(prefix: string, name: string): ElFunction | null;
  /** Carries out `name = value`. */
  assign?(name: string, value: unknown): void;
}

/** Any function. It gets the arguments' values as they are, and coerces them itself. */
export type ElFunction = (...args: never[]) => unknown;

/** An object with this method, `(key) => value`, answers every property read itself. */
export const EL_PROPERTY: unique symbol = Symbol('zelkova.el.property');

export interface DynamicProperties {
  [EL_PROPERTY]?(key: unknown): unknown;
}
