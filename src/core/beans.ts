/** Java's getters for some of a class's accessors: `getParent()` for `parent`. */
export type Getters<T, Names extends keyof T & string> = {
  [Name in Names as `get${Capitalize<Name>}`]: () => T[Name];
};

/** Java's setters for some of a class's accessors or fields. */
export type Setters<T, Names extends keyof T & string> = {
  [Name in Names as `set${Capitalize<Name>}`]: (value: T[Name]) => void;
};

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

export function defineMethod(prototype: object, name: string, method: (...args: never[]) => unknown): void {
  Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });
}

/** Adds `getX()` for each name. The class declares their types by extending `Getters`. */
export function addGetters<T extends object>(
  type: { prototype: T },
  names: readonly (keyof T & string)[],
): void {
  for (const name of names) {
    defineMethod(type.prototype, `get${capitalize(name)}`, function (this: T) {
      return this[name];
    });
  }
}

/** Adds `setX(value)` for each name. The class declares their types by extending `Setters`. */
export function addSetters<T extends object>(
  type: { prototype: T },
  names: readonly (keyof T & string)[],
): void {
  for (const name of names) {
    defineMethod(type.prototype, `set${capitalize(name)}`, function (this: T, value: never) {
      this[name] = value;
    });
  }
}
