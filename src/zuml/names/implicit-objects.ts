import { parse as parseCookies } from 'cookie';
import { currentExecution } from '../../core/current.js';
import { isPage, spaceOf, type IdSpace } from '../../core/id-space.js';
import { listOf } from '../../core/list.js';
import type { Page } from '../../core/page.js';
import { NamedValues } from '../../core/scope.js';
import { browserVersions, EL_PROPERTY } from '../../el/index.js';
import { Labels } from '../labels.js';
import { currentFrame } from './frame.js';

type Implicit = (self: IdSpace) => unknown;

export const spaceAround = (self: IdSpace): IdSpace | null => (isPage(self) ? self : spaceOf(self));

/** A component that is not attached counts as being on the page whose markup or event is running. */
export function pageOf(self: IdSpace): Page | null {
  return isPage(self) ? self : (self._page ?? self._desktop?._currentPage() ?? null);
}

function firstParameters(): NamedValues<string> {
  const all = currentExecution()?.parameterMap ?? [];
  return new NamedValues([...all].map(([name, values]) => [name, values?.[0] ?? null]));
}

/** The objects that no attribute or fellow can hide. */
export const FIXED_OBJECTS = new Map<string, Implicit>(
  Object.entries<Implicit>({
    self: (self) => self,
    spaceOwner: spaceAround,
    page: pageOf,
    desktop: (self) => self.desktop,
    session: (self) => self.desktop?.session,
    execution: currentExecution,
    componentScope: (self) => (isPage(self) ? new NamedValues() : self.attributes),
    spaceScope: (self) => spaceAround(self)?.attributes,
    pageScope: (self) => pageOf(self)?.attributes,
    desktopScope: (self) => self.desktop?.attributes,
    sessionScope: (self) => self.desktop?.session.attributes,
    applicationScope: (self) => self.desktop?.webApp.attributes,
    requestScope: () => currentExecution()?.attributes,
    arg: () => currentExecution()?.arg,
    param: firstParameters,
    paramValues: () => currentExecution()?.parameterMap,
  }),
);

/** Names of headers have no case. */
class Headers<T> extends NamedValues<T> {
  override get(name: string): T | null {
    return super.get(String(name).toLowerCase());
  }

  [EL_PROPERTY](name: string): T | null {
    return this.get(name);
  }
}

function headersAs<T>(convert: (values: string[]) => T): Headers<T> {
  const headers = Object.entries(currentExecution()?._request?.headers ?? {});
  return new Headers(headers.map(([name, value]) => [name, convert([value ?? []].flat())]));
}

function cookies(): NamedValues {
  const all = Object.entries(parseCookies(currentExecution()?.getHeader('cookie') ?? ''));
  return new NamedValues(all.map(([name, value]) => [name, { name, value }]));
}

function browser(): Record<string, unknown> {
  const versions = Object.fromEntries(browserVersions(currentExecution()?.getHeader('user-agent') ?? ''));
  const name = ['gecko', 'webkit'].find((engine) => versions[engine]);
  return { ...versions, browser: name && { name, version: versions[name] } };
}

/** The objects whose names an application may also use for its own things, such as a `<div id="header">`. */
export const FALLBACK_OBJECTS = new Map<string, Implicit>(
  Object.entries<Implicit>({
    application: (self) => self.desktop?.webApp,
    event: () => currentFrame()?.handler?.event,
    labels: () => Labels.getSegmentedLabels(),
    header: () => headersAs((values) => values[0]),
    headerValues: () => headersAs(listOf),
    cookie: cookies,
    zk: browser,
    pageContext: () => ({ request: currentExecution()?.nativeRequest }),
  }),
);
