import type { Component } from '../core/component.js';
import type { ShadowVariables, Template, VariableResolver } from '../core/template.js';

/** The `each` and `forEachStatus` of one item, under the names that its template gives them. It is its own status. */
export class ItemVariables<T = unknown> implements VariableResolver, ShadowVariables {
  name = 'each';
  statusName = 'forEachStatus';

  constructor(
    public each: T,
    public index: number,
    /** What knows how many items there are now. */
    private readonly list: { readonly length: number },
  ) {}

  get current(): T {
    return this.each;
  }

  get count(): number {
    return this.index + 1;
  }

  get first(): boolean {
    return this.index === 0;
  }

  get last(): boolean {
    return this.index === this.list.length - 1;
  }

  get begin(): number {
    return 0;
  }

  get end(): number {
    return this.list.length;
  }

  lookUp(name: string): unknown {
    if (name === this.name) return this.each ?? null;
    return name === this.statusName ? this : undefined;
  }

  resolveVariable(name: string): unknown {
    // As in ZK, `each` stays the item in expressions that are evaluated once.
    return name === 'each' ? this.each : name === 'forEachStatus' ? this : this.lookUp(name);
  }

  /** A clone's items move on their own, so they need their own index. */
  willClone(): ItemVariables<T> {
    return Object.assign(new ItemVariables(this.each, this.index, this.list), this);
  }

  /** Takes the names that a template's `var` and `status` give. */
  nameAfter(template: Template): void {
    const parameters = template.getParameters();
    this.name = (parameters.get('var') as string | null | undefined) ?? 'each';
    this.statusName =
      (parameters.get('status') as string | null | undefined) ??
      (this.name === 'each' ? 'forEachStatus' : `${this.name}Status`);
  }
}

/** Picks a template for each item. A binding's `@template` puts one on the widget. */
export interface TemplateChooser {
  /** Null leaves the choice to the widget. */
  chooseTemplate(name: string, variables: ItemVariables): Template | null;
}

/** The template for an item: the chooser's, or the one of that name on the widget or on the item's parent. */
export function templateFor(
  owner: Component,
  name: string,
  variables: ItemVariables,
  parent: Component = owner,
): Template | null {
  const { templateChooser } = owner as { templateChooser?: TemplateChooser };
  return (
    templateChooser?.chooseTemplate(name, variables) ?? parent.getTemplate(name) ?? owner.getTemplate(name)
  );
}

/** Makes an item's components from a template. They keep their variables, for bindings and handlers. */
export function createFromTemplate(
  template: Template,
  variables: ItemVariables,
  parent: Component | null,
  before: Component | null,
): Component[] {
  variables.nameAfter(template);
  const components = [...template.create(parent, before, variables)];
  for (const component of components) component._shadow ??= variables;
  return components;
}
