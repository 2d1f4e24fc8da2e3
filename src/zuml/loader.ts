import type { Component } from '../core/component.js';
import { currentDesktop, currentExecution, outsideExecution, withinCreation } from '../core/current.js';
import type { ComponentDefinition } from '../core/definition.js';
import { LimitException, UiException } from '../core/errors.js';
import type { Execution } from '../core/execution.js';
import { requireExecution } from '../core/executions.js';
import { isPage, type IdSpace } from '../core/id-space.js';
import { listOf, type List } from '../core/list.js';
import type { Page } from '../core/page.js';
import { NamedValues } from '../core/scope.js';
import { drive, type Steps } from '../core/steps.js';
import type { ShadowVariables, VariableResolver } from '../core/template.js';
import type { Arguments, CreateOptions, MarkupSource, UiFactory } from '../core/ui-factory.js';
import type { WebApp } from '../core/web-app.js';
import { coreFunctions, type ElFunction } from '../el/index.js';
import { Builder, Place } from './build/builder.js';
import type { AnyComposer } from './build/composers.js';
import { MarkupWriter } from './build/markup-writer.js';
import { PageBuilder } from './build/page-builder.js';
import { Classes } from './classes.js';
import { Elements, type ComponentSetting } from './elements.js';
import { Files, joinPath } from './files.js';
import { importAhead, importNamedIn } from './import-ahead.js';
import { LabelFiles } from './labels.js';
import { partOf, type Address } from './model/address.js';
import type { NativeInfo } from './model/infos.js';
import type { NodeInfo } from './model/node-info.js';
import type { PageDefinition } from './model/page-definition.js';
import type { ScriptLanguage } from './model/zscript.js';
import { currentFrame, Frame } from './names/frame.js';
import { Pages } from './pages.js';
import { Richlets, type RichletSetting } from './richlets.js';

export type { ComponentSetting };

export interface LoaderOptions {
  webApp: WebApp;
  root: string;
  classPath: string;
  lenient: boolean;
  /** Reads a file again when it has changed. Otherwise each is parsed once. */
  reload: boolean;
  /** The framework's public exports: the free names of scripts, the `org.zkoss` classes, and the elements. */
  builtins: Record<string, unknown>;
  components?: Record<string, ComponentSetting>;
  languages?: Record<string, ScriptLanguage>;
  richlets?: Record<string, RichletSetting>;
  /** Further `.properties` files, by their paths from the web root and without a locale. */
  labelFiles?: string[];
  /** The folders, beside `public`, whose files of any kind may be included. */
  static?: string[];
  /** Told once of each thing that lenient mode skips. */
  onWarning(warning: UiException): void;
}

/** Where components go, and what they see while they are made. */
export interface Target {
  parent: Component | null;
  /** For roots. By default it is the page whose markup or event is running. */
  page?: Page;
  insertBefore?: Component | null;
  resolver?: VariableResolver | null;
  /** What the components at the top keep for their bindings and handlers. By default the resolver, if it is of that kind. */
  variables?: ShadowVariables | null;
  args?: Arguments | null;
  /** For each component at the top. */
  composers?: readonly AnyComposer[];
  /** Parameters that come before the request's own. */
  query?: string;
  /** How many includes and macros are around it already. */
  depth?: number;
}

declare module '../core/page.js' {
  interface Page {
    /** @internal The markup that it was made from. */ _definition?: PageDefinition;
  }
}

const PAGE_FILE = /\.(zul|zhtml|xul|xhtml|html?)$/i;

export function isPageUri(uri: string): boolean {
  return PAGE_FILE.test(uri);
}

export function splitUri(uri: string): [path: string, query: string] {
  const mark = uri.indexOf('?');
  return mark < 0 ? [uri, ''] : [uri.slice(0, mark), uri.slice(mark + 1)];
}

/** Turns an application's markup into components. */
export class Loader implements UiFactory {
  readonly files: Files;
  readonly labels: LabelFiles;
  readonly pages: Pages = new Pages(this);
  readonly classes: Classes = new Classes(this);
  readonly elements: Elements;
  readonly coreFunctions: ReadonlyMap<string, ElFunction>;
  private readonly richlets: Richlets;
  private readonly browserScripts = new Set<string>();
  private readonly warned = new Set<string>();
  private preparing: Promise<void> | null = null;
  private isPrepared = false;

