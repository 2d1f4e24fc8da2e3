import type { Component } from '../core/component.js';
import { treeHelpers } from '../core/components.js';
import type { IdSpace } from '../core/id-space.js';
import { listOf, type List } from '../core/list.js';
import { Matches } from '../core/selector.js';
import { wireController } from './base-composer.js';
import { addEventListeners, addForwards, wireByName, wireFellows } from './conventions.js';
import { wireComponents, wireEventListeners, wireVariables } from './wiring.js';

/** Searching by selector, and wiring any object that has `@Wire`, `@WireVariable` or `@Listen`. */
export const Selectors = {
  find: <T extends Component = Component>(root: IdSpace, selector: string): List<T> =>
    listOf(new Matches<T>(root, selector)),
  iterable: <T extends Component = Component>(root: IdSpace, selector: string): Matches<T> =>
    new Matches<T>(root, selector),
  wireComponents,
  wireEventListeners,
  wireVariables,
};

/** Helpers on trees of components, and wiring by names. */
export const Components = {
  ...treeHelpers,
  wireFellows,
  wireController,

  /** Fills the controller's empty fields by their names or their `@Wire`. Call it again when there are new components. */
  wireVariables(origin: IdSpace, controller: object): void {
    wireComponents(origin, controller, true);
    wireVariables(origin, controller);
    wireByName(origin, controller);
  },

  /** Has the controller's `onXxx` methods listen to the component, and its `onXxx$id` methods to those fellows. */
  addForwards(component: Component, controller: object): void {
    // A component hears its own methods without a listener.
    if (controller !== component) addEventListeners(component, controller);
    addForwards(component, controller);
  },
};
