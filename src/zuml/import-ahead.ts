import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { isPathName, type NamingPage } from './classes.js';
import { fullSetting } from './elements.js';
import type { Loader } from './loader.js';

// Components are made synchronously and modules are not, so the classes that pages name are imported beforehand.
// The pages are only searched here, not parsed: a broken page must fail for its own visitors alone.

const MARKUP_FILE = /\.(zul|zhtml|xul|zuml|tld)$/;
/** A root that holds far more than an application must not stall the first page. */
const MAX_FOLDERS = 5000;

/** Properties of the form `name=class, …`. */
const CLASS_LISTS = ['org.zkoss.bind.appConverters', 'org.zkoss.bind.appValidators'];

const COMMENT = /<!--[^]*?-->/g;
const IMPORT = /<\?import\s([^?]*)\?>/g;
const NAMING = [
  /\s(?:\w+:)?(?:apply|use|engine|\w+Renderer|sort\w+scending)\s*=\s*(?:"([^"]*)"|'([^']*)')/g,
  /<\?[\w-]+\s[^?]*?\b(?:class|uri)\s*=\s*(?:"([^"]*)"|'([^']*)')/g,
  /(?:@(?:init|converter|validator)|:(?:new\d?|class|isInstance))\(\s*(?:value\s*=\s*)?['"]([^'"]*)/g,
  /<(?:function|import)-class>([^<]*)/g,
];

async function markupFiles(root: string, start: string): Promise<string[]> {
  const found: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true }).catch(() => [])) {
      const path = folder + entry.name;
      if (entry.isFile() && MARKUP_FILE.test(path)) found.push(start + path);
      if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name) && folders.length < MAX_FOLDERS)
        folders.push(`${path}/`);
    }
  }
  return found;
}

async function modulesNamedIn(loader: Loader, text: string, path: string): Promise<string[]> {
  const markup = text.replaceAll(COMMENT, '');
  const imports = [...markup.matchAll(IMPORT)].flatMap(
    ([, list = '']) =>
      list.replaceAll(/(src|directives)\s*=\s*("[^"]*"|'[^']*')|class\s*=/g, '').match(/[^\s,;"']+/g) ?? [],
  );
  const page: NamingPage = { path, imports };
  const written = NAMING.flatMap((pattern) =>
    [...markup.matchAll(pattern)].map(([, first, second]) => first ?? second ?? ''),
  );
  // A name may also be a string in an expression, as in `${admin ? './Admin.ts' : './Guest.ts'}`.
  const names = written
    .flatMap((list) => list.match(/[^\s,'"]+/g) ?? [])
    .filter((name) => isPathName(name) || /(^|\.)[A-Z][^.]*$/.test(name));
  for (const name of imports) {
    if (!name.endsWith('.*')) names.push(name);
    else if (/^[\w.]+\*$/.test(name)) {
      const inPackage = await readdir(join(loader.files.classPath, ...name.split('.').slice(0, -1))).catch(
        () => [],
      );
      const classes = inPackage.flatMap((file) => /^([A-Z]\w*)\.m?[jt]s$/.exec(file)?.[1] ?? []);
      names.push(...classes.filter((one) => markup.includes(one)));
    }
  }
  return names.flatMap((name) => loader.classes.moduleOf(name, page)?.file ?? []);
}

/** Imports the modules that a text of markup names literally. */
export async function importNamedIn(loader: Loader, text: string, path: string): Promise<void> {
  for (const file of new Set(await modulesNamedIn(loader, text, path))) await loader.classes.import(file);
}

/** Imports the modules that the settings and all the application's pages name literally. */
export async function importAhead(loader: Loader): Promise<void> {
  const { files, classes, options } = loader;
  const settings = Object.values(options.components ?? {}).map(fullSetting);
  const listed = CLASS_LISTS.flatMap((key) => options.webApp.getProperty(key)?.match(/(?<==)[^,]+/g) ?? []);
  for (const name of [
    ...listed,
    ...settings.flatMap((one) => [one.class, ...(one.apply?.split(',') ?? [])]),
  ]) {
    const module = typeof name === 'string' && classes.moduleOf(name.trim(), { path: '', imports: [] });
    if (module) await classes.import(module.file);
  }
  const pages = [
    ...(await markupFiles(files.root, '/')),
    ...(await markupFiles(join(files.classPath, 'web'), '~./')),
  ];
  for (const path of pages) await importNamedIn(loader, textOf(loader, path), path);
}

function textOf(loader: Loader, path: string): string {
  try {
    return loader.files.read(path).text;
  } catch {
    // The page reports this itself when it is asked for.
    return '';
  }
}
