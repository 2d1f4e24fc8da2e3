import type { ComponentCloneListener } from '../core/clone.js';
import type { Component } from '../core/component.js';
import { currentExecution, outsideExecution } from '../core/current.js';
import { Event } from '../core/event.js';
import { expected, prop } from '../core/property.js';
import { ListDataEvent } from './list-data-event.js';
import { ListModelList } from './list-model-list.js';
import { AbstractListModel, type ListModel } from './list-model.js';
import { SearchedModel } from './sub-model.js';

/** What the `model` of a list widget takes. */
export type ListSource<T = unknown> = ListModel<T> | Iterable<T>;

const isListModel = (value: object): value is ListModel => 'getElementAt' in value && 'getSize' in value;

/** The row for `model` in a widget's table. */
export const LIST_MODEL = prop.object<ListSource>(
  'ListModel | Iterable',
  'The data that its items are made from.',
  {
    coerce(value) {
      if (typeof value === 'object' && (isListModel(value) || Symbol.iterator in value)) return value;
      throw expected('an array or a list model', value);
    },
  },
);

/**
 * A widget with a list model. It keeps its link in `modelLink`, and the selection in `modelLink.model`. That is how a
 * binding reads and writes `selectedItem` and its kin as the model's elements, also for those that are not rendered.
 */
export interface ModelOwner extends Component {
  modelLink?: ModelLink;
  /** Calls `modelLink.flush()`. The link posts this event when the model has changed. */
  onInitRender(): unknown;
  /** Makes the items and their selection agree with the model, as it is now. */
  renderModel(link: ModelLink, changes: ModelChanges): void;
}

/** What a comparison of elements cannot tell. */
export interface ModelChanges {
  /** Elements that were changed in place and need rendering anew; `all` after a change of no known extent. */
  dirty: ReadonlySet<unknown> | 'all';
  /** The events since the last rendering, oldest first. Where some were missed, one `STRUCTURE_CHANGED`. */
  events: readonly ListDataEvent[];
}

/** Gives a model of the application's own making a selection. */
export class ForeignModel extends AbstractListModel {
  constructor(readonly source: ListModel) {
    super();
  }

  getSize(): number {
    return this.source.getSize();
  }

  getElementAt(index: number): unknown {
    return this.source.getElementAt(index);
  }

  onChange({ type, index0, index1 }: ListDataEvent): void {
    this.fireEvent(type, index0, index1);
  }
}

/** Ahead of `onCreate` and of what the application posts, which expect the items to be there. */
export const RENDER_PRIORITY = 20_000;
const MOST_EVENTS = 1000;

let isOrdering = false;

/** Runs a widget's sorting of a model. That is no new data, or two widgets that keep one model sorted would never rest. */
export function whileOrdering(work: () => void): void {
  const wasOrdering = isOrdering;
  isOrdering = true;
  try {
    work();
  } finally {
    isOrdering = wasOrdering;
  }
}

/**
 * Ties a widget to its model. A change only marks the widget; it renders once, later in the same event or in a turn
 * of its own desktop, so a model shared by many desktops never shows one of them a state that has passed.
 *
 * `withModel` does the wiring. The owner itself calls `flush` before it answers any question about its items.
 */
export class ModelLink implements ComponentCloneListener {
  model: AbstractListModel | null = null;
  /** Whether `model` is a copy of a plain collection, which belongs to this widget alone. */
  isCopy = false;
  /** Whether elements have come or changed since the last rendering. */
  declare hasNewData?: boolean;
  private revision = 0;
  private changes: { dirty: Set<unknown> | 'all'; events: ListDataEvent[] } | null = null;
  private isListening = false;

  constructor(private readonly owner: ModelOwner) {}

  /** Setting a plain collection again, or another, keeps the items of the elements that remain, and the selection. */
  set(source: ListSource | null): void {
    if (source instanceof SearchedModel) return this.set(source.source);
    const isPlain = source !== null && !isListModel(source);
    if (isPlain && this.isCopy) return (this.model as ListModelList).replaceAll(source);
    if (source === (this.model instanceof ForeignModel ? this.model.source : this.model)) return;
    this.detach();
    this.isCopy = isPlain;
    this.model = isPlain
      ? new ListModelList(source)
      : source instanceof AbstractListModel
        ? source
        : source && new ForeignModel(source);
    this.revision = this.model?._revision ?? 0;
    this.invalidate();
    if (this.owner.page) this.attach();
  }

