import { createHash } from 'node:crypto';
import type { NodeInfo } from './node-info.js';
import type { Format, PageDefinition } from './page-definition.js';

/** Where a part of a parsed page is, in a form that can be saved. `Loader.partAt` finds it again. */
export interface Address {
  /** The path from the web root. It is empty for the settings, and for markup that came from a string. */
  readonly file: string;
  readonly format: Format;
  /** Of the text, so that an address into a changed file finds nothing. */
  readonly hash: string;
  readonly index: number;
  /** The markup, where it came from a string. */
  readonly content?: string;
}

interface Index {
  readonly definition: PageDefinition;
  readonly parts: object[];
  hash?: string;
}

const places = new WeakMap<object, { index: Index; position: number }>();

function* partsUnder(node: NodeInfo): Generator<object | null> {
  yield node;
  yield* node.parts();
  for (const child of node.nodes) yield* partsUnder(child);
}

/** Numbers the parts of a page that has just been parsed. */
export function indexParts(definition: PageDefinition, more: Iterable<object> = []): void {
  const index: Index = { definition, parts: [] };
  for (const part of [...partsUnder(definition), ...more]) {
    if (!part) continue;
    if (!places.has(part)) places.set(part, { index, position: index.parts.length });
    index.parts.push(part);
  }
}

function hashOf(index: Index): string {
  return (index.hash ??= createHash('sha256')
    .update(index.definition.source.text)
    .digest('base64url')
    .slice(0, 16));
}

/**
 * The address of a page definition, an info, a template, a handler, a map of handlers, an annotation, a map of
 * annotations, a script or a component definition. Null for anything else, and for what a program has made.
 */
export function addressOf(part: object): Address | null {
  const place = places.get(part);
  if (!place) return null;
  const { path: file, format, source, loader } = place.index.definition;
  const address = { file, format, hash: hashOf(place.index), index: place.position };
  return file || place.index.definition === loader.application
    ? address
    : { ...address, content: source.text };
}

export function partOf(definition: PageDefinition, address: Address): object | null {
  const index = places.get(definition)?.index;
  return index && hashOf(index) === address.hash ? (index.parts[address.index] ?? null) : null;
}
