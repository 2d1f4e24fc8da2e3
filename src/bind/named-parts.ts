import { located, MissingPartException } from '../core/errors.js';
import { loaderOf } from '../zuml/current-loader.js';
import type { Call } from './call.js';
import type { BindingScope } from './variables.js';

const instances = new WeakMap<object, object>();

function isClass(value: unknown): value is new () => object {
  return typeof value === 'function' && !('~standard' in value) && value.prototype !== undefined;
}

/**
 * The converter or validator that an annotation stands for: an object, a class, a class's name, or a name that the
 * application's property lists as `name=class, …`. A class has one instance. Null where lenient mode skips it.
 */
export function partNamedBy(call: Call, scope: BindingScope, value: unknown, property: string): unknown {
  let part = value;
  if (typeof value === 'string') {
    const desktop = scope.self.desktop!;
    const loader = loaderOf(desktop);
    const listed = (desktop.webApp.getProperty(property) ?? '').split(',').map((entry) => entry.split('='));
    const name = listed.find(([alias]) => alias?.trim() === value)?.[1]?.trim() ?? value;
    try {
      part = loader.classes.get(name, (name === value && call.definition) || loader.application);
    } catch (error) {
      if (!(error instanceof MissingPartException)) throw located(error, call.location);
      loader.skip(error.locate(call.location));
      return null;
    }
  }
  if (!isClass(part)) return part;
  if (!instances.has(part)) instances.set(part, new part());
  return instances.get(part);
}
