import { once } from 'node:events';
import { relative, sep } from 'node:path';
import type { FSWatcher } from 'chokidar';
import type { Desktop } from '../core/desktop.js';
import { messageOf } from '../core/errors.js';
import { ROUTES } from '../protocol/messages.js';
import { isInside } from '../zuml/files.js';
import { loadedApplicationModules, reloadApplicationModules } from '../zuml/modules/index.js';
import { writeViewModels } from './rebuild.js';
import { newSecret } from './secrets.js';
import type { Site } from './site.js';

const CODE = /\.(m?[jt]s|[jt]sx)$/;
const SHOWN = /\.(zul|zhtml|html?|properties|tld|zs|css|svg|png|jpe?g|gif|webp)$/;
const TEST = /\.(test|spec)\.\w+$/;
/** An editor saves in several steps, and may save several files. */
const QUIET_MS = 25;
const FOLLOW_MS = 500;
const MOST_KEPT = 200;

interface Kept {
  path: string;
  viewModels: Buffer | null;
}

/** Reload on save: it watches the application's files, and brings the open pages up to date. */
export class Development {
  /** It changes with each save, and with each start. */
  version = newSecret(6);
  /** The data of the desktops that are to be replaced. It outlasts them, since their new page may fail at first. */
  private readonly kept = new Map<string, Kept>();
  private readonly changed = new Set<string>();
  private readonly followed = new Set<string>();
  private readonly following = setInterval(() => this.followImports(), FOLLOW_MS).unref();
  private timer?: NodeJS.Timeout;
  private applying: Promise<void> = Promise.resolve();
  private failure: Error | null = null;

  private constructor(
    private readonly site: Site,
    private readonly folders: readonly string[],
    private readonly watcher: FSWatcher,
  ) {
    watcher.on('all', (_event, file) => this.note(file));
    watcher.on('error', (err) =>
      site.settings.logger.warn({ err }, `A file cannot be watched: ${messageOf(err)}`),
    );
  }

  static async start(site: Site): Promise<void> {
    const { watch } = await import('chokidar');
    const { root, classPath } = site.loader.files;
    const folders = isInside(root, classPath) ? [root] : [root, classPath];
    const isHiddenIn = (folder: string, file: string): boolean =>
      isInside(folder, file) &&
      relative(folder, file)
        .split(sep)
        .some((name) => /^(\.|node_modules$)/.test(name));
    const ignored = (file: string): boolean => folders.some((folder) => isHiddenIn(folder, file));
    const watcher = watch(folders, { ignoreInitial: true, ignored });
    site.development = new Development(site, folders, watcher);
    await once(watcher, 'ready');
  }

  /** A page waits until the latest save has taken effect. It fails while the settings or a widget's class do. */
  async ready(): Promise<void> {
    await this.applying;
    if (this.failure) throw this.failure;
  }

  /** Gives the data that was kept for a desktop to the one that replaces it. */
  take(id: string, { requestPath }: Desktop): Buffer | null {
    const kept = this.kept.get(id);
    if (kept?.path !== requestPath) return null;
    this.kept.delete(id);
    return kept.viewModels;
  }

  /** For the document that stands in for a failed page: it asks for the page again after the next save. */
  retryScript(base: string): string {
    const [url, seen] = [base + ROUTES.saved, this.version].map((text) =>
      JSON.stringify(text).replaceAll('<', '\\u003c'),
    );
    return `(async()=>{for(;;){await new Promise(r=>setTimeout(r,150));try{const r=await fetch(${url});if(r.ok&&await r.text()!==${seen})return location.reload()}catch{}}})()`;
  }

  async close(): Promise<void> {
    clearInterval(this.following);
    clearTimeout(this.timer);
    await Promise.all([this.watcher.close(), this.applying]);
  }

  /** Classes and views may import files from outside the watched folders. */
  private followImports(): void {
    for (const file of [...loadedApplicationModules().keys(), ...(this.site.ownBundle?.inputs ?? [])]) {
      if (this.followed.has(file) || file.includes(`${sep}node_modules${sep}`)) continue;
      this.followed.add(file);
      if (!this.folders.some((folder) => isInside(folder, file))) this.watcher.add(file);
    }
  }

  private note(file: string): void {
    if (TEST.test(file) || !(CODE.test(file) || SHOWN.test(file))) return;
    this.changed.add(file);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const files = [...this.changed];
      this.changed.clear();
      this.applying = this.applying.then(() => this.apply(files));
    }, QUIET_MS);
  }

  private async apply(files: readonly string[]): Promise<void> {
    const { site } = this;
    const isBundled = (file: string): boolean => site.ownBundle?.inputs.has(file) ?? false;
    const isStyle = files.every((file) => file.endsWith('.css') && !isBundled(file));
    const desktops = Array.from(site.desktops.channels.values(), ({ desktop }) => desktop);
    this.version = newSecret(6);
    // Data is saved by the names of its classes, which are lost with the old modules.
    if (!isStyle) for (const desktop of desktops) this.keep(desktop);
    if (files.some(isBundled) || files.some((file) => CODE.test(file))) site.forgetBundle();
    // A module's own state goes with it, so a view or a browser script reloads none.
    const isLoaded = (file: string): boolean => loadedApplicationModules().has(file);
    const isServers = (file: string): boolean =>
      CODE.test(file) &&
      (isLoaded(file) || !(isBundled(file) || site.loader.namesScript(relative(this.folders[0]!, file))));
    if (files.some(isServers)) await this.reloadModules();
    for (const desktop of desktops)
      if (desktop.isAlive()) desktop.callClient('saved', isStyle ? 'style' : 'page', this.version);
  }

  private async reloadModules(): Promise<void> {
    reloadApplicationModules();
    this.failure = null;
    try {
      await this.site.readSettingsAgain();
    } catch (error) {
      this.failure = error instanceof Error ? error : new Error(messageOf(error));
    }
  }

  private keep(desktop: Desktop): void {
    const { id, requestPath: path } = desktop;
    if (this.kept.has(id) || !desktop._shown) return;
    try {
      this.kept.set(id, { path, viewModels: writeViewModels(desktop) });
    } catch (err) {
      this.site.settings.logger.warn(
        { err, page: path },
        `The view models' data cannot be kept: ${messageOf(err)}`,
      );
    }
    if (this.kept.size > MOST_KEPT) this.kept.delete(this.kept.keys().next().value!);
  }
}
