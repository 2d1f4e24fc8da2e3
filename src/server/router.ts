import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname } from 'node:path';
import type { Duplex } from 'node:stream';
import { ROUTES } from '../protocol/messages.js';
import { Assets } from './assets.js';
import type { Channel } from './channel.js';
import { logFailure } from './failures.js';
import { receiveOverHttp } from './http-transport.js';
import { Pages, redirect } from './pages.js';
import { Security } from './security.js';
import type { Site } from './site.js';
import { Sockets } from './socket-transport.js';
import { addressOf, type Address } from './url.js';

export type Next = () => void;

/** Decides what answers a request. */
export class Router {
  private readonly security: Security;
  private readonly assets = new Assets();
  private readonly pages: Pages;
  private readonly sockets: Sockets;

  constructor(private readonly site: Site) {
    this.security = new Security(site.settings);
    this.pages = new Pages(site, this.security, this.assets);
    this.sockets = new Sockets(site.settings.limits);
  }

  /** What is not the application's goes to `next`, or gets a 404. */
  async handle(request: IncomingMessage, response: ServerResponse, next?: Next): Promise<void> {
    const address = addressOf(request, this.site.settings.basePath);
    try {
      if (address && (await this.route(address, request, response))) return;
    } catch (error) {
      return this.pages.refuse(
        response,
        500,
        logFailure(error, this.site.settings, address?.path ?? '', null),
      );
    }
    if (next) next();
    else this.pages.refuse(response, 404, { text: 'There is no page at this address.', detail: null });
  }

  /** Returns false for an upgrade that is meant for something else on the same server. */
  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): boolean {
    const address = addressOf(request, this.site.settings.basePath);
    if (!address?.path.endsWith(`/${ROUTES.socket}`)) return false;
    const query = new URLSearchParams(address.query);
    // Under a prefix that only the host knows, the desktop shows whose socket it is.
    if (address.path !== `/${ROUTES.socket}` && !this.site.sessions.has(query.get('d') ?? '')) return false;
    if (this.security.hasOwnOrigin(request))
      this.sockets.accept(this.channelOf(query, request), request, stream, head);
    else refuseUpgrade(stream, '403 Forbidden');
    return true;
  }

  close(): void {
    this.sockets.close();
  }

  private async route(
    address: Address,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const { path, query } = address;
    const route = path.slice(1);
    if (request.method === 'POST')
      return route.startsWith(ROUTES.prefix) && this.post(route, query, request, response);
    if (request.method !== 'GET' && request.method !== 'HEAD') return false;
    if (route.startsWith(ROUTES.assets))
      return this.assets.serve(route.slice(ROUTES.assets.length), request, response);
    if (request.method === 'GET' && route.startsWith(ROUTES.prefix))
      return this.get(route, query, request, response);
    const target = path === '' ? ({ kind: 'folder' } as const) : this.site.webRoot.find(path);
    if (target?.kind === 'page') await this.pages.serve(target.path, address, request, response);
    else if (target?.kind === 'file') await sendFile(target.file, request, response);
    else if (target) redirect(response, `./${basename(request.url!.split('?')[0]!)}/${query && `?${query}`}`);
    return target !== null;
  }

  private async get(
    route: string,
    queryString: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const query = new URLSearchParams(queryString);
    const desktop = this.channelOf(query, request)?.desktop;
    if (!desktop) return false;
    const { sendDownload, sendMedia } = await import('./transfer-routes.js');
    if (route === ROUTES.download) return sendDownload(desktop, query, response);
    return route.startsWith(`${ROUTES.media}/`) && sendMedia(desktop, query, request, response);
  }

  private async post(
    route: string,
    queryString: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const query = new URLSearchParams(queryString);
    if (!this.security.hasOwnOrigin(request)) {
      this.pages.refuse(response, 403, {
        text: 'The request comes from another site (the setting origins).',
        detail: null,
      });
    } else if (route === ROUTES.send || route.startsWith(`${ROUTES.send}/`)) {
      await receiveOverHttp(this.channelOf(query, request), query.has('hold'), request, response);
    } else if (route === ROUTES.upload) {
      const desktop = this.channelOf(query, request)?.desktop;
      if (!desktop) return false;
      const { receiveUpload } = await import('./transfer-routes.js');
      await receiveUpload(desktop, query, request, response);
    } else if (route === ROUTES.leave) {
      const desktop = this.channelOf(query, request)?.desktop;
      // A last click may still be running, such as the Save before the tab was closed.
      desktop?._schedule(() => desktop._endAfterTurn());
      response.writeHead(204).end();
    } else {
      return false;
    }
    return true;
  }

  private channelOf(query: URLSearchParams, request: IncomingMessage): Channel | null {
    return this.site.sessions.find(query.get('d'), this.security.sessionIdOf(request));
  }
}

export function refuseUpgrade(stream: Duplex, status: string): void {
  stream.on('error', () => stream.destroy());
  stream.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () => stream.destroy());
}

async function sendFile(file: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { default: send } = await import('send');
  response.setHeader('x-content-type-options', 'nosniff');
  send(request, encodeURIComponent(basename(file)), { root: dirname(file), index: false }).pipe(response);
}
