import type { ComponentCloneListener, Remap } from '../../core/clone.js';
import type { Component } from '../../core/component.js';
import { listOf } from '../../core/list.js';
import { ListDataEvent } from '../../models/list-data-event.js';
import type { AbstractListModel } from '../../models/list-model.js';
import type { ModelChanges } from '../../models/model-link.js';
import { RenderedItems } from '../../models/rendered-items.js';
import { isSubModel, search } from '../../models/sub-model.js';
import { createItem } from '../choice/items.js';
import type { Combobox } from './combobox.js';
import { Comboitem } from './comboitem.js';

/** The items that a combobox has made for its model. It keeps the text and the model's selection in step. */
export class ModelItems implements ComponentCloneListener {
  private rendered = new RenderedItems();
  /** The selected element when the text and the model last agreed. Whichever has changed since leads. */
  private agreed: unknown;
  private isRendering = false;

  constructor(
    private readonly combobox: Combobox,
    readonly model: AbstractListModel,
  ) {}

  render({ dirty, events }: ModelChanges): void {
    const [wanted] = this.model.selection;
    const modelLeads = wanted !== this.agreed;
    const isOnlySelection =
      dirty !== 'all' && events.every(({ type }) => type >= ListDataEvent.SELECTION_CHANGED);
    this.guarded(() => {
      if (!isOnlySelection || (modelLeads && wanted !== undefined && !this.itemFor(wanted)))
        this.sync(this.combobox.shownText, dirty, modelLeads || !this.isTyping ? wanted : undefined);
      const item = this.itemFor(wanted);
      const isStale = item && item.label !== this.combobox.rawText;
      if (modelLeads ? item || !this.isTyping : isStale && !this.isTyping) this.combobox._show(item);
      else if (item) this.combobox.preferred = item;
    });
    this.agreed = wanted;
    // The selection outlasts a filtering of the list, so it is only ever added to here.
    if (!this.itemFor(wanted) && this.combobox._match()) this.writeSelection();
  }

  /** Asks a model that can be searched for the items that go with a text. */
  filter(text: string): void {
    if (isSubModel(this.combobox.model) && !this.isRendering) this.guarded(() => this.sync(text));
  }

  textChanged(): void {
    if (this.isRendering) return;
    if (!this.combobox._match()) this.filter(this.combobox.rawText);
    this.writeSelection();
  }

  /** A binding may give an item its label late, or change it. */
  relabelled(item: Comboitem): void {
    if (this.isRendering || this.isTyping || item !== this.combobox.preferred) return;
    if (item === this.itemFor(this.agreed)) this.guarded(() => this.combobox._show(item));
  }

  clear(): void {
    this.rendered.clear();
  }

  willClone(clone: Component, remap: Remap): ModelItems {
    const combobox = clone as Combobox;
    const copy = new ModelItems(combobox, combobox.modelLink?.model ?? this.model);
    copy.rendered = this.rendered.willClone(clone, remap);
    copy.agreed = this.agreed;
    return copy;
  }

  private get isTyping(): boolean {
    return this.combobox.shownText !== this.combobox.rawText;
  }

  private writeSelection(): void {
    const item = this.rendered.itemOf(this.combobox._match());
    this.agreed = item?.variables.each;
    this.model.selection = item ? [this.agreed] : null;
  }

  /** The items of a search must include the `needed` element. */
  private sync(text: string, dirty?: ModelChanges['dirty'], needed?: unknown): void {
    const { combobox } = this;
    const found = isSubModel(combobox.model) ? search(combobox.model, text) : null;
    this.rendered.sync({
      list: found ? listOf(needed === undefined || found.includes(needed) ? found : [needed]) : this.model,
      dirty,
      parent: combobox,
      create: (variables, before) =>
        createItem(combobox, Comboitem, combobox.itemRenderer, variables, before),
    });
  }

  private itemFor(element: unknown): Comboitem | null {
    const { preferred } = this.combobox;
    const items = this.rendered.items.flatMap(({ variables, components }) =>
      variables.each === element ? components : [],
    ) as Comboitem[];
    return items.includes(preferred!) ? preferred : (items[0] ?? null);
  }

  private guarded(work: () => void): void {
    const { isRendering } = this;
    this.isRendering = true;
    try {
      work();
    } finally {
      this.isRendering = isRendering;
    }
  }
}
