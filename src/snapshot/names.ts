import { relative, resolve, sep } from 'node:path';
import { Component } from '../core/component.js';
import { loadedApplicationModules } from '../zuml/modules/index.js';
import type { Codec } from './codec.js';
import { SnapshotException } from './format.js';
import { frameworkModules } from './modules.generated.js';

type Exports = Record<string, unknown>;

const isReference = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null);

/** A module's exports that have an identity, and the static members of its classes, such as `Status.OPEN`. */
function* namedIn(exports: Exports): Generator<[name: string, value: object]> {
  for (const [name, value] of Object.entries(exports)) {
    if (!isReference(value) || value instanceof Component) continue;
    yield [name, value];
    if (typeof value !== 'function') continue;
    for (const member of Object.getOwnPropertyNames(value)) {
      const held: unknown =
        member === 'prototype' ? null : Object.getOwnPropertyDescriptor(value, member)!.value;
      if (isReference(held) && !(held instanceof Component)) yield [`${name}.${member}`, held];
    }
  }
}

const ERRORS = { Error, RangeError, ReferenceError, SyntaxError, TypeError };
let framework: { names: Map<object, string>; values: Map<string, object> } | undefined;

function frameworkNames(): NonNullable<typeof framework> {
  if (framework) return framework;
  framework = { names: new Map(), values: new Map() };
  for (const [path, exports] of Object.entries({ global: ERRORS, ...frameworkModules() })) {
    for (const [name, value] of namedIn(exports)) {
      if (!framework.names.has(value)) framework.names.set(value, `${path}#${name}`);
      framework.values.set(`${path}#${name}`, value);
    }
  }
  return framework;
}

export const isOfFramework = (value: object): boolean => frameworkNames().names.has(value);

/** The framework's classes and shared values, by module and name. */
export const FRAMEWORK_NAMES: Codec = {
  name: 'framework',
  partsOf(value) {
    const name = frameworkNames().names.get(value);
    return name ? [name] : null;
  },
  make(name: string) {
    const value = frameworkNames().values.get(name);
    if (!value) throw new SnapshotException(`The snapshot needs ${name}, which this version does not have.`);
    return value;
  },
};

type Names = Map<object, [file: string, name: string]>;
let sharedNames: { names?: Names } | null = null;

/** An export may be given another value at any time, so they are listed anew for each snapshot. */
function applicationNames(): Names {
  if (sharedNames?.names) return sharedNames.names;
  const names: Names = new Map();
  for (const [file, exports] of [...loadedApplicationModules()].reverse())
    for (const [name, held] of namedIn(exports)) names.set(held, [file, name]);
  if (sharedNames) sharedNames.names = names;
  return names;
}

/** Lists the application's exports once for all that `work` writes, during which none of its code may run. */
export function withNamesListedOnce<T>(work: () => T): T {
  const outer = sharedNames;
  sharedNames ??= {};
  try {
    return work();
  } finally {
    sharedNames = outer;
  }
}

/** What the application's modules export, by module and name. One instance serves one snapshot. */
export class ApplicationNames implements Codec {
  readonly name = 'export';
  /** The modules that have been named. */
  readonly modules = new Set<string>();
  private names?: Names;

  constructor(private readonly root: string) {}

  partsOf(value: object): unknown[] | null {
    const found = (this.names ??= applicationNames()).get(value);
    if (!found) return null;
    const [file, name] = found;
    const path = relative(this.root, file).replaceAll(sep, '/');
    this.modules.add(path);
    return [path, name];
  }

  make(path: string, name: string): unknown {
    const exports = loadedApplicationModules().get(resolve(this.root, path));
    if (!exports) throw new SnapshotException(`The snapshot needs the module ${path}, which is not loaded.`);
    for (const [other, value] of namedIn(exports)) if (other === name) return value;
    throw new SnapshotException(`The snapshot needs "${name}" from ${path}, which no longer exports it.`);
  }
}
