import { AnnotationMap } from '../../core/annotations.js';
import { Component } from '../../core/component.js';
import type { ComponentClass } from '../../core/define.js';
import { didYouMean, MissingPartException, UiException } from '../../core/errors.js';
import type { TextExpression } from '../../el/index.js';
import { isComponentClass } from '../build/instantiate.js';
import { DeclaredComponent } from '../model/declared-component.js';
import { parseList } from '../model/for-each.js';
import type { PageDefinition } from '../model/page-definition.js';
import { Property } from '../model/property.js';
import { isAnnotated, parseAnnotations } from './annotations.js';

const SPELLINGS = new Map([
  ['macro-uri', 'macroURI'],
  ['macroUri', 'macroURI'],
  ['template-uri', 'templateURI'],
  ['mold-name', 'moldName'],
  ['mold-uri', 'moldURI'],
]);
const NO_PROPERTIES = new Set(
  'name class extends macroURI templateURI inline apply language moldName moldURI'.split(' '),
);

function formOf(values: Map<string, TextExpression>): DeclaredComponent['form'] | null {
  if (values.has('templateURI')) return 'template';
  if (!values.has('macroURI')) return null;
  return values.get('inline')?.text === 'true' ? 'inline' : 'macro';
}

function addInitializers(definition: DeclaredComponent, values: Map<string, TextExpression>): void {
  for (const [name, value] of values) {
    if (NO_PROPERTIES.has(name)) continue;
    if (!isAnnotated(value.text)) {
      definition.initializers.push(new Property(definition.page, name, value));
      continue;
    }
    const annotations = (definition.annotationMap = definition.annotationMap?.clone() ?? new AnnotationMap());
    for (const one of parseAnnotations(value.text, value.location))
      annotations.add(name === 'self' ? null : name, one);
  }
}

/** Defines an element from the values of `<?component?>` or of a setting, which may give the class itself. */
export function declareComponent(
  page: PageDefinition,
  written: ReadonlyMap<string, TextExpression>,
  given: ComponentClass | null = null,
): DeclaredComponent {
  const { elements, classes } = page.loader;
  const values = new Map([...written].map(([name, value]) => [SPELLINGS.get(name) ?? name, value]));
  const [name, className, extended] = [values.get('name')?.text, values.get('class'), values.get('extends')];
  const form = formOf(values);
  if (!name) throw new UiException('<?component?> needs a name.');
  if (!(form ?? className ?? extended ?? given)) {
    throw new UiException(`The component "${name}" needs one of class, extends, macroURI and templateURI.`);
  }
  const base = extended && page.getComponentDefinition(extended.text);
  if (extended && !base) {
    const advice = didYouMean(extended.text, elements.names());
    throw new MissingPartException(`There is no element <${extended.text}> to extend.${advice}`, {
      location: extended.location,
    });
  }
  const standIn = base?.implementationClass ?? (form && elements.macro.implementationClass);
  // Reading the page needs the class's table where there is one; a failure is reported when the element is made.
  const loaded = className?.isLiteral ? classes.peek(className.text, page) : null;
  const type = given ?? (isComponentClass(loaded) ? loaded : standIn);
  const definition = new DeclaredComponent(name, type ?? Component, page);
  if (base instanceof DeclaredComponent) {
    const { composers, uri, annotationMap } = base;
    Object.assign(definition, {
      className: given ? null : base.className,
      composers,
      uri,
      annotationMap,
      form: base.form,
    });
    definition.initializers.push(...base.initializers);
  }
  const apply = values.get('apply');
  if (apply)
    definition.composers = [...definition.composers, ...parseList(apply).map((text) => ({ text, page }))];
  if (className) definition.className = { text: className, page };
  definition.hasStandIn = type !== null;
  definition.form = form ?? definition.form;
  definition.uri = (values.get('templateURI') ?? values.get('macroURI'))?.text ?? definition.uri;
  addInitializers(definition, values);
  return definition;
}
