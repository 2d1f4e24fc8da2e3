import type { Component } from '../../core/component.js';
import { define } from '../../core/define.js';
import { UiException } from '../../core/errors.js';
import { clientEvent } from '../../core/event-row.js';
import { prop } from '../../core/property.js';
import type { AuRequest, Gesture, GestureEvent } from '../../core/request.js';
import { ListModelList } from '../../models/list-model-list.js';
import type { AbstractListModel } from '../../models/list-model.js';
import { LIST_MODEL, type ModelChanges, type ModelLink, type ModelOwner } from '../../models/model-link.js';
import { withModel } from '../../models/with-model.js';
import { childOf } from '../base/children.js';
import { SelectEvent } from '../base/select-event.js';
import { XulElement } from '../base/xul-element.js';
import { foreignItem, labelled, noSuchIndex } from '../choice/items.js';
import { indexRow, selectionRow } from '../choice/selection-rows.js';
import { rendererRow } from '../../models/renderer.js';
import { CLOSE } from '../window/texts.js';
import { ModelTabs } from './model-tabs.js';
import type { Tab } from './tab.js';
import type { Tabpanel } from './tabpanel.js';
import type { Tabpanels } from './tabpanels.js';
import type { Tabs } from './tabs.js';

export interface TabboxRenderer<T = unknown> {
  renderTab(tab: Tab, element: T, index: number): void;
  renderTabpanel(panel: Tabpanel, element: T, index: number): void;
}

