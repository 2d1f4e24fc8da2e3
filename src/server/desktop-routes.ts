import { STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { UiException } from '../core/errors.js';
import { ROUTES } from '../protocol/messages.js';
import { Channel } from './channel.js';
import type { Whereabouts } from './desktops.js';
import { logFailure } from './failures.js';
import { receiveOverHttp } from './http-transport.js';
import { relayedFrom, relayRequest, relayUpgrade, type Forwarding } from './relay.js';
import type { Security } from './security.js';
import { UnavailableException } from './sessions.js';
import type { Access } from './settings.js';
import type { Site } from './site.js';
import { Sockets } from './socket-transport.js';

class DeniedException extends UiException {
  constructor(
    readonly status: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** Each route's method, and what the `authorize` hook is told that it is for. */
const KINDS = new Map<string, [method: string, kind: Access['kind'] | null]>([
  [ROUTES.send, ['POST', 'connection']],
  [ROUTES.renew, ['POST', 'connection']],
  [ROUTES.upload, ['POST', 'upload']],
  [ROUTES.leave, ['POST', null]],
  [ROUTES.download, ['GET', 'download']],
  [ROUTES.media, ['GET', 'download']],
]);

export function refuseUpgrade(stream: Duplex, status: number): void {
  stream.on('error', () => stream.destroy());
  stream.end(
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`,
    () => stream.destroy(),
  );
}

/** The requests of an open page. All pass one check of origin, session and authorisation. */
export class DesktopRoutes {
  private readonly sockets: Sockets;

  constructor(
    private readonly site: Site,
    private readonly security: Security,
  ) {
    this.sockets = new Sockets(site.settings.limits);
  }

  /** Returns false if there is nothing at that route. */
  async handle(
    path: string,
    queryString: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const route = path.split('/', 2).join('/');
    const [method, kind = null] = KINDS.get(route) ?? [];
    if (request.method !== method) return false;
    const query = new URLSearchParams(queryString);
    try {
      const found = await this.admit(query, kind, request);
      if (!found || found instanceof Channel) return await this.serve(route, found, query, request, response);
      relayRequest(this.forwarding(found.owner, `/${route}?${queryString}`, request), request, response);
    } catch (error) {
      if (!(error instanceof DeniedException)) throw error;
      response.writeHead(error.status, { 'content-type': 'text/plain' }).end(error.message);
    }
    return true;
  }

  async upgrade(query: string, request: IncomingMessage, stream: Duplex, head: Buffer): Promise<void> {
    // Until a socket or a relay takes it over, nothing else would.
    stream.on('error', destroySelf);
    try {
      const found = await this.admit(new URLSearchParams(query), 'connection', request);
      if (!found || found instanceof Channel) this.sockets.accept(found, request, stream, head);
      else
        relayUpgrade(
          this.forwarding(found.owner, `/${ROUTES.socket}?${query}`, request),
          request,
          stream,
          head,
        );
    } catch (error) {
      const status =
        error instanceof DeniedException ? error.status : error instanceof UnavailableException ? 503 : 500;
      if (status === 500) logFailure(error, this.site.settings, ROUTES.socket, null);
      refuseUpgrade(stream, status);
    }
  }

  close(): void {
    this.sockets.close();
  }

  private async admit(
    query: URLSearchParams,
    kind: Access['kind'] | null,
    request: IncomingMessage,
  ): Promise<Whereabouts> {
    const { site, security } = this;
    const isRelayed = relayedFrom(request) !== null;
    if (!isRelayed && !security.hasOwnOrigin(request))
      throw new DeniedException(403, 'The request comes from another site (the setting origins).');
    if (site.desktops.isStopping) throw new UnavailableException('The server is shutting down.');
    const id = query.get('d') ?? '';
    const session = await site.sessions.find(security.cookieOf(request), id);
    const found = session && (await site.desktops.locate(session, id));
    if (found instanceof Channel) {
      const { authorize } = site.settings;
      const isAllowed =
        !kind ||
        (await authorize({
          kind,
          path: found.desktop.requestPath,
          session: found.desktop.session,
          request,
        })) === true;
      if (!isAllowed) throw new DeniedException(401, 'This page is no longer open to you.');
    } else if (found && isRelayed) {
      throw new UnavailableException('The desktop has moved on.');
    }
    return found;
  }

  private forwarding(owner: string, path: string, request: IncomingMessage): Forwarding {
    const { store, settings } = this.site;
    return {
      cluster: store.cluster!,
      owner,
      path: settings.basePath + path,
      address: this.security.addressOf(request) ?? '',
    };
  }

  private async serve(
    route: string,
    channel: Channel | null,
    query: URLSearchParams,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const desktop = channel?.desktop;
    if (route === ROUTES.send) {
      await receiveOverHttp(channel, query.has('hold'), request, response);
    } else if (route === ROUTES.leave) {
      // A last click may still be running, such as the Save before the tab was closed.
      desktop?._schedule(() => desktop._endAfterTurn());
      response.writeHead(204).end();
    } else if (!desktop) {
      return false;
    } else if (route === ROUTES.renew) {
      const { sessions } = this.site;
      if (!sessions.isRenewing(desktop.session, desktop.id)) return false;
      const cookie = this.security.sessionCookie(sessions.issueCookie(desktop.session), request);
      await this.site.saveSession(desktop.session);
      response.writeHead(204, { 'set-cookie': cookie }).end();
    } else {
      const { receiveUpload, sendDownload, sendMedia } = await import('./transfer-routes.js');
      if (route === ROUTES.download) return sendDownload(desktop, query, response);
      if (route === ROUTES.media) return sendMedia(desktop, query, request, response);
      await receiveUpload(desktop, query, request, response);
    }
    return true;
  }
}

function destroySelf(this: Duplex): void {
  this.destroy();
}
