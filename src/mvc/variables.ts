import type { IdSpace } from '../core/id-space.js';
import type { VariableResolver } from '../core/template.js';
import { FALLBACK_OBJECTS, FIXED_OBJECTS } from '../zuml/names/implicit-objects.js';
import { findScoped, findShadowVariable, variablesWith } from '../zuml/names/variables.js';

/** What a name means at a component or a page; null if nothing. */
export function findVariable(
  origin: IdSpace,
  name: string,
  resolvers: Iterable<VariableResolver> = [],
): unknown {
  const implicit = FIXED_OBJECTS.get(name);
  if (implicit) return implicit(origin) ?? null;
  for (const resolver of resolvers) {
    const value = resolver.resolveVariable(name);
    if (value != null) return value;
  }
  return (
    findShadowVariable(origin, name) ??
    variablesWith(origin, name)?.get(name) ??
    findScoped(origin, name) ??
    // The other fallbacks, such as `header`, are too likely as the names of a controller's own fields.
    (name === 'application' ? FALLBACK_OBJECTS.get(name)!(origin) : null) ??
    null
  );
}
