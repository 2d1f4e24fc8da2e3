import { realpathSync, statSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import type { Loader } from '../zuml/loader.js';
import { CONFIG_FILES, type ResolvedSettings } from './settings.js';

const PAGE_EXTENSIONS = ['.zul', '.zhtml'];
/** What `~./` in a page's URL becomes. */
const RESOURCES = '/~./';
/** Styles, images, fonts and media. */
const OPEN_EXTENSIONS = new Set(
  `.css .apng .avif .bmp .cur .gif .ico .jpeg .jpg .png .svg .webp .eot .otf .ttf .woff .woff2
   .aac .flac .m4a .m4v .mov .mp3 .mp4 .oga .ogg .ogv .opus .vtt .wav .webm`.split(/\s+/),
);

export type Target =
  /** Its path from the web root, with a leading slash. */
  | { kind: 'page'; path: string }
  | { kind: 'file'; file: string }
  /** A folder, asked for without its closing slash. */
  | { kind: 'folder' };

/** Besides the private names, this refuses what Windows would read as another name: a stream, a short name, a trailing dot. */
function isPrivate(name: string): boolean {
  // eslint-disable-next-line no-control-regex -- no file name has them
  return /^[_.]|^(web-inf|node_modules)$|[\\:\0-\x1f]|~\d|[. ]$/i.test(name);
}

/** Which file a URL path may reach. It is the only way from a request to the disk. */
export class WebRoot {
  private readonly root: string;
  private readonly staticFolders: string[];
  private readonly pages = new Map<string, Target>();

  constructor(
    private readonly settings: ResolvedSettings,
    private readonly loader: Loader,
  ) {
    this.root = realpathSync(settings.root);
    this.staticFolders = ['public', ...settings.static].map((folder) =>
      join('/', folder, '/').replaceAll(sep, '/'),
    );
  }

  /** `path` is decoded, and starts with a slash. */
  find(path: string): Target | null {
    const known = this.pages.get(path);
    if (known) return known;
    if (path.startsWith(RESOURCES)) return this.findResource(path.slice(RESOURCES.length));
    if (!path.startsWith('/') || path.includes('//') || path.split('/').some(isPrivate)) return null;
    if (this.loader.hasRichlet(path)) return { kind: 'page', path };
    const target = this.findPage(path) ?? this.findFile(path);
    if (target?.kind === 'page' && target.path.startsWith(path) && !this.settings.dev)
      this.pages.set(path, target);
    return target;
  }

  /** The page for a path that a test names, which may be a private one. */
  findPage(path: string, anywhere = false): Target | null {
    const stem = path.endsWith('/') ? `${path}index` : path;
    const named = PAGE_EXTENSIONS.includes(extname(path).toLowerCase());
    const page = (named ? [path] : PAGE_EXTENSIONS.map((extension) => stem + extension)).find((one) =>
      this.realFile(one, anywhere),
    );
    if (page) return { kind: 'page', path: page };
    return !named && !path.endsWith('/') && this.findPage(`${path}/`, anywhere) ? { kind: 'folder' } : null;
  }

  /** A style, picture or named script in the folder `web` of the class path. */
  private findResource(name: string): Target | null {
    const { files } = this.loader;
    const path = `~./${name}`;
    if (name.split('/').some(isPrivate) || !files.has(path)) return null;
    const file = realpathSync.native(files.absolute(path));
    const names = relative(join(files.classPath, 'web'), file).split(sep);
    const isOpen = (one: string): boolean =>
      OPEN_EXTENSIONS.has(extname(one).toLowerCase()) ||
      (extname(one) === '.js' && this.loader.namesScript(path));
    return isOpen(name) && isOpen(file) && !names.some(isPrivate) ? { kind: 'file', file } : null;
  }

  private findFile(path: string): Target | null {
    // A link is judged by what it leads to, as well as by its own name.
    const real = this.realFile(path, false);
    return real && this.isServed(path) && this.isServed(real)
      ? { kind: 'file', file: join(this.root, real) }
      : null;
  }

  private isServed(path: string): boolean {
    const extension = extname(path).toLowerCase();
    if (PAGE_EXTENSIONS.includes(extension) || CONFIG_FILES.includes(path.slice(1).toLowerCase()))
      return false;
    if (OPEN_EXTENSIONS.has(extension) || this.staticFolders.some((folder) => path.startsWith(folder)))
      return true;
    return extension === '.js' && this.loader.namesScript(path);
  }

  /** Where a path leads from the root once links are followed; null unless that is a file that may be reached. */
  private realFile(path: string, anywhere: boolean): string | null {
    try {
      if (!statSync(join(this.root, path), { throwIfNoEntry: false })?.isFile()) return null;
      const names = relative(this.root, realpathSync.native(join(this.root, path))).split(sep);
      return (anywhere ? names[0] === '..' : names.some(isPrivate)) ? null : `/${names.join('/')}`;
    } catch {
      // A name that is too long, a loop of links, or a file taken for a folder.
      return null;
    }
  }
}
