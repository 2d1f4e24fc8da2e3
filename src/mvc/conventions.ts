import type { Component } from '../core/component.js';
import { isEventName } from '../core/event.js';
import { isPage, type IdSpace } from '../core/id-space.js';
import { MethodListener } from '../core/listeners.js';
import { findVariable } from './variables.js';
import { fieldsOf, listenOnce } from './wiring.js';

// Wiring by names alone: a field is a component's id, and a method is `onEvent` or `onEvent$id`.

const methodsByClass = new WeakMap<object, string[]>();

function eventMethodsOn(holder: object): string[] {
  return Object.getOwnPropertyNames(holder).filter(
    (name) => isEventName(name) && typeof Object.getOwnPropertyDescriptor(holder, name)?.value === 'function',
  );
}

function inheritedEventMethods(prototype: object | null): string[] {
  if (!prototype) return [];
  let names = methodsByClass.get(prototype);
  if (!names) {
    names = [
      ...inheritedEventMethods(Object.getPrototypeOf(prototype) as object | null),
      ...eventMethodsOn(prototype),
    ];
    methodsByClass.set(prototype, names);
  }
  return names;
}

function eventMethodsOf(controller: object): Set<string> {
  const inherited = inheritedEventMethods(Object.getPrototypeOf(controller) as object | null);
  return new Set([...inherited, ...eventMethodsOn(controller)]);
}

/** Follows `inner$outer`, which names a component through the ID spaces around it, innermost first. */
function followIds(origin: IdSpace, ids: readonly string[]): Component | null {
  const outermost = ids.at(-1)!;
  let found = isPage(origin) ? origin.getFellowIfAny(outermost) : origin.getFellowIfAny(outermost, true);
  for (const id of ids.slice(0, -1).reverse()) found = found?.getFellowIfAny(id) ?? null;
  return found;
}

/** Fills each of the controller's fields that is null or undefined, and returns whether any still is. */
function fillFields(controller: object, find: (name: string) => unknown): boolean {
  let incomplete = false;
  for (const [name, present] of Object.entries(controller)) {
    if (present != null) continue;
    const value = find(name);
    if (value == null) incomplete = true;
    else fieldsOf(controller)[name] = value;
  }
  return incomplete;
}

/** Gives each empty field the fellow of its name. */
export function wireFellows(space: IdSpace, controller: object): void {
  fillFields(controller, (name) => space.getFellowIfAny(name));
}

/** Gives each empty field the implicit object, fellow or variable of its name. Returns whether any stays empty. */
export function wireByName(origin: IdSpace, controller: object): boolean {
  return fillFields(controller, (name) => origin.getFellowIfAny(name) ?? findVariable(origin, name));
}

/** Makes each `onXxx` method of the controller a listener of the component. */
export function addEventListeners(component: Component, controller: object): void {
  for (const name of eventMethodsOf(controller))
    listenOnce(component, name, new MethodListener(controller, name));
}

/**
 * For each `onEvent$id` method of the controller, forwards that fellow's event to the component, under the
 * method's name. Returns the methods whose fellow does not exist.
 */
export function addForwards(component: Component, controller: object): string[] {
  const unmatched: string[] = [];
  for (const name of eventMethodsOf(controller)) {
    const [event, ...ids] = name.split('$');
    if (ids.length === 0) continue;
    const source = followIds(component, ids);
    if (source) source.addForward(event!, component, name);
    else unmatched.push(name);
  }
  return unmatched;
}
