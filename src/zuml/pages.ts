import { located, Source, UiException } from '../core/errors.js';
import { stampOf } from './files.js';
import type { Loader } from './loader.js';
import { indexParts } from './model/address.js';
import { ZScriptInfo } from './model/infos.js';
import { PageDefinition, type Format } from './model/page-definition.js';
import { ZScript } from './model/zscript.js';
import { Parser } from './parse/parser.js';
import { readXml } from './xml/index.js';

const MAX_KEPT_TEXTS = 200;
const MAX_KEPT_LENGTH = 64 * 1024;

const formatOf = (name: string): Format => (/(^|\.)([zx]?html|htm)$/i.test(name) ? 'zhtml' : 'zul');

/** The parsed pages and script files of an application. */
export class Pages {
  private readonly byPath = new Map<string, PageDefinition>();
  private readonly byText = new Map<string, PageDefinition>();
  private readonly stamps = new WeakMap<PageDefinition, string | null>();
  private readonly parsing: string[] = [];

  constructor(private readonly loader: Loader) {}

  /** The file is parsed once or, with the option `reload`, again when it has changed. */
  at(path: string, format: Format = formatOf(path)): PageDefinition {
    const { files, options } = this.loader;
    const key = `${format} ${path}`;
    const kept = this.byPath.get(key);
    if (kept && (!options.reload || this.isFresh(kept))) return kept;
    if (this.parsing.includes(path))
      throw new UiException(`The pages import each other: ${[...this.parsing, path].join(' → ')}.`);
    this.parsing.push(path);
    try {
      const stamp = stampOf(files.absolute(path));
      const definition = this.parse(path, files.read(path), format);
      this.byPath.set(key, definition);
      this.stamps.set(definition, stamp);
      if (!options.reload) files.known.add(path);
      return definition;
    } finally {
      this.parsing.pop();
    }
  }

  /** Like `parseText`, but the latest texts are kept. */
  ofText(content: string, extension: string | null): PageDefinition {
    if (content.length > MAX_KEPT_LENGTH || this.loader.options.reload)
      return this.parseText(content, extension);
    const key = `${formatOf(extension ?? '')} ${content}`;
    const definition = this.byText.get(key) ?? this.parseText(content, extension);
    this.byText.delete(key);
    this.byText.set(key, definition);
    if (this.byText.size > MAX_KEPT_TEXTS) this.byText.delete(this.byText.keys().next().value!);
    return definition;
  }

  parseText(content: string, extension: string | null): PageDefinition {
    const name = '(markup in a string)';
    this.loader.files.checkSize(Buffer.byteLength(content), name);
    return this.parse('', Source.of(name, content), formatOf(extension ?? ''));
  }

  /** A parsed page holds the classes of its elements, so it goes when those are loaded anew. */
  forget(): void {
    this.byPath.clear();
  }

  private isFresh(definition: PageDefinition): boolean {
    return (
      this.stamps.get(definition) === stampOf(this.loader.files.absolute(definition.path)) &&
      definition.importedPages.every((imported) => this.isFresh(imported))
    );
  }

  private parse(path: string, source: Source, format: Format): PageDefinition {
    const { loader } = this;
    const { limits, log } = loader.options.webApp;
    const definition = new PageDefinition(loader, path, source, format);
    try {
      if (format === 'zul' || format === 'zhtml')
        new Parser(definition).parse(readXml(source, { maxDepth: limits.markupDepth }));
      else
        new ZScriptInfo(definition, new ZScript(format.slice('script:'.length), source.text, source.at(0)));
    } catch (error) {
      throw located(error, source.at(0));
    }
    indexParts(definition);
    loader.noteBrowserScripts(definition, path);
    for (const { message } of definition.notices) log.warn({ page: path }, message);
    return definition;
  }
}
