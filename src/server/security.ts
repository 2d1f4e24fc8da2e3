import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import type { TLSSocket } from 'node:tls';
import { parse } from 'cookie';
import proxyAddr from 'proxy-addr';
import type { ResolvedSettings } from './settings.js';

const NONCE = '{nonce}';

/** It limits what can run script or embed the page. Pictures, styles and frames from elsewhere are the author's choice. */
const POLICY: Record<string, string> = {
  'script-src': "'self'",
  'object-src': "'none'",
  'base-uri': "'none'",
  'frame-ancestors': "'self'",
};

export function trustOf(proxies: number | string[]): (address: string, hop: number) => boolean {
  return typeof proxies === 'number' ? (_address, hop) => hop < proxies : proxyAddr.compile(proxies);
}

/** The cookie, the origin rule and the headers of pages. */
export class Security {
  private readonly policy: string;
  private readonly isTrusted: (address: string, hop: number) => boolean;

  constructor(private readonly settings: ResolvedSettings) {
    this.isTrusted = trustOf(settings.trustProxy);
    const directives = { ...POLICY, ...settings.contentSecurityPolicy };
    directives['script-src'] += ` 'nonce-${NONCE}'`;
    this.policy = Object.entries(directives)
      .map((directive) => directive.join(' '))
      .join('; ');
  }

  pageHeaders(nonce: string): OutgoingHttpHeaders {
    return {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': this.policy.replace(NONCE, nonce),
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'strict-origin-when-cross-origin',
    };
  }

  cookieOf(request: IncomingMessage): string | undefined {
    const { cookie } = request.headers;
    return cookie ? parse(cookie)[this.settings.cookieName] : undefined;
  }

  /** The browser's address, as far as trusted proxies vouch for it. */
  addressOf(request: IncomingMessage): string | null {
    return this.settings.trustProxy
      ? proxyAddr(request, this.isTrusted)
      : (request.socket.remoteAddress ?? null);
  }

  sessionCookie(id: string, request: IncomingMessage): string {
    const path = this.settings.basePath || mountPathOf(request) || '/';
    // The name, the id and the path have only characters that need no escape.
    return `${this.settings.cookieName}=${id}; Path=${path}; HttpOnly;${isSecure(request) ? ' Secure;' : ''} SameSite=Lax`;
  }

  /** Browsers name the origin on every POST and upgrade. A client that names none is no browser, and borrows no cookie. */
  hasOwnOrigin(request: IncomingMessage): boolean {
    const { origin } = request.headers;
    const forwarded =
      this.isTrusted(request.socket.remoteAddress ?? '', 0) && request.headers['x-forwarded-host'];
    const host = forwarded ? String(forwarded).split(',')[0]!.trim() : request.headers.host;
    if (origin === undefined || this.settings.origins.includes(origin)) return true;
    // Behind a proxy that ends TLS, a plain request comes from an https page.
    return origin === `https://${host}` || (origin === `http://${host}` && !isSecure(request));
  }
}

/** Believing the header is safe here: a false claim only makes the claimant's own cookie and origin rule stricter. */
function isSecure(request: IncomingMessage): boolean {
  return (
    (request.socket as Partial<TLSSocket>).encrypted === true ||
    request.headers['x-forwarded-proto'] === 'https'
  );
}

/** The prefix that Express has taken off the URL. */
export function mountPathOf(request: IncomingMessage): string {
  const { baseUrl } = request as { baseUrl?: unknown };
  return typeof baseUrl === 'string' && /^(\/[\w.~%-]+)+$/.test(baseUrl) ? baseUrl : '';
}
