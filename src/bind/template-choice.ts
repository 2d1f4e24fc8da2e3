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

/** A grid's template may stand in its rows, and a tabbox's in its tabs. The search ends at the first item. */
function ownTemplate(owner: Component, name: string): Template | null {
  let template = owner.getTemplate(name);
  for (
    let child = owner.firstChild;
    child && !template && !child._shadow && !child.table.property('value');
    child = child.nextSibling
  )
    template = child.getTemplate(name);
  return template;
}

export function templateChosen(owner: Component, call: Call, item: ItemVariables): Template | null {
  const chosen = call.expression.evaluate(new ChoiceScope(owner, call, item));
  if (chosen instanceof Object && 'create' in chosen) return chosen as Template;
  const name = toText(chosen);
  const template = name && (ownTemplate(owner, name) ?? templateAround(owner, name));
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

/** As in ZK, a bound model without a template takes one from further out, though never another list widget's. */
function inheritedTemplate(owner: Component, name: string): Template | null {
  if (ownTemplate(owner, name)) return null;
  const isList = (one: Component | null): boolean => one?.table.property('model') != null;
  for (let current = owner.parent; current; current = current.parent) {
    const template = current.getTemplate(name);
    if (template && !isList(current) && !isList(current.parent)) return template;
  }
  return null;
}

/** What a bound `model` leaves on its widget. */
export class BoundTemplates implements TemplateChooser {
  constructor(
    private readonly owner: Component,
    /** Its `@template`. */
    private readonly call: Call | null,
  ) {}

  chooseTemplate(name: string, item: ItemVariables): Template | null {
    const { owner, call } = this;
    if (name !== 'model') return null;
    if (!call) return inheritedTemplate(owner, name);
    const template = templateChosen(owner, call, item);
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
  widget.templateChooser ??= new BoundTemplates(widget, template);
}
