import type { Json, Props, WidgetNode } from '../protocol/messages.js';
import type { Component } from './component.js';
import { isListened } from './dispatch.js';
import type { PropertyEntry } from './table.js';
import { readEntry } from './values.js';
import { shownSubtree } from './walk.js';

// The wire form of components.

export function wireValue(component: Component, entry: PropertyEntry): Json {
  const value = entry.derived ? readEntry(component, entry) : entry.access.readSlot(component);
  return entry.wire && value !== null ? entry.wire(value, component) : (value as Json);
}

const methodEvents = new WeakMap<object, string[]>();

/** The client events for which the component's class has a method. */
export function eventsWithMethods(component: Component): string[] {
  const type = component.constructor;
  let names = methodEvents.get(type);
  if (!names)
    methodEvents.set(
      type,
      (names = [...component.table.events.keys()].filter((name) => name in type.prototype)),
    );
  return names;
}

/** The value of `$on`. */
export function listenedEvents(component: Component): Record<string, boolean> | null {
  const { _listeners: own, _handlers: handlers, _clientEvents: custom } = component;
  const ofPage = component._page?._listeners;
  const ofClass = eventsWithMethods(component);
  if (!own && !handlers && !ofPage && !custom && ofClass.length === 0) return null;
  const names = [...ofClass];
  if (handlers) names.push(...handlers.getEventNames());
  if (custom) names.push(...custom.keys());
  for (const { name } of ofPage ? [...(own ?? []), ...ofPage] : (own ?? [])) names.push(name);
  let listened: Record<string, boolean> | null = null;
  for (const name of names) {
    if (component.clientEventRow(name) && isListened(component, name, false))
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
    const entry = field[0] === '$' && table.sentBySlot.get(field);
    if (entry && entry.access.readSlot(component) !== entry.default)
      entry.access.writeProperty(props, wireValue(component, entry));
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
