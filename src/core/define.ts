import { capitalize, defineMethod } from './beans.js';
import type { Component } from './component.js';
import type { EventRow } from './event-row.js';
import type { Property } from './property.js';
import {
  ComponentTable,
  type EventRows,
  type PropertyEntry,
  type PropertyRows,
  type TableSpec,
} from './table.js';
import { coerce, store } from './values.js';

type ValueOf<Row> = Row extends { default: infer T } ? T : never;
type InputOf<Row> = Row extends { coerce(value: infer Input): unknown } ? Input : never;
type Named<Prefix extends string, Name> = `${Prefix}${Capitalize<Name & string>}`;
type Unsettable = { readonly: true };

/** The members that a table's rows give a class: each property, and its bean accessors. */
export type Members<Rows> = {
  -readonly [
    Name in keyof Rows as Rows[Name] extends Unsettable | { behindMethod: true } ? never : Name
  ]: ValueOf<Rows[Name]>;
} & {
  readonly [Name in keyof Rows as Rows[Name] extends Unsettable ? Name : never]: ValueOf<Rows[Name]>;
} & {
  [
    Name in keyof Rows as Named<Rows[Name] extends { default: boolean } ? 'get' | 'is' : 'get', Name>
  ]: () => ValueOf<Rows[Name]>;
} & {
  [Name in keyof Rows as Rows[Name] extends Unsettable ? never : Named<'set', Name>]: (
    value: InputOf<Rows[Name]>,
  ) => void;
};

/** The property object that a constructor takes. */
export type Init<Rows> = {
  [Name in keyof Rows as Rows[Name] extends Unsettable ? never : Name]?: InputOf<Rows[Name]>;
};

/** Carries a class's event types to `addEventListener`. It exists only as a type. */
export interface WithEvents<Events> {
  readonly eventTypes: { [Name in keyof Events]: Events[Name] extends EventRow<infer E> ? E : never };
}

export interface ComponentClass<Instance extends Component = Component, Rows = unknown> {
  new (init?: Init<Rows> | string | number | boolean | null): Instance;
  readonly prototype: Instance;
  readonly name: string;
  readonly table: ComponentTable;
  /** Carries the rows' types to subclasses. It exists only as a type. */
  readonly rowTypes?: Rows;
  addClientEvent(name: string, flags?: number): void;
}

type None = Record<never, never>;

/**
 * Gives the class to extend for a component with these properties and events:
 * `class Badge extends define(XulElement, { tag: 'badge', properties: { count: prop.integer('How many.') } }) {}`.
 *
 * The constructor applies its argument before a subclass's field initialisers run, so keep other state in
 * `declare`d optional fields. Those also cost no memory until they are set.
 */
export function define<
  Base extends Component,
  BaseRows,
  Rows extends PropertyRows = None,
  Events extends EventRows = None,
>(
  base: { prototype: Base; readonly table: ComponentTable; readonly rowTypes?: BaseRows },
  spec: TableSpec<Rows, Events>,
): ComponentClass<Base & Members<Rows> & WithEvents<Events>, BaseRows & Rows> {
  const declared = class extends (base as unknown as typeof Component) {};
  installTable(declared, new ComponentTable(base.table, spec));
  return declared as unknown as ComponentClass<Base & Members<Rows> & WithEvents<Events>, BaseRows & Rows>;
}

/** The element that a class declares itself, as opposed to one that it inherits. */
export function ownTagOf(type: unknown): string | null {
  if (typeof type !== 'function') return null;
  const declared = Object.getPrototypeOf(type) as { table?: unknown };
  return Object.hasOwn(declared, 'table') && declared.table instanceof ComponentTable
    ? (declared.table.spec.tag ?? null)
    : null;
}

export function installTable(type: { prototype: Component }, table: ComponentTable): void {
  const { prototype } = type;
  Object.defineProperty(type, 'table', { value: table, configurable: true });
  Object.defineProperty(prototype, 'table', { value: table, configurable: true });
  for (const entry of table.properties.values()) {
    if (entry.derived || entry === table.base?.properties.get(entry.name)) continue;
    Object.defineProperty(prototype, entry.access.slot, {
      value: entry.default,
      writable: true,
      configurable: true,
    });
  }
  for (const name of Object.keys(table.spec.properties ?? {})) {
    const entry = table.properties.get(name)!;
    if (entry.behindMethod) installBehindMethod(prototype, entry);
    else installAccessors(prototype, entry);
  }
}

function installAccessors(prototype: Component, entry: PropertyEntry): void {
  const { name, access } = entry;
  if (!entry.derived) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Component) {
        return access.readSlot(this);
      },
      set(this: Component, value: unknown) {
        store(this, entry, value);
      },
    });
  }
  function get(this: Component): unknown {
    return access.readProperty(this);
  }
  function set(this: Component, value: unknown): void {
    access.writeProperty(this, entry.derived ? coerce(this, entry, value) : value);
  }
  for (const alias of entry.aliases ?? [])
    Object.defineProperty(prototype, alias, { configurable: true, get, set });
  for (const bean of [name, ...(entry.aliases ?? [])]) installBeanAccessors(prototype, entry, bean, get, set);
}

function installBehindMethod(prototype: Component, entry: PropertyEntry): void {
  installBeanAccessors(
    prototype,
    entry,
    entry.name,
    function () {
      return entry.access.readSlot(this);
    },
    function (value) {
      store(this, entry, value);
    },
  );
}

function installBeanAccessors(
  prototype: Component,
  row: Property,
  name: string,
  get: (this: Component) => unknown,
  set: (this: Component, value: unknown) => void,
): void {
  const install = (prefix: string, method: (value: never) => unknown): void => {
    const methodName = prefix + capitalize(name);
    // Component writes a few by hand, where ZK's return a value.
    if (!Object.hasOwn(prototype, methodName)) defineMethod(prototype, methodName, method);
  };
  install('get', get);
  if (row.kind === 'flag' || row.type === 'boolean') install('is', get);
  if (!row.readonly) install('set', set);
}
