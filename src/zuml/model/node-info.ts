import { located, UiException, type SourceLocation } from '../../core/errors.js';
import type { Condition } from '../../core/handlers.js';
import type { IdSpace } from '../../core/id-space.js';
import { listOf, type List } from '../../core/list.js';
import type { Page } from '../../core/page.js';
import type { Component } from '../../core/component.js';
import { toBoolean, type TextExpression } from '../../el/index.js';
import { evaluate, locationInCode } from '../names/evaluate.js';
import { ForEach, ForEachSpec, parseWritten, type Written } from './for-each.js';
import type { PageDefinition } from './page-definition.js';

/** The `if` and `unless` of an element. */
export class ConditionImpl implements Condition {
  /** @internal The page whose functions it may call. */ definition: PageDefinition | null = null;
  private readonly required: TextExpression | null;
  private readonly forbidden: TextExpression | null;

  constructor(ifCondition: Written, unlessCondition: Written = null) {
    this.required = parseWritten(ifCondition);
    this.forbidden = parseWritten(unlessCondition);
  }

  /** Null if both are absent or empty. */
  static getInstance(ifCondition: Written, unlessCondition: Written = null): ConditionImpl | null {
    const condition = new ConditionImpl(ifCondition, unlessCondition);
    return (condition.required ?? condition.forbidden) && condition;
  }

  isEffective(self: IdSpace): boolean {
    const { required, forbidden } = this;
    return (!required || this.holds(required, self)) && !(forbidden && this.holds(forbidden, self));
  }

  /** @internal */
  get texts(): TextExpression[] {
    return [this.required, this.forbidden].filter((text) => text !== null);
  }

  /** @internal */
  within(definition: PageDefinition): this {
    this.definition ??= definition;
    return this;
  }

  private holds(text: TextExpression, self: IdSpace): boolean {
    try {
      return toBoolean(evaluate(text, this.definition, self));
    } catch (error) {
      throw located(error, text.location);
    }
  }
}

export type NodeKind =
  'page' | 'component' | 'native' | 'shadow' | 'zk' | 'template' | 'zscript' | 'attributes' | 'text';

/** A node of a parsed page. Every desktop shares it, so change only a `duplicate()` or a page of your own making. */
export abstract class NodeInfo implements Condition {
  abstract readonly kind: NodeKind;
  parent: NodeInfo | null = null;
  pageDefinition: PageDefinition;
  /** @internal */ location: SourceLocation;
  /** @internal */ nodes: NodeInfo[] = [];
  /** @internal */ condition: ConditionImpl | null = null;
  /** @internal */ forEach: ForEachSpec | null = null;

  /** Becomes the last child of the parent. Only a page has none. */
  constructor(parent: NodeInfo | null) {
    this.pageDefinition = parent?.pageDefinition ?? (this as NodeInfo as PageDefinition);
    this.location = parent?.location ?? locationInCode('');
    if (!parent) return;
    parent.checkChild(this);
    this.parent = parent;
    parent.nodes.push(this);
  }

  get children(): List<NodeInfo> {
    return listOf(this.nodes);
  }

  getChildren(): List<NodeInfo> {
    return this.children;
  }

  getParent(): NodeInfo | null {
    return this.parent;
  }

  getPageDefinition(): PageDefinition {
    return this.pageDefinition;
  }

  /** Takes the child from its present parent. */
  appendChild(child: NodeInfo): void {
    this.checkChild(child);
    for (let above = this as NodeInfo | null; above; above = above.parent) {
      if (above === child) throw new UiException(`${child.toString()} cannot become a descendant of itself.`);
    }
    child.parent?.removeChild(child);
    child.parent = this;
    this.nodes.push(child);
    child.moveTo(this.pageDefinition);
  }

  removeChild(child: NodeInfo): boolean {
    this.checkChild(null);
    const index = this.nodes.indexOf(child);
    if (index < 0) return false;
    this.nodes.splice(index, 1);
    if (child.parent === this) child.parent = null;
    return true;
  }

  getCondition(): ConditionImpl | null {
    return this.condition;
  }

  setCondition(condition: ConditionImpl | null): void {
    this.condition = condition?.within(this.pageDefinition) ?? null;
  }

  withCondition(): boolean {
    return this.condition !== null;
  }

  isEffective(self: Component | Page): boolean {
    return this.condition?.isEffective(self) ?? true;
  }

  /** With nothing or empty text for the items, the element is made once. */
  setForEach(items: Written, begin: Written = null, end: Written = null, step: Written = null): void {
    const list = parseWritten(items);
    this.forEach = list && new ForEachSpec(list, parseWritten(begin), parseWritten(end), parseWritten(step));
  }

  withForEach(): boolean {
    return this.forEach !== null;
  }

  /** The iteration as the component, or else the page, sees it. Null if the element has no `forEach`. */
  resolveForEach(page: Page, component: Component | null): ForEach | null {
    return this.forEach && new ForEach(this.forEach, this.pageDefinition, component ?? page);
  }

  /** @internal The objects of its own that a component or a page may refer to. */
  parts(): (object | null)[] {
    return [];
  }

  toString(): string {
    return `[${this.constructor.name}]`;
  }

  /** @internal Throws if the child cannot be added or, with null, if none can be removed. */
  checkChild(_child: NodeInfo | null): void {}

  private moveTo(definition: PageDefinition): void {
    this.pageDefinition = definition;
    for (const node of this.nodes) node.moveTo(definition);
  }
}
