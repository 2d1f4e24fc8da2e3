import { SCOPE_NAMES } from '../../core/component-scopes.js';
import { Component } from '../../core/component.js';
import { didYouMean, UiException } from '../../core/errors.js';
import { splitWithOffsets, type TextExpression } from '../../el/index.js';
import { ComponentInfo } from '../model/component-info.js';
import { parseList } from '../model/for-each.js';
import { AttributesInfo, TemplateInfo, ZkInfo, ZScriptInfo, type CompositeValue } from '../model/infos.js';
import { ConditionImpl, type NodeInfo } from '../model/node-info.js';
import { ZScript } from '../model/zscript.js';
import { parseValue } from '../names/evaluate.js';
import type { XmlAttribute, XmlElement, XmlText } from '../xml/index.js';
import { isAnnotated } from './annotations.js';
import { addSetting, annotate, AttributeReader, valueOf } from './attributes.js';
import { indexOutsideExpressions } from './event-conditions.js';
import { namespaceOf } from './namespaces.js';
import type { Parser } from './parser.js';

type Reader = (parser: Parser, parent: NodeInfo, element: XmlElement) => void;

/** All the text directly inside an element, at the place where it starts. */
export function textOf(element: XmlElement): Pick<XmlText, 'text' | 'location'> {
  const texts = element.children.filter((child) => child.kind === 'text');
  return { text: texts.map(({ text }) => text).join(''), location: texts[0]?.location ?? element.location };
}

function ignoreRest(parser: Parser, reader: AttributeReader): void {
  for (const { name, location } of reader.rest())
    parser.notice(`<${reader.element.name}> has no attribute "${name}", so it is ignored.`, location);
}

function choice<Choice extends string>(
  attribute: XmlAttribute | null,
  choices: readonly Choice[],
): Choice | null {
  if (!attribute || choices.includes(attribute.value as Choice))
    return (attribute?.value ?? null) as Choice | null;
  const { name, value, valueLocation } = attribute;
  throw new UiException(
    `"${value}" is no ${name}.${didYouMean(value, choices)} Use one of ${choices.join(', ')}.`,
    { location: valueLocation },
  );
}

const zk: Reader = (parser, parent, element) => {
  const info = new ZkInfo(parent);
  const reader = new AttributeReader(element);
  const when = reader.value('when');
  reader.applyFlow(info);
  if (when && info.condition)
    throw new UiException(
      '"when" is another name for "if", so a <zk> takes only one condition of the two kinds.',
    );
  if (when) info.setCondition(ConditionImpl.getInstance(when));
  info.switchValue = reader.value('switch');
  info.isChoice = reader.take('choose') !== null || info.switchValue !== null;
  const cases = reader.take('case');
  if (cases && !(parent instanceof ZkInfo && parent.isChoice)) {
    throw new UiException('A <zk case> must stand directly inside a <zk switch>.', {
      location: cases.location,
    });
  }
  if (cases) info.cases = cases.value ? parseList(valueOf(cases)) : [valueOf(cases)];
  ignoreRest(parser, reader);
  parser.children(info, element.children);
};

const zscript: Reader = (parser, parent, element) => {
  const nested = element.children.find((child) => child.kind === 'element');
  if (nested) {
    throw new UiException('A <zscript> holds only code. Put code that has < in it inside <![CDATA[ … ]]>.', {
      location: nested.location,
    });
  }
  const reader = new AttributeReader(element);
  const { text, location } = textOf(element);
  const info = new ZScriptInfo(parent, new ZScript(reader.text('language'), text, location));
  info.src = reader.value('src');
  info.deferred = reader.text('deferred') === 'true';
  reader.applyFlow(info);
  ignoreRest(parser, reader);
};

const attribute: Reader = (parser, parent, element) => {
  if (!(parent instanceof ComponentInfo))
    throw new UiException('An <attribute> must stand directly inside the element that it belongs to.');
  const named = element.attributes.find((one) => one.localName === 'name');
  if (!named?.value) throw new UiException('An <attribute> needs a name, as in <attribute name="label">.');
  const reader = new AttributeReader(element);
  const trims = reader.text('trim') === 'true';
  const { text: written, location } = textOf(element);
  const text = trims ? written.trim() : written;
  const hasMarkup = element.children.some((child) => child.kind === 'element');
  addSetting(parent, {
    name: named.value,
    // The element is ours, so a handler in it is the server's also on native markup.
    namespace: namespaceOf(named.namespace) ?? 'zk',
    location: named.valueLocation,
    code: text,
    text,
    valueLocation: location.plus(written.indexOf(text)),
    markup: hasMarkup ? parser.content(parent, element.children) : undefined,
    condition: reader.condition(),
  });
};

function mapOf({ text, location }: TextExpression): Map<string, TextExpression | null> {
  const map = new Map<string, TextExpression | null>();
  // A quoted value may hold commas, so each entry is read up to its own end.
  for (let position = 0; position < text.length;) {
    const rest = text.slice(position);
    const [equals, comma] = [indexOutsideExpressions(rest, '='), indexOutsideExpressions(`${rest},`, ',')];
    const hasValue = equals >= 0 && equals < comma;
    const key = rest
      .slice(0, hasValue ? equals : comma)
      .trim()
      .replace(/^(['"])(.*)\1$/, '$2');
    const [value, next] = hasValue ? splitWithOffsets(rest.slice(equals + 1), ',') : [];
    if (key)
      map.set(
        key,
        value ? parseValue(value.text, location.plus(position + equals + 1 + value.offset)) : null,
      );
    if (!hasValue) position += comma + 1;
    else
      position = next
        ? position + equals + 1 + rest.slice(equals + 1).lastIndexOf(',', next.offset - 1) + 1
        : text.length;
  }
  return map;
}

function attributesInfo(parent: NodeInfo, reader: AttributeReader): AttributesInfo {
  const info = new AttributesInfo(parent);
  const composite = choice(reader.take('composite'), ['none', 'list', 'map']);
  reader.applyFlow(info);
  for (const one of reader.rest()) {
    if (parent instanceof ComponentInfo && !one.namespace && isAnnotated(one.value)) {
      annotate(parent, one.localName, one.value, one.valueLocation);
      continue;
    }
    let value: CompositeValue = valueOf(one);
    if (composite === 'list') value = one.value ? parseList(value) : [value];
    else if (composite === 'map') value = mapOf(value);
    info.values.set(one.localName, value);
  }
  return info;
}

const customAttributes: Reader = (_parser, parent, element) => {
  const reader = new AttributeReader(element);
  const scope = choice(reader.take('scope'), SCOPE_NAMES) ?? 'component';
  attributesInfo(parent, reader).scope = SCOPE_NAMES.indexOf(scope);
};

const variables: Reader = (_parser, parent, element) => {
  const reader = new AttributeReader(element);
  const isLocal = reader.text('local') === 'true';
  attributesInfo(parent, reader).scope = isLocal ? Component.SPACE_SCOPE : 'variable';
};

const template: Reader = (parser, parent, element) => {
  const reader = new AttributeReader(element);
  const info = new TemplateInfo(parent, reader.text('name') ?? '');
  info.src = reader.value('src');
  reader.applyFlow(info);
  for (const one of reader.rest()) info.parameters.set(one.localName, valueOf(one));
  parser.children(info, element.children);
};

/** The elements that stand for no component. */
export const SPECIAL_ELEMENTS = new Map<string, Reader>([
  ['zk', zk],
  ['zscript', zscript],
  ['attribute', attribute],
  ['custom-attributes', customAttributes],
  ['variables', variables],
  ['template', template],
]);
