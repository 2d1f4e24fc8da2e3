import { setImmediate as pause } from 'node:timers/promises';
import Big from 'big.js';
import { toText } from '../core/property.js';
import { readPath } from './field-comparator.js';
import { AbstractGroupsModel } from './groups-model.js';
import { AbstractListModel } from './list-model.js';
import { AbstractTreeModel } from './tree-model.js';

/** By the text of its heading, each column's field (`customer.name`) or a function of the row. */
export type CsvColumns<T> = Record<string, string | ((row: T) => unknown)>;

export interface CsvOptions {
  /** By default a comma. */
  separator?: string;
  /** Whether it starts with the mark by which Excel knows UTF-8. By default it does. */
  byteOrderMark?: boolean;
}

const CHUNK_LENGTH = 64 * 1024;
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

function cellOf(value: unknown, separator: string): string {
  const isNumber = typeof value === 'number' || typeof value === 'bigint' || value instanceof Big;
  const plain = (value instanceof Date ? value.toJSON() : null) ?? toText(value);
  // A spreadsheet runs what starts like a formula, and takes what follows an apostrophe as text.
  const text = !isNumber && FORMULA.test(plain) ? `'${plain}` : plain;
  return /[",;\t\r\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* nodesUnder<T>(model: AbstractTreeModel<T>, parent: T): Generator<T, void> {
  for (let index = 0; index < model.getChildCount(parent); index++) {
    const node = model.getChild(parent, index);
    yield node;
    if (!model.isLeaf(node)) yield* nodesUnder(model, node);
  }
}

/** A copy, since the model may change while the file is on its way. Closed groups and nodes count too. */
function elementsOf<T>(model: AbstractListModel<T>): T[] {
  if (model instanceof AbstractTreeModel)
    return [...nodesUnder(model as AbstractTreeModel<T>, model.getRoot() as T)];
  if (!(model instanceof AbstractGroupsModel)) return model.toArray();
  return Array.from({ length: model.getGroupCount() }, (_, group) =>
    Array.from({ length: model.getChildCount(group) }, (_, index) => model.getChild(group, index) as T),
  ).flat();
}

/** The rows of a model or any iterable as CSV, a piece at a time. Text that starts like a formula stays text. */
export async function* toCsv<T>(
  rows: Iterable<T> | AsyncIterable<T>,
  columns: CsvColumns<T>,
  { separator = ',', byteOrderMark = true }: CsvOptions = {},
): AsyncGenerator<string, void> {
  const lineOf = (values: unknown[]): string =>
    `${values.map((one) => cellOf(one, separator)).join(separator)}\r\n`;
  const readers = Object.values(columns);
  const isInMemory = rows instanceof AbstractListModel && !(Symbol.asyncIterator in rows);
  let chunk = (byteOrderMark ? '\uFEFF' : '') + lineOf(Object.keys(columns));
  for await (const row of isInMemory ? elementsOf(rows as AbstractListModel<T>) : rows) {
    chunk += lineOf(
      readers.map((reader) => (typeof reader === 'string' ? readPath(row, reader) : reader(row))),
    );
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
    // A source that answers at once would otherwise keep every other user waiting.
    await pause();
  }
  if (chunk) yield chunk;
}
