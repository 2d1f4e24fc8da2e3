import { resolve } from 'node:path';
import type { RequestInfo } from '../core/execution.js';
import { preferredLocale } from '../server/locale.js';
import type { Settings } from '../server/settings.js';
import type { Site } from '../server/site.js';
import { destinationOf } from './destination.js';
import { TestPage } from './test-page.js';
import { TestSite } from './test-site.js';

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
