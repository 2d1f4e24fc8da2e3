export { ListDataEvent, type ListDataListener } from './list-data-event.js';
export { ListModelList } from './list-model-list.js';
export { AbstractListModel, type ListModel } from './list-model.js';
export { ListModels, SimpleListModel, type ListSubModel } from './sub-model.js';
