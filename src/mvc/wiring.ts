import { Component } from '../core/component.js';
import { didYouMean } from '../core/errors.js';
import type { IdSpace } from '../core/id-space.js';
import { MethodListener } from '../core/listeners.js';
import { select } from '../core/selector.js';
import type { VariableResolver } from '../core/template.js';
import { listenings, variableWires, wiredNameOf, wires, type Listening, type Wiring } from './decorators.js';
import { findVariable } from './variables.js';

export const fieldsOf = (controller: object): Record<string, unknown> =>
  controller as Record<string, unknown>;

const ONLY_ID = /^#[\w-]+$/;

/** Most selectors are one id, which needs no search. */
function matchesOf(root: IdSpace, selector: string): Iterable<Component> {
  if (!ONLY_ID.test(selector)) return select(root, selector);
  const fellow = root.getFellowIfAny(selector.slice(1));
  return fellow ? [fellow] : [];
}

const nameOf = ({ member, isMethod }: Wiring): string => (isMethod ? wiredNameOf(member) : member);

function candidatesFor(root: IdSpace, wiring: Wiring): Iterable<Component> {
  if (wiring.source) return matchesOf(root, wiring.source);
  const name = nameOf(wiring);
  const found = root.getFellowIfAny(name) ?? root.getAttributeOrFellow(name, true);
  return found instanceof Component ? [found] : [];
}

function assign(controller: object, { member, isMethod }: Wiring, value: unknown): void {
  if (isMethod) (fieldsOf(controller)[member] as (value: unknown) => void).call(controller, value);
  else fieldsOf(controller)[member] = value;
}

export function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value instanceof Set ? value.size === 0 : value == null;
}

/** Returns whether it found anything. */
export function wireOne(root: IdSpace, controller: object, wiring: Wiring): boolean {
  const present = wiring.isMethod ? null : fieldsOf(controller)[wiring.member];
  const candidates = candidatesFor(root, wiring);
  if (Array.isArray(present) || present instanceof Set) {
    const all = Array.isArray(present) ? [...candidates] : new Set(candidates);
    assign(controller, wiring, all);
    return !isEmpty(all);
  }
  const [first = null] = candidates;
  if (first || !wiring.isMethod) assign(controller, wiring, first);
  return first !== null;
}

/** Wires the `@Wire` members; with `onlyEmpty`, the fields that have nothing yet. */
export function wireComponents(root: IdSpace, controller: object, onlyEmpty = false): void {
  for (const wiring of wires.of(controller)) {
    if (!onlyEmpty || (!wiring.isMethod && isEmpty(fieldsOf(controller)[wiring.member])))
      wireOne(root, controller, wiring);
  }
}

/** Wires the `@WireVariable` members. One whose variable does not exist is left as it is. */
export function wireVariables(
  origin: IdSpace,
  controller: object,
  resolvers?: Iterable<VariableResolver> | null,
): void {
  for (const wiring of variableWires.of(controller)) {
    const value = findVariable(origin, wiring.source ?? nameOf(wiring), resolvers ?? []);
    if (value !== null) assign(controller, wiring, value);
  }
}

/** Adds a method as a listener, unless it is one already. */
export function listenOnce(
  component: Component,
  event: string,
  listener: MethodListener,
  priority = 0,
): void {
  const isPresent = component._listeners?.some(
    ({ name, listener: other }) =>
      name === event &&
      other instanceof MethodListener &&
      other.receiver === listener.receiver &&
      other.method === listener.method,
  );
  if (!isPresent) component.addEventListener(priority, event, listener);
}

/** Returns whether the selector matched anything. */
export function listen(root: IdSpace, listener: MethodListener, listening: Listening): boolean {
  let matched = false;
  for (const component of matchesOf(root, listening.selector)) {
    listenOnce(component, listening.event, listener, listening.priority);
    matched = true;
  }
  return matched;
}

/** Adds the `@Listen` methods as listeners. Calling it again reaches new components, and adds nothing twice. */
export function wireEventListeners(root: IdSpace, controller: object): void {
  for (const listening of listenings.of(controller))
    listen(root, new MethodListener(controller, listening.method), listening);
}

/** Whether components that are made later cannot change what a selector that has matched matches. */
export function isSettled(selector: string): boolean {
  return ONLY_ID.test(selector);
}

function nearId(root: IdSpace, selector: string): string {
  const ids = root.fellows.map((fellow) => fellow.id);
  return ONLY_ID.test(selector) ? didYouMean(selector.slice(1), ids) : '';
}

export function explainUnmatched(root: IdSpace, controller: object, listening: Listening): string {
  const { event, selector, method } = listening;
  const where = `${controller.constructor.name}.${method}()`;
  return `@Listen('${event} = ${selector}') on ${where} matches nothing in ${root.toString()}.${nearId(root, selector)}`;
}

/** A sentence for each `@Wire` field that is null. */
export function explainUnwired(root: IdSpace, controller: object): string[] {
  return wires
    .of(controller)
    .filter(({ member, isMethod }) => !isMethod && fieldsOf(controller)[member] === null)
    .map(({ member, source }) => {
      const selector = source ?? `#${member}`;
      const field = `${controller.constructor.name}.${member}`;
      return `${field} is null, since @Wire found no "${selector}" in ${root.toString()}.${nearId(root, selector)}`;
    });
}
