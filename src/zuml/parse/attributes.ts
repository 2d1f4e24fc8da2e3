import { uncapitalize } from '../../core/beans.js';
import { located, type SourceLocation } from '../../core/errors.js';
import { isEventName } from '../../core/event.js';
import type { TextExpression } from '../../el/index.js';
import { isMediaAttribute, languageOfAttribute, type Language } from '../escape/index.js';
import type { ComponentInfo } from '../model/component-info.js';
import type { NativeInfo } from '../model/infos.js';
import { ConditionImpl, type NodeInfo } from '../model/node-info.js';
import { ZScript } from '../model/zscript.js';
import { parseValue } from '../names/evaluate.js';
import type { XmlAttribute, XmlElement } from '../xml/index.js';
import { isAnnotated, parseAnnotations } from './annotations.js';
import { namespaceOf, type Namespace } from './namespaces.js';

export const valueOf = (attribute: XmlAttribute): TextExpression =>
  parseValue(attribute.value, attribute.valueLocation);

function isOurs(attribute: XmlAttribute): boolean {
  return !attribute.namespace || namespaceOf(attribute.namespace) === 'zk';
}

/** An element's attributes. Each is taken once, and `rest` gives those that nothing took. */
export class AttributeReader {
  private readonly remaining: Set<XmlAttribute>;

  constructor(readonly element: XmlElement) {
    this.remaining = new Set(element.attributes.filter((one) => namespaceOf(one.namespace) !== 'schema'));
  }

  take(name: string): XmlAttribute | null {
    const found = this.rest().find((one) => one.localName === name && isOurs(one));
    if (found) this.remaining.delete(found);
    return found ?? null;
  }

  text(name: string): string | null {
    return this.take(name)?.value ?? null;
  }

  value(name: string): TextExpression | null {
    const attribute = this.take(name);
    return attribute && valueOf(attribute);
  }

  condition(): ConditionImpl | null {
    return ConditionImpl.getInstance(this.value('if'), this.value('unless'));
  }

  /** Gives the node the element's place, its conditions and its `forEach`. */
  applyFlow(node: NodeInfo): void {
    node.location = this.element.location;
    node.setCondition(this.condition());
    node.setForEach(
      this.value('forEach'),
      this.value('forEachBegin'),
      this.value('forEachEnd'),
      this.value('forEachStep'),
    );
  }

  rest(): XmlAttribute[] {
    return [...this.remaining];
  }
}

export function annotate(
  info: ComponentInfo,
  property: string,
  text: string,
  location: SourceLocation,
): void {
  const unnamed = isEventName(property) ? 'command' : property === 'viewModel' ? 'init' : 'bind';
  try {
    for (const one of parseAnnotations(text, location, unnamed)) {
      info.addAnnotation(property === 'self' ? null : property, one.name, one.attributes, one.location);
    }
  } catch (error) {
    info.pageDefinition.loader.skip(located(error, location));
  }
}

/** A name and a value for a component, from an attribute or from an `<attribute>`. */
export interface Setting {
  readonly name: string;
  readonly namespace: Namespace | null;
  readonly location: SourceLocation;
  /** With its line ends, as code needs it. */
  readonly code: string;
  readonly text: string;
  readonly valueLocation: SourceLocation;
  readonly markup?: NativeInfo;
  readonly condition?: ConditionImpl | null;
}

function languageOf(info: ComponentInfo, name: string): Language | null {
  if (info.kind !== 'native' && !info.isXhtml) return null;
  const language = languageOfAttribute(name);
  return language === 'url' && isMediaAttribute(info.tag ?? '', name) ? 'media' : language;
}

export function addSetting(info: ComponentInfo, setting: Setting): void {
  const { name, namespace, valueLocation, condition = null } = setting;
  const code = (): TextExpression => parseValue(setting.code, valueLocation);
  if (namespace === 'client') {
    if (name === 'use') info.setWidgetClass(code());
    else if (isEventName(name)) info.addWidgetListener(name, code(), condition);
    else info.addWidgetOverride(name, code(), condition);
  } else if (namespace === 'client/attribute' || namespace === 'client/attribute-prefix') {
    info.addWidgetAttribute(name, code(), condition);
  } else if (isEventName(name) && (namespace === 'zk' || (info.kind !== 'native' && !info.isXhtml))) {
    info.addEventHandler(name, ZScript.parseContent(setting.code, valueLocation), condition);
  } else {
    const language = languageOf(info, name);
    const value =
      setting.markup ?? (language === 'script' ? code() : parseValue(setting.text, valueLocation));
    const property = info.addProperty(name, value, condition);
    property.location = setting.location;
    property.language = language;
    if (info.tag === 'script' && name === 'src' && !setting.text.includes('${'))
      info.pageDefinition.browserScripts.push(setting.text);
  }
}

/** ZK finds a setter by capitalising the name, so `Width` means `width`. */
function propertyNamed(info: ComponentInfo, written: string): string {
  if (info.kind !== 'component' || info.isXhtml || !/^[A-Z]/.test(written)) return written;
  const { table } = info.componentDefinition.implementationClass;
  const name = uncapitalize(written);
  return !table.property(written) && table.property(name) ? name : written;
}

/** Reads the attributes of an element that stands for a component. */
export function readAttributes(info: ComponentInfo, element: XmlElement): void {
  const reader = new AttributeReader(element);
  reader.applyFlow(info);
  if (info.kind !== 'shadow') {
    info.setApply(reader.value('apply'));
    info.setForward(reader.value('forward'));
    info.setFulfill(reader.value('fulfill'));
  }
  if (info.kind === 'component') info.setImplementation(reader.value('use'));
  for (const attribute of reader.rest()) {
    const { localName, value: text, rawValue: code, location, valueLocation } = attribute;
    const namespace = namespaceOf(attribute.namespace);
    const keepsPrefix =
      namespace === 'client/attribute-prefix' ||
      (namespace === 'other' && (info.kind === 'native' || info.isXhtml));
    const name = keepsPrefix ? attribute.name : namespace ? localName : propertyNamed(info, localName);
    try {
      if (namespace === 'annotation' || (!namespace && isAnnotated(text)))
        annotate(info, name, text, valueLocation);
      else addSetting(info, { name, namespace, location, code, text, valueLocation });
    } catch (error) {
      info.pageDefinition.loader.skip(located(error, location));
    }
  }
}
