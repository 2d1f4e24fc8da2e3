import { types } from 'node:util';
import { Component } from '../core/component.js';
import { outsideExecution } from '../core/current.js';
import { isController, transientFields } from '../core/saving.js';
import type { WebApp } from '../core/web-app.js';
import type { Codec } from './codec.js';
import { SnapshotException, type Base, type Cell, type Layout, type Row } from './format.js';
import {
  BASE_PROTOTYPES,
  baseOf,
  enumerableFieldsOf,
  isPlainValue,
  itemsOf,
  privateMembersOf,
} from './inspect.js';
import { Layouts } from './layouts.js';
import { isOfFramework } from './names.js';
import { isService } from './services.js';

type Fields = Record<string, unknown>;
type Class = new () => Fields;

/** For each controller class: the fields that construction fills with what cannot be saved, and with what. */
const givenFields = new WeakMap<Class, Map<string, unknown> | null>();

/** What two values that the same line of a constructor made have in common. */
const likeness = (value: unknown): unknown =>
  typeof value === 'function' ? Function.prototype.toString.call(value) : value?.constructor;

/** Such an array is written many times faster whole than cell by cell. */
function isLongPrimitiveArray(value: object): value is unknown[] {
  return (
    Array.isArray(value) &&
    value.length > 100 &&
    Object.getPrototypeOf(value) === Array.prototype &&
    value.every((item) => typeof item === 'number' || typeof item === 'string')
  );
}

/** Turns all that can be reached from a value into rows, breadth first. */
export class TableWriter {
  readonly layouts = new Layouts();
  readonly rows: Row[] = [];
  private readonly objects: object[] = [];
  private readonly indexes = new Map<object, number>();
  /** For the path in an error: the row that each was first reached from, and by which field or position. */
  private readonly holders: number[] = [];
  private readonly steps: (string | number)[] = [];
  private current = -1;

  constructor(
    private readonly codecs: readonly Codec[],
    private readonly webApp: WebApp | null,
    /** Gives the object to write in the place of another. */
    private readonly substitute: (value: object) => object = (value) => value,
  ) {}

  write(root: unknown): Cell {
    const cell = this.cellOf(root, '');
    for (this.current = 0; this.current < this.objects.length; this.current++)
      this.rows.push(this.rowOf(this.objects[this.current]!));
    return cell;
  }

  private cellOf(value: unknown, step: string | number): Cell {
    if (typeof value === 'number') return [value];
    if (typeof value === 'symbol') throw this.refusal('is a symbol', step);
    if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return value as Cell;
    const object = this.substitute(value);
    let index = this.indexes.get(object);
    if (index === undefined) {
      this.indexes.set(object, (index = this.objects.push(object) - 1));
      this.holders.push(this.current);
      this.steps.push(step);
    }
    return index;
  }

  private rowOf(value: object): Row {
    for (const codec of this.codecs) {
      const parts = this.partsBy(codec, value);
      if (parts) return ['made', codec.name, ...parts.map((part) => this.cellOf(part, ''))];
    }
    if (typeof value === 'function') throw this.refusalOfFunction(value as Class);
    if (types.isProxy(value)) throw this.refusal('is a proxy');
    if (types.isPromise(value)) throw this.refusal('is a promise. Await it, and keep its result');
    if (isPlainValue(value)) return ['value', value];
    if (isLongPrimitiveArray(value)) return ['value', [...value]];

    const base = baseOf(value);
    const layout = this.layoutOf(value, base);
    const row: Row = [this.layouts.indexOf(layout)];
    for (const field of layout.fields) row.push(this.cellOf((value as Fields)[field], field));
    const items = itemsOf(value, base);
    for (let index = 0; index < items.length; index++) {
      const mapKey = base === 'map' && index % 2 === 1 ? items[index - 1] : null;
      row.push(this.cellOf(items[index], typeof mapKey === 'string' ? mapKey : index));
    }
    return row;
  }

  private partsBy(codec: Codec, value: object): unknown[] | null {
    try {
      return codec.partsOf(value);
    } catch (error) {
      throw error instanceof SnapshotException ? this.refusal(error.reason) : error;
    }
  }

