import * as api from '../api.js';
import { dataBinding } from '../bind/extension.js';
import type { Desktop } from '../core/desktop.js';
import { LimitException, type RefusedEventException, type UiException } from '../core/errors.js';
import type { RequestInfo } from '../core/execution.js';
import { Page } from '../core/page.js';
import type { Session } from '../core/session.js';
import { WebApp } from '../core/web-app.js';
import { extendMarkup } from '../zuml/extension.js';
import { Loader } from '../zuml/loader.js';
import { provideModule } from '../zuml/modules/index.js';
import type { Channel, ChannelOwner } from './channel.js';
import { logFailure, placed } from './failures.js';
import { Sessions } from './sessions.js';
import { defineConfig, resolveSettings, type AppOptions, type ResolvedSettings } from './settings.js';
import { WebRoot } from './web-root.js';

extendMarkup(dataBinding);

/** What the test driver hears of, in place of the log. */
export interface SiteObserver {
  failed(desktop: Desktop, error: unknown): void;
  warned(warning: UiException): void;
}

export interface PageRequest {
  session: Session;
  /** The page's path from the web root, with a leading slash. */
  path: string;
  query: string;
  info: RequestInfo;
}

/** An application without its HTTP: the settings, the pages and the open desktops. The test driver uses it too. */
export class Site implements ChannelOwner {
  readonly webApp: WebApp;
  readonly loader: Loader;
  readonly webRoot: WebRoot;
  readonly sessions: Sessions;

  private constructor(
    readonly settings: ResolvedSettings,
    private readonly observer: SiteObserver | null,
  ) {
    const molds = Object.entries(settings.molds).map(([type, mold]) => [`${type}.mold`, mold] as const);
    const properties = { ...settings.properties, ...Object.fromEntries(molds) };
    this.webApp = new WebApp({ ...settings, log: settings.logger, properties });
    this.loader = new Loader({
      ...settings,
      webApp: this.webApp,
      reload: settings.dev,
      builtins: api,
      onWarning: (warning) =>
        observer ? observer.warned(warning) : settings.logger.warn({}, warning.message),
    });
    this.webRoot = new WebRoot(settings, this.loader);
    this.sessions = new Sessions(this.webApp);
  }

  static async create(options: AppOptions, observer: SiteObserver | null = null): Promise<Site> {
    provideModule('zelkova', { ...api, defineConfig });
    return new Site(await resolveSettings(options), observer);
  }

  /** Makes a desktop and builds its page. It is ready when the load has finished, or waits for the user. */
  openPage({ session, path, query, info }: PageRequest): Promise<Channel> {
    return new Promise((resolve, reject) => {
      const channel = this.sessions.addDesktop(session, path, query, this);
      const { desktop } = channel;
      const errors: unknown[] = [];
      desktop._turns.enqueue({
        request: info,
        work: (execution) => {
          const page = (execution._page = new Page(desktop, path));
          for (const listener of this.webApp.listeners) listener.init?.(desktop);
          return info.redirect === null ? this.loader.loadPage(execution, page) : undefined;
        },
        fail: (error) => errors.push(error),
        release: () => {
          if (errors.length === 0) return resolve(channel);
          desktop.destroy();
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever the page threw
          reject(placed(errors[0], this.settings.root));
        },
      });
    });
  }

  failed(desktop: Desktop, thrown: unknown): void {
    const error = placed(thrown, this.settings.root);
    if (this.observer) return this.observer.failed(desktop, error);
    const { text, detail } = logFailure(error, this.settings, desktop.requestPath, desktop.session);
    desktop.callClient('error', text, detail);
  }

  refused(desktop: Desktop, reason: RefusedEventException | LimitException): void {
    if (this.observer) return this.observer.failed(desktop, reason);
    // In production most refusals are clicks that a change has overtaken, which are no news.
    const level = this.settings.dev || reason instanceof LimitException ? 'warn' : 'debug';
    this.settings.logger[level]({ page: desktop.requestPath }, reason.message);
  }

  ended(channel: Channel): void {
    this.sessions.forget(channel);
  }

  close(): void {
    this.sessions.close();
  }
}
