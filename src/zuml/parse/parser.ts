import type { ComponentDefinition } from '../../core/definition.js';
import {
  didYouMean,
  located,
  MissingPartException,
  UiException,
  type SourceLocation,
} from '../../core/errors.js';
import type { ComponentTable } from '../../core/table.js';
import { shadowElementNamed } from '../extension.js';
import { ComponentInfo } from '../model/component-info.js';
import { DeclaredComponent } from '../model/declared-component.js';
import { NativeInfo, ShadowInfo, TemplateInfo, TextInfo, ZkInfo } from '../model/infos.js';
import type { NodeInfo } from '../model/node-info.js';
import type { PageDefinition } from '../model/page-definition.js';
import { Property } from '../model/property.js';
import { parseValue } from '../names/evaluate.js';
import {
  locationWithin,
  type XmlDocument,
  type XmlElement,
  type XmlInstruction,
  type XmlNode,
  type XmlText,
} from '../xml/index.js';
import { readAttributes } from './attributes.js';
import { readDirective } from './directives.js';
import { namespaceOf, SHORT_NAMES, type Namespace } from './namespaces.js';
import { SPECIAL_ELEMENTS, textOf } from './special-elements.js';

const isBlank = (text: string): boolean => /^[ \t\r\n]*$/.test(text);

/** The nearest element around a node that stands for a component or for native markup. */
function hostOf(node: NodeInfo): ComponentInfo | null {
  for (let current: NodeInfo | null = node; current; current = current.parent) {
    if (current instanceof ComponentInfo && current.kind !== 'shadow') return current;
  }
  return null;
}

/** The tables of the elements around a node, from the inside out, as far as a template. */
function tablesAround(node: NodeInfo): ComponentTable[] {
  const tables: ComponentTable[] = [];
  for (let current: NodeInfo | null = node; current; current = current.parent) {
    if (current instanceof TemplateInfo) break;
    if (current instanceof ComponentInfo && current.kind !== 'shadow')
      tables.push(current.componentDefinition.implementationClass.table);
  }
  return tables;
}

const kindsByNode = new WeakMap<NodeInfo, ComponentTable[]>();

/** The tables of all elements around a node, each once. It builds on the parent's, so depth costs nothing. */
function kindsAround(node: NodeInfo | null): ComponentTable[] {
  if (!node) return [];
  let kinds = kindsByNode.get(node);
  if (!kinds) {
    kinds = kindsAround(node.parent);
    const table = hostOf(node)?.componentDefinition.implementationClass.table;
    if (table && !kinds.includes(table)) kinds = [table, ...kinds];
    kindsByNode.set(node, kinds);
  }
  return kinds;
}

function isFromCdata({ text, location }: XmlText): boolean {
  const end = locationWithin(location, text, text.length).offset;
  return location.source.text.slice(location.offset, end).includes('<![CDATA[');
}

function* instructionsIn(nodes: readonly XmlNode[]): Generator<XmlInstruction> {
  for (const node of nodes) {
    if (node.kind === 'instruction') yield node;
    else if (node.kind === 'element') yield* instructionsIn(node.children);
  }
}

/** Turns a document into a page definition. */
export class Parser {
  /** What an element with no namespace is. */
  language: 'zul' | 'xhtml';
  /** Whether it is reading markup that becomes the value of a property. */
  private inContent = false;

  constructor(readonly definition: PageDefinition) {
    this.language = definition.format === 'zhtml' ? 'xhtml' : 'zul';
  }

  parse(document: XmlDocument): void {
    const instructions = [...instructionsIn(document.children)];
    // A class may be named before the import that gives it its package, and the page's own components win.
    const imports = instructions.filter(({ name }) => name === 'import');
    for (const instruction of new Set([...imports, ...instructions])) {
      try {
        readDirective(this, instruction);
      } catch (error) {
        this.definition.loader.skip(located(error, instruction.location));
      }
    }
    this.children(this.definition, [document.root]);
  }

