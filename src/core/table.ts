import { Access } from './access.js';
import type { Component } from './component.js';
import type { EventRow } from './event-row.js';
import type { Message } from './message.js';
import type { Property } from './property.js';

export type PropertyRows = Record<string, Property<unknown, never>>;
export type EventRows = Record<string, EventRow>;

/** What a class declares about itself. All but `tag`, `view` and `description` is inherited. */
export interface TableSpec<
  Properties extends PropertyRows = PropertyRows,
  Events extends EventRows = EventRows,
> {
  /** The element's name. An abstract class has none. */
  tag?: string;
  /** The view that draws it, where that is not the one named by the tag. It also names an abstract class's table. */
  view?: string;
  description?: string;
  properties?: Properties;
  events?: Events;
  /** Other defaults for inherited properties. */
  defaults?: Record<string, unknown>;
  /** The built-in texts that its view shows, which it reads with `widget.text(name)`. */
  texts?: Record<string, Message>;
  /** The first is the default. */
  molds?: readonly string[];
  /** The property that a constructor's one argument sets. */
  argument?: string;
  /** The property that text inside the element sets. */
  textAs?: string | null;
  /** With `textAs`: an element inside becomes a child, and not part of the text. */
  childrenInText?: boolean;
  /** Whether blank text between children is kept. */
  keepsBlankText?: boolean;
  idSpace?: boolean;
  /** Its id is also its uuid, and so the id of its element. */
  rawId?: boolean;
  /** It stands for plain markup, and a test's `tree()` leaves it out. */
  native?: boolean;
  /** The tags of the children that it takes: an empty list for none, null for any. */
  children?: readonly string[] | null;
  /** The tags of which it takes at most one child. */
  single?: readonly string[];
  /** The tags of the parents that it may have. */
  parents?: readonly string[] | null;
  /** The classes of elements that exist only inside it. There, their names win over those of other elements. */
  vocabulary?: readonly { readonly table: ComponentTable }[];
}

/** A property as a class has it. */
export interface PropertyEntry extends Property {
  name: string;
  readonly access: Access;
}

const ROW_FIELDS =
  `kind type description default defaultFor coerce wire writtenBy savesOn derived readonly from mirror
  internal aliases obsolete language namesClass samples choices behindMethod synonyms media min max`.split(
    /\s+/,
  );
const BLANK_ROW = Object.fromEntries(ROW_FIELDS.map((field) => [field, undefined]));

/** Every entry has the same fields in the same order, which keeps the code that reads them fast. */
function entryFor(name: string, row: Property): PropertyEntry {
  return { ...BLANK_ROW, ...row, name, access: Access.to(name) };
}

const tableNames = new Set<string>();

function uniqueName(wanted: string): string {
  let name = wanted;
  for (let count = 2; tableNames.has(name); count++) name = wanted + count;
  tableNames.add(name);
  return name;
}

/**
 * The one declaration of a class's properties and events. Coercion, change tracking, the wire form, accessors,
 * cloning, the checker and the reference all read it.
 */
export class ComponentTable {
  /** Unique in the process; the type's name on the wire. */
  readonly name: string;
  readonly tag: string;
  /** The view that draws it, if it names one of its own. */
  readonly view: string | undefined;
  readonly properties: Map<string, PropertyEntry>;
  readonly aliases: Map<string, string>;
  readonly events: Map<string, EventRow>;
  readonly molds: readonly string[];
  readonly argument: string | null;
  readonly textAs: string | null;
  readonly childrenInText: boolean;
  readonly keepsBlankText: boolean;
  readonly idSpace: boolean;
  readonly rawId: boolean;
  readonly native: boolean;
  readonly children: readonly string[] | null;
  readonly single: readonly string[];
  readonly parents: readonly string[] | null;
  readonly vocabulary: TableSpec['vocabulary'];
  /** Its own, without those of its bases. */
  readonly texts: TableSpec['texts'];
  /** The stored properties that the browser gets, by slot. */
  readonly sentBySlot = new Map<string, PropertyEntry>();
  /** The others that it gets, worked out each time: derived ones, and those whose default has another wire form. */
  readonly sentDerived: PropertyEntry[] = [];
  /** For each stored property, those that the browser may need again when it changes. */
  readonly sentOnChange = new Map<string, PropertyEntry[]>();
  /** The kinds of children that have passed its rules. */
  readonly accepted = new WeakSet<ComponentTable>();
  private readonly lineage: Set<string>;
  /** The properties that events may write. */
  readonly writable: readonly PropertyEntry[];

