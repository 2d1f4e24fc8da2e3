import { outsideExecution } from '../core/current.js';
import { messageOf } from '../core/errors.js';
import { noteController } from '../core/saving.js';
import { Attributes, noteScopeListener } from '../core/scope.js';
import type { WebApp } from '../core/web-app.js';
import type { Codec } from './codec.js';
import { SnapshotException, type Base, type Cell, type Layout, type Table } from './format.js';

type Class = new () => object;

const BLANKS: Record<Base, () => object> = {
  object: () => ({}),
  array: () => [],
  map: () => new Map(),
  set: () => new Set(),
  error: () => new Error(),
};

/** Stands for a value that a codec has not made yet. */
const UNMADE = Symbol('unmade');

/**
 * Turns rows back into objects: first every object as a blank, then their fields. Some values, such as a script's
 * function, can only be made from objects that have their fields, so what holds one is filled again afterwards.
 */
export class TableReader {
  private readonly values: unknown[];
  private readonly codecs: Map<string, Codec>;
  private unmade: number[] = [];
  private incomplete = new Set<number>();

  constructor(
    private readonly table: Table,
    codecs: readonly Codec[],
    private readonly webApp: WebApp | null,
  ) {
    this.values = table.rows.map(() => UNMADE);
    this.codecs = new Map(codecs.map((codec) => [codec.name, codec]));
  }

  read(): unknown {
    const { rows, root } = this.table;
    // What is found by its name alone comes first, since the classes are among that.
    for (const [index, row] of rows.entries()) {
      if (row[0] === 'value') this.values[index] = Buffer.isBuffer(row[1]) ? Buffer.from(row[1]) : row[1];
      else if (row[0] === 'made' && row.slice(2).some((cell) => typeof cell === 'number'))
        this.unmade.push(index);
      else if (row[0] === 'made') this.make(index);
    }
    for (const [index, [layout]] of rows.entries()) {
      if (typeof layout !== 'number') continue;
      this.values[index] = this.blankFor(this.table.layouts[layout]!);
      this.incomplete.add(index);
    }
    do this.fillIncomplete();
    while (this.makeMore());
    for (const value of this.values)
      if (value instanceof Attributes) value.listeners?.forEach(noteScopeListener);
    return this.valueOf(root);
  }

  /** The objects that `read` has made from their fields. */
  get objects(): object[] {
    return this.values.filter((_, index) => typeof this.table.rows[index]![0] === 'number') as object[];
  }

  private valueOf(cell: Cell): unknown {
    return typeof cell === 'number' ? this.values[cell] : Array.isArray(cell) ? cell[0] : cell;
  }

  private blankFor({ base, type, constructed }: Layout): object {
    if (type === false) return Object.create(null) as object;
    const found = this.valueOf(type) as Class | typeof UNMADE | null;
    if (found === null || found === UNMADE) return BLANKS[base]();
    if (constructed) return outsideExecution(() => this.webApp?.construct(found) ?? new found());
    const prototype = found.prototype as object;
    return (
      base === 'object' ? Object.create(prototype) : Object.setPrototypeOf(BLANKS[base](), prototype)
    ) as object;
  }

  private fillIncomplete(): void {
    const indexes = this.incomplete;
    this.incomplete = new Set();
    for (const index of indexes) if (!this.fill(index)) this.incomplete.add(index);
  }

  /** Returns whether all that the object needs exists. */
  private fill(index: number): boolean {
    const [layout, ...cells] = this.table.rows[index] as [number, ...Cell[]];
    const { base, type, constructed, fields, hidden } = this.table.layouts[layout]!;
    const target = this.values[index] as object;
    const found = this.valueOf(type) as Class | typeof UNMADE | null | false;
    let isComplete = found !== UNMADE;
    // A class of a script arrives late, so its instances cannot be constructed; they take over a new one's fields.
    if (typeof found === 'function' && Object.getPrototypeOf(target) !== found.prototype) {
      Object.setPrototypeOf(target, found.prototype as object);
      if (constructed) Object.assign(target, this.webApp?.construct(found) ?? new found());
    }
    // In a new process, no page may have applied the class yet.
    if (constructed && typeof found === 'function') noteController(found);
    const values = cells.map((cell) => {
      const value = this.valueOf(cell);
      isComplete &&= value !== UNMADE;
      return value === UNMADE ? undefined : value;
    });
    for (const [position, name] of fields.entries()) {
      const enumerable = !hidden.includes(name);
      Object.defineProperty(target, name, {
        value: values[position],
        writable: true,
        configurable: true,
        enumerable,
      });
    }
    if (base !== 'object') fillItems(target, base, values.slice(fields.length));
    return isComplete;
  }

  private make(index: number): void {
    const [, name, ...cells] = this.table.rows[index] as ['made', string, ...Cell[]];
    const codec = this.codecs.get(name);
    if (!codec)
      throw new SnapshotException(`The snapshot holds a kind of value that is unknown here: ${name}.`);
    const parts = cells.map((cell) => this.valueOf(cell));
    if (!parts.includes(UNMADE)) this.values[index] = codec.make(...(parts as never[]));
  }

  /** Makes what can be made by now. Returns false if nothing was left. */
  private makeMore(): boolean {
    const waiting = this.unmade;
    if (waiting.length === 0) return false;
    let failure: unknown;
    for (const index of waiting) {
      try {
        this.make(index);
      } catch (error) {
        failure ??= error;
      }
    }
    this.unmade = waiting.filter((index) => this.values[index] === UNMADE);
    if (this.unmade.length < waiting.length) return true;
    if (failure instanceof SnapshotException) throw failure;
    throw new SnapshotException(`A value of the snapshot cannot be made again: ${messageOf(failure)}`, {
      cause: failure,
    });
  }
}

/** It goes past a subclass's own methods, which might tell listeners. */
function fillItems(target: object, base: Base, items: unknown[]): void {
  if (base === 'array') {
    (target as unknown[]).length = 0;
    for (const item of items) Array.prototype.push.call(target, item);
  } else if (base === 'set') {
    Set.prototype.clear.call(target);
    for (const item of items) Set.prototype.add.call(target, item);
  } else if (base === 'map') {
    Map.prototype.clear.call(target);
    for (let index = 0; index < items.length; index += 2)
      Map.prototype.set.call(target, items[index], items[index + 1]);
  }
}
