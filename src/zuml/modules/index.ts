import { pathToFileURL } from 'node:url';
import { ApplicationLoader, type Exports } from './loader.js';

// Compiled application files find the loader here, and so does each copy of this file that a test runner makes.
const LOADER = Symbol.for('zelkova.modules');
const loader = ((globalThis as { [LOADER]?: ApplicationLoader })[LOADER] ??= new ApplicationLoader());

/** Makes `import … from specifier` in application files give these exports, whatever is installed. */
export function provideModule(specifier: string, exports: object): void {
  loader.provide(specifier, exports as Exports);
}

/** Imports one of the application's .ts or .js files. It is a `MissingPartException` if there is none. */
export function importApplicationModule(absolutePath: string): Promise<Exports> {
  const url = pathToFileURL(absolutePath).href;
  return loader.import(url, url);
}

/** Imports whatever an `import` written in that file would: an application file, a package or a builtin. */
export function importFrom(specifier: string, fromAbsoluteFile: string): Promise<Exports> {
  return loader.import(specifier, pathToFileURL(fromAbsoluteFile).href);
}

/** What `importApplicationModule` has given for this path since the last reload, for callers that cannot wait. */
export function importedApplicationModule(absolutePath: string): Exports | null {
  const url = pathToFileURL(absolutePath).href;
  return loader.imported(url, url);
}

/** The exports of each application file that has run, also as the import of another, by its real path. */
export function loadedApplicationModules(): ReadonlyMap<string, Exports> {
  return loader.loaded;
}

/** Makes later imports load fresh copies of all application files. Node never frees the old ones. */
export function reloadApplicationModules(): void {
  loader.reload();
}
