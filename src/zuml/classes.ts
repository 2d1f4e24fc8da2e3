import { realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { didYouMean, MissingPartException, UiException } from '../core/errors.js';
import type { IdSpace } from '../core/id-space.js';
import type { Steps } from '../core/steps.js';
import { JAVA_CLASSES } from '../el/java-classes.js';
import { extensionClassNamed } from './extension.js';
import { isInside, stampOf } from './files.js';
import type { Loader } from './loader.js';
import type { PageDefinition } from './model/page-definition.js';
import { needsAsync } from './model/zscript.js';
import { importApplicationModule, importedApplicationModule } from './modules/index.js';
import { variablesWith } from './names/variables.js';

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs'];
const DOTTED = /^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;

export const isPathName = (name: string): boolean => /^\.{0,2}\/|\.m?[jt]s(#|$)/.test(name);

/** What gives a class's name its meaning: the file that it is written in, and that file's imports. */
export type NamingPage = Pick<PageDefinition, 'path' | 'imports'>;

interface ModuleExport {
  readonly file: string;
  /** The exports to try, in order. */
  readonly names: readonly string[];
}

/** Finds the classes that markup names. Only the application's own modules load this way. */
export class Classes {
  private readonly failures = new Map<string, unknown>();

  constructor(private readonly loader: Loader) {}

  /** The class, after importing its module if that is allowed. With `orModule`, a module may stand for a class. */
  *load(
    name: string,
    page: PageDefinition,
    self: IdSpace | null,
    canWait: boolean,
    orModule = false,
  ): Steps<unknown> {
    const scripted = self && variablesWith(self, name)?.get(name);
    if (typeof scripted === 'function') return scripted;
    if (canWait && !page.knownClasses.has(name)) {
      const file = this.moduleOf(name, page)?.file;
      if (file && !importedApplicationModule(file)) yield this.import(file);
    }
    return this.get(name, page, orModule);
  }

  /** The class, whose module must have been imported. */
  get(name: string, page: PageDefinition, orModule = false): unknown {
    const key = orModule ? `${name}#*` : name;
    let found = page.knownClasses.get(key);
    found ??= this.find(name, page, orModule);
    if (!this.loader.options.reload) page.knownClasses.set(key, found);
    return found;
  }

  /** The class if it is at hand, and otherwise null. */
  peek(name: string, page: PageDefinition): unknown {
    try {
      return this.get(name, page);
    } catch {
      return null;
    }
  }

  /** The class that the page's imports give a simple name; undefined if they give none. */
  imported(name: string, page: PageDefinition): unknown {
    if (page.knownClasses.has(name)) return page.knownClasses.get(name);
    const isThere = (full: string): boolean =>
      this.builtIn(full) !== undefined || this.moduleAt(full, page) !== null;
    return importedNames(name, page).some(isThere) ? this.get(name, page) : undefined;
  }

  instantiate(type: unknown, ...args: unknown[]): unknown {
    if (args.length === 0) return this.loader.options.webApp.construct(type as new () => object);
    return new (type as new (...args: unknown[]) => unknown)(...args);
  }

  /** Imports a module. A failure is kept for the page that needs it. */
  async import(file: string): Promise<void> {
    try {
      await importApplicationModule(file);
      this.failures.delete(file);
    } catch (error) {
      this.failures.set(file, error);
    }
  }

  moduleOf(name: string, page: NamingPage): ModuleExport | null {
    for (const full of [...importedNames(name, page), name]) {
      const found = this.builtIn(full) === undefined ? this.moduleAt(full, page) : undefined;
      if (found !== null) return found ?? null;
    }
    return null;
  }

  private find(name: string, page: PageDefinition, orModule: boolean): unknown {
    const module = this.moduleOf(name, page);
    const builtIn = module
      ? undefined
      : [...importedNames(name, page), name].map((full) => this.builtIn(full)).find(Boolean);
    if (builtIn) return builtIn;
    if (!module) throw this.missing(name, page);
    const exports = importedApplicationModule(module.file);
    if (!exports) {
      if (this.failures.has(module.file)) throw this.failures.get(module.file);
      void this.import(module.file);
      throw needsAsync(`The class "${name}" is not loaded yet`);
    }
    const found = module.names.map((one) => exports[one]).find(Boolean) ?? (orModule ? exports : null);
    if (found) return found;
    const wanted = module.names[0]!;
    const advice =
      didYouMean(wanted, Object.keys(exports)) ||
      ' Write "export default class", or name an export after a #.';
    throw new MissingPartException(`${this.shown(module.file)} has no export "${wanted}".${advice}`);
  }

  private builtIn(name: string): unknown {
    const { builtins } = this.loader.options;
    const simple = name.slice(name.lastIndexOf('.') + 1);
    if (name.startsWith('java.')) return JAVA_CLASSES.get(simple);
    if (!name.startsWith('org.zkoss.')) return extensionClassNamed(name);
    if (name === `org.zkoss.zhtml.${simple}`) {
      const element = builtins.XhtmlElement as new (tag: string) => object;
      return simple === 'Text' ? builtins.XhtmlText : element.bind(null, simple.toLowerCase());
    }
    if (name === 'org.zkoss.xel.fn.CommonFns') return Object.fromEntries(this.loader.coreFunctions);
    return extensionClassNamed(name) ?? (Object.hasOwn(builtins, simple) ? builtins[simple] : undefined);
  }

  private candidates(name: string, page: NamingPage): string[] {
    const { files } = this.loader;
    if (!isPathName(name)) {
      return DOTTED.test(name)
        ? EXTENSIONS.map((extension) => join(files.classPath, ...name.split('.')) + extension)
        : [];
    }
    const path = name.replace(/#.*/, '');
    const file = path.startsWith('/')
      ? join(files.root, path)
      : resolve(dirname(files.absolute(page.path)), path);
    return /\.m?[jt]s$/.test(file)
      ? [file, file.replace(/js$/, 'ts')]
      : EXTENSIONS.map((extension) => file + extension);
  }

  private isOwn(file: string): boolean {
    const { root, classPath } = this.loader.files;
    return [root, classPath].some(
      (folder) => isInside(folder, file) && !relative(folder, file).split(sep).includes('node_modules'),
    );
  }

  private moduleAt(name: string, page: NamingPage): ModuleExport | null {
    const file = this.candidates(name, page).find(
      (one) => this.isOwn(one) && stampOf(one) && this.isOwn(realpathSync(one)),
    );
    if (!file) return null;
    const [, chosen] = name.split('#');
    return { file, names: chosen ? [chosen] : ['default', simpleNameOf(name)] };
  }

  private shown(file: string): string {
    return relative(this.loader.files.root, file).replaceAll(sep, '/');
  }

  private missing(name: string, page: NamingPage): UiException {
    if (/^(org\.zkoss|javax?)\./.test(name)) {
      const advice = didYouMean(simpleNameOf(name), Object.keys(this.loader.options.builtins));
      return new MissingPartException(`Zelkova has no class for ${name}.${advice}`);
    }
    const [file] = this.candidates(name, page);
    if (!file)
      return new MissingPartException(`"${name}" is not the name of a class. Write ./Name.ts, or a.b.Name.`);
    if (this.isOwn(file))
      return new MissingPartException(
        `There is no class "${name}": the file ${this.shown(file)} does not exist.`,
      );
    return new UiException(
      `"${name}" is not one of the application's own modules, which are in the web root and the class path.`,
    );
  }
}

/** `C` for `a.b.C`, `./C.ts` and `./all.ts#C`. */
function simpleNameOf(name: string): string {
  return /[^./#]*$/.exec(name.replace(/\.m?[jt]s$/, ''))![0];
}

function importedNames(name: string, { imports }: NamingPage): string[] {
  if (/[./]/.test(name)) return [];
  return imports.flatMap((one) =>
    one.endsWith('.*') ? one.slice(0, -1) + name : simpleNameOf(one) === name ? one : [],
  );
}
