import type { SourceLocation } from './errors.js';
import { listOf, type List } from './list.js';
import { NamedValues } from './scope.js';

export type AnnotationAttributes =
  Map<string, string | readonly string[] | null> | Record<string, string | readonly string[]>;

/** One `@name(value, key=value)`. Values are kept as they were written. */
export class Annotation {
  readonly attributes = new NamedValues<List<string>>();

  constructor(
    readonly name: string,
    attributes: AnnotationAttributes | null = null,
    readonly location: SourceLocation | null = null,
  ) {
    this.addAttributes(attributes);
  }

  /** One annotation with the attributes of all. The values of a repeated attribute are joined. */
  static merge(annotations: readonly Annotation[]): Annotation | null {
    const [first, ...others] = annotations;
    if (!first || others.length === 0) return first ?? null;
    const merged = new Annotation(first.name, first.attributes, first.location);
    for (const other of others) merged.addAttributes(other.attributes);
    return merged;
  }

  getName(): string {
    return this.name;
  }

  getLocation(): SourceLocation | null {
    return this.location;
  }

  getAttributes(): NamedValues<List<string>> {
    return this.attributes;
  }

  /** The attribute's first value. */
  getAttribute(name: string): string | null {
    return this.attributes.get(name)?.[0] ?? null;
  }

  getAttributeValues(name: string): List<string> | null {
    return this.attributes.get(name);
  }

  private addAttributes(attributes: AnnotationAttributes | null): void {
    for (const [name, values] of attributes instanceof Map ? attributes : Object.entries(attributes ?? {})) {
      this.attributes.set(name, listOf([...(this.attributes.get(name) ?? []), ...[values ?? []].flat()]));
    }
  }
}

/**
 * Annotations by property; those of the component itself stand under null. All components made from one
 * element share its map, and copy it to change it.
 */
export class AnnotationMap {
  private readonly byProperty = new Map<string | null, readonly Annotation[]>();

  add(property: string | null, annotation: Annotation): void {
    this.byProperty.set(property, [...(this.byProperty.get(property) ?? []), annotation]);
  }

  addAnnotation(
    property: string | null,
    name: string,
    attributes: AnnotationAttributes | null,
    location: SourceLocation | null = null,
  ): void {
    this.add(property, new Annotation(name, attributes, location));
  }

  addAll(other: AnnotationMap | null | undefined): this {
    for (const [property, all] of other?.byProperty ?? []) for (const one of all) this.add(property, one);
    return this;
  }

  getAnnotation(property: string | null, name: string): Annotation | null {
    return Annotation.merge(this.getAnnotations(property, name));
  }

  getAnnotations(property: string | null = null, name?: string): List<Annotation> {
    return listOf(this.byProperty.get(property)?.filter((one) => name === undefined || one.name === name));
  }

  getAnnotatedProperties(): List<string> {
    return listOf([...this.byProperty.keys()].filter((property) => property !== null));
  }

  getAnnotatedPropertiesBy(name: string): List<string> {
    return listOf(
      this.getAnnotatedProperties().filter((property) => this.getAnnotations(property, name).length > 0),
    );
  }

  isEmpty(): boolean {
    return this.byProperty.size === 0;
  }

  clone(): AnnotationMap {
    return new AnnotationMap().addAll(this);
  }
}
