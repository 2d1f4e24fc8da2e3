import { expected, prop, type Property } from '../core/property.js';
import type { ItemVariables } from './item-variables.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the application knows the type of its elements
type Render<Target, Result> = (target: Target, element: any, index: number) => Result;

/** Shows one element of a model: a function, or an object with a method `render`. */
export type Renderer<Target, Result = void> = Render<Target, Result> | { render: Render<Target, Result> };

/** The row for a renderer in a widget's table. Markup may name its class. */
export function rendererRow<R>(
  type: string,
  description: string,
  method = 'render',
): Property<R | null, R | null | undefined> {
  return prop.object<R>(type, description, {
    namesClass: true,
    coerce(value) {
      const render =
        method === 'render' && typeof value === 'function'
          ? value
          : (value as Record<string, unknown>)[method];
      if (typeof render !== 'function') throw expected(`a renderer, which has a method ${method}()`, value);
      return value;
    },
  });
}

export function renderWith<Target, Result>(
  renderer: Renderer<Target, Result>,
  target: Target,
  { each, index }: ItemVariables,
): Result {
  return typeof renderer === 'function'
    ? renderer(target, each, index)
    : renderer.render(target, each, index);
}
