import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { posix, resolve } from 'node:path';
import type { Desktop } from '../core/desktop.js';
import { UiException } from '../core/errors.js';
import type { RequestInfo } from '../core/execution.js';
import type { Session } from '../core/session.js';
import { preferredLocale } from '../server/locale.js';
import type { Settings } from '../server/settings.js';
import { Site, type SiteObserver } from '../server/site.js';
import { TestPage } from './test-page.js';

export interface OpenOptions {
  /** The web root; by default the current folder. */
  root?: string;
  /** The query string, such as `a=1&b=2`. */
  query?: string;
  /** The browser's language. */
  locale?: string;
  lenient?: boolean;
  /** The request's headers, by lower-case name. */
  headers?: Record<string, string>;
  /** The user who is logged in, as the setting `user` would give. */
  user?: unknown;
  /** They override the settings file. */
  settings?: Settings;
  /** Opens the page as another tab of the same browser, in that page's application and session. */
  tabOf?: TestPage;
}

/** An application that lasts while it has an open page. */
class TestSite implements SiteObserver {
  readonly site: Promise<Site>;
  readonly warnings: string[] = [];
  readonly failures = new WeakMap<Desktop, unknown[]>();
  openPages = 0;

  constructor(root: string, { lenient, settings }: OpenOptions) {
    // A test clicks faster than any user, and holds on to its components.
    const limits = { eventsPerSecond: Infinity, heapShare: Infinity, ...settings?.limits };
    this.site = Site.create(
      { ...settings, root, lenient: lenient ?? settings?.lenient, dev: true, store: 'memory', limits },
      this,
    );
  }

  failed(desktop: Desktop, error: unknown): void {
    this.failuresOf(desktop).push(error);
  }

  warned(warning: UiException): void {
    this.warnings.push(
      warning.location ? `${warning.location.toString()}: ${warning.reason}` : warning.reason,
    );
  }

  failuresOf(desktop: Desktop): unknown[] {
    if (!this.failures.has(desktop)) this.failures.set(desktop, []);
    return this.failures.get(desktop)!;
  }
}

/** Pages of one root that are open together share the application scope, as two users of one server do. */
const sharedSites = new Map<string, TestSite>();
const siteOfPage = new WeakMap<TestPage, TestSite>();

function siteFor(options: OpenOptions): TestSite {
  if (options.tabOf) return siteOfPage.get(options.tabOf)!;
  const root = resolve(options.root ?? '.');
  if (options.settings || options.lenient) return new TestSite(root, options);
  if (!sharedSites.has(root)) sharedSites.set(root, new TestSite(root, options));
  return sharedSites.get(root)!;
}

function findPage(site: Site, name: string): string {
  const path = posix.join('/', name);
  if (site.loader.hasRichlet(path)) return path;
  const found = site.webRoot.findPage(path, true);
  const target = found?.kind === 'folder' ? site.webRoot.findPage(`${path}/`, true) : found;
  if (target?.kind !== 'page')
    throw new UiException(`There is no page ${path.slice(1)} in ${site.settings.root}.`);
  return target.path;
}

const MOST_REDIRECTS = 5;

interface Destination {
  path: string;
  query: string;
  /** Where `authorize` sent the browser in place of the page that it asked for. */
  redirect: string | null;
}

/** Asks `authorize` as the server does, and follows its redirects as a browser does. */
async function destinationOf(
  site: Site,
  session: Session,
  name: string,
  options: OpenOptions,
): Promise<Destination> {
  let url = posix.join('/', name);
  if (options.query !== undefined) url = `${url.split('?')[0]!}?${options.query.replace(/^\?/, '')}`;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const [file = '', ...query] = url.split('?');
    const path = findPage(site, file);
    const request = Object.assign(new IncomingMessage(new Socket()), {
      method: 'GET',
      url,
      headers: options.headers ?? {},
    });
    const verdict = await site.settings.authorize({ kind: 'page', path, session, request });
    if (verdict === true) return { path, query: query.join('?'), redirect: redirects > 0 ? url : null };
    if (!verdict || !verdict.redirect) throw new UiException(`The setting "authorize" refuses ${path}.`);
    if (/^(\w+:|\/\/)/.test(verdict.redirect))
      throw new UiException(`The setting "authorize" sends ${path} to another site: ${verdict.redirect}`);
    const target = new URL(verdict.redirect, `file://${url}`);
    url = decodeURI(target.pathname) + target.search;
  }
  throw new UiException(
    `The setting "authorize" redirects ${name} without end. Allow the page that it leads to.`,
  );
}

/** Loads a page with no browser, but through the real protocol and the real checks. It rejects if the page fails. */
export async function open(name: string, options: OpenOptions = {}): Promise<TestPage> {
  const shared = siteFor(options);
  let site: Site | undefined;
  let isOpen = true;
  shared.openPages++;
  const release = (): void => {
    if (!isOpen) return;
    isOpen = false;
    if (--shared.openPages > 0) return;
    void site?.close();
    for (const [root, one] of sharedSites) if (one === shared) sharedSites.delete(root);
  };
  try {
    site = await shared.site;
    const earlier = options.tabOf?.desktop.session;
    const session = earlier && !earlier._ended ? earlier : site.sessions.create();
    if (options.user != null) session.setAttribute('user', options.user);
    if (options.locale) session._browserLocale = preferredLocale(options.locale);
    const { path, query, redirect } = await destinationOf(site, session, name, options);
    const info: RequestInfo = {
      headers: options.headers ?? {},
      remoteAddress: '127.0.0.1',
      native: null,
      responseHeaders: new Map(),
      redirect: null,
    };
    const channel = await site.openPage({ session, path, query, info });
    const page = new TestPage(channel, shared.failuresOf(channel.desktop), shared.warnings, release);
    page.redirect = info.redirect ?? redirect;
    siteOfPage.set(page, shared);
    await page.settle().catch(async (error: unknown) => {
      await page.close();
      throw error;
    });
    return page;
  } catch (error) {
    release();
    throw error;
  }
}