export class Tabbox
  extends define(withModel(XulElement), {
    tag: 'tabbox',
    description: 'Panels that share one place, with a tab for each.',
    molds: ['default', 'accordion', 'accordion-lite'],
    children: ['tabs', 'tabpanels', 'toolbar'],
    single: ['tabs', 'tabpanels', 'toolbar'],
    texts: { close: CLOSE },
    properties: {
      orient: prop.choice(['top', 'bottom', 'left', 'right'], 'The side that the tabs are on.', {
        synonyms: { horizontal: 'top', vertical: 'left' },
      }),
      tabscroll: prop.flag('Whether tabs that do not fit scroll. Otherwise they wrap.', { default: true }),
      maximalHeight: prop.flag('Whether it is as high as its highest panel, whichever is shown.'),
      panelSpacing: prop.optionalText('The gap between the parts of an accordion.', { samples: ['7px'] }),
      selectedIndex: indexRow('The index of the selected tab, or -1.', 'onSelect'),
      selectedTab: selectionRow<Tab>('tab', 'The selected tab.', { savesOn: 'onSelect' }),
      selectedPanel: selectionRow<Tabpanel>('tabpanel', 'The panel of the selected tab.', {
        savesOn: 'onSelect',
        aliases: ['selectedTabpanel'],
      }),
      model: LIST_MODEL,
      tabboxRenderer: rendererRow<TabboxRenderer>(
        'TabboxRenderer',
        'Fills in the tab and the panel for an element of the model.',
        'renderTab',
      ),
      tabs: prop.computed<Tabs | null>('Tabs | null', 'What holds its tabs.'),
      tabpanels: prop.computed<Tabpanels | null>('Tabpanels | null', 'What holds its panels.'),
      toolbar: prop.computed<Component | null>('Toolbar | null', 'The toolbar beside its tabs.'),
    },
    events: {
      onSelect: clientEvent<SelectEvent>("The user selected a tab, which is the event's target.", {
        blockedBy: [],
        type: SelectEvent,
      }),
    },
  })
  implements ModelOwner
{
  declare private modelTabs?: ModelTabs;
  /** Markup sets `selectedIndex` before it makes the tabs. */
  declare private awaitedIndex?: number;

  override get tabs(): Tabs | null {
    return childOf(this, 'tabs');
  }

  override get tabpanels(): Tabpanels | null {
    return childOf(this, 'tabpanels');
  }

  override get toolbar(): Component | null {
    return childOf(this, 'toolbar');
  }

  override get selectedTab(): Tab | null {
    this.modelLink?.flush();
    return this.tabs?._selected ?? null;
  }

  override set selectedTab(tab: Tab | null) {
    if (!tab) throw new UiException(`The selected tab of ${this.toString()} cannot be null. Select another.`);
    if (tab.tabbox !== this) throw foreignItem(this, tab);
    tab.selected = true;
  }

  override get selectedIndex(): number {
    return this.selectedTab?.index ?? -1;
  }

  override set selectedIndex(index: number) {
    if (this.tabs?.firstChild) this.modelLink?.flush();
    const tabs = this.tabs?.getChildren<Tab>();
    this.awaitedIndex = tabs?.length ? undefined : index;
    if (!tabs?.length) return;
    if (index >= tabs.length) throw noSuchIndex(this, index, tabs.length);
    tabs.get(Math.max(index, 0)).selected = true;
  }

  override get selectedPanel(): Tabpanel | null {
    return this.selectedTab?.linkedPanel ?? null;
  }

  override set selectedPanel(panel: Tabpanel | null) {
    if (panel && panel.tabbox !== this) throw foreignItem(this, panel);
    this.selectedTab = panel?.linkedTab ?? null;
  }

  getSelectableModel(): AbstractListModel | null {
    return this.modelLink?.model ?? null;
  }

  isVertical(): boolean {
    return this.isLeft() || this.isRight();
  }

  isHorizontal(): boolean {
    return !this.isVertical();
  }

  isTop(): boolean {
    return this.orient === 'top';
  }

  isBottom(): boolean {
    return this.orient === 'bottom';
  }

  isLeft(): boolean {
    return this.orient === 'left';
  }

  isRight(): boolean {
    return this.orient === 'right';
  }

  afterCompose(): void {
    if (this.awaitedIndex !== undefined && this.tabs?.firstChild) this.selectedIndex = this.awaitedIndex;
  }

  renderModel({ model }: ModelLink, { dirty }: ModelChanges): void {
    if (model) (this.modelTabs ??= new ModelTabs(this)).render(model, dirty);
    else this.modelTabs?.clear();
  }

  /** @internal */
  _selectionChanged(): void {
    const model = this.modelLink?.model;
    if (model) this.modelTabs?.writeSelection(model);
  }

  /** @internal */
  _selectAwaited(): void {
    const index = this.awaitedIndex;
    if (index !== undefined && index < (this.tabs?.children.length ?? 0)) {
      this.awaitedIndex = undefined;
      this.tabs!.getChildren<Tab>().get(Math.max(index, 0)).selected = true;
    }
  }

  /** @internal Returns whether the tab was made for an element that could be removed. */
  _removeElementOf(tab: Tab): boolean {
    this.modelLink?.flush();
    const model = this.modelLink?.model;
    const index = this.modelTabs?.indexOf(tab) ?? -1;
    if (index < 0 || !(model instanceof ListModelList)) return false;
    model.remove(index);
    this.modelLink!.flush();
    return true;
  }

  override beforePropertyChanged(name: string, value: unknown): void {
    super.beforePropertyChanged(name, value);
    const mold = name === 'mold' ? (value as string) : this.mold;
    const orient = name === 'orient' ? (value as string) : this.orient;
    if (mold.startsWith('accordion') && (orient === 'left' || orient === 'right'))
      throw new UiException(
        `An accordion cannot have its tabs on the ${orient}. Drop the orient or the mold.`,
      );
  }

  override onChildAdded(child: Component): void {
    super.onChildAdded(child);
    this._selectAwaited();
  }

  // The tab posts `onSelect` here. The browser's own only brings that in at once, so it has no effect.
  override service(request: AuRequest, everError?: boolean): void | Promise<void> {
    if (request.command !== 'onSelect') return super.service(request, everError);
  }

  override eventsFor(gesture: Gesture, text: string): GestureEvent[] | null {
    if (gesture !== 'select') return super.eventsFor(gesture, text);
    const usable = this.tabs?.getChildren<Tab>().filter((tab) => tab.visible && !tab.disabled) ?? [];
    return labelled(this, usable, text).eventsFor(gesture, text);
  }
}
