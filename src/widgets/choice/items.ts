import type { Component } from '../../core/component.js';
import { didYouMean, UiException } from '../../core/errors.js';
import { toText } from '../../core/property.js';
import { createFromTemplate, templateFor, type ItemVariables } from '../../models/item-variables.js';
import { renderWith, type Renderer } from '../../models/renderer.js';

// How the widgets that offer a choice make their items, find them, and say that there is none.

export const NO_ELEMENTS = { length: 0, get: (): unknown => null };

type Item = Component & { label: string; value: unknown };

/** Makes an element's item with the renderer, or else from the template `model`, or else from the element's text. */
export function createItem<I extends Item>(
  owner: Component,
  type: new () => I,
  renderer: Renderer<I> | null,
  variables: ItemVariables,
  before: Component | null,
): Component[] {
  const template = renderer ? null : templateFor(owner, 'model', variables);
  if (template) {
    const components = createFromTemplate(template, variables, owner, before);
    const item = itemAmong(components, type);
    if (item) item.value ??= variables.each;
    return components;
  }
  const item = new type();
  owner.insertBefore(item, before);
  try {
    if (renderer) renderWith(renderer, item, variables);
    else item.label = toText(variables.each);
  } catch (error) {
    item.detach();
    throw error;
  }
  item.value ??= variables.each;
  return [item];
}

/** The item that a template has made, at its top or further down. */
export function itemAmong<I extends Component>(
  components: readonly Component[],
  type: new () => I,
): I | null {
  for (const component of components) {
    const item =
      component instanceof type
        ? component
        : component.firstChild && itemAmong(component.children.toArray(), type);
    if (item) return item;
  }
  return null;
}

export function noSuchIndex(owner: Component, index: number, count: number): UiException {
  const range = count > 0 ? `from 0 to ${count - 1}` : 'none';
  return new UiException(`${owner.toString()} has no choice at index ${index}. It has ${range}.`);
}

export function foreignItem(owner: Component, item: Component): UiException {
  return new UiException(
    `${item.toString()} does not belong to ${owner.toString()}, so it cannot be selected there.`,
  );
}

/** For the test driver: the choice that the user would know by this text. */
export function labelled<T extends { label: string }>(owner: Component, offered: T[], text: string): T {
  const choice = offered.find(({ label }) => label === text);
  if (choice) return choice;
  const labels = offered.map(({ label }) => label);
  throw new UiException(`${owner.toString()} offers no choice "${text}".${didYouMean(text, labels)}`);
}
