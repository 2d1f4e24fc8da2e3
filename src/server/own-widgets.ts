import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ownTagOf } from '../core/define.js';
import { UiException } from '../core/errors.js';
import { isInside } from '../zuml/files.js';
import { importApplicationModule } from '../zuml/modules/index.js';
import type { ResolvedSettings } from './settings.js';

// Widgets of the application's own, and of the packages that it depends on, are found by their file names.

const BROWSER_MODULE = /^(.+)\.(view|command|behavior)\.[jt]sx$/;
const NOT_SEARCHED = /^(\.|node_modules$)/;
/** A root that holds far more than an application must not stall the start. */
const MOST_FOLDERS = 5000;

export interface OwnModule {
  /** Such as `view:badge`. */
  key: string;
  file: string;
  /** The module of the same name beside a view. */
  component: string | null;
}

interface PackageFile {
  dependencies?: Record<string, string>;
  zelkova?: { widgets?: string };
}

function* upwardsFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* upwardsFrom(dirname(folder));
}

function readPackage(folder: string): PackageFile {
  const file = join(folder, 'package.json');
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as PackageFile;
  } catch (cause) {
    throw new UiException(`${file} is not valid JSON.`, { cause });
  }
}

const isPackage = (folder: string): boolean => existsSync(join(folder, 'package.json'));

/** The folders that the application's dependencies name under `zelkova.widgets`. */
function packageFolders(root: string): string[] {
  const home = [...upwardsFrom(root)].find(isPackage);
  if (!home) return [];
  return Object.keys(readPackage(home).dependencies ?? {}).flatMap((name) => {
    const installed = [...upwardsFrom(home)].map((one) => join(one, 'node_modules', name)).find(isPackage);
    const widgets = installed && readPackage(installed).zelkova?.widgets;
    return widgets ? join(installed, widgets) : [];
  });
}

function entriesOf(folder: string): { name: string; isDirectory(): boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // A folder that this user may not read holds nothing that could be served.
    return [];
  }
}

function modulesUnder(start: string): OwnModule[] {
  const framework = join(dirname(createRequire(import.meta.url).resolve('zelkova/package.json')), 'src');
  const found: OwnModule[] = [];
  const folders = [start];
  for (const folder of folders) {
    for (const entry of isInside(framework, folder) ? [] : entriesOf(folder)) {
      const file = join(folder, entry.name);
      if (entry.isDirectory() && !NOT_SEARCHED.test(entry.name) && folders.length < MOST_FOLDERS)
        folders.push(file);
      const [, name, kind] = BROWSER_MODULE.exec(entry.name) ?? [];
      const beside = kind === 'view' ? ['.ts', '.js'].map((ending) => join(folder, name + ending)) : [];
      if (kind) found.push({ key: `${kind}:${name}`, file, component: beside.find(existsSync) ?? null });
    }
  }
  return found;
}

export function findOwnModules({ root, classPath }: { root: string; classPath: string }): OwnModule[] {
  const folders = [root, classPath, ...packageFolders(root)]
    .filter(existsSync)
    .map((one) => realpathSync(one));
  const byKey = new Map<string, OwnModule>();
  for (const module of [...new Set(folders)].flatMap(modulesUnder)) {
    const twin = byKey.get(module.key);
    if (twin && twin.file !== module.file)
      throw new UiException(
        `Two files give the ${module.key.replace(':', ' ')}: ${twin.file} and ${module.file}. Rename one.`,
      );
    byKey.set(module.key, module);
  }
  return [...byKey.values()];
}

/** Makes elements of the component classes that stand beside the views, unless the settings have those names. */
export async function addOwnWidgets(settings: ResolvedSettings): Promise<OwnModule[]> {
  const modules = findOwnModules(settings);
  for (const { component } of modules) {
    for (const value of component ? Object.values(await importApplicationModule(component)) : []) {
      const tag = ownTagOf(value);
      if (tag) settings.components = { [tag]: value as new () => object, ...settings.components };
    }
  }
  return modules;
}
