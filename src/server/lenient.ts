import type { IncomingMessage, ServerResponse } from 'node:http';
import { MissingPartException } from '../core/errors.js';
import type { HeadTag } from '../core/page.js';
import { ROUTES } from '../protocol/messages.js';
import type { Loader } from '../zuml/loader.js';
import type { ResolvedSettings } from './settings.js';

// Lenient mode's part in the browser: what a page lacks there is a warning too.

/** By the header `Sec-Purpose` or `Sec-Fetch-Dest`. A browser refuses a script or a style sheet of another type, even an empty one. */
const TYPES = new Map([
  ['script', 'text/javascript'],
  ['style', 'text/css'],
]);
const OTHER_PARTS = new Set(['image', 'font', 'audio', 'video', 'track', 'iframe', 'frame', 'prefetch']);

/** Answers a page's request for a file that is not served with nothing, and warns. False for any other request. */
export function skipMissingFile(
  loader: Loader,
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): boolean {
  const kind = String(request.headers['sec-purpose'] ?? request.headers['sec-fetch-dest']);
  const type = TYPES.get(kind);
  if (!(type ?? OTHER_PARTS.has(kind)) || path.startsWith(`/${ROUTES.prefix}`)) return false;
  const file = path.replace(/^\/(?=~\.\/)/, '');
  const reason = loader.files.has(file)
    ? `The file "${file}" is not served. Put it in public/ or in a folder that the setting "static" lists.`
    : `There is no file "${file}", which a page asks for as ${kind === 'style' ? 'a style sheet' : `its ${kind}`}.`;
  loader.skip(new MissingPartException(reason));
  response.writeHead(type ? 200 : 204, {
    'cache-control': 'no-store',
    ...(type && { 'content-type': type }),
  });
  response.end();
  return true;
}

/**
 * Turns each failure of the page's own scripts into one warning. A failure is the framework's, and stays an error,
 * if every place in it is in the framework's files and it is not about a name that the page lacks.
 */
const SKIP_FAILURES = String.raw`
  const skip = (event) => {
    const error = event.error ?? event.reason;
    const places = String(error?.stack).match(/\S+:\d+:\d+/g) ?? [];
    if (event.type === 'error') places.push(event.filename);
    const isOurs = places.length > 0 && places.every((place) => place?.includes('/${ROUTES.assets}'));
    if (isOurs && !(error instanceof ReferenceError)) return;
    event.preventDefault();
    // The page's own handler may answer with a reload, which would fail again.
    event.stopImmediatePropagation();
    warn(event.message ?? String(error), error ?? '');
  };
  addEventListener('error', skip);
  addEventListener('unhandledrejection', skip);`;

/** Leaves undone what old scripts do and the default policy would refuse with an error. */
const SKIP_REFUSED = `
  const allow = (source) => " To allow it, add " + source + " to script-src in the setting contentSecurityPolicy.";
  for (const name of ['setTimeout', 'setInterval']) {
    const start = window[name];
    window[name] = (code, ...rest) =>
      typeof code === 'string' ? warn(name + ' is given text to run.' + allow("'unsafe-eval'")) : start(code, ...rest);
  }
  const { setAttribute } = Element.prototype;
  Element.prototype.setAttribute = function (name, value) {
    if (!/^on/.test(name) || !(name in this || name === 'onfocusin')) return setAttribute.call(this, name, value);
    warn('A handler is set as an attribute, which never runs. Use addEventListener.');
    // jQuery 1 sets these to test the browser, and then reads them.
    this.attributes[name] = {};
  };
  const src = Object.getOwnPropertyDescriptor(HTMLScriptElement.prototype, 'src');
  Object.defineProperty(HTMLScriptElement.prototype, 'src', {
    ...src,
    set(url) {
      const { origin } = new URL(url, location.href);
      if (this.nonce || origin === location.origin) src.set.call(this, url);
      else warn('A script asks for ' + url + '.' + allow(origin));
    },
  });`;

/** It stands in the head, before the page's own scripts. */
export function lenientScript({ contentSecurityPolicy }: ResolvedSettings): HeadTag {
  const content = `{
  const warned = new Set();
  const warn = (text, ...detail) => {
    if (!warned.has(text)) console.warn('Skipped a script:', text, ...detail);
    warned.add(text);
  };${SKIP_FAILURES}${contentSecurityPolicy['script-src'] ? '' : SKIP_REFUSED}
}`;
  return { name: 'script', attributes: {}, content };
}
