import { addGetters, type Getters } from '../core/beans.js';
import type { DataListener } from './data-listener.js';
import { ListDataEvent } from './list-data-event.js';
import type { TreeModel } from './tree-model.js';

const GETTERS = ['model', 'type', 'path', 'indexFrom', 'indexTo'] as const;

export interface TreeDataEvent extends Getters<TreeDataEvent, (typeof GETTERS)[number]> {}

/** A change to the children of the node at `path`, from `indexFrom` to `indexTo` inclusive. With no path, it may be anywhere. */
export class TreeDataEvent {
  static readonly CONTENTS_CHANGED = ListDataEvent.CONTENTS_CHANGED;
  static readonly INTERVAL_ADDED = ListDataEvent.INTERVAL_ADDED;
  static readonly INTERVAL_REMOVED = ListDataEvent.INTERVAL_REMOVED;
  static readonly STRUCTURE_CHANGED = ListDataEvent.STRUCTURE_CHANGED;
  static readonly SELECTION_CHANGED = ListDataEvent.SELECTION_CHANGED;
  /** The node at `path` has opened or closed. */
  static readonly OPEN_CHANGED = 5;
  static readonly MULTIPLE_CHANGED = ListDataEvent.MULTIPLE_CHANGED;

  constructor(
    readonly model: TreeModel,
    readonly type: number,
    readonly path: readonly number[] | null,
    readonly indexFrom: number,
    readonly indexTo: number,
  ) {}
}

addGetters(TreeDataEvent, GETTERS);

export type TreeDataListener = DataListener<TreeDataEvent>;
