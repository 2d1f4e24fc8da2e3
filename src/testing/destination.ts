import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { posix } from 'node:path';
import { UiException } from '../core/errors.js';
import type { Session } from '../core/session.js';
import type { Site } from '../server/site.js';
import type { OpenOptions } from './open.js';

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
export async function destinationOf(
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
