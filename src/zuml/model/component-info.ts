import { AnnotationMap, type AnnotationAttributes } from '../../core/annotations.js';
import type { Component } from '../../core/component.js';
import type { ComponentClass } from '../../core/define.js';
import type { ComponentDefinition } from '../../core/definition.js';
import { located, UiException, type SourceLocation } from '../../core/errors.js';
import { checkEventName } from '../../core/event.js';
import { EventHandler, EventHandlerMap } from '../../core/handlers.js';
import { listOf, type List } from '../../core/list.js';
import type { Page } from '../../core/page.js';
import { drive } from '../../core/steps.js';
import type { Composer } from '../../core/template.js';
import { toText, type TextExpression } from '../../el/index.js';
import { combine, composersOf } from '../build/composers.js';
import { implementationOf, instantiate } from '../build/instantiate.js';
import { evaluate, parseValue } from '../names/evaluate.js';
import { parseForward, parseFulfill, type ForwardSpec, type FulfillSpec } from '../parse/event-conditions.js';
import { DeclaredComponent, type PageValue } from './declared-component.js';
import { parseList, parseWritten, type Written } from './for-each.js';
import type { NativeInfo } from './infos.js';
import { NodeInfo, type ConditionImpl } from './node-info.js';
import { ClientProperty, Property, type ClientPart } from './property.js';
import type { ZScript } from './zscript.js';

const BINDING_ANNOTATIONS = new Set(
  'id init load save bind ref command global-command converter validator template'.split(' '),
);

/** How to make one component of a page. Its lists and maps are replaced and never changed, so copies share them. */
export class ComponentInfo extends NodeInfo {
  readonly kind: 'component' | 'native' | 'shadow' = 'component';
  /** @internal */ properties: readonly Property[] = [];
  /** @internal */ handlers: EventHandlerMap | null = null;
  /** @internal */ annotations: AnnotationMap | null = null;
  /** @internal Those of the definition, then its own. */ composers: readonly PageValue[];
  /** @internal */ implementation: TextExpression | null = null;
  /** @internal */ fulfill: FulfillSpec | null = null;
  /** @internal */ forward: ForwardSpec | null = null;
  /** @internal */ replaceableText: string | null = null;
  /** @internal An XHTML element's component is told its tag. */ isXhtml = false;
  private clientProperties: readonly ClientProperty[] = [];
  private apply: TextExpression | null = null;
  private widgetClass: TextExpression | null = null;
  private hasBindings = false;
  private isDuplicate = false;

  constructor(
    parent: NodeInfo,
    readonly componentDefinition: ComponentDefinition,
    readonly tag: string | null = null,
  ) {
    if (!parent || !componentDefinition)
      throw new UiException('A ComponentInfo needs a parent and a component definition.');
    super(parent);
    this.composers = componentDefinition instanceof DeclaredComponent ? componentDefinition.composers : [];
  }

  getComponentDefinition(): ComponentDefinition {
    return this.componentDefinition;
  }

  getTag(): string | null {
    return this.tag;
  }

  getTextAs(): string | null {
    return this.componentDefinition.getTextAs();
  }

  isChildAllowedInTextAs(): boolean {
    return this.componentDefinition.isChildAllowedInTextAs();
  }

  isBlankPreserved(): boolean {
    return this.componentDefinition.isBlankPreserved();
  }

  getReplaceableText(): string | null {
    return this.replaceableText;
  }

  /** With blank text, no component is made: the next one gets a space before it. */
  setReplaceableText(text: string | null): void {
    if (text?.trim()) throw new UiException('Only blank text can stand in for a component.');
    this.replaceableText = text;
  }

  getFulfill(): string | null {
    return this.fulfill?.text ?? null;
  }

  setFulfill(fulfill: Written): void {
    const text = parseWritten(fulfill);
    this.fulfill = text && parseFulfill(text);
  }

