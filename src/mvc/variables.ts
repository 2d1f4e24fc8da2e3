import { currentExecution } from '../core/current.js';
import { isPage, outerSpaceOf, type IdSpace } from '../core/id-space.js';
import type { Page } from '../core/page.js';
import { NamedValues } from '../core/scope.js';
import type { VariableResolver } from '../core/template.js';

export const pageOf = (origin: IdSpace): Page | null => (isPage(origin) ? origin : origin.page);
const spaceAround = (origin: IdSpace): IdSpace | null => (isPage(origin) ? origin : origin.spaceOwner);

function parametersOf(origin: IdSpace): NamedValues<string> {
  const parameters = [...new URLSearchParams(origin.desktop?.queryString)];
  // The first value of a repeated parameter wins.
  return new NamedValues(parameters.reverse());
}

/** ZK's implicit objects, as seen from a component or a page. */
export const IMPLICIT_OBJECTS = {
  self: (origin: IdSpace) => origin,
  spaceOwner: spaceAround,
  page: pageOf,
  desktop: (origin: IdSpace) => origin.desktop,
  session: (origin: IdSpace) => origin.desktop?.session,
  application: (origin: IdSpace) => origin.desktop?.webApp,
  execution: currentExecution,
  componentScope: (origin: IdSpace) => origin.attributes,
  spaceScope: (origin: IdSpace) => spaceAround(origin)?.attributes,
  pageScope: (origin: IdSpace) => pageOf(origin)?.attributes,
  desktopScope: (origin: IdSpace) => origin.desktop?.attributes,
  sessionScope: (origin: IdSpace) => origin.desktop?.session.attributes,
  applicationScope: (origin: IdSpace) => origin.desktop?.webApp.attributes,
  requestScope: () => currentExecution()?.attributes,
  arg: () => currentExecution()?.arg,
  param: parametersOf,
};

function scriptVariable(origin: IdSpace, name: string): unknown {
  for (let space = spaceAround(origin); space; space = isPage(space) ? null : outerSpaceOf(space)) {
    if (space._variables?.has(name)) return space._variables.get(name);
  }
  return null;
}

function resolve(resolvers: Iterable<VariableResolver>, name: string): unknown {
  for (const resolver of resolvers) {
    const value = resolver.resolveVariable(name);
    if (value != null) return value;
  }
  return null;
}

/** What a name means at a component or a page; null if nothing. */
export function findVariable(
  origin: IdSpace,
  name: string,
  resolvers: Iterable<VariableResolver> = [],
): unknown {
  if (Object.hasOwn(IMPLICIT_OBJECTS, name))
    return IMPLICIT_OBJECTS[name as keyof typeof IMPLICIT_OBJECTS](origin) ?? null;
  return (
    resolve(resolvers, name) ??
    scriptVariable(origin, name) ??
    currentExecution()?.getAttribute(name) ??
    origin.getAttributeOrFellow(name, true) ??
    (isPage(origin) ? null : origin.getShadowVariable(name, true)) ??
    resolve(pageOf(origin)?._resolvers ?? [], name)
  );
}
