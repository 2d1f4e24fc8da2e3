import { compareWith, type Comparator } from '../core/components.js';
import { toText } from '../core/property.js';
import type { ListDataListener } from './list-data-event.js';
import { ListModelList } from './list-model-list.js';
import type { ListModel } from './list-model.js';

/** A model that a combobox or a chosenbox searches as the user types, so that only the matches reach the browser. */
export interface ListSubModel<T = unknown> {
  /** `limit` is negative where the model is to choose how many. */
  getSubModel(text: string, limit: number): ListModel<T> | Iterable<T>;
}

const USUAL_LIMIT = 15;

const startsWith = (text: string, element: unknown): boolean =>
  text !== '' && toText(element).toLowerCase().startsWith(text.toLowerCase());

function firstMatches<T>(model: ListModel<T>, limit: number, test: (element: T) => boolean): T[] {
  const matches: T[] = [];
  for (let index = 0; index < model.getSize() && matches.length < limit; index++) {
    const element = model.getElementAt(index);
    if (test(element)) matches.push(element);
  }
  return matches;
}

/** A list that offers the first 15 elements whose text starts with what the user has typed. */
export class SimpleListModel<T = unknown> extends ListModelList<T> implements ListSubModel<T> {
  getSubModel(text: string, limit = -1): ListModel<T> {
    const test = (element: T): boolean => this.inSubModel(text, element);
    return new SimpleListModel(firstMatches(this, limit < 0 ? USUAL_LIMIT : limit, test));
  }

  /** Override it for another kind of match. */
  protected inSubModel(text: string, element: T): boolean {
    return startsWith(text, element);
  }
}

/** Adds searching to another model, which keeps the elements and the selection. */
export class SearchedModel<T = unknown> implements ListModel<T>, ListSubModel<T> {
  constructor(
    readonly source: ListModel<T>,
    private readonly comparator: Comparator<unknown> | null,
    private readonly limit: number,
  ) {}

  getSize(): number {
    return this.source.getSize();
  }

  getElementAt(index: number): T {
    return this.source.getElementAt(index);
  }

  addListDataListener(listener: ListDataListener): void {
    this.source.addListDataListener?.(listener);
  }

  removeListDataListener(listener: ListDataListener): void {
    this.source.removeListDataListener?.(listener);
  }

  getSubModel(text: string, limit = -1): ListModel<T> {
    const compare = this.comparator && compareWith(this.comparator);
    const test = (element: T): boolean =>
      compare ? compare(text, element) === 0 : startsWith(text, element);
    return new ListModelList(firstMatches(this.source, limit < 0 ? this.limit : limit, test));
  }
}

export const ListModels = {
  /** The comparator gets the typed text and an element, and gives 0 for a match. By default the element starts with the text. */
  toListSubModel<T>(
    model: ListModel<T> | readonly T[],
    comparator:
      ((text: string, element: T) => number) | { compare(text: string, element: T): number } | null = null,
    limit = USUAL_LIMIT,
  ): ListModel<T> & ListSubModel<T> {
    const source = 'getSize' in model ? model : new ListModelList(model);
    return new SearchedModel(source, comparator as Comparator<unknown> | null, limit);
  },
};

export const isSubModel = (model: object | null): model is ListSubModel =>
  model !== null && 'getSubModel' in model;

/** The elements that a model offers for what the user has typed. */
export function search<T>(model: ListSubModel<T>, text: string): T[] {
  const found = model.getSubModel(text, -1);
  return 'getSize' in found ? firstMatches(found, Infinity, () => true) : [...found];
}