  getForward(): string | null {
    return this.forward?.text ?? null;
  }

  setForward(forward: Written): void {
    const text = parseWritten(forward);
    this.forward = text && parseForward(text);
  }

  getApply(): string | null {
    return this.apply?.text ?? null;
  }

  setApply(apply: Written): void {
    const { componentDefinition: definition, pageDefinition: page } = this;
    this.apply = parseWritten(apply);
    const own = this.apply ? parseList(this.apply).map((text) => ({ text, page })) : [];
    this.composers = [...(definition instanceof DeclaredComponent ? definition.composers : []), ...own];
  }

  /** New instances of its composers, as one. The parent, or else the page, is `self` in their expressions. */
  resolveComposer(page: Page, parent: Component | null): Composer | null {
    return combine(drive(composersOf(this, parent ?? page, false)) as Composer[]);
  }

  getProperties(): List<Property> {
    return listOf(this.properties);
  }

  addProperty(name: string, value: Written | NativeInfo, condition: ConditionImpl | null = null): Property {
    if (!name) throw new UiException('A property needs a name.');
    if (value instanceof NodeInfo) value.parent?.removeChild(value);
    const property = this.newProperty(name, value, condition);
    this.properties = [...this.properties, property];
    return property;
  }

  /** It replaces an earlier handler of the event that has the same condition. */
  addEventHandler(name: string, zscript: ZScript, condition: ConditionImpl | null = null): void {
    checkEventName(name);
    const { pageDefinition: page, handlers: earlier } = this;
    const handlers = new EventHandlerMap();
    for (const event of earlier?.getEventNames() ?? []) {
      for (const one of earlier!.getAll(event))
        if (event !== name || one.condition !== condition) handlers.add(event, one);
    }
    handlers.add(name, new EventHandler(zscript.compile(page, 'handler'), condition?.within(page)));
    this.handlers = handlers;
  }

  addWidgetListener(name: string, script: Written, condition: ConditionImpl | null = null): void {
    this.addClientProperty('listener', name, script, condition);
  }

  addWidgetOverride(name: string, script: Written, condition: ConditionImpl | null = null): void {
    this.addClientProperty('override', name, script, condition);
  }

  addWidgetAttribute(name: string, value: Written, condition: ConditionImpl | null = null): void {
    this.addClientProperty('attribute', name, value, condition);
  }

  getWidgetClass(): string | null {
    return this.widgetClass?.text ?? null;
  }

  setWidgetClass(name: Written): void {
    this.widgetClass = parseWritten(name);
  }

  resolveWidgetClass(component: Component): string | null {
    return (this.widgetClass && toText(evaluate(this.widgetClass, this.pageDefinition, component))) || null;
  }

  getImplementation(): string | null {
    return this.implementation?.text ?? null;
  }

  /** A class's name, or an expression that gives a name, a class or a component. */
  setImplementation(implementation: Written): void {
    this.implementation = parseWritten(implementation);
  }

  resolveImplementationClass(page: Page, parent: Component | null = null): ComponentClass {
    const found = drive(implementationOf(this, parent ?? page, false)) as ComponentClass | Component | null;
    if (!found) return this.componentDefinition.implementationClass;
    return typeof found === 'function' ? found : (found.constructor as ComponentClass);
  }

  /** A component that is not attached, and has no properties yet. */
  newInstance(page: Page, parent: Component | null = null): Component {
    const found = drive(implementationOf(this, parent ?? page, false)) as ComponentClass | Component | null;
    return instantiate(this, found ?? this.componentDefinition.implementationClass);
  }

