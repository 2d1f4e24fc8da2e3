import type { Remap } from '../core/clone.js';
import type { Component } from '../core/component.js';
import type { Template } from '../core/template.js';
import { toText } from '../el/index.js';
import type { ItemVariables, TemplateChooser } from '../models/item-variables.js';
import type { ModelLink, ModelOwner } from '../models/model-link.js';
import type { Call } from './call.js';
import type { Attribute } from './plan.js';
import { LivePart, Parts } from './shadow/live-part.js';
import { missingTemplate, templateAround } from './shadow/templates.js';
import { BindingScope } from './variables.js';

/** In `@template`, the item is `each` whatever its template calls it. */
export class ChoiceScope extends BindingScope {
  constructor(
    owner: Component,
    call: Call,
    readonly item: ItemVariables,
  ) {
    super(owner, call.definition);
  }

  override resolve(name: string): unknown {
    if (name === 'each') return this.item.each ?? null;
    return name === 'forEachStatus' ? this.item : super.resolve(name);
  }
}

export function templateChosen(owner: Component, call: Call, item: ItemVariables): Template | null {
  const chosen = call.expression.evaluate(new ChoiceScope(owner, call, item));
  if (chosen instanceof Object && 'create' in chosen) return chosen as Template;
  const name = toText(chosen);
  const template =
    name &&
    (templateAround(owner, name) ??
      owner.children.find((child) => child.getTemplate(name))?.getTemplate(name));
  if (name && !template) throw missingTemplate(owner, name, call.location);
  return template || null;
}

/** The link of the list widget that a component is, or is a part of. */
export function linkAround(component: Component | null): ModelLink | null {
  for (let current = component; current; current = current.parent) {
    const { modelLink } = current as ModelOwner;
    if (modelLink) return modelLink;
  }
  return null;
}

/** Has a widget's item rendered anew when its `@template` picks another template. */
export class ItemChoice extends LivePart {
  constructor(
    readonly scope: ChoiceScope,
    private readonly call: Call,
    private readonly template: Template,
  ) {
    super();
  }

  get calls(): readonly Call[] {
    return [this.call];
  }

  check(): void {
    const { self, item } = this.scope;
    const owner = self as Component;
    if (templateChosen(owner, this.call, item) === this.template) return;
    this.setLive(false);
    linkAround(owner)?.invalidateItem(item.each);
  }

  willClone(clone: Component, remap: Remap): this {
    const { self, item } = this.scope;
    return this.copyWith({
      scope: new ChoiceScope(remap(self) as Component, this.call, remap.part(item, clone)),
    });
  }
}

/** What `@template` on a `model` leaves on the widget. */
export class BoundTemplates implements TemplateChooser {
  constructor(
    private readonly owner: Component,
    private readonly call: Call,
  ) {}

  chooseTemplate(name: string, item: ItemVariables): Template | null {
    const { owner, call } = this;
    const template = name === 'model' ? templateChosen(owner, call, item) : null;
    if (!template || call.expression.ast.type === 'literal') return template;
    return {
      getParameters: () => template.getParameters(),
      create(...args) {
        const made = template.create(...args);
        const choice = new ItemChoice(new ChoiceScope(owner, call, item), call, template);
        if (made[0]) Parts.of(made[0]).all.push(choice);
        choice.setLive(Boolean(made[0]?.page));
        return made;
      },
    };
  }

  willClone(clone: Component): BoundTemplates {
    return new BoundTemplates(clone, this.call);
  }
}

export function chooseTemplatesBy(
  widget: Component & { templateChooser?: TemplateChooser },
  { template }: Attribute,
): void {
  if (template) widget.templateChooser ??= new BoundTemplates(widget, template);
}
