import type { Component } from '../core/component.js';
import type { Page } from '../core/page.js';
import { isThenable } from '../core/steps.js';
import type { ShadowVariables } from '../core/template.js';
import type { ComponentInfo } from './model/component-info.js';
import type { ShadowInfo } from './model/infos.js';

/** Where a shadow element stands. */
export interface ShadowPlace {
  readonly page: Page;
  /** Null at the top of the page. */
  readonly parent: Component | null;
  /** The child that its components go before; null for the end. */
  readonly before: Component | null;
  /** Set at the top of a template or of another shadow element: what the components there keep. */
  readonly variables: ShadowVariables | null;
  /** Whether a promise is awaited before the next element is made. If not, it joins the event's pending work. */
  readonly canWait: boolean;
}

/** Makes what a shadow element stands for, and gives the components at the top. */
export type ShadowElement = (
  info: ShadowInfo,
  place: ShadowPlace,
) => Iterable<Component> | Promise<Iterable<Component>>;

/** What a higher layer adds to the markup language. A promise from a hook is treated as a composer's is. */
export interface MarkupExtension {
  /** Classes that pages may name, by their full names. */
  readonly classes?: Readonly<Record<string, unknown>>;
  /** By element name, with no prefix or in the `shadow` namespace. */
  readonly shadowElements?: Readonly<Record<string, ShadowElement>>;
  /** An element with annotations has its component and its properties, and no children yet. */
  beforeChildren?(component: Component, info: ComponentInfo, canWait: boolean): unknown;
  /** An element with annotations has its children, and its composers have not run yet. */
  afterChildren?(component: Component, info: ComponentInfo): unknown;
}

const registered: MarkupExtension[] = [];
export const extensions: readonly MarkupExtension[] = registered;

/** Adds to the language for every application of the process. Returns what takes the addition away again. */
export function extendMarkup(extension: MarkupExtension): () => void {
  registered.push(extension);
  return () => void registered.splice(registered.indexOf(extension), 1);
}

function both(one: unknown, other: unknown): unknown {
  if (!isThenable(other)) return one;
  return isThenable(one) ? Promise.all([one, other]) : other;
}

/** Tells every extension, and gives what there is to wait for, if anything. */
export function tellBeforeChildren(component: Component, info: ComponentInfo, canWait: boolean): unknown {
  let rest: unknown;
  for (const one of registered) rest = both(rest, one.beforeChildren?.(component, info, canWait));
  return rest;
}

export function tellAfterChildren(component: Component, info: ComponentInfo): unknown {
  let rest: unknown;
  for (const one of registered) rest = both(rest, one.afterChildren?.(component, info));
  return rest;
}

function entryOf<T>(table: Readonly<Record<string, T>> | undefined, name: string): T[] {
  return table && Object.hasOwn(table, name) ? [table[name]!] : [];
}

export function shadowElementNamed(name: string): ShadowElement | null {
  return registered.flatMap(({ shadowElements }) => entryOf(shadowElements, name))[0] ?? null;
}

export function extensionClassNamed(name: string): unknown {
  return registered.flatMap(({ classes }) => entryOf(classes, name))[0];
}
