import type { Remap } from '../../core/clone.js';
import type { Component } from '../../core/component.js';
import type { IdSpace } from '../../core/id-space.js';
import type { NamedValues } from '../../core/scope.js';
import type { VariableResolver } from '../../core/template.js';
import { ItemVariables } from '../../models/item-variables.js';
import { ForEachStatus } from '../../zuml/model/for-each.js';
import type { PageDefinition } from '../../zuml/model/page-definition.js';
import type { Call } from '../call.js';
import { assignThrough, BindingScope, copyOf, holderOf, type Variables } from '../variables.js';

/** What the expressions of a shadow element see: the variables of those around it, and then its parent's. */
export class RegionScope extends BindingScope {
  /** The variables that lasted only while the markup ran. */
  captured: Map<string, unknown> | null = null;
  /** The values of its attributes. */
  values = new Map<string, unknown>();
  /** Its `@ref` attributes. */
  references: ReadonlyMap<string, Call> | null = null;
  /** How many pieces it has now. */
  length = 0;

  constructor(
    self: IdSpace,
    definition: PageDefinition | null,
    readonly outer: Variables | null,
  ) {
    super(self, definition);
  }

  /** The item of a list widget, if the region makes that item's own component. */
  get widgetItem(): ItemVariables | null {
    const { outer } = this;
    return outer instanceof PieceVariables
      ? outer.scope.widgetItem
      : outer instanceof ItemVariables
        ? outer
        : null;
  }

  override resolve(name: string): unknown {
    const value = this.outer?.lookUp(name);
    return value === undefined ? (this.captured?.get(name) ?? super.resolve(name)) : value;
  }

  override assign(name: string, value: unknown): void {
    assignThrough(
      this.outer?.lookUp(name) === undefined ? holderOf(this.self, name) : this.outer,
      name,
      value,
    );
  }

  willClone(clone: Component, remap: Remap): RegionScope {
    const copy = new RegionScope(remap(this.self), this.definition, null);
    const outer = copyOf(this.outer, clone, remap);
    return Object.assign(copy, this, { self: copy.self, outer, values: new Map(this.values) });
  }
}

/** What is being made, and so takes the components and the nested regions. */
export const builders = new WeakMap<Variables, { add(node: never): void }>();

/** What the components of one piece see. */
export class PieceVariables implements Variables, VariableResolver {
  /** The names of the item and its status, where the piece is one of a list. */
  name: string | null = null;
  statusName: string | null = null;
  /** Set where the region's attributes are variables: the `arg` that they make. */
  arg: NamedValues | null = null;

  constructor(
    readonly scope: RegionScope,
    readonly item: ItemVariables,
  ) {}

  private get status(): ForEachStatus {
    const { scope, item } = this;
    const bound = (name: string): number | null => (scope.values.get(name) as number | undefined) ?? null;
    const [begin, end, step] = [bound('begin'), bound('end'), bound('step')];
    const index = scope.values.get('items') == null ? item.index : (begin ?? 0) + item.index * (step ?? 1);
    const outer = (scope.outer?.lookUp('forEachStatus') ??
      holderOf(scope.self, 'forEachStatus')?.lookUp('forEachStatus')) as ForEachStatus | undefined;
    const isLast = item.index === scope.length - 1;
    return new ForEachStatus(
      item.each,
      index,
      item.index + 1,
      isLast,
      begin ?? 0,
      end ?? scope.length,
      step,
      outer ?? null,
    );
  }

  lookUp(name: string): unknown {
    const { scope } = this;
    if (name === this.name) return this.item.each ?? null;
    if (name === this.statusName) return this.status;
    if (this.arg) {
      const reference = scope.references?.get(name);
      if (reference) return reference.expression.evaluate(scope);
      if (name !== 'template' && name !== 'templateURI' && scope.values.has(name))
        return scope.values.get(name) ?? null;
      if (name === 'arg') return this.arg;
    }
    return scope.outer?.lookUp(name);
  }

  resolveVariable(name: string): unknown {
    return this.lookUp(name);
  }

  assign(name: string, value: unknown): boolean {
    const { scope } = this;
    const reference = this.arg ? scope.references?.get(name) : undefined;
    reference?.expression.assign(scope, value);
    const isOwn = name === this.name || (this.arg !== null && scope.values.has(name));
    return reference !== undefined || (!isOwn && (scope.outer?.assign?.(name, value) ?? false));
  }

  adopt(component: Component): void {
    builders.get(this)?.add(component as never);
  }

  /** A clone of one item alone goes on showing that item. */
  willClone(clone: Component, remap: Remap): PieceVariables {
    if (remap(this.scope.self) === this.scope.self) return this;
    const [scope, item] = [remap.part(this.scope, clone), remap.part(this.item, clone)];
    return Object.assign(new PieceVariables(scope, item), this, { scope, item });
  }
}
