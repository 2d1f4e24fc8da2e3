import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { UiException } from '../core/errors.js';
import { CONFIG_FILES } from '../server/settings.js';
import { isInside, realFolder } from '../zuml/files.js';

export const PAGE_FILE = /\.(zul|zhtml)$/;

export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (/^(\.|node_modules$)/.test(entry.name)) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : entry.isFile() ? path : [];
  });
}

/** The nearest folder with settings or a WEB-INF, or else the outermost with an index page, or else the given one. */
function rootOf(file: string, given: string): string {
  const here = realFolder('.');
  const top = isInside(here, file) ? here : given;
  const steps = relative(top, dirname(file)).split(sep).filter(Boolean);
  const folders = [top, ...steps.map((_, index) => join(top, ...steps.slice(0, index + 1)))];
  const has = (folder: string, names: string[]): boolean =>
    names.some((name) => existsSync(join(folder, name)));
  return (
    folders.findLast((folder) => has(folder, [...CONFIG_FILES, 'WEB-INF'])) ??
    folders.find((folder) => has(folder, ['index.zul', 'index.zhtml'])) ??
    given
  );
}

/** The pages that the paths name, by their web roots. Each page is given by its path from its root. */
export function pagesByRoot(paths: readonly string[], givenRoot?: string): Map<string, Set<string>> {
  const roots = new Map<string, Set<string>>();
  for (const written of paths) {
    if (!existsSync(written)) throw new UiException(`There is no file or folder ${resolve(written)}.`);
    const path = realFolder(written);
    const isFolder = statSync(path).isDirectory();
    const files = (isFolder ? filesUnder(path) : [path]).filter((file) => PAGE_FILE.test(file));
    if (files.length === 0) throw new UiException(`There is no .zul or .zhtml page in ${path}.`);
    const around = isInside(realFolder('.'), path) ? realFolder('.') : dirname(path);
    for (const file of files) {
      const root = givenRoot ? realFolder(givenRoot) : rootOf(file, isFolder ? path : around);
      if (!isInside(root, file)) throw new UiException(`${file} is not in the web root ${root}.`);
      const page = `/${relative(root, file).replaceAll(sep, '/')}`;
      roots.set(root, (roots.get(root) ?? new Set<string>()).add(page));
    }
  }
  return roots;
}
