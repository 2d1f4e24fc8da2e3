import type { ComponentChildren } from 'preact';
import loaders from 'zelkova:modules';
import { ROOT, ROUTES, type Json, type Operation, type Props } from '../protocol/messages.js';
import type { Mirror, ResolvedType } from '../protocol/mirror.js';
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

const viewKeyOf = (type: ResolvedType): string =>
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

/** The modules that an update needs. It also tells the mirror of the update's new types. */
export function modulesFor(ops: Operation[], mirror: Mirror<Widget>): Set<string> {
  const keys = new Set<string>();
  const addBehaviors = (props: Props): void => {
    const listened = {
      ...(props.$on as object),
      ...(props.$client as { listeners?: object } | null)?.listeners,
    };
    for (const name of behaviorNames)
      if (props[name] || props[`$${name}`] || name in listened) keys.add(`behavior:${name}`);
  };
  const types = new Set<string>();
  for (const op of ops) {
    if (op[0] === 'type') addBehaviors(mirror.defineType(op[1]).defaults);
    if (op[0] === 'set') addBehaviors(op[2]);
    if (op[0] === 'call' && op[1] === ROOT) keys.add(`command:${op[2]}`);
    if (op[0] !== 'create') continue;
    for (const [, type, props] of op[3]) {
      types.add(type);
      addBehaviors(props);
    }
  }
  for (const type of types) keys.add(viewKeyOf(mirror.types.get(type)!));
  // An icon's class may stand anywhere: in a property, in native markup, in HTML or in a script.
  if (!loadedCommand('icons') && JSON.stringify(ops).includes('z-icon-')) keys.add('command:icons');
  return keys;
}