  /** Gives a component the definition's properties, and then this element's handlers, annotations and properties. */
  applyProperties(component: Component, isStandIn = false): void {
    const { componentDefinition: definition, handlers, annotations } = this;
    if (definition.annotationMap) share(component, definition.annotationMap);
    if (annotations) share(component, annotations);
    for (const initializer of definition.initializers) {
      if (initializer instanceof Property) initializer.assign(component, isStandIn);
      else initializer.assign(component);
    }
    if (handlers) component.addSharedEventHandlerMap(handlers);
    // A native element's attributes are part of its markup.
    if (this.kind !== 'native') for (const property of this.properties) property.assign(component, isStandIn);
    for (const property of this.clientProperties) property.assign(component);
    if (this.widgetClass) component.widgetClass = this.resolveWidgetClass(component);
  }

  getAnnotationMap(): AnnotationMap | null {
    return this.annotations;
  }

  /** With a null property, the annotation is the whole component's. */
  addAnnotation(
    property: string | null,
    name: string,
    attributes: AnnotationAttributes | null,
    location: SourceLocation | null = null,
  ): void {
    if (!name) throw new UiException('An annotation needs a name.');
    this.annotations = this.annotations?.clone() ?? new AnnotationMap();
    this.annotations.addAnnotation(property, name, attributes, location);
    if (BINDING_ANNOTATIONS.has(name)) this.hasBindings = true;
  }

  hasBindingAnnotation(): boolean {
    return this.hasBindings;
  }

  enableBindingAnnotation(): void {
    this.hasBindings = true;
  }

  disableBindingAnnotation(): void {
    this.hasBindings = false;
  }

  /** A copy to change, as in `doBeforeCompose`. It has the same parent and children, and cannot be given others. */
  duplicate(): this {
    const copy = this.copy();
    copy.isDuplicate = true;
    return copy;
  }

  /** A copy with no parent and a list of children of its own. */
  clone(): this {
    const copy = this.copy();
    copy.parent = null;
    copy.nodes = [...this.nodes];
    copy.isDuplicate = false;
    return copy;
  }

  override toString(): string {
    return `[${this.constructor.name} ${this.tag ?? this.componentDefinition.name}]`;
  }

  /** @internal Whether it has more than attributes and children, so that a native element needs a component. */
  get hasBehavior(): boolean {
    const { handlers, annotations, fulfill, forward, composers, clientProperties } = this;
    return (
      Boolean(handlers ?? annotations ?? fulfill ?? forward) || composers.length + clientProperties.length > 0
    );
  }

  /** @internal */
  override parts(): (object | null)[] {
    const { handlers, annotations } = this;
    const ofHandlers = (handlers?.getEventNames() ?? []).flatMap((name) => handlers!.getAll(name));
    const annotated = annotations ? [null, ...annotations.getAnnotatedProperties()] : [];
    return [
      handlers,
      annotations,
      ...ofHandlers.flatMap((handler) => [handler, handler.zscript]),
      ...annotated.flatMap((property) => annotations!.getAnnotations(property)),
    ];
  }

  /** @internal */
  override checkChild(child: NodeInfo | null): void {
    if (this.isDuplicate)
      throw new UiException("A duplicate shares the original's children. Use clone() to change them.");
    if (child?.kind === 'text' && this.kind === 'component') {
      throw new UiException(`Only native markup holds a TextInfo, and ${this.toString()} is a component.`);
    }
  }

  private copy(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this);
  }

  private newProperty(name: string, value: Written | NativeInfo, condition: ConditionImpl | null): Property {
    try {
      const parsedValue = typeof value === 'string' || value == null ? parseValue(value ?? '${null}') : value;
      return new Property(this.pageDefinition, name, parsedValue, condition);
    } catch (error) {
      throw located(error, this.location);
    }
  }

  private addClientProperty(
    part: ClientPart,
    name: string,
    value: Written,
    condition: ConditionImpl | null,
  ): void {
    this.clientProperties = [
      ...this.clientProperties,
      new ClientProperty(part, this.newProperty(name, value, condition)),
    ];
  }
}

function share(component: Component, annotations: AnnotationMap): void {
  component._annotations = component._annotations?.clone().addAll(annotations) ?? annotations;
}
