import { currentExecution } from '../../core/current.js';
import { findAttributeOrFellow, isPage, outerSpaceOf, type IdSpace } from '../../core/id-space.js';
import { pageOf, spaceAround } from './implicit-objects.js';

// Each search gives undefined, not null, where it does not know the name.

export function spacesAround(self: IdSpace): IdSpace[] {
  const spaces: IdSpace[] = [];
  for (let space = spaceAround(self); space; space = isPage(space) ? null : outerSpaceOf(space))
    spaces.push(space);
  return spaces;
}

/** The variables of the nearest ID space that has one of that name. */
export function variablesWith(self: IdSpace, name: string): Map<string, unknown> | undefined {
  for (let space = spaceAround(self); space; space = isPage(space) ? null : outerSpaceOf(space)) {
    if (space._variables?.has(name)) return space._variables;
  }
  return undefined;
}

export function declareVariable(self: IdSpace, name: string, value: unknown): void {
  const space = spaceAround(self) ?? pageOf(self) ?? self;
  (space._variables ??= new Map()).set(name, value);
}

/** Changes the variable where it is, or else makes it in the nearest ID space. */
export function assignVariable(self: IdSpace, name: string, value: unknown): void {
  const variables = variablesWith(self, name);
  if (variables) variables.set(name, value);
  else declareVariable(self, name, value);
}

/** A variable that a binding keeps for a component or one of its ancestors, such as the `each` of a row. */
export function findShadowVariable(self: IdSpace, name: string): unknown {
  for (let current = isPage(self) ? null : self; current; current = current._parent) {
    const value = current._shadow?.lookUp(name);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** An attribute of the request, an attribute or a fellow from `self` outwards, or what the page's resolvers give. */
export function findScoped(self: IdSpace, name: string): unknown {
  const ofRequest = currentExecution()?._attributes?.get(name);
  if (ofRequest != null) return ofRequest;
  const found = isPage(self)
    ? self.findAttributeOrFellow(name, true)
    : findAttributeOrFellow(self, name, true);
  if (found !== undefined) return found;
  for (const resolver of pageOf(self)?._resolvers ?? []) {
    const value = resolver.resolveVariable(name);
    if (value != null) return value;
  }
  return undefined;
}
