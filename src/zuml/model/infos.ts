import { Component } from '../../core/component.js';
import { ComponentDefinition } from '../../core/definition.js';
import type { IdSpace } from '../../core/id-space.js';
import type { List } from '../../core/list.js';
import { NamedValues } from '../../core/scope.js';
import type { Composer, Template, VariableResolver } from '../../core/template.js';
import { toText, type TextExpression } from '../../el/index.js';
import { evaluate, parseValue } from '../names/evaluate.js';
import { ComponentInfo } from './component-info.js';
import { NodeInfo } from './node-info.js';
import type { ZScript } from './zscript.js';

/** An element of plain markup. Its properties are the element's attributes. */
export class NativeInfo extends ComponentInfo {
  override readonly kind = 'native';

  /** With no tag, it only groups its children. */
  constructor(parent: NodeInfo, tag: string | null = null) {
    super(parent, parent.pageDefinition.loader.elements.native, tag);
  }
}

/** Text inside native markup. */
export class TextInfo extends NodeInfo {
  readonly text: TextExpression;

  constructor(
    parent: NodeInfo,
    text: string | TextExpression,
    /** What its literal parts are: text to show, or code. */
    readonly language: 'text' | 'html' | 'script' | 'style' = 'text',
  ) {
    super(parent);
    this.text = typeof text === 'string' ? parseValue(text) : text;
  }

  // A getter, since the parent asks while the base class is still being constructed.
  get kind(): 'text' {
    return 'text';
  }
}

/** `<zk>`: a group that leaves no component. */
export class ZkInfo extends NodeInfo {
  readonly kind = 'zk';
  /** @internal Whether only the first fitting child is made, as with `switch` and `choose`. */ isChoice = false;
  /** @internal */ switchValue: TextExpression | null = null;
  /** @internal */ cases: readonly TextExpression[] | null = null;

  constructor(parent: NodeInfo) {
    super(parent);
  }
}

/** `<zscript>`: the script of its `src`, and then its own text. */
export class ZScriptInfo extends NodeInfo {
  readonly kind = 'zscript';
  /** @internal */ src: TextExpression | null = null;
  /** @internal */ deferred = false;

  constructor(
    parent: NodeInfo,
    readonly zscript: ZScript,
  ) {
    super(parent);
    zscript.compile(this.pageDefinition, 'zscript');
  }

  /** @internal */
  override parts(): (object | null)[] {
    return [this.zscript, this.zscript.compiled];
  }
}

/** A value of `<custom-attributes>` or `<variables>`: plain, a list or a map. */
export type CompositeValue = TextExpression | TextExpression[] | Map<string, TextExpression | null>;

/** `<custom-attributes>` or `<variables>`. */
export class AttributesInfo extends NodeInfo {
  readonly kind = 'attributes';
  readonly values = new Map<string, CompositeValue>();
  /** One of the `…_SCOPE` constants. `variable` is the nearest scope that has the name, or else the ID space. */
  scope: number | 'variable' = Component.COMPONENT_SCOPE;
}

function createFrom(
  info: NodeInfo,
  parent: Component | null,
  insertBefore?: Component | null,
  resolver?: VariableResolver | null,
  composer?: Composer | null,
): List<Component> {
  const composers = composer ? [composer] : undefined;
  return info.pageDefinition.loader.createFrom(info, { parent, insertBefore, resolver, composers });
}

/** `<template>`. Where its parameters have no expressions, it is itself the template of every component. */
export class TemplateInfo extends NodeInfo implements Template {
  readonly kind = 'template';
  /** @internal */ src: TextExpression | null = null;
  /** @internal */ readonly parameters = new Map<string, TextExpression>();
  private literalParameters: NamedValues | null = null;

  constructor(
    parent: NodeInfo,
    readonly name: string,
  ) {
    super(parent);
  }

  create(
    parent: Component | null,
    before?: Component | null,
    resolver?: VariableResolver | null,
    composer?: Composer | null,
  ): List<Component> {
    return createFrom(this, parent, before, resolver, composer);
  }

  getParameters(): NamedValues {
    return (this.literalParameters ??= new NamedValues(
      [...this.parameters].map(([name, { parts }]) => [name, toText(parts[0])]),
    ));
  }

  /** The template that a component gets. */
  templateFor(self: IdSpace): Template {
    const parameters = [...this.parameters];
    if (parameters.every(([, value]) => value.isLiteral)) return this;
    const values = parameters.map(
      ([name, value]) => [name, evaluate(value, this.pageDefinition, self)] as const,
    );
    return new EvaluatedTemplate(this, new NamedValues(values));
  }
}

/** A template with the values that its parameters had for one component. */
export class EvaluatedTemplate implements Template {
  constructor(
    readonly info: TemplateInfo,
    private readonly values: NamedValues,
  ) {}

  create(...args: Parameters<Template['create']>): List<Component> {
    return this.info.create(...args);
  }

  getParameters(): NamedValues {
    return this.values;
  }
}

/** A shadow element, which an extension gives its meaning. `create` makes its children. */
export class ShadowInfo extends ComponentInfo implements Template {
  override readonly kind = 'shadow';
  declare readonly tag: string;

  constructor(parent: NodeInfo, tag: string) {
    super(parent, new ComponentDefinition(tag, Component), tag);
  }

  create(...args: Parameters<Template['create']>): List<Component> {
    return createFrom(this, ...args);
  }

  getParameters(): NamedValues {
    return new NamedValues(this.properties.map((property) => [property.name, property.getRawValue()]));
  }
}
