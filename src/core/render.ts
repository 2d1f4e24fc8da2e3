import type { Json, Operation, Props, WidgetNode, WidgetType } from '../protocol/messages.js';
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import { isListened } from './dispatch.js';
import { translateAll } from './message.js';
import { membersOf, type ComponentTable, type PropertyEntry } from './table.js';
import { readEntry } from './values.js';
import { shownSubtree } from './walk.js';

// The wire form of components.

export function wireValue(component: Component, entry: PropertyEntry): Json {
  const value = entry.derived ? readEntry(component, entry) : membersOf(component)[entry.slot];
  return entry.wire && value !== null ? entry.wire(value, component) : (value as Json);
}

const widgetTypes = new WeakMap<ComponentTable, WidgetType>();

function describeType(table: ComponentTable): WidgetType {
  const defaults: Props = {};
  for (const entry of [...table.sentBySlot.values(), ...table.sentDerived]) {
    if (entry !== table.base?.properties.get(entry.name)) defaults[entry.name] = entry.default as Json;
  }
  const events = Object.entries(table.spec.events ?? {}).map(([name, row]) => [name, row.flags] as const);
  if (table.idSpace) defaults.$space = true;
  const view = table.spec.view ?? table.spec.tag;
  return { name: table.name, base: table.base?.name, view, defaults, events: Object.fromEntries(events) };
}

/** Adds the operations for the table and its bases, where the browser does not have them yet. */
export function announceType(table: ComponentTable, desktop: Desktop, ops: Operation[]): void {
  if (desktop._knownTypes.includes(table)) return;
  if (table.base) announceType(table.base, desktop, ops);
  desktop._knownTypes.push(table);
  let type = widgetTypes.get(table);
  if (!type) widgetTypes.set(table, (type = describeType(table)));
  const { texts } = table.spec;
  ops.push(['type', texts ? { ...type, texts: translateAll(texts, desktop.session) } : type]);
}

const methodEvents = new WeakMap<object, string[]>();

/** The client events for which the component's class has a method. */
export function eventsWithMethods(component: Component): string[] {
  const prototype = Object.getPrototypeOf(component) as object;
  let names = methodEvents.get(prototype);
  if (!names)
    methodEvents.set(
      prototype,
      (names = [...component.table.events.keys()].filter((name) => name in prototype)),
    );
  return names;
}

/** The value of `$on`. */
export function listenedEvents(component: Component): Record<string, boolean> | null {
  const { _listeners: own, _handlers: handlers, _clientEvents: custom } = component;
  const ofPage = component._page?._listeners;
  const ofClass = eventsWithMethods(component);
  if (!own && !handlers && !ofPage && !custom && ofClass.length === 0) return null;
  let listened: Record<string, boolean> | null = null;
  const names = [...ofClass, ...(handlers?.getEventNames() ?? []), ...(custom?.keys() ?? [])];
  for (const name of names.concat([...(own ?? []), ...(ofPage ?? [])].map((one) => one.name))) {
    if (!component.clientEventRow(name) || !isListened(component, name, false)) continue;
    (listened ??= {})[name] = isListened(component, name, true);
  }
  return listened;
}

export function customEventFlags(component: Component): Record<string, number> {
  return Object.fromEntries(component._clientEvents ?? []);
}

/** All that differs from the type's defaults. */
function propsOf(component: Component): Props {
  const { table } = component;
  const props: Props = {};
  for (const field of Object.keys(component)) {
    const entry = table.sentBySlot.get(field);
    if (entry && membersOf(component)[field] !== entry.default)
      props[entry.name] = wireValue(component, entry);
  }
  for (const entry of table.sentDerived) {
    const value = wireValue(component, entry);
    if (value !== entry.default) props[entry.name] = value;
  }
  const listened = listenedEvents(component);
  if (listened) props.$on = listened;
  if (component._clientEvents) props.$events = customEventFlags(component);
  if (component._client) props.$client = component._client;
  if (component._afterBlank) props.$blank = true;
  if (table.rawId && component.id) props.$uuid = component.id;
  component.renderProperties(props);
  return props;
}

export function nodeOf(component: Component): WidgetNode {
  const childCount = component._children?.length || (component._ownedPage?.roots.length ?? 0);
  return [component._wireKey(), component.table.name, propsOf(component), childCount];
}

export function nodesOf(root: Component): WidgetNode[] {
  return [...shownSubtree(root)].flatMap((component) =>
    component._frozen === undefined ? [nodeOf(component)] : (component._frozen?.nodes ?? []),
  );
}
