import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { RefusedEventException, UiException } from '../../core/errors.js';
import { asIs, prop, toText, type Property } from '../../core/property.js';
import type { AuRequest } from '../../core/request.js';
import { createFromTemplate, ItemVariables, templateFor } from '../../models/item-variables.js';
import type { AbstractListModel } from '../../models/list-model.js';
import { LIST_MODEL, type ModelChanges, type ModelLink, type ModelOwner } from '../../models/model-link.js';
import { rendererRow, renderWith, type Renderer } from '../../models/renderer.js';
import { withModel } from '../../models/with-model.js';
import { FOCUS_EVENTS } from '../base/html-based.js';
import { SelectEvent } from '../base/select-event.js';
import { XulElement } from '../base/xul-element.js';
import type { Label } from '../label/label.js';
import { labelled, noSuchIndex } from './items.js';
import { indexRow } from './selection-rows.js';

/** Gives the text for an element. Its first argument is the widget. */
export type ItemRenderer = Renderer<Component, unknown>;

/** A choice as the browser has it. The id outlasts changes to the list, so a late pick is never taken for another. */
export type Choice = [id: number, text: string];

interface Entry {
  readonly element: unknown;
  readonly id: number;
  readonly text: string;
}

const choiceList = (description: string): Property<Choice[] | null, Choice[] | null | undefined> =>
  prop.object<Choice[]>('Choice[]', description, { internal: true, wire: asIs });

/** A widget that offers the elements of a model as texts. Its choices are no components. */
export class TextChoices
  extends define(withModel(XulElement), {
    view: 'choices',
    // Those of a template, for as long as it takes to read them.
    children: ['label'],
    properties: {
      model: LIST_MODEL,
      itemRenderer: rendererRow<ItemRenderer>('ItemRenderer', 'Gives the text for an element of the model.'),
      disabled: prop.flag('Whether it ignores the user.'),
      name: prop.optionalText('Its name inside a native form.'),
      selectedIndex: indexRow('The index in the model of the first selected element, or -1.', 'onSelect'),
      choices: choiceList('What it offers.'),
      chosen: choiceList('What is selected.'),
    },
    events: FOCUS_EVENTS,
  })
  implements ModelOwner
{
  /** What it offers, and then what is selected without being among that. */
  declare private entries?: readonly Entry[];
  declare private lastId?: number;
  declare private isReadingTemplate?: boolean;
  /** A selection that was made before there was anything to select. */
  declare private awaited?: { index: number } | { elements: unknown[] };

  override get selectedIndex(): number {
    const model = this.modelLink?.model;
    return model && !model.isSelectionEmpty() ? model.indexOf(model.selection[0]) : -1;
  }

  override set selectedIndex(index: number) {
    const model = this.modelLink?.model;
    if (index < 0) this.selection = [];
    else if (!model?.length) this.awaited = { index };
    else if (index >= model.length) throw noSuchIndex(this, index, model.length);
    else this.selection = [model.get(index)];
  }

  protected get selection(): unknown[] {
    return this.modelLink?.model?.selection ?? [];
  }

  protected set selection(elements: unknown[]) {
    const model = this.modelLink?.model;
    this.awaited = model || elements.length === 0 ? undefined : { elements };
    if (model) model.selection = elements;
  }

  renderModel({ model }: ModelLink, { dirty }: Pick<ModelChanges, 'dirty'>): void {
    this.selectAwaited();
    const offered = model ? this.offered(model) : [];
    const isOffered = new Set(offered);
    const entries = this.entriesFor(
      [...offered, ...this.selection.filter((one) => !isOffered.has(one))],
      dirty,
    );
    const byElement = new Map(entries.toReversed().map((entry) => [entry.element, entry]));
    this.entries = entries;
    this.show('choices', entries.slice(0, offered.length));
    this.show(
      'chosen',
      this.selection.map((element) => byElement.get(element)!),
    );
  }

  /** Called before a model is used. */
  protected prepare(_model: AbstractListModel): void {}

  protected offered(model: AbstractListModel): unknown[] {
    return model.toArray();
  }

  protected elementOf(id: number): unknown {
    const entry = this.entries?.find((one) => one.id === id);
    if (!entry) throw new RefusedEventException(`${this.toString()} no longer offers that choice.`);
    return entry.element;
  }

  /** For the test driver. */
  protected idOf(text: string): number {
    const offered = this.choices?.map(([id, label]) => ({ id, label })) ?? [];
    return labelled(this, offered, text).id;
  }

  /** Takes the user's selection, and posts `onSelect` if it is another. */
  protected selectIds(ids: number[], { desktop }: AuRequest): void {
    const previous = this.selection;
    this.selection = ids.map((id) => this.elementOf(id));
    this.resend('chosen');
    const { selection } = this;
    if (selection.length === previous.length && selection.every((one, index) => one === previous[index]))
      return;
    const change = { selectedObjects: selection, previousSelectedObjects: previous };
    desktop._post(new SelectEvent('onSelect', this, change), 0);
  }

  override beforeChildAdded(child: Component, before: Component | null): void {
    super.beforeChildAdded(child, before);
    if (!this.isReadingTemplate)
      throw new UiException(
        `${this.toString()} takes no children. Give it a model, and a template named "model".`,
      );
  }

  override onPropertySet(name: string): void {
    super.onPropertySet(name);
    const model = this.modelLink?.model;
    if (name !== 'model' || !model) return;
    this.prepare(model);
    this.selectAwaited();
  }

  override onEventRefused(name: string): void {
    if (name === 'onSelect') this.resend('chosen');
  }

  private selectAwaited(): void {
    const { awaited } = this;
    this.awaited = undefined;
    if (awaited && 'index' in awaited) this.selectedIndex = awaited.index;
    else if (awaited) this.selection = awaited.elements;
  }

  private show(name: 'choices' | 'chosen', entries: Entry[]): void {
    const shown = this[name] ?? [];
    const isSame =
      shown.length === entries.length &&
      entries.every(({ id, text }, index) => id === shown[index]![0] && text === shown[index]![1]);
    if (!isSame) this[name] = entries.map(({ id, text }) => [id, text]);
  }

  /** An element keeps its id. One that has gone leaves it to a new one of the same text, as after a reload of the data. */
  private entriesFor(elements: unknown[], dirty: ModelChanges['dirty']): Entry[] {
    const present = new Set(elements);
    const old = new Map(this.entries?.toReversed().map((entry) => [entry.element, entry]));
    const freed = new Map(
      this.entries?.filter(({ element }) => !present.has(element)).map(({ text, id }) => [text, id]),
    );
    return elements.map((element, index) => {
      const known = old.get(element);
      old.delete(element);
      if (known && dirty !== 'all' && !dirty.has(element)) return known;
      const text = this.textOf(new ItemVariables(element, index, elements));
      const id = known?.id ?? freed.get(text) ?? (this.lastId = (this.lastId ?? 0) + 1);
      if (!known) freed.delete(text);
      return { element, id, text };
    });
  }

  private textOf(variables: ItemVariables): string {
    if (this.itemRenderer) return toText(renderWith(this.itemRenderer, this, variables));
    const template = templateFor(this, 'model', variables);
    if (!template) return toText(variables.each);
    this.isReadingTemplate = true;
    try {
      const labels = createFromTemplate(template, variables, this, null) as Label[];
      return labels
        .map(({ value }) => value)
        .join(' ')
        .trim();
    } finally {
      this.isReadingTemplate = false;
      this.children.clear();
    }
  }
}