  /** Notes something that is ignored, as ZK ignores it. */
  notice(reason: string, location: SourceLocation): void {
    this.definition.notices.push(new UiException(reason, { location }));
  }

  children(parent: NodeInfo, nodes: readonly XmlNode[]): void {
    const isChoice = parent instanceof ZkInfo && parent.isChoice;
    const dropsBlanks = isChoice || (parent instanceof ShadowInfo && parent.tag === 'choose');
    for (const node of nodes) {
      if (node.kind === 'instruction' || (dropsBlanks && node.kind === 'text' && isBlank(node.text)))
        continue;
      if (isChoice && (node.kind === 'text' || node.localName !== 'zk')) {
        throw new UiException('Only <zk> elements may stand inside <zk switch> and <zk choose>.', {
          location: node.location,
        });
      }
      try {
        if (node.kind === 'text') this.text(parent, node);
        else this.element(parent, node);
      } catch (error) {
        this.definition.loader.skip(located(error, node.location));
      }
    }
  }

  /** Reads nested markup that is the value of a property. */
  content(owner: ComponentInfo, nodes: readonly XmlNode[]): NativeInfo {
    const content = new NativeInfo(owner);
    const outer = this.inContent;
    this.inContent = true;
    this.children(content, nodes);
    this.inContent = outer;
    return content;
  }

  private namespaceOf(element: XmlElement): Namespace {
    const namespace = namespaceOf(element.namespace) ?? this.language;
    return this.inContent && namespace !== 'zk' ? 'native' : namespace;
  }

  private isSpecial(element: XmlElement): boolean {
    const { localName: name, prefix, attributes } = element;
    const namespace = this.namespaceOf(element);
    if (!SPECIAL_ELEMENTS.has(name)) return false;
    if (namespace === 'zk' || namespace === 'zul' || namespace === 'shadow') return true;
    // HTML has a <template> of its own, which has no name.
    return !prefix && (name !== 'template' || attributes.some((one) => one.name === 'name'));
  }

  private element(parent: NodeInfo, element: XmlElement): void {
    if (this.isSpecial(element)) return SPECIAL_ELEMENTS.get(element.localName)!(this, parent, element);
    const info = this.infoFor(parent, element);
    readAttributes(info, element);
    const definition = info.componentDefinition;
    const isInline = definition instanceof DeclaredComponent && definition.isInlineMacro();
    if (isInline && (info.handlers ?? info.forward ?? info.fulfill)) {
      const reason = `<${definition.name}> leaves no component of its own, so its handlers, forward and fulfill are ignored.`;
      this.notice(reason, element.location);
    }
    const textAs = info.kind === 'component' ? info.getTextAs() : null;
    if (textAs) this.textAsProperty(info, textAs, element);
    else if (info.isXhtml && info.tag === 'textarea') this.textAsProperty(info, 'value', element);
    else this.children(info, element.children);
  }

