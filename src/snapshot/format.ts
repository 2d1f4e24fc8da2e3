import { hash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { UiException } from '../core/errors.js';

/** Something cannot be saved, or a snapshot cannot be read. */
export class SnapshotException extends UiException {}

export const FORMAT_VERSION = 1;

/** A bare number is the index of a row, so a number itself is wrapped. Other primitives stand as they are. */
export type Cell = number | [number] | string | boolean | bigint | null | undefined;

export type Base = 'object' | 'array' | 'map' | 'set' | 'error';

/** What many objects have in common. */
export interface Layout {
  base: Base;
  /** Its class; null for the base's own, and false for an object without a prototype. */
  type: Cell;
  /** It is made by its constructor, and the fields are laid over it. */
  constructed: boolean;
  fields: string[];
  /** The fields that are not enumerable. */
  hidden: string[];
}

export type Row =
  /** The cells of the layout's fields, then the items: for a map, keys and values in turn. */
  | [layout: number, ...cells: Cell[]]
  /** A value that node:v8 keeps as it is, such as a date. */
  | [kind: 'value', value: unknown]
  /** What the codec of that name makes from the cells. */
  | [kind: 'made', codec: string, ...cells: Cell[]];

/** An object graph with no nesting, so that its depth is no limit. */
export interface Table {
  content: 'component' | 'desktop' | 'session' | 'data';
  /** The application's modules that it names, by their paths from the web root. */
  modules: string[];
  layouts: Layout[];
  rows: Row[];
  root: Cell;
}

const MAGIC = 'ZLKS';
const VERSION_AT = MAGIC.length;
const CHECKSUM_AT = VERSION_AT + 2;
const BODY_AT = CHECKSUM_AT + 8;

const checksumOf = (body: Uint8Array): Buffer =>
  hash('sha256', body, 'buffer').subarray(0, BODY_AT - CHECKSUM_AT);

export function encode(table: Table): Buffer {
  const body = serialize(table);
  const head = Buffer.alloc(CHECKSUM_AT, MAGIC);
  head.writeUInt16BE(FORMAT_VERSION, VERSION_AT);
  return Buffer.concat([head, checksumOf(body), body]);
}

export function decode(bytes: Uint8Array, content: Table['content']): Table {
  const buffer =
    bytes instanceof Uint8Array ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) : null;
  if (!buffer || buffer.length < BODY_AT || buffer.toString('latin1', 0, VERSION_AT) !== MAGIC)
    throw new SnapshotException('This is no snapshot.');
  const version = buffer.readUInt16BE(VERSION_AT);
  if (version !== FORMAT_VERSION)
    throw new SnapshotException(
      `The snapshot has format ${version}, and this version reads format ${FORMAT_VERSION}.`,
    );
  const body = buffer.subarray(BODY_AT);
  if (!checksumOf(body).equals(buffer.subarray(CHECKSUM_AT, BODY_AT)))
    throw new SnapshotException('The snapshot is torn or damaged: its checksum is wrong.');
  const table = deserialize(body) as Table;
  if (table.content !== content)
    throw new SnapshotException(`The snapshot holds a ${table.content}, not a ${content}.`);
  return table;
}
