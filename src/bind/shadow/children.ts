import type { Component } from '../../core/component.js';
import { loaderOf } from '../../zuml/current-loader.js';
import type { Template } from '../../core/template.js';
import { itemsOf, toText } from '../../el/index.js';
import type { ItemVariables } from '../../models/item-variables.js';
import type { ListModel } from '../../models/list-model.js';
import type { Call } from '../call.js';
import type { Attribute } from '../plan.js';
import { templateChosen } from '../template-choice.js';
import { Parts } from './live-part.js';
import { isListModel, Region, type Piece } from './region.js';
import { RegionScope } from './region-scope.js';
import { templateAround } from './templates.js';

/** A collection's items. A single value is a list of one, and a list model is read as it is now. */
export function elementsOf(value: unknown): readonly unknown[] {
  if (value == null) return [];
  if (isListModel(value))
    return Array.from({ length: value.getSize() }, (_, index) => value.getElementAt(index));
  const isCollection = value instanceof Object && Symbol.iterator in value;
  return isCollection ? itemsOf(value)! : [value];
}

/** What `children="@load(…)"` has made. */
export class ChildrenRegion extends Region {
  source: ListModel | readonly unknown[] = [];

  constructor(
    parent: Component,
    private readonly choice: Call | null,
  ) {
    super(new RegionScope(parent, null, null));
  }

  get calls(): readonly Call[] {
    return [];
  }

  protected override get model(): ListModel | null {
    return isListModel(this.source) ? this.source : null;
  }

  /** Its binding tells it of a changed array. A list model and the choice of templates are its own to watch. */
  override check(): void {
    if (this.choice ?? this.model) this.update();
  }

  update(): void {
    const wanted = this.choice && new Set(this.elements());
    for (const { variables, template, element } of this.pieces)
      if (wanted?.has(element) && this.templateFor(variables.item) !== template) this.invalidate(element);
    super.check();
  }

  protected elements(): readonly unknown[] {
    return elementsOf(this.source);
  }

  protected fill(piece: Piece, before: Component | null): void {
    const { variables } = piece;
    const { item } = variables;
    const parent = this.parent!;
    const template = (piece.template = this.templateFor(item));
    if (template) {
      item.nameAfter(template);
      Object.assign(variables, { name: item.name, statusName: item.statusName });
      const made = template.create(parent, before, variables);
      // A template that is not markup tells nobody of what it makes.
      if (piece.nodes.length === 0) for (const component of made) piece.add(component);
      return;
    }
    const type = loaderOf(parent.desktop!).elements.named('label')!.implementationClass;
    const label = new type({ value: toText(item.each) });
    parent.insertBefore(label, before);
    piece.add(label);
  }

  private templateFor(item: ItemVariables): Template | null {
    const parent = this.parent!;
    return this.choice ? templateChosen(parent, this.choice, item) : templateAround(parent, 'children');
  }
}

export function showChildren(parent: Component, attribute: Attribute, value: unknown): void {
  const source = isListModel(value) ? value : [...elementsOf(value)];
  const known = Parts.of(parent).all.find((part) => part instanceof ChildrenRegion);
  // As in ZK, the bound children take the place of any others.
  if (!known) parent.children.clear();
  const region = Object.assign(known ?? new ChildrenRegion(parent, attribute.template), { source });
  if (known) region.update();
  else region.open(null);
}