  /** Has every item rendered anew, as after a change of template or renderer. */
  invalidate(): void {
    this.mark().dirty = 'all';
  }

  /** Has the item of one element rendered anew. */
  invalidateItem(element: unknown): void {
    const { dirty, events } = this.mark();
    if (dirty !== 'all') dirty.add(element);
    const index = this.model?.indexOf(element) ?? -1;
    if (index >= 0) events.push(new ListDataEvent(this.model!, ListDataEvent.CONTENTS_CHANGED, index, index));
  }

  attach(): void {
    const { model } = this;
    if (this.isListening || !model) return;
    this.isListening = true;
    if (model instanceof ForeignModel) model.source.addListDataListener?.(model);
    model.addListDataListener(this);
    this.catchUp();
    if (this.changes) this.schedule();
  }

  detach(): void {
    const { model } = this;
    if (!this.isListening || !model) return;
    this.isListening = false;
    if (model instanceof ForeignModel) model.source.removeListDataListener?.(model);
    model.removeListDataListener(this);
  }

  /** A shared model may have changed meanwhile, and in another process its count of changes is another. */
  afterRestore(): void {
    if (!this.isListening) return;
    this.detach();
    this.revision = -1;
    this.attach();
  }

  /** Renders now, if anything has changed. */
  flush(): void {
    this.catchUp();
    const { changes } = this;
    this.changes = null;
    this.hasNewData &&= false;
    if (changes) this.owner.renderModel(this, changes);
  }

  /** Notes what happened to the model while the widget was on no page. */
  catchUp(): void {
    const { model } = this;
    if (!model || model._revision === this.revision) return;
    this.onChange(new ListDataEvent(model, ListDataEvent.STRUCTURE_CHANGED, -1, -1));
  }

  onChange(event: ListDataEvent): void {
    const model = this.model!;
    const changes = this.mark();
    this.revision = model._revision;
    if (event.type <= ListDataEvent.STRUCTURE_CHANGED && !isOrdering) this.hasNewData = true;
    if (changes.events.push(event) > MOST_EVENTS)
      changes.events = [new ListDataEvent(model, ListDataEvent.STRUCTURE_CHANGED, -1, -1)];
    if (event.type !== ListDataEvent.CONTENTS_CHANGED || changes.dirty === 'all') return;
    const last = Math.min(event.index1, model.getSize() - 1);
    if (event.index0 < 0 || last - event.index0 > MOST_EVENTS) changes.dirty = 'all';
    else for (let index = event.index0; index <= last; index++) changes.dirty.add(model.getElementAt(index));
  }

  willClone(clone: Component): ModelLink {
    const copy = new ModelLink(clone as ModelOwner);
    const { model, changes } = this;
    copy.isCopy = this.isCopy;
    copy.model = this.isCopy
      ? new ListModelList(model)
      : model instanceof ForeignModel
        ? new ForeignModel(model.source)
        : model;
    if (model && copy.model && copy.model !== model)
      Object.assign(copy.model, { multiple: model.multiple, selection: model.selection });
    copy.revision = copy.model === model ? this.revision : copy.model!._revision;
    if (changes)
      copy.changes = {
        dirty: changes.dirty === 'all' ? 'all' : new Set(changes.dirty),
        events: [...changes.events],
      };
    return copy;
  }

  private mark(): NonNullable<typeof this.changes> {
    if (this.changes) return this.changes;
    this.changes = { dirty: new Set(), events: [] };
    this.schedule();
    return this.changes;
  }

  private schedule(): void {
    const { owner } = this;
    const desktop = owner.page?.desktop;
    if (!desktop) return;
    const post = (): void => desktop._post(new Event('onInitRender', owner), RENDER_PRIORITY);
    // From elsewhere, wait until the code that is changing the model has made all of its changes.
    if (currentExecution()?.desktop === desktop) post();
    else outsideExecution(() => queueMicrotask(post));
  }
}
