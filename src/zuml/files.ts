import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { LimitException, MissingPartException, Source, UiException } from '../core/errors.js';
import { decodeMarkup } from './xml/index.js';

/** Paths with this start are in the folder `web` of the class path. */
const RESOURCES = '~./';
/** A path from the root with nothing to tidy, as that of each page load is. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path !== '..' && !path.startsWith(`..${sep}`) && !isAbsolute(path);
}

/** The real place of a folder, which need not exist. */
export function realFolder(folder: string): string {
  try {
    return realpathSync(folder);
  } catch {
    return resolve(folder);
  }
}

/** What changes when the file does; null if it is no file. */
export function stampOf(file: string): string | null {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.mtimeMs} ${stats.size}` : null;
  } catch {
    // A name that the system refuses, such as one that is too long, names no file.
    return null;
  }
}

/** The path from the web root that `uri` means in the file at `from`. Null if it leads out of the root. */
export function joinPath(from: string, uri: string): string | null {
  if (PLAIN_PATH.test(uri)) return uri;
  if (/[\\\0]/.test(uri)) return null;
  const whole =
    uri.startsWith('/') || uri.startsWith(RESOURCES)
      ? uri
      : (from.slice(0, from.lastIndexOf('/') + 1) || '/') + uri;
  const start = whole.startsWith(RESOURCES) ? RESOURCES : '/';
  const path = posix.normalize(`./${whole.slice(start.length)}`);
  return path === '..' || path.startsWith('../') ? null : start + path;
}

/** `a*.zul` is `a_de_CH.zul`, `a_de.zul` or `a.zul`, whichever is there. */
function localized(uri: string, locale: string): string[] {
  if (!uri.includes('*')) return [uri];
  const parts = locale.split('-').filter(Boolean);
  const suffixes = parts.map((_, index) => `_${parts.slice(0, parts.length - index).join('_')}`);
  return [...suffixes, ''].map((suffix) => uri.replace(/\*(?=[^*]*$)/, suffix).replaceAll('*', ''));
}

/** The application's files, by their paths from the web root. No path or link leads out of it. */
export class Files {
  readonly root: string;
  readonly classPath: string;
  /** Those that need not be looked for again. */
  readonly known = new Set<string>();

  constructor(
    root: string,
    classPath: string,
    private readonly maxBytes: number,
  ) {
    this.root = realFolder(root);
    this.classPath = realFolder(resolve(root, classPath));
  }

  /** Markup from a string counts as a file at the top of the root. */
  absolute(path: string): string {
    if (path.startsWith(RESOURCES)) return join(this.classPath, 'web', path.slice(RESOURCES.length));
    return join(this.root, path || 'index.zul');
  }

  has(path: string): boolean {
    const inRoot = joinPath('/', path);
    return inRoot !== null && (this.known.has(inRoot) || stampOf(this.absolute(inRoot)) !== null);
  }

  /** The first file that `uri` names, as seen from each of the given files in turn. */
  locate(uri: string, from: readonly string[], locale = ''): string {
    const paths = from.flatMap((file) =>
      localized(uri, locale).flatMap((variant) => joinPath(file, variant) ?? []),
    );
    if (paths.length === 0) throw new UiException(`"${uri}" leads out of the web root.`);
    const found = paths.find((path) => this.has(path));
    if (found) return found;
    throw new MissingPartException(
      `There is no file "${uri}". It was looked for at ${[...new Set(paths)].join(' and ')}.`,
    );
  }

  read(path: string): Source {
    const name = path.replace(/^\//, '');
    const file = realpathSync(this.absolute(path));
    if (!isInside(path.startsWith(RESOURCES) ? this.classPath : this.root, file)) {
      throw new UiException(`"${name}" is a link that leads out of the web root.`);
    }
    this.checkSize(statSync(file).size, name);
    return decodeMarkup(readFileSync(file), name);
  }

  checkSize(bytes: number, name: string): void {
    if (bytes <= this.maxBytes) return;
    throw new LimitException('The markup has too many bytes', 'markupBytes', this.maxBytes).locate(
      new Source(name, '').at(0),
    );
  }
}
