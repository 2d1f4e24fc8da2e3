import { Component } from '../../core/component.js';
import type { ComponentClass } from '../../core/define.js';
import { describe, located, MissingPartException, UiException } from '../../core/errors.js';
import type { IdSpace } from '../../core/id-space.js';
import type { Steps } from '../../core/steps.js';
import type { ComponentInfo } from '../model/component-info.js';
import { construct, DeclaredComponent, type PageValue } from '../model/declared-component.js';
import { evaluate } from '../names/evaluate.js';

export function isComponentClass(value: unknown): value is ComponentClass {
  return typeof value === 'function' && value.prototype instanceof Component;
}

function* named(
  { text, page }: PageValue,
  self: IdSpace,
  canWait: boolean,
): Steps<ComponentClass | Component | null> {
  try {
    const value = evaluate(text, page, self);
    if (value == null || value === '') return null;
    const found =
      typeof value === 'string' ? yield* page.loader.classes.load(value.trim(), page, self, canWait) : value;
    if (isComponentClass(found) || (found instanceof Component && !found.page)) return found;
    if (found instanceof Component)
      throw new UiException(`${found.toString()} is on a page already, so "use" cannot take it.`);
    throw new UiException(`Expected a class that extends a component, but got ${describe(found)}.`);
  } catch (error) {
    throw located(error, text.location);
  }
}

/** Whether the element names a class, which may have to be loaded. */
export function namesClass({ implementation, componentDefinition: definition }: ComponentInfo): boolean {
  return (
    implementation !== null || (definition instanceof DeclaredComponent && definition.className !== null)
  );
}

/** The class or the component that an element stands for. Null where lenient mode has skipped a missing class. */
export function* implementationOf(
  info: ComponentInfo,
  self: IdSpace,
  canWait: boolean,
): Steps<ComponentClass | Component | null> {
  const { implementation: text, componentDefinition: definition, pageDefinition: page } = info;
  const declared = definition instanceof DeclaredComponent ? definition.className : null;
  try {
    return (
      (text && (yield* named({ text, page }, self, canWait))) ??
      (declared && (yield* named(declared, self, canWait))) ??
      definition.implementationClass
    );
  } catch (error) {
    if (!(error instanceof MissingPartException)) throw error;
    page.loader.skip(error);
    return null;
  }
}

export function instantiate(info: ComponentInfo, implementation: ComponentClass | Component): Component {
  const { componentDefinition: definition } = info;
  const isDeclared = definition instanceof DeclaredComponent;
  let component: Component;
  if (typeof implementation !== 'function') component = implementation;
  else component = isDeclared ? construct(implementation, definition) : new implementation();
  if (info.isXhtml && component.table.property('htmlTag')) component.setProperty('htmlTag', info.tag);
  else if (isDeclared || component.table.tag !== definition.name) component._definition = definition;
  return component;
}
