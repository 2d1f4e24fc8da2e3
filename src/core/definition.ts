import type { AnnotationMap } from './annotations.js';
import type { Component } from './component.js';
import type { ComponentClass } from './define.js';
import { listOf, type List } from './list.js';

/** Sets one initial value on a new component. */
export interface Initializer {
  assign(component: Component): void;
}

const ownDefinitions = new WeakMap<ComponentClass, ComponentDefinition>();

/** What an element's name stands for: a class, and what `<?component?>` or the settings add to it. */
export class ComponentDefinition {
  readonly initializers: Initializer[] = [];
  annotationMap: AnnotationMap | null = null;

  constructor(
    readonly name: string,
    readonly implementationClass: ComponentClass,
  ) {}

  /** The definition of a class that no page has redefined. */
  static of(type: ComponentClass): ComponentDefinition {
    let definition = ownDefinitions.get(type);
    if (!definition) ownDefinitions.set(type, (definition = new ComponentDefinition(type.table.tag, type)));
    return definition;
  }

  getName(): string {
    return this.name;
  }

  getImplementationClass(): ComponentClass {
    return this.implementationClass;
  }

  getAnnotationMap(): AnnotationMap | null {
    return this.annotationMap;
  }

  getMoldNames(): List<string> {
    return listOf(this.implementationClass.table.molds);
  }

  hasMold(name: string): boolean {
    return this.getMoldNames().includes(name);
  }

  getTextAs(): string | null {
    return this.implementationClass.table.textAs;
  }

  isChildAllowedInTextAs(): boolean {
    return this.implementationClass.table.childrenInText;
  }

  isBlankPreserved(): boolean {
    return this.implementationClass.table.keepsBlankText;
  }

  isInstance(component: unknown): boolean {
    return component instanceof this.implementationClass;
  }

  applyProperties(component: Component): void {
    for (const initializer of this.initializers) initializer.assign(component);
  }

  toString(): string {
    return `[ComponentDefinition ${this.name}]`;
  }
}
