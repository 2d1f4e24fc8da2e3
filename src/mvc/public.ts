export { Listen, Wire, WireVariable } from './decorators.js';
export { GenericAutowireComposer, GenericComposer, GenericForwardComposer } from './generic-composers.js';
export { Components, Selectors } from './helpers.js';
export { SelectorComposer } from './selector-composer.js';
