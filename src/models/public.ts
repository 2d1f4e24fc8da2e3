export { ListDataEvent, type ListDataListener } from './list-data-event.js';
export { ListModelList } from './list-model-list.js';
export { AbstractListModel, type ListModel } from './list-model.js';
export { ListModels, SimpleListModel, type ListSubModel } from './sub-model.js';
export { AsyncListModel, type AsyncListSource, type ListQuery } from './async-list-model.js';
export { AsyncTreeModel, type AsyncTreeSource } from './async-tree-model.js';
export {
  ListModelArray,
  ListModelArray as SimpleListModel,
  ListModelMap,
  ListModelSet,
} from './collection-models.js';
export { toCsv, type CsvColumns, type CsvOptions } from './csv.js';
export { DefaultTreeModel, DefaultTreeNode } from './default-tree-model.js';
export { FieldComparator, type SortField } from './field-comparator.js';
export { AbstractGroupsModel, GroupsModelArray, SimpleGroupsModel } from './groups-model.js';
export { ListDataEvent as GroupsDataEvent, ListDataEvent as TreeDataEvent } from './list-data-event.js';
export { AbstractTreeModel, type TreeModel } from './tree-model.js';
