import { capitalize } from './beans.js';

const byName = new Map<string, Access>();

/**
 * Reaches the members of one property's name. V8 is several times slower with `object[name]` than with `object.name`
 * where many classes pass by, so each name gets functions of its own, which are compiled on first use.
 */
export class Access {
  /** The field that holds a set value. The prototype holds the default under the same name. */
  readonly slot: string;

  private constructor(private readonly name: string) {
    this.slot = `$${name}`;
  }

  static to(name: string): Access {
    if (!byName.has(name)) byName.set(name, new Access(name));
    return byName.get(name)!;
  }

  readSlot(owner: object): unknown {
    return this.compiled().readSlot(owner);
  }

  writeSlot(owner: object, value: unknown): void {
    this.compiled().writeSlot(owner, value);
  }

  readProperty(owner: object): unknown {
    return this.compiled().readProperty(owner);
  }

  writeProperty(owner: object, value: unknown): void {
    this.compiled().writeProperty(owner, value);
  }

  callGetter(owner: object): unknown {
    return this.compiled().callGetter(owner);
  }

  callSetter(owner: object, value: unknown): void {
    this.compiled().callSetter(owner, value);
  }

  /** Gives this object functions that take the place of the methods above. */
  private compiled(): this {
    const bean = capitalize(this.name);
    const [slot, property, getter, setter] = [this.slot, this.name, `get${bean}`, `set${bean}`].map(
      (member) => `owner[${JSON.stringify(member)}]`,
    );
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the names come from classes' tables, and are quoted
    const make = new Function(`'use strict'; return {
      readSlot: (owner) => ${slot},
      writeSlot: (owner, value) => { ${slot} = value; },
      readProperty: (owner) => ${property},
      writeProperty: (owner, value) => { ${property} = value; },
      callGetter: (owner) => ${getter}(),
      callSetter: (owner, value) => { ${setter}(value); },
    };`) as () => object;
    return Object.assign(this, make());
  }
}
