import { addGetters, type Getters } from '../core/beans.js';
import type { DataListener } from './data-listener.js';
import type { AbstractGroupsModel } from './groups-model.js';
import { ListDataEvent } from './list-data-event.js';

const GETTERS = ['model', 'type', 'groupIndex', 'index0', 'index1'] as const;

export interface GroupsDataEvent extends Getters<GroupsDataEvent, (typeof GETTERS)[number]> {}

/**
 * A change to the elements of the group `groupIndex`, from `index0` to `index1` inclusive. For the types `GROUPS_…`,
 * those two count groups. An index that is not known is -1.
 */
export class GroupsDataEvent {
  static readonly CONTENTS_CHANGED = ListDataEvent.CONTENTS_CHANGED;
  static readonly INTERVAL_ADDED = ListDataEvent.INTERVAL_ADDED;
  static readonly INTERVAL_REMOVED = ListDataEvent.INTERVAL_REMOVED;
  static readonly STRUCTURE_CHANGED = ListDataEvent.STRUCTURE_CHANGED;
  static readonly SELECTION_CHANGED = ListDataEvent.SELECTION_CHANGED;
  static readonly MULTIPLE_CHANGED = ListDataEvent.MULTIPLE_CHANGED;
  static readonly GROUPS_CHANGED = 7;
  static readonly GROUPS_ADDED = 8;
  static readonly GROUPS_REMOVED = 9;
  /** The groups are others, and all open. */
  static readonly GROUPS_RESET = 10;
  /** They have opened or closed. */
  static readonly GROUPS_OPENED = 11;

  constructor(
    readonly model: AbstractGroupsModel,
    readonly type: number,
    readonly groupIndex: number,
    readonly index0: number,
    readonly index1: number,
  ) {}
}

addGetters(GroupsDataEvent, GETTERS);

export type GroupsDataListener = DataListener<GroupsDataEvent>;
