import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import type { WebApp } from '../core/web-app.js';
import { refuseUpgrade } from './desktop-routes.js';
import { Membership } from './membership.js';
import { serveRelayed } from './relay.js';
import { Router, type Next } from './router.js';
import type { AppOptions } from './settings.js';
import { Site } from './site.js';

export interface App {
  /** The application scope. */
  readonly webApp: WebApp;
  /** Answers a request, as a `node:http` listener or as middleware. What is not the application's goes to `next`. */
  readonly handler: (request: IncomingMessage, response: ServerResponse, next?: Next) => void;
  /** Takes the application's WebSocket upgrades on a server of the host's. Without it, pages use HTTP. */
  attach(server: Server): void;
  /** Serves on a server of its own. Port 0 takes a free one; with no host, it listens on every address. */
  listen(port: number, host?: string): Promise<{ port: number; url: string }>;
  /** Lets running events finish, saves the desktops, and closes the connections and the servers that `listen` made. */
  close(): Promise<void>;
}

export async function createApp(options: AppOptions = {}): Promise<App> {
  return appOf(await Site.create(options));
}

export function appOf(site: Site): App {
  const router = new Router(site);
  if (site.store.cluster) new Membership(site, site.store.cluster, serveRelayed(router));
  let closed: Promise<void> | undefined;
  const ownServers: Server[] = [];
  const attached = new Set<Server>();

  function onUpgrade(this: Server, request: IncomingMessage, stream: Duplex, head: Buffer): void {
    if (!router.upgrade(request, stream, head) && this.listenerCount('upgrade') === 1)
      refuseUpgrade(stream, 404);
  }

  const app: App = {
    webApp: site.webApp,
    handler: (request, response, next) => void router.handle(request, response, next),

    attach(server) {
      if (!attached.has(server)) attached.add(server.on('upgrade', onUpgrade));
    },

    async listen(port, host) {
      const server = createServer(app.handler);
      app.attach(server);
      await once(server.listen(port, host), 'listening');
      ownServers.push(server);
      const { port: taken } = server.address() as AddressInfo;
      const name =
        !host || host === '0.0.0.0' || host === '::' ? 'localhost' : host.includes(':') ? `[${host}]` : host;
      return { port: taken, url: `http://${name}:${taken}${site.settings.basePath}/` };
    },

    close: () => (closed ??= close()),
  };

  async function close(): Promise<void> {
    await site.close();
    for (const server of attached) server.off('upgrade', onUpgrade);
    const closing = ownServers.map((server) => once(server.close(), 'close'));
    router.close();
    for (const server of ownServers) server.closeAllConnections();
    await Promise.all(closing);
  }

  return app;
}
