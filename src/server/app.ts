import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import type { WebApp } from '../core/web-app.js';
import { refuseUpgrade, Router, type Next } from './router.js';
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
  /** Ends all desktops and connections, and the servers that `listen` made. */
  close(): Promise<void>;
}

export async function createApp(options: AppOptions = {}): Promise<App> {
  const site = await Site.create(options);
  const router = new Router(site);
  const ownServers: Server[] = [];
  const attached = new Set<Server>();

  function onUpgrade(this: Server, request: IncomingMessage, stream: Duplex, head: Buffer): void {
    if (!router.upgrade(request, stream, head) && this.listenerCount('upgrade') === 1)
      refuseUpgrade(stream, '404 Not Found');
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

    async close() {
      for (const server of attached) server.off('upgrade', onUpgrade);
      attached.clear();
      const closing = ownServers
        .splice(0)
        .map((server) => ({ server, closed: once(server.close(), 'close') }));
      site.close();
      router.close();
      for (const { server } of closing) server.closeAllConnections();
      await Promise.all(closing.map(({ closed }) => closed));
    },
  };
  return app;
}
