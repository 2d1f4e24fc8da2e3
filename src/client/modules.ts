import type { ComponentChildren } from 'preact';
import loaders from 'zelkova:modules';
import { ROUTES, type Json } from '../protocol/messages.js';
import type { ResolvedType } from '../protocol/mirror.js';
import { baseUrl, boot } from './boot.js';
import type { Widget } from './widget.js';

/** The default export of `NAME.view.tsx`. It draws the widgets whose tag or `view` is NAME, and may use hooks. */
export type View = (widget: Widget) => ComponentChildren;

/** The default export of `NAME.command.tsx`, which `desktop.callClient(NAME, …)` runs. */
export type Command = (...args: Json[]) => unknown;

/**
 * The default export of `NAME.behavior.tsx`. It runs for any drawn widget that has the prop NAME (or `$NAME`) set,
 * or whose event NAME is listened to, and again when that changes. It may return its own clean-up.
 */
export type Behavior = (widget: Widget, element: HTMLElement) => (() => void) | void;

const loaded = new Map<string, unknown>();
const own = boot.ownModules ?? {};
for (const [key, file] of Object.entries(own))
  loaders[key] = async () => ({
    [key]: ((await import(baseUrl + ROUTES.assets + file)) as { default: unknown }).default,
  });

export const behaviorNames = Object.keys(loaders).flatMap((key) => /^behavior:(.*)/.exec(key)?.[1] ?? []);

export const viewKeyOf = (type: ResolvedType): string =>
  type.views.map((name) => `view:${name}`).find((key) => key in loaders) ?? 'view:component';

export const viewOf = (type: ResolvedType): View => loaded.get(viewKeyOf(type)) as View;
export const loadedCommand = (name: string): Command | undefined =>
  loaded.get(`command:${name}`) as Command | undefined;
export const loadedBehavior = (name: string): Behavior | undefined =>
  loaded.get(`behavior:${name}`) as Behavior | undefined;

/** A family brings all of its views, but the application's own of the same name wins. */
function keep(wanted: string, modules: Record<string, unknown>): void {
  for (const [key, module] of Object.entries(modules))
    if (key === wanted || !own[key]) loaded.set(key, module);
}

/** Loads the modules that exist among these. It gives a promise only if one has to be fetched. */
export function load(keys: Iterable<string>): Promise<unknown> | null {
  const fetching: Promise<void>[] = [];
  for (const key of keys) {
    const modules = loaded.has(key) ? null : loaders[key]?.();
    if (modules instanceof Promise) fetching.push(modules.then((all) => keep(key, all)));
    else if (modules) keep(key, modules);
  }
  return fetching.length > 0 ? Promise.all(fetching) : null;
}
