import { STATUS_CODES, type IncomingMessage, type OutgoingHttpHeaders, type ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gzip, gzipSync } from 'node:zlib';
import type { Desktop } from '../core/desktop.js';
import { LimitException, messageOf } from '../core/errors.js';
import type { RequestInfo } from '../core/execution.js';
import { RESUME_PARAMETER } from '../protocol/messages.js';
import type { Assets } from './assets.js';
import type { Channel } from './channel.js';
import { writeDocument, writeErrorDocument } from './document.js';
import { logFailure, type Failure } from './failures.js';
import { preferredLocale } from './locale.js';
import { restoreViewModels } from './rebuild.js';
import { newSecret } from './secrets.js';
import { mountPathOf, type Security } from './security.js';
import { UnavailableException } from './sessions.js';
import type { Site } from './site.js';
import type { Address } from './url.js';
import { sessionOfUser } from './user.js';

/** A smaller page fits the first packets anyway, and compressing it would cost more than building it. */
const COMPRESS_FROM_BYTES = 12_000;
/** Below this, handing the work to another thread costs more than doing it. */
const COMPRESS_APART_FROM_BYTES = 200_000;
/** Setting up zlib's full-sized tables would take longer than such a page does. */
const QUICK_GZIP = { level: 1, windowBits: 12, memLevel: 5, chunkSize: 4000 };

const RESUMING = new RegExp(`^(.*?)&?(?<=^|&)${RESUME_PARAMETER}=([\\w-]+)$`);

/** Answers requests for pages. */
export class Pages {
  private readonly hasFavicon: boolean;

  constructor(
    private readonly site: Site,
    private readonly security: Security,
    private readonly assets: Assets,
  ) {
    this.hasFavicon = site.webRoot.find('/favicon.ico') !== null;
  }

  async serve(
    path: string,
    address: Address,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const { site, security } = this;
    const nonce = newSecret();
    const headers = security.pageHeaders(nonce);
    if (request.method === 'HEAD') return void response.writeHead(200, headers).end();

    const cookie = security.cookieOf(request);
    const found = cookie ? await site.sessions.find(cookie, null) : null;
    const session = site.settings.user
      ? await sessionOfUser(site, found, request)
      : (found ?? site.sessions.create());
    session._browserLocale = preferredLocale(request.headers['accept-language']);
    const remoteAddress = security.addressOf(request);
    const info: RequestInfo = {
      headers: request.headers,
      remoteAddress,
      native: request,
      responseHeaders: new Map(),
      redirect: null,
    };
    const base = this.baseFor(address, request);
    const [, query = address.query, lostDesktop] = RESUMING.exec(address.query) ?? [];
    let channel: Channel | undefined;
    const retry = site.development?.retryScript(base);
    try {
      if (site.development) await site.development.ready();
      const ownModules = ((!site.settings.dev && site.ownBundle) || (await site.bundle())).entries;
      const answer = site.settings.authorize({ kind: 'page', path, session, request });
      const verdict = answer === true || (await answer);
      if (verdict === true) channel = await site.openPage({ session, path, query, info });
      else if (verdict && verdict.redirect) info.redirect = verdict.redirect;
      else return this.refuse(response, 403, { text: 'This page is not open to you.', detail: null });

      for (const [name, values] of info.responseHeaders) response.appendHeader(name, values);
      for (const name of info.responseHeaders.keys()) delete headers[name];
      if (site.sessions.needsCookie(session))
        response.appendHeader(
          'set-cookie',
          security.sessionCookie(site.sessions.issueCookie(session), request),
        );
      if (info.redirect !== null || !channel) {
        channel?.desktop.destroy();
        await site.announce(session, null);
        return redirect(response, info.redirect!.replace(/^\/(?!\/)/, () => base) || `?${query}`);
      }
      if (lostDesktop) await this.carryOver(lostDesktop, channel.desktop);
      const html = this.documentFor(channel, base, nonce, ownModules);
      if (site.store.isLasting) await site.announce(session, channel.desktop);
      const body = compressed(html, request);
      sendHtml(body instanceof Promise ? await body : body, headers, response);
    } catch (error) {
      channel?.desktop.destroy();
      if (error instanceof UnavailableException) throw error;
      const isCrowded = error instanceof LimitException && error.setting === 'desktopsPerSession';
      if (isCrowded) this.refuse(response, 429, { text: error.message, detail: null });
      else this.refuse(response, 500, logFailure(error, site.settings, path, session), retry);
    }
  }

  refuse(response: ServerResponse, status: number, failure: Failure, script?: string): void {
    if (response.headersSent) return void response.destroy();
    const nonce = newSecret();
    response.writeHead(status, this.security.pageHeaders(nonce));
    const tail = script ? `<script nonce="${nonce}">${script}</script>` : '';
    response.end(writeErrorDocument(STATUS_CODES[status]!, failure, tail));
  }

  /** Gives a new desktop the view models' data of the one that it replaces. Without them it is still a good page. */
  private async carryOver(lostDesktop: string, desktop: Desktop): Promise<void> {
    try {
      const saved =
        this.site.development?.take(lostDesktop, desktop) ??
        (await this.site.desktops.viewModelsOf(desktop.session, lostDesktop, desktop.requestPath));
      if (saved) await restoreViewModels(desktop, saved);
    } catch (err) {
      desktop.webApp.log.warn(
        { err, page: desktop.requestPath },
        `The view models' data could not be carried over: ${messageOf(err)}`,
      );
    }
  }

  private documentFor(
    channel: Channel,
    base: string,
    nonce: string,
    ownModules: Record<string, string>,
  ): string {
    const { desktop } = channel;
    const update = channel.firstUpdate();
    const assets = this.assets.filesFor(desktop._knownTypes);
    const html = writeDocument({
      desktop,
      update,
      settings: this.site.settings,
      base,
      nonce,
      assets,
      ownModules,
      hasFavicon: this.hasFavicon,
    });
    channel.lastHeard = Date.now();
    desktop.firstPage._document &&= undefined;
    return html;
  }

  /** With no base path known it is relative, which also works behind a proxy that takes a prefix off. */
  private baseFor({ path }: Address, request: IncomingMessage): string {
    const prefix = this.site.settings.basePath || mountPathOf(request);
    return prefix ? `${prefix}/` : '../'.repeat(path.split('/').length - 2) || './';
  }
}

export function redirect(response: ServerResponse, url: string): void {
  // Encodes what a header cannot hold, and leaves what is encoded already.
  const location = url.replaceAll(/[^\x21-\x7e]+/g, (text) =>
    encodeURIComponent(Buffer.from(text).toString()),
  );
  response.writeHead(302, { location, 'cache-control': 'no-store' }).end();
}

function compressed(html: string, request: IncomingMessage): string | Buffer | Promise<Buffer> {
  if (html.length < COMPRESS_FROM_BYTES || !/\bgzip\b/.test(String(request.headers['accept-encoding'])))
    return html;
  return html.length < COMPRESS_APART_FROM_BYTES
    ? gzipSync(html, QUICK_GZIP)
    : promisify(gzip)(html, { level: 1 });
}

function sendHtml(body: string | Buffer, headers: OutgoingHttpHeaders, response: ServerResponse): void {
  if (typeof body !== 'string') headers['content-encoding'] = 'gzip';
  headers['content-length'] = Buffer.byteLength(body);
  response.writeHead(200, headers).end(body);
}
