import * as Parsed from '@rgrove/parse-xml';
import { LimitException, type Source, type SourceLocation, UiException } from '../../core/errors.js';
import { resolveReference, resolveReferences } from './entities.js';
import { readPseudoAttributes } from './instruction.js';
import { malformed } from './malformed.js';
import { endOfMarkup, openTags } from './tags.js';
import type { XmlAttribute, XmlDocument, XmlElement, XmlInstruction, XmlName, XmlNode } from './tree.js';

const DEFAULT_MAX_DEPTH = 500;
const ATTRIBUTE = /([ \t\r\n]+)([^ \t\r\n=/>]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"]*)"|'([^']*)')/y;

/** Parses markup into a tree whose every part knows its place. */
export function readXml(
  source: Source,
  { maxDepth = DEFAULT_MAX_DEPTH }: { maxDepth?: number } = {},
): XmlDocument {
  const text = withStrictProlog(source.text);
  const tooDeep = openTags(text, text.length, maxDepth)[maxDepth];
  if (tooDeep) {
    const error = new LimitException('Elements are nested too deeply', 'markupDepth', maxDepth);
    throw error.locate(source.at(tooDeep.offset));
  }
  try {
    const parsed = Parsed.parseXml(text, {
      includeOffsets: true,
      resolveUndefinedEntity: resolveReference,
    });
    return new TreeBuilder(source).document(parsed);
  } catch (error) {
    if (error instanceof Parsed.XmlError) throw malformed(error, text, source);
    if (!(error instanceof RangeError)) throw error;
    const reason = 'Elements are nested too deeply to be read. Split the page, and lower limits.markupDepth.';
    throw new UiException(reason, { location: source.at(0), cause: error });
  }
}

/** Mends what people write before the root but XML refuses, keeping every offset. */
function withStrictProlog(text: string): string {
  const mended = text.replace(/^\s*<\?xml\s[^<>]*\?>/, (declaration) => ' '.repeat(declaration.length));
  let offset = mended.indexOf('<');
  while (mended.startsWith('<?', offset) || mended.startsWith('<!--', offset)) {
    const end = endOfMarkup(mended, offset);
    offset = end < 0 ? -1 : mended.indexOf('<', end);
    if (offset < 0) return mended;
  }
  if (!mended.startsWith('<!doctype', offset)) return mended;
  return `${mended.slice(0, offset)}<!DOCTYPE${mended.slice(offset + '<!doctype'.length)}`;
}

type WrittenAttribute = Omit<XmlAttribute, 'prefix' | 'localName' | 'namespace'>;

class TreeBuilder {
  /** For each prefix, its declarations from the outermost to the one in force. */
  private readonly namespaces = new Map([['xml', ['http://www.w3.org/XML/1998/namespace']]]);

  constructor(private readonly source: Source) {}

  document(parsed: Parsed.XmlDocument): XmlDocument {
    const children = this.nodes(parsed.children).filter((node) => node.kind !== 'text');
    const root = children.find((node) => node.kind === 'element') as XmlElement;
    return { root, children };
  }

  private nodes(parsed: readonly Parsed.XmlNode[]): XmlNode[] {
    const nodes: XmlNode[] = [];
    for (const node of parsed) {
      const location = this.source.at(node.start);
      if (node instanceof Parsed.XmlElement) nodes.push(this.element(node, location));
      else if (node instanceof Parsed.XmlText) nodes.push({ kind: 'text', text: node.text, location });
      else if (node instanceof Parsed.XmlProcessingInstruction) nodes.push(this.instruction(node, location));
    }
    return nodes;
  }

  private instruction(
    { name, content }: Parsed.XmlProcessingInstruction,
    location: SourceLocation,
  ): XmlInstruction {
    const contentStart = this.source.text.indexOf('?>', location.offset + 2) - content.length;
    const attributes = readPseudoAttributes(content, this.source.at(contentStart));
    return { kind: 'instruction', name, attributes, location };
  }

  private element(parsed: Parsed.XmlElement, location: SourceLocation): XmlElement {
    const written = this.writtenAttributes(parsed);
    const declared = written.filter(isDeclaration).map(({ name, value }) => {
      const prefix = name.slice('xmlns:'.length);
      const declarations = this.namespaces.get(prefix) ?? [];
      this.namespaces.set(prefix, declarations);
      declarations.push(value);
      return declarations;
    });
    const name = this.resolve(parsed.name, location, this.namespaces.get('')?.at(-1) ?? '');
    const attributes = written
      .filter((attribute) => !isDeclaration(attribute))
      .map((attribute) => ({ ...attribute, ...this.resolve(attribute.name, attribute.location, '') }));
    const children = this.nodes(parsed.children);
    for (const declarations of declared) declarations.pop();
    return { kind: 'element', ...name, attributes, children, location };
  }

  /** The parser keeps neither the places of attributes nor their line ends, so the checked tag is read again. */
  private writtenAttributes(parsed: Parsed.XmlElement): WrittenAttribute[] {
    const { source } = this;
    const attributes: WrittenAttribute[] = [];
    ATTRIBUTE.lastIndex = parsed.start + 1 + parsed.name.length;
    for (let match = ATTRIBUTE.exec(source.text); match; match = ATTRIBUTE.exec(source.text)) {
      const [, space = '', name = '', doubleQuoted, singleQuoted = ''] = match;
      const written = doubleQuoted ?? singleQuoted;
      attributes.push({
        name,
        value: parsed.attributes[name] ?? '',
        rawValue: resolveReferences(written),
        location: source.at(match.index + space.length),
        valueLocation: source.at(ATTRIBUTE.lastIndex - 1 - written.length),
      });
    }
    return attributes;
  }

  private resolve(name: string, location: SourceLocation, unprefixedNamespace: string): XmlName {
    const colon = name.indexOf(':');
    if (colon < 0) return { name, prefix: '', localName: name, namespace: unprefixedNamespace };
    const prefix = name.slice(0, colon);
    const localName = name.slice(colon + 1);
    if (!prefix || !localName) {
      throw new UiException(`"${name}" is not a valid name. Write prefix:name, or drop the colon.`, {
        location,
      });
    }
    const namespace = this.namespaces.get(prefix)?.at(-1);
    if (namespace) return { name, prefix, localName, namespace };
    const declaration = `xmlns:${prefix}="${USUAL_NAMESPACES.get(prefix) ?? '…'}"`;
    const reason = `The prefix of "${name}" is not declared. Add ${declaration} to this element or one around it.`;
    throw new UiException(reason, { location });
  }
}

const USUAL_NAMESPACES = new Map([
  ['n', 'native'],
  ['h', 'xhtml'],
  ['x', 'xhtml'],
  ['w', 'client'],
  ['ca', 'client/attribute'],
  ['a', 'annotation'],
  ['sh', 'shadow'],
  ['z', 'zul'],
  ['zk', 'zk'],
]);

function isDeclaration({ name }: { name: string }): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}
