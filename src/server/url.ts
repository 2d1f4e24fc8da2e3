import type { IncomingMessage } from 'node:http';

export interface Address {
  /** Decoded and below the application's root, with a leading slash; empty for the base path without its slash. */
  path: string;
  query: string;
}

/** Null for a URL that cannot be decoded. A proxy may have kept the base path or taken it off. */
export function addressOf(request: IncomingMessage, basePath: string): Address | null {
  const url = request.url ?? '/';
  const mark = url.indexOf('?');
  let path = mark < 0 ? url : url.slice(0, mark);
  if (basePath && (path === basePath || path.startsWith(`${basePath}/`))) path = path.slice(basePath.length);
  // An encoded slash would make the browser and the server disagree on the page's folder.
  if (/%2f/i.test(path)) return null;
  try {
    return { path: decodeURIComponent(path), query: mark < 0 ? '' : url.slice(mark + 1) };
  } catch {
    return null;
  }
}
