import * as zelkova from 'zelkova';

// The reference comes from the same tables that the widgets run on.

export interface Row {
  name: string;
  type: string;
  default: string;
  description: string;
}

export interface Widget {
  tag: string;
  description: string;
  molds: readonly string[];
  /** The elements that exist only inside it, which are described after it. */
  vocabulary?: Widget[];
  properties: Row[];
  events: Pick<Row, 'name' | 'description'>[];
}

type Table = zelkova.ComponentClass['table'];

/** What a table declares beyond the one that it is compared with. */
function describe(table: Table, known: Table | null): Widget {
  const properties = [...table.properties.values()]
    .filter(
      ({ name, description, internal }) =>
        !internal && known?.properties.get(name)?.description !== description,
    )
    .map((row) => ({
      name: row.name,
      type: row.type,
      default: row.readonly
        ? 'read-only'
        : row.default === null || row.default === ''
          ? ''
          : String(row.default),
      description: row.obsolete ? `Obsolete. ${row.obsolete}` : row.description,
    }));
  const events = [...table.events].filter(([name, row]) => known?.events.get(name) !== row);
  return {
    tag: table.tag,
    description: table.spec.description ?? '',
    molds: table.molds,
    properties: properties.sort((a, b) => a.name.localeCompare(b.name)),
    events: events.map(([name, { description }]) => ({ name, description })),
  };
}

const shared = zelkova.XulElement.table;
const tables = Object.values(zelkova).flatMap((value) =>
  typeof value === 'function' && value.prototype instanceof zelkova.Component
    ? [(value as zelkova.ComponentClass).table]
    : [],
);

export const widgets = [...new Set(tables)]
  .filter((table) => table.spec.tag)
  .map((table) => ({
    ...describe(table, shared),
    vocabulary: table.spec.vocabulary?.map((inner) => describe(inner.table, shared)),
  }));

/** What nearly every widget has. */
export const common: Widget = { ...describe(shared, null), tag: '' };
