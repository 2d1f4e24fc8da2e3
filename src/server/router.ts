import type { IncomingMessage, ServerResponse } from 'node:http';
import { basename, dirname } from 'node:path';
import type { Duplex } from 'node:stream';
import { ROUTES } from '../protocol/messages.js';
import { Assets } from './assets.js';
import { DesktopRoutes } from './desktop-routes.js';
import { logFailure } from './failures.js';
import { skipMissingFile } from './lenient.js';
import { answerProbe } from './operations.js';
import { Pages, redirect } from './pages.js';
import { Security } from './security.js';
import { UnavailableException } from './sessions.js';
import type { Site } from './site.js';
import { addressOf, type Address } from './url.js';

export type Next = () => void;

/** Decides what answers a request. */
export class Router {
  private readonly assets = new Assets();
  private readonly pages: Pages;
  private readonly desktopRoutes: DesktopRoutes;

  constructor(private readonly site: Site) {
    const security = new Security(site.settings);
    this.pages = new Pages(site, security, this.assets);
    this.desktopRoutes = new DesktopRoutes(site, security);
  }

  /** What is not the application's goes to `next`, or gets a 404. */
  async handle(request: IncomingMessage, response: ServerResponse, next?: Next): Promise<void> {
    const address = addressOf(request, this.site.settings.basePath);
    try {
      if (address && (await this.route(address, request, response))) return;
    } catch (error) {
      if (error instanceof UnavailableException) {
        return this.pages.refuse(response.setHeader('retry-after', 1), 503, {
          text: 'Please try again in a moment.',
          detail: null,
        });
      }
      return this.pages.refuse(
        response,
        500,
        logFailure(error, this.site.settings, address?.path ?? '', null),
      );
    }
    if (next) return next();
    const { settings, loader } = this.site;
    if (settings.lenient && address && skipMissingFile(loader, address.path, request, response)) return;
    this.pages.refuse(response, 404, { text: 'There is no page at this address.', detail: null });
  }

  /** Returns false for an upgrade that is meant for something else on the same server. */
  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): boolean {
    const address = addressOf(request, this.site.settings.basePath);
    if (!address?.path.endsWith(`/${ROUTES.socket}`)) return false;
    // Under a prefix that only the host knows, the desktop shows whose socket it is.
    const isOurs =
      address.path === `/${ROUTES.socket}` ||
      this.site.desktops.channels.has(new URLSearchParams(address.query).get('d') ?? '');
    if (isOurs) void this.desktopRoutes.upgrade(address.query, request, stream, head);
    return isOurs;
  }

  close(): void {
    this.desktopRoutes.close();
  }

  private async route(
    address: Address,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const { path, query } = address;
    const route = path.slice(1);
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    if (isRead && route.startsWith(ROUTES.assets))
      return this.assets.serve(
        route.slice(ROUTES.assets.length),
        request,
        response,
        this.site.ownBundle?.files,
      );
    if (isRead && route === ROUTES.saved && this.site.development) {
      response.writeHead(200, { 'cache-control': 'no-store' }).end(this.site.development.version);
      return true;
    }
    if (route.startsWith(ROUTES.prefix)) {
      return (
        (isRead && answerProbe(this.site, route, response)) ||
        this.desktopRoutes.handle(route, query, request, response)
      );
    }
    if (!isRead) return false;
    const target = path === '' ? ({ kind: 'folder' } as const) : this.site.webRoot.find(path);
    if (target?.kind === 'page') await this.pages.serve(target.path, address, request, response);
    else if (target?.kind === 'file') await sendFile(target.file, request, response);
    else if (target) redirect(response, `./${basename(request.url!.split('?')[0]!)}/${query && `?${query}`}`);
    return target !== null;
  }
}

async function sendFile(file: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { default: send } = await import('send');
  response.setHeader('x-content-type-options', 'nosniff');
  send(request, encodeURIComponent(basename(file)), { root: dirname(file), index: false }).pipe(response);
}