  constructor(
    readonly base: ComponentTable | null,
    readonly spec: TableSpec,
  ) {
    this.view = spec.view ?? spec.tag;
    this.name = uniqueName(spec.tag ?? spec.view ?? 'base');
    this.tag = spec.tag ?? base?.tag ?? 'component';
    this.lineage = new Set(base?.lineage).add(this.tag);
    this.molds = spec.molds ?? base?.molds ?? ['default'];
    this.argument = spec.argument ?? base?.argument ?? null;
    this.textAs = spec.textAs === undefined ? (base?.textAs ?? null) : spec.textAs;
    this.childrenInText = spec.childrenInText ?? base?.childrenInText ?? false;
    this.keepsBlankText = spec.keepsBlankText ?? base?.keepsBlankText ?? false;
    this.idSpace = spec.idSpace ?? base?.idSpace ?? false;
    this.rawId = spec.rawId ?? base?.rawId ?? false;
    this.native = spec.native ?? base?.native ?? false;
    this.children = spec.children === undefined ? (base?.children ?? null) : spec.children;
    this.single = spec.single ?? base?.single ?? [];
    this.parents = spec.parents === undefined ? (base?.parents ?? null) : spec.parents;
    this.vocabulary = spec.vocabulary ?? base?.vocabulary;
    this.texts = spec.texts;
    this.events = new Map([...(base?.events ?? []), ...Object.entries(spec.events ?? {})]);
    this.properties = new Map(base?.properties);
    this.aliases = new Map(base?.aliases);
    this.addProperties();
    this.writable = [...this.properties.values()].filter(({ writtenBy }) => writtenBy);
    for (const entry of this.properties.values())
      if (entry.wire !== false && !entry.obsolete) this.indexSent(entry);
  }

  /** Whether it is the element of that name, or extends it. */
  is(tag: string): boolean {
    return this.lineage.has(tag);
  }

  property(name: string): PropertyEntry | null {
    return this.properties.get(name) ?? this.properties.get(this.aliases.get(name) ?? '') ?? null;
  }

  private addProperties(): void {
    const { spec, properties } = this;
    for (const [name, row] of Object.entries(spec.properties ?? {})) {
      properties.set(name, entryFor(name, row));
      this.aliases.delete(name);
      for (const alias of row.aliases ?? []) this.aliases.set(alias, name);
    }
    const defaults: Record<string, unknown> = spec.molds ? { mold: spec.molds[0] } : {};
    for (const { name, defaultFor } of properties.values())
      if (defaultFor && spec.tag) defaults[name] = defaultFor(spec.tag);
    for (const [name, value] of Object.entries({ ...defaults, ...spec.defaults })) {
      const entry = properties.get(name);
      if (!entry) throw new TypeError(`<${this.tag}> gives a default for "${name}", which it does not have.`);
      properties.set(name, entryFor(name, { ...entry, default: value }));
    }
  }

  private indexSent(entry: PropertyEntry): void {
    if (entry.derived || (entry.wire && entry.default !== null)) this.sentDerived.push(entry);
    else this.sentBySlot.set(entry.access.slot, entry);
    for (const source of entry.derived ? (entry.from ?? []) : [entry.name]) {
      this.sentOnChange.set(source, [...(this.sentOnChange.get(source) ?? []), entry]);
    }
  }
}

/** A component seen as the plain object that it is, for code that reaches members by name. */
export function membersOf(component: Component): Record<string, unknown> {
  return component as unknown as Record<string, unknown>;
}