  constructor(readonly options: LoaderOptions) {
    const { webApp } = options;
    this.files = new Files(options.root, options.classPath, webApp.limits.markupBytes);
    this.labels = new LabelFiles(this.files.root, options.labelFiles ?? [], (problem) => this.skip(problem));
    this.elements = new Elements(this);
    this.richlets = new Richlets(this);
    const locale = (): string => currentDesktop('A function').session.locale;
    this.coreFunctions = coreFunctions({
      locale,
      timeZone: () => currentDesktop('A function').session.timeZone,
      label: (key, args) => this.labels.find(key, locale(), args),
      resolveClass: (name) => this.classes.get(name, currentFrame()?.definition ?? this.application),
      property: (key) => webApp.getProperty(key),
      userAgent: () => currentExecution()?.getHeader('user-agent') ?? null,
    });
    webApp.uiFactory = this;
    webApp.labels = this.labels;
  }

  /** The settings, as a page that only declares components. */
  get application(): PageDefinition {
    return this.elements.application;
  }

  hasRichlet(path: string): boolean {
    return this.richlets.at(path) !== null;
  }

  /** Whether a page parsed so far names this file, by its path from the web root, literally as a browser script. */
  namesScript(path: string): boolean {
    return this.browserScripts.has(joinPath('/', path) ?? '');
  }

  /** Imports the classes that pages name. The first page load does it unless it is done; with `reload`, each does. */
  prepare(): Promise<void> {
    return (this.preparing ??= outsideExecution(() => importAhead(this)).finally(() => {
      this.isPrepared = !this.options.reload;
      if (!this.isPrepared) this.preparing = null;
    }));
  }

  /** Builds `page.requestPath` into the page. It gives a promise only if something has to be awaited. */
  loadPage(execution: Execution, page: Page): void | Promise<void> {
    const load = (): void | Promise<void> => {
      if (this.options.reload) this.labels.refresh();
      execution._page = page;
      return this.fill(execution, page.requestPath, { page, parent: null }, null);
    };
    return this.isPrepared ? load() : this.prepare().then(load);
  }

  /** Builds the page or richlet that `uri` names, with its query string, as the whole of `page`. */
  fillPage(
    execution: Execution,
    page: Page,
    uri: string,
    from: PageDefinition | null,
    depth = 0,
  ): void | Promise<void> {
    const [path, query] = splitUri(uri);
    return this.fill(execution, path, { page, parent: null, query, depth }, from);
  }

  create(execution: Execution, source: MarkupSource, options: CreateOptions): Component[] {
    const query = 'uri' in source ? splitUri(source.uri)[1] : '';
    return this.createPage(execution, this.definitionOf(source), { ...options, query }, false) as Component[];
  }

  async createAsync(
    execution: Execution,
    source: MarkupSource,
    options: CreateOptions,
  ): Promise<Component[]> {
    if ('content' in source) await importNamedIn(this, source.content, '');
    const query = 'uri' in source ? splitUri(source.uri)[1] : '';
    return this.createPage(execution, this.definitionOf(source), { ...options, query }, true);
  }

  findDefinition(name: string, page: Page | null): ComponentDefinition | null {
    return (page?._definition ?? this.application).getComponentDefinition(name);
  }

  /** The part of a page that has this address. Null if the file has changed or is gone. */
  partAt(address: Address): object | null {
    const { file, format, content } = address;
    try {
      if (content !== undefined) return partOf(this.pages.ofText(content, format), address);
      return partOf(file ? this.pages.at(this.files.locate(file, ['/']), format) : this.application, address);
    } catch (error) {
      if (error instanceof UiException) return null;
      throw error;
    }
  }

  /** In lenient mode, warns of what is skipped. Otherwise it is an error, as a limit always is. */
  skip(problem: UiException): void {
    if (!this.options.lenient || problem instanceof LimitException) throw problem;
    if (this.warned.has(problem.message)) return;
    this.warned.add(problem.message);
    this.options.onWarning(problem);
  }

  /** The file that a URI names: beside the page that was requested, as in ZK, or else beside the one that names it. */
  locate(uri: string, from: Pick<PageDefinition, 'path'> | null): string {
    const { requestPath, session } = currentDesktop('Loading a page');
    const locale = uri.includes('*') ? session.locale : '';
    return this.files.locate(uri, from?.path ? [requestPath, from.path] : [requestPath], locale);
  }

  definitionOf(
    source: MarkupSource,
    from: Pick<PageDefinition, 'path'> | null = currentFrame()?.definition ?? null,
  ): PageDefinition {
    if ('content' in source) return this.pages.ofText(source.content, source.extension);
    return this.pages.at(this.locate(splitUri(source.uri)[0], from));
  }

  /** Makes a page's components inside another page. It gives a promise only with `canWait`. */
  createPage(
    execution: Execution,
    definition: PageDefinition,
    target: Target,
    canWait: boolean,
    isWholePage = false,
  ): Component[] | Promise<Component[]> {
    const frame = this.frameFor(execution, definition, target);
    const { args } = target;
    frame.arg = new NamedValues(
      args instanceof Map ? (args as Map<string, unknown>) : Object.entries(args ?? {}),
    );
    this.descend(frame);
    this.noteBrowserScripts(definition, execution.desktop.requestPath);
    return this.run(frame, target, (place) =>
      new PageBuilder(frame, definition, canWait).build(place, isWholePage),
    );
  }

