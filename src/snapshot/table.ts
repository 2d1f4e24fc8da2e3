import { resolve } from 'node:path';
import type { WebApp } from '../core/web-app.js';
import { importApplicationModule } from '../zuml/modules/index.js';
import { BINDING_CODECS } from './bindings.js';
import { VALUE_CODECS, type Codec } from './codec.js';
import { encode, type Table } from './format.js';
import { markupCodecs, rootOf } from './markup.js';
import { ApplicationNames, FRAMEWORK_NAMES } from './names.js';
import { TableReader } from './reader.js';
import { TableWriter } from './writer.js';

/** A name wins over a place in a scope, and that over a copy. */
function allCodecs(names: ApplicationNames, webApp: WebApp | null, around: readonly Codec[]): Codec[] {
  return [...BINDING_CODECS, FRAMEWORK_NAMES, names, ...around, ...markupCodecs(webApp), ...VALUE_CODECS];
}

export function writeTable(
  content: Table['content'],
  value: unknown,
  webApp: WebApp | null,
  around: readonly Codec[],
  substitute?: (value: object) => object,
): Buffer {
  const names = new ApplicationNames(rootOf(webApp));
  const writer = new TableWriter(allCodecs(names, webApp, around), webApp, substitute);
  const root = writer.write(value);
  return encode({
    content,
    modules: [...names.modules],
    layouts: writer.layouts.all,
    rows: writer.rows,
    root,
  });
}

/** Loads the application's modules that the table names, which a new process may not have met yet. */
export async function importModules(table: Table, webApp: WebApp): Promise<void> {
  for (const path of table.modules) await importApplicationModule(resolve(rootOf(webApp), path));
}

export function readerOf(table: Table, webApp: WebApp | null, around: readonly Codec[]): TableReader {
  return new TableReader(table, allCodecs(new ApplicationNames(rootOf(webApp)), webApp, around), webApp);
}

export function readTable(table: Table, webApp: WebApp | null, around: readonly Codec[]): unknown {
  return readerOf(table, webApp, around).read();
}
