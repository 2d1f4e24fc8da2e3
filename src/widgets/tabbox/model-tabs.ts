import type { ComponentCloneListener, Remap } from '../../core/clone.js';
import type { Component } from '../../core/component.js';
import { UiException } from '../../core/errors.js';
import { toText } from '../../core/property.js';
import { createFromTemplate, templateFor, type ItemVariables } from '../../models/item-variables.js';
import type { AbstractListModel } from '../../models/list-model.js';
import type { ModelChanges } from '../../models/model-link.js';
import { RenderedItems } from '../../models/rendered-items.js';
import { Label } from '../label/label.js';
import { Tab } from './tab.js';
import type { Tabbox } from './tabbox.js';
import { Tabpanel } from './tabpanel.js';
import { Tabpanels } from './tabpanels.js';
import { Tabs } from './tabs.js';

/** The tabs and panels that a tabbox has made for the elements of its model. */
export class ModelTabs implements ComponentCloneListener {
  private tabs = new RenderedItems();
  private panels = new RenderedItems();
  private isRendering = false;

  constructor(private readonly tabbox: Tabbox) {}

  render(model: AbstractListModel, dirty: ModelChanges['dirty']): void {
    const { tabbox } = this;
    if (!tabbox.tabs) tabbox.insertBefore(new Tabs(), tabbox.firstChild);
    if (!tabbox.tabpanels) tabbox.appendChild(new Tabpanels());
    const tabs = tabbox.tabs!;
    const before = tabs._selected;
    const indexBefore = before?.index ?? 0;
    this.isRendering = true;
    try {
      for (const [items, parent] of [
        [this.tabs, tabs],
        [this.panels, tabbox.tabpanels!],
      ] as const)
        items.sync({
          list: model,
          dirty,
          parent,
          create: (variables, next) => this.create(parent, variables, next),
        });
    } finally {
      this.isRendering = false;
    }
    const selected = this.tabs.items.filter(({ variables }) => model.isSelected(variables.each));
    const wanted = selected.find(({ components }) => components[0] === tabs._selected) ?? selected[0];
    // With nothing selected in the model, the selection stays where it was, or as near as it can.
    const tab =
      (wanted?.components[0] as Tab | undefined) ??
      tabs._selected ??
      tabs.getChildren<Tab>().at(Math.min(indexBefore, tabs.children.length - 1));
    if (tab) tab.selected = true;
    this.writeSelection(model);
  }

  clear(): void {
    this.tabs.clear();
    this.panels.clear();
  }

  /** The index of a tab's element in the model, or -1. */
  indexOf(tab: Tab): number {
    return this.tabs.itemOf(tab)?.variables.index ?? -1;
  }

  writeSelection(model: AbstractListModel): void {
    if (this.isRendering) return;
    const item = this.tabs.itemOf(this.tabbox.tabs?._selected ?? null);
    if (item) model.selection = [item.variables.each];
  }

  willClone(clone: Component, remap: Remap): ModelTabs {
    const copy = new ModelTabs(clone as Tabbox);
    copy.tabs = this.tabs.willClone(clone, remap);
    copy.panels = this.panels.willClone(clone, remap);
    return copy;
  }

  private create(parent: Tabs | Tabpanels, variables: ItemVariables, before: Component | null): Component[] {
    const { tabbox } = this;
    const name = parent instanceof Tabs ? 'tab' : 'tabpanel';
    const template = tabbox.tabboxRenderer ? null : templateFor(tabbox, `model:${name}`, variables, parent);
    const made = template
      ? createFromTemplate(template, variables, parent, before)
      : [name === 'tab' ? new Tab() : new Tabpanel()];
    const [part] = made as (Tab | Tabpanel | undefined)[];
    try {
      if (!part || made.length > 1)
        throw new UiException(
          `The template "model:${name}" of ${tabbox.toString()} must make one <${name}>, not ${made.length}.`,
        );
      if (!template) {
        parent.insertBefore(part, before);
        this.fill(part, variables);
      }
    } catch (error) {
      for (const one of made) one.detach();
      throw error;
    }
    if (part instanceof Tab) part.value ??= variables.each;
    return made;
  }

  private fill(part: Tab | Tabpanel, { each, index }: ItemVariables): void {
    const renderer = this.tabbox.tabboxRenderer;
    if (part instanceof Tab) {
      if (renderer) renderer.renderTab(part, each, index);
      else part.label = toText(each);
    } else if (renderer) renderer.renderTabpanel(part, each, index);
    else part.appendChild(new Label(toText(each)));
  }
}
