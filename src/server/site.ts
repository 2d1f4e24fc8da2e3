import * as api from '../api.js';
import { dataBinding } from '../bind/extension.js';
import type { Desktop } from '../core/desktop.js';
import { LimitException, type RefusedEventException, type UiException } from '../core/errors.js';
import type { RequestInfo } from '../core/execution.js';
import { Page } from '../core/page.js';
import type { Session } from '../core/session.js';
import { WebApp } from '../core/web-app.js';
import * as graphics from '../graphics/index.js';
import { extendMarkup } from '../zuml/extension.js';
import { openStore } from '../store/open.js';
import type { Store } from '../store/store.js';
import { Loader } from '../zuml/loader.js';
import { provideModule } from '../zuml/modules/index.js';
import type { Channel } from './channel.js';
import { Desktops, type DesktopsOwner } from './desktops.js';
import type { Development } from './development.js';
import { logFailure, placed } from './failures.js';
import { bundleOwnModules, type OwnBundle } from './own-bundle.js';
import { addOwnWidgets, type OwnModule } from './own-widgets.js';
import { lifeOfRecords } from './records.js';
import { keyOf, Saver } from './saver.js';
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
export class Site implements DesktopsOwner {
  readonly webApp: WebApp;
  readonly loader: Loader;
  readonly webRoot: WebRoot;
  readonly sessions: Sessions;
  readonly desktops: Desktops;
  readonly saver: Saver;
  readonly isDurable: boolean;
  readonly counts = { pages: 0, events: 0, eventMs: 0, refusals: 0, errors: 0 };
  /** Only `zelkova dev` has it. */
  development: Development | null = null;
  /** The latest that was made. */
  ownBundle: OwnBundle | null = null;
  private bundling: Promise<OwnBundle> | null = null;

  private constructor(
    private readonly options: AppOptions,
    private ownModules: OwnModule[],
    readonly settings: ResolvedSettings,
    readonly store: Store,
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
    this.sessions = this.webApp._sessionKeeper = new Sessions(this.webApp, store, (error) =>
      this.saver.warn(error),
    );
    this.saver = new Saver(store, this.sessions, settings, (channel) => this.desktops.abandon(channel));
    this.desktops = new Desktops(this);
    this.isDurable = store.isLasting && settings.durability === 'event';
  }

  static async create(
    options: AppOptions,
    observer: SiteObserver | null = null,
    defaultStore?: string,
  ): Promise<Site> {
    provideModule('zelkova', { ...api, defineConfig });
    provideModule('zelkova/graphics', graphics);
    const settings = await resolveSettings(options, defaultStore);
    const ownModules = await addOwnWidgets(settings);
    const site = new Site(options, ownModules, settings, await openStore(settings), observer);
    // In production a broken view stops the start, and any process can serve the files that another one's page names.
    if (!settings.dev)
      await site.bundle().catch(async (error: unknown) => {
        await site.close();
        throw error;
      });
    return site;
  }

  /** The browser's files for the application's own widgets. */
  bundle(): Promise<OwnBundle> {
    return (this.bundling ??= bundleOwnModules(
      this.ownModules,
      this.loader.files.root,
      this.settings.dev,
    ).then(
      (made) => (this.ownBundle = made),
      (error: unknown) => {
        this.forgetBundle();
        throw error;
      },
    ));
  }

  forgetBundle(): void {
    this.bundling = null;
  }

  /** After the application's modules have been reloaded, takes the settings that hold its code or its looks. */
  async readSettingsAgain(): Promise<void> {
    const fresh = await resolveSettings(this.options);
    this.ownModules = await addOwnWidgets(fresh);
    const { components, languages, create, user, authorize, styles, theme, density } = fresh;
    Object.assign(this.settings, { components, languages, create, user, authorize, styles, theme, density });
    Object.assign(this.loader.options, { components, languages });
    this.webApp.factory = create;
    this.loader.elements.forget();
    this.loader.pages.forget();
  }

  /** Makes a desktop and builds its page. It is ready when the load has finished, or waits for the user. */
  openPage({ session, path, query, info }: PageRequest): Promise<Channel> {
    return new Promise((resolve, reject) => {
      const channel = this.desktops.add(session, path, query);
      this.counts.pages++;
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
          this.counts.errors++;
          desktop.destroy();
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever the page threw
          reject(placed(errors[0], this.settings.root));
        },
      });
    });
  }

  failed(desktop: Desktop, thrown: unknown): void {
    const error = placed(thrown, this.settings.root);
    this.counts.errors++;
    if (this.observer) return this.observer.failed(desktop, error);
    const { text, detail } = logFailure(error, this.settings, desktop.requestPath, desktop.session);
    desktop.callClient('error', text, detail);
  }

  refused(desktop: Desktop, reason: RefusedEventException | LimitException): void {
    this.counts.refusals++;
    if (this.observer) return this.observer.failed(desktop, reason);
    // In production most refusals are clicks that a change has overtaken, which are no news.
    const level = this.settings.dev || reason instanceof LimitException ? 'warn' : 'debug';
    this.settings.logger[level]({ page: desktop.requestPath }, reason.message);
  }

  finished(events: number, milliseconds: number): void {
    this.counts.events += events;
    this.counts.eventMs += milliseconds;
  }

  changed(channel: Channel): void {
    // In development it is saved for nothing but to name what cannot be.
    const isSaved = this.store.isLasting || (this.settings.dev && !this.observer);
    if (
      isSaved &&
      channel.hasConnected &&
      channel.savedTurns !== channel.desktop._turns.count &&
      channel.desktop.isAlive()
    )
      this.saver.saveSoon(channel);
  }

  beforeSend(channel: Channel, finishes: boolean): Promise<unknown> | null {
    const { session } = channel.desktop;
    if (this.isDurable && finishes && !session._ended) return this.saver.save(channel);
    // The update may lead the browser to another process, which must know of a login by then.
    return this.store.cluster && (session._ended || this.sessions.hasChanged(session))
      ? this.saveSession(session)
      : null;
  }

  /** Before a page is served: the browser's next request may reach any process, and that must find the desktop. */
  async announce(session: Session, desktop: Desktop | null): Promise<void> {
    const { store } = this;
    const claiming =
      desktop && store.cluster && store.claim(keyOf(desktop), lifeOfRecords(this.settings.limits));
    const isWorthSaving = store.cluster ?? (session._attributes?.size && this.sessions.hasChanged(session));
    await Promise.allSettled([claiming, isWorthSaving && this.saveSession(session)]);
  }

  /** If the store is away, the session works on in memory, and is saved later. */
  async saveSession(session: Session): Promise<void> {
    if (this.store.isLasting) await this.sessions.save(session).catch(() => this.saver.failures++);
  }

  ended(channel: Channel): void {
    this.desktops.forget(channel);
  }

  async close(): Promise<void> {
    await this.development?.close();
    await this.desktops.stop();
    this.saver.stop();
    await Promise.all(this.sessions.withAttributes().map((session) => this.saveSession(session)));
    await this.store.close();
  }
}
