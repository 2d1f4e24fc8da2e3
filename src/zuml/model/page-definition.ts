import type { Component } from '../../core/component.js';
import type { ComponentDefinition } from '../../core/definition.js';
import { Source, type SourceLocation, type UiException } from '../../core/errors.js';
import { requireExecution } from '../../core/executions.js';
import { listOf, type List } from '../../core/list.js';
import type { Arguments } from '../../core/ui-factory.js';
import type { ElFunction, TextExpression } from '../../el/index.js';
import { currentLoader } from '../current-loader.js';
import type { Loader } from '../loader.js';
import type { DeclaredComponent } from './declared-component.js';
import { NodeInfo, type ConditionImpl } from './node-info.js';

/** A directive that does its work each time the page is made. */
export interface Directive {
  readonly name: string;
  /** The page in which it is written, which may be one that was imported. */
  readonly page: PageDefinition;
  readonly location: SourceLocation;
  readonly values: ReadonlyMap<string, TextExpression>;
  readonly condition: ConditionImpl | null;
}

/** What `<?taglib?>` or `<?xel-method?>` declares. */
export interface FunctionLibrary {
  readonly directive: string;
  readonly prefix: string;
  find(name: string): ElFunction | null | undefined;
}

/** A class or module that a directive names, and that has to be there before the page is made. */
export interface RequiredClass {
  readonly directive: string;
  readonly name: string;
  readonly page: PageDefinition;
  readonly location: SourceLocation;
}

/** How a text is read: as ZUL, as XHTML, or as a script in the language after the colon. */
export type Format = 'zul' | 'zhtml' | `script:${string}`;

/** A parsed page. */
export class PageDefinition extends NodeInfo {
  readonly kind = 'page';
  zscriptLanguage = 'typescript';
  /** @internal */ readonly components = new Map<string, DeclaredComponent>();
  /** @internal */ readonly directives: Directive[] = [];
  /** @internal Later ones come first. */ readonly libraries: FunctionLibrary[] = [];
  /** @internal The names that `<?import?>` gives: `a.b.C` or `a.b.*`. */ readonly imports: string[] = [];
  /** @internal */ readonly requiredClasses: RequiredClass[] = [];
  /** @internal The pages whose directives it has imported. */ readonly importedPages: PageDefinition[] = [];
  /** @internal The `src` of each browser script that it names literally. */ readonly browserScripts: string[] =
    [];
  /** @internal What was ignored, as ZK ignores it. */ readonly notices: UiException[] = [];
  /** @internal Classes by the names that it has for them. */ readonly knownClasses = new Map<
    string,
    unknown
  >();

  /** With no arguments, an empty page to build in code. */
  constructor(
    /** @internal */ readonly loader: Loader = currentLoader('new PageDefinition()'),
    /** The file's path from the web root. It is empty where the text came from no file. */
    readonly path = '',
    /** @internal */ readonly source = new Source('(code)', ''),
    /** @internal */ readonly format: Format = 'zul',
  ) {
    super(null);
    this.location = source.at(0);
  }

  /** The page that `createComponents` would make from that URI. */
  static load(uri: string): PageDefinition {
    return currentLoader('PageDefinition.load').definitionOf({ uri });
  }

  /** A page of its own from markup in a string. `extension` is `zul` or `zhtml`. */
  static parse(content: string, extension: string | null = null): PageDefinition {
    return currentLoader('PageDefinition.parse').pages.parseText(content, extension);
  }

  getRequestPath(): string {
    return this.path;
  }

  /** What an element's name means on this page; null if nothing. */
  getComponentDefinition(name: string): ComponentDefinition | null {
    return this.components.get(name) ?? this.loader.elements.named(name);
  }

  /** Makes the components under `parent`, or as roots of the current page, and returns those at the top. */
  createComponents(parent: Component | null = null, args: Arguments | null = null): List<Component> {
    return listOf(
      this.loader.createPage(
        requireExecution('createComponents'),
        this,
        { parent, args },
        false,
      ) as Component[],
    );
  }

  /** @internal */
  findFunction(prefix: string, name: string): ElFunction | null {
    for (const library of this.libraries) {
      const found = library.prefix === prefix && library.find(name);
      if (found) return found;
    }
    return null;
  }

  /** @internal The class that `<?import?>` gives this simple name; undefined if none. */
  importedClass(name: string): unknown {
    return this.imports.length > 0 && /^[A-Z]/.test(name)
      ? this.loader.classes.imported(name, this)
      : undefined;
  }

  /** @internal */
  override parts(): (object | null)[] {
    return [...this.components.values()].flatMap((one) =>
      one.page === this ? [one, one.annotationMap] : [],
    );
  }

  override toString(): string {
    return `[PageDefinition ${this.source.file}]`;
  }
}