  private infoFor(parent: NodeInfo, element: XmlElement): ComponentInfo {
    const { localName: name } = element;
    const { elements } = this.definition.loader;
    const namespace = this.namespaceOf(element);
    if (namespace === 'native') return new NativeInfo(parent, name);
    const declared = this.definition.components.get(name);
    if (namespace === 'xhtml' && !(declared && !element.prefix)) {
      return Object.assign(new ComponentInfo(parent, elements.xhtml, name), { isXhtml: true });
    }
    if (namespace !== 'zul' && namespace !== 'xhtml' && namespace !== 'zk' && namespace !== 'shadow') {
      throw new MissingPartException(
        `The namespace "${element.namespace}" of <${element.name}> has no elements.${didYouMean(element.namespace, SHORT_NAMES)}`,
      );
    }
    const definition = namespace === 'shadow' ? null : (declared ?? this.elementNamed(name, parent));
    if (
      definition instanceof DeclaredComponent &&
      definition.form === 'template' &&
      shadowElementNamed('apply')
    ) {
      return this.namedApply(parent, definition);
    }
    if (definition) return new ComponentInfo(parent, definition, name);
    if (shadowElementNamed(name)) return new ShadowInfo(parent, name);
    const inner = elements.innerNamed(name);
    if (inner)
      throw new MissingPartException(
        `There is no element <${name}> here. It belongs inside <${inner.host}>.`,
      );
    const known = [...this.definition.components.keys(), ...elements.names(), ...SPECIAL_ELEMENTS.keys()];
    for (const table of kindsAround(parent))
      known.push(...(table.vocabulary ?? []).map((one) => one.table.tag));
    const advice =
      didYouMean(name, known) ||
      ' Declare it with <?component?>, or for plain HTML use xmlns:n="native" and the prefix n:.';
    throw new MissingPartException(`There is no element <${name}>.${advice}`);
  }

  private elementNamed(name: string, parent: NodeInfo): ComponentDefinition | null {
    const { elements } = this.definition.loader;
    const [inner, usual] = [elements.innerNamed(name), elements.named(name)];
    if (!inner) return usual;
    if (kindsAround(parent).some((table) => table.is(inner.host))) return inner.definition;
    if (usual) return usual;
    // The top of a file or of a template may yet be made inside the host.
    const mayBeInside = tablesAround(parent).every(({ tag }) => elements.innerNamed(tag));
    return mayBeInside ? inner.definition : null;
  }

  private namedApply(parent: NodeInfo, definition: DeclaredComponent): ShadowInfo {
    const info = new ShadowInfo(parent, 'apply');
    info.addProperty('templateURI', definition.uri);
    info.properties = [
      ...info.properties,
      ...definition.initializers.filter((one) => one instanceof Property),
    ];
    return info;
  }

  /** The inside of an element such as `<label>`, whose text is a property. */
  private textAsProperty(info: ComponentInfo, name: string, element: XmlElement): void {
    const elements = element.children.filter((child) => child.kind === 'element');
    const special = elements.filter((child) => child.localName !== 'zk' && this.isSpecial(child));
    const takesChildren = info.isChildAllowedInTextAs();
    if (!takesChildren && special.length < elements.length) {
      this.children(info, special);
      const markup = element.children.filter((child) => !special.includes(child as XmlElement));
      info.addProperty(name, this.content(info, markup));
      return;
    }
    this.children(info, elements);
    const children = element.children.filter((child) => child.kind === 'text' && !isBlank(child.text));
    const { text: written, location } = textOf({ ...element, children });
    const trims = (takesChildren || elements.length > 0) && !info.isBlankPreserved();
    const text = trims ? written.trim() : written;
    if (text) info.addProperty(name, parseValue(text, location.plus(written.indexOf(text))));
  }

  private text(parent: NodeInfo, node: XmlText): void {
    const { text, location } = node;
    const { elements } = this.definition.loader;
    const host = hostOf(parent);
    const code = host?.tag === 'script' || host?.tag === 'style' ? host.tag : null;
    if (host?.kind === 'native') {
      const collapses = isBlank(text) && host.tag !== 'pre' && host.tag !== 'textarea';
      const language = code ?? (this.inContent || isFromCdata(node) ? 'html' : 'text');
      new TextInfo(parent, parseValue(collapses ? ' ' : text, location), language).location = location;
      return;
    }
    const isXhtml = host ? host.isXhtml : this.language === 'xhtml';
    if (!isXhtml && isBlank(text) && host && !host.isBlankPreserved()) return;
    const info = new ComponentInfo(parent, isXhtml ? elements.xhtmlText : elements.label);
    info.location = location;
    info.addProperty('value', parseValue(text, location)).language = isXhtml ? code : null;
    if (!isXhtml && isBlank(text)) info.setReplaceableText(' ');
  }
}