  private layoutOf(value: object, base: Base): Layout {
    const prototype = Object.getPrototypeOf(value) as object | null;
    const type = prototype && prototype !== BASE_PROTOTYPES[base] ? (prototype.constructor as Class) : null;
    if (type && type.prototype !== prototype) throw this.refusal('inherits from an object that is no class');
    const constructed = type !== null && isController(type) && this.givenFieldsOf(type) !== null;
    const { field, method } = type ? privateMembersOf(type) : {};
    if (field ?? (!constructed && method))
      throw this.refusal(
        `has the private member #${field ?? method}. Declare it \`private\` instead, or give the class toSnapshot()`,
      );

    const typeCell = type ? this.cellOf(type, 'constructor') : prototype ? null : false;
    // Most objects are the framework's own, whose fields need no look one by one.
    const simple =
      type && base === 'object' && !constructed && isOfFramework(type) && enumerableFieldsOf(value);
    if (simple) return { base, type: typeCell, constructed, fields: simple, hidden: [] };

    const fields: string[] = [];
    const hidden: string[] = [];
    const transient = type ? transientFields.of(value) : [];
    // Listing an array's keys would list every index, so only a subclass is asked for fields.
    for (const name of base === 'array' && !type ? [] : Reflect.ownKeys(value)) {
      if (typeof name === 'symbol') throw this.refusal(`has a field under ${name.toString()}`);
      if (base === 'array' && /^(\d+|length)$/.test(name)) continue;
      if (transient.includes(name) || (constructed && this.isGiven(type, name, (value as Fields)[name])))
        continue;
      const descriptor = Object.getOwnPropertyDescriptor(value, name)!;
      if (!('value' in descriptor) && base !== 'error') throw this.refusal('is a getter of one object', name);
      fields.push(name);
      if (!descriptor.enumerable) hidden.push(name);
    }
    return { base, type: typeCell, constructed, fields, hidden };
  }

  /** Whether constructing the controller brings the field back, and saving it could not. */
  private isGiven(type: Class, field: string, value: unknown): boolean {
    if (isService(this.webApp, type, field, value)) return true;
    const given = this.givenFieldsOf(type)!;
    return given.has(field) && given.get(field) === likeness(value);
  }

  /** Null for a class that can be constructed only in an event, as one that reads the session. It is saved as data. */
  private givenFieldsOf(type: Class): Map<string, unknown> | null {
    const known = givenFields.get(type);
    if (known !== undefined) return known;
    let initials: [string, unknown][];
    try {
      initials = Object.entries(outsideExecution(() => this.webApp?.construct(type) ?? new type()));
    } catch {
      givenFields.set(type, null);
      return null;
    }
    const given = new Map<string, unknown>();
    givenFields.set(type, given);
    // Functions come first, or a part that points back to its controller would be blamed for them.
    initials.sort(
      ([, one], [, other]) => Number(typeof other === 'function') - Number(typeof one === 'function'),
    );
    for (const [name, initial] of initials) if (!this.canWrite(initial)) given.set(name, likeness(initial));
    return given;
  }

  private canWrite(value: unknown): boolean {
    try {
      new TableWriter(this.codecs, this.webApp).write(value);
      return true;
    } catch (error) {
      if (error instanceof SnapshotException) return false;
      throw error;
    }
  }

  private refusalOfFunction({ name }: Class): SnapshotException {
    if (this.steps[this.current] !== 'constructor') {
      const what = name ? `the function ${name}` : 'a function';
      return this.refusal(
        `is ${what}, which no module exports. Use a method, or a function that is exported or at the top of a zscript`,
      );
    }
    this.current = this.holders[this.current]!;
    return this.refusal(
      `is an instance of ${name || 'a class'}, which no module of the application exports. Export the class or the object, or mark the field @Transient`,
    );
  }

  /** Names the value by its path from the nearest component that holds it. */
  private refusal(problem: string, lastStep: string | number = ''): SnapshotException {
    const steps = [lastStep];
    let index = this.current;
    for (; index > 0 && !(this.objects[index] instanceof Component); index = this.holders[index]!)
      steps.push(this.steps[index]!);
    const start = this.objects[index];
    const path = steps.reverse().map((step) => (typeof step === 'number' ? `[${step}]` : step && `.${step}`));
    const shown = path.length > 40 ? [...path.slice(0, 20), '…', ...path.slice(-20)] : path;
    const where = ((start instanceof Component ? start.toString() : '') + shown.join('')).replace(/^\./, '');
    return new SnapshotException(`${where || 'The value'} cannot be saved: it ${problem}.`);
  }
}
