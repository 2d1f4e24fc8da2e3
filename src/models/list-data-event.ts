import { addGetters, type Getters } from '../core/beans.js';
import type { DataListener } from './data-listener.js';
import type { ListModel } from './list-model.js';

export interface ListDataEvent extends Getters<ListDataEvent, 'model' | 'type' | 'index0' | 'index1'> {}

/** A change to a list model, from `index0` to `index1` inclusive. Both are -1 where it may concern any element. */
export class ListDataEvent {
  /** The elements are to be rendered again. */
  static readonly CONTENTS_CHANGED = 0;
  static readonly INTERVAL_ADDED = 1;
  static readonly INTERVAL_REMOVED = 2;
  /** Elements came, went or moved. Those that remain are as they were. */
  static readonly STRUCTURE_CHANGED = 3;
  static readonly SELECTION_CHANGED = 4;
  static readonly MULTIPLE_CHANGED = 6;

  constructor(
    readonly model: ListModel,
    readonly type: number,
    readonly index0: number,
    readonly index1: number,
  ) {}
}
addGetters(ListDataEvent, ['model', 'type', 'index0', 'index1']);

export type ListDataListener = DataListener<ListDataEvent>;
