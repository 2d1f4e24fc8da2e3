import type { Json, Operation, Props, WidgetType } from '../protocol/messages.js';
import type { Desktop } from './desktop.js';
import { translateAll } from './message.js';
import type { ComponentTable } from './table.js';

// What the browser is told of a class, once on each desktop.

/** For each table, by its texts in one language, or by itself if it has none. Desktops share the operations, so their JSON can be kept too. */
const operations = new WeakMap<ComponentTable, WeakMap<object, Operation>>();

function describeType(table: ComponentTable): WidgetType {
  const defaults: Props = {};
  for (const entry of [...table.sentBySlot.values(), ...table.sentDerived]) {
    if (entry !== table.base?.properties.get(entry.name)) defaults[entry.name] = entry.default as Json;
  }
  const events = Object.entries(table.spec.events ?? {}).map(([name, row]) => [name, row.flags] as const);
  if (table.idSpace) defaults.$space = true;
  const { name, base, view } = table;
  return { name, base: base?.name, view, defaults, events: Object.fromEntries(events) };
}

function operationFor(table: ComponentTable, desktop: Desktop): Operation {
  const texts = table.texts && translateAll(table.texts, desktop.session);
  let known = operations.get(table);
  if (!known) operations.set(table, (known = new WeakMap()));
  let operation = known.get(texts ?? table);
  if (!operation)
    known.set(texts ?? table, (operation = ['type', { ...describeType(table), ...(texts && { texts }) }]));
  return operation;
}

/** Adds the operations for the table and its bases, where the browser does not have them yet. */
export function announceType(table: ComponentTable, desktop: Desktop, ops: Operation[]): void {
  if (desktop._knownTypes.includes(table)) return;
  if (table.base) announceType(table.base, desktop, ops);
  desktop._knownTypes.push(table);
  ops.push(operationFor(table, desktop));
}