  /** Makes the children of a template, of a shadow element or of an element with `fulfill`. */
  createChildren(
    execution: Execution,
    info: NodeInfo,
    target: Target,
    canWait: boolean,
  ): Component[] | Promise<Component[]> {
    const frame = this.frameFor(execution, info.pageDefinition, target);
    if (target.args instanceof NamedValues) frame.arg = target.args;
    return this.run(frame, target, (place) => new Builder(frame, canWait).content(info, place));
  }

  /** What `Template.create` does. */
  createFrom(info: NodeInfo, target: Target): List<Component> {
    return listOf(this.createChildren(requireExecution('A template'), info, target, false) as Component[]);
  }

  /** The text of nested markup that is the value of a property. */
  markupOf(content: NativeInfo, self: IdSpace, escapes: boolean): string {
    const target = isPage(self) ? { parent: null, page: self } : { parent: self };
    const frame = this.frameFor(requireExecution('Nested markup'), content.pageDefinition, target);
    const writer = new MarkupWriter(null, escapes);
    writer.open(content, self);
    void this.run(frame, target, (place) =>
      new Builder(frame, false).children(content, Object.assign(place, { markup: writer })),
    );
    writer.close(content);
    return writer.text;
  }

  /** Lets the browser fetch the scripts that a page names, as it will ask for them from the page at `path`. */
  noteBrowserScripts(definition: PageDefinition, path: string): void {
    for (const src of definition.browserScripts) {
      const file = /^([a-z][\w+.-]*:|\/\/)/i.test(src) ? null : joinPath(path, src.replace(/[?#].*/s, ''));
      if (file) this.browserScripts.add(file);
    }
    for (const imported of definition.importedPages) this.noteBrowserScripts(imported, path);
  }

  private fill(
    execution: Execution,
    path: string,
    target: Target & { page: Page },
    from: PageDefinition | null,
  ): void | Promise<void> {
    const { page } = target;
    const richlet = this.richlets.at(joinPath(execution.desktop.requestPath, path) ?? '');
    let made: unknown;
    // A page that is there wins over a richlet that takes a whole folder.
    if (richlet && !(isPageUri(path) && this.files.has(path))) {
      const frame = this.frameFor(execution, null, target);
      this.descend(frame);
      made = this.run(frame, target, () => this.richlets.serve(richlet, page));
    } else {
      if (!isPageUri(path))
        throw new UiException(`"${path}" is neither a page nor a richlet. A page ends in .zul or .zhtml.`);
      const definition = (page._definition = this.pages.at(this.locate(path, from)));
      made = this.createPage(execution, definition, target, true, true);
    }
    return made instanceof Promise ? made.then(() => {}) : undefined;
  }

  private frameFor(execution: Execution, definition: PageDefinition | null, target: Target): Frame {
    const frame = new Frame(
      execution,
      target.parent?.page ?? target.page ?? execution.desktop._currentPage(),
      definition,
    );
    frame.resolver = target.resolver ?? null;
    frame.depth = Math.max(frame.depth, target.depth ?? 0);
    if (target.query) frame.query = `${target.query}&${frame.query}`;
    return frame;
  }

  private descend(frame: Frame): void {
    const limit = this.options.webApp.limits.includeDepth;
    if (frame.depth++ <= limit) return;
    const files: string[] = [];
    for (let one: Frame | null = frame; one; one = one.outer)
      files.unshift(one.definition?.source.file ?? 'a richlet');
    const last = files.at(-1)!;
    const cycle = files.slice(files.lastIndexOf(last, -2)).join(' → ');
    const isCycle = files.indexOf(last) < files.length - 1;
    throw new LimitException(
      `Includes and macros are nested too deeply${isCycle ? `, in the cycle ${cycle}` : ''}`,
      'includeDepth',
      limit,
    );
  }

  private run(
    frame: Frame,
    target: Target,
    build: (place: Place) => Steps,
  ): Component[] | Promise<Component[]> {
    const place = new Place(target.parent);
    const made = (place.made = []);
    place.before = target.insertBefore ?? null;
    place.composers = target.composers ?? place.composers;
    const { resolver } = target;
    place.variables =
      target.variables ?? (resolver && 'lookUp' in resolver ? (resolver as ShadowVariables) : null);
    const rest = withinCreation(frame, () => drive(build(place)));
    return rest ? rest.then(() => made) : made;
  }
}
