import { childRuleViolation } from '../core/child-rules.js';
import type { SourceLocation } from '../core/errors.js';
import { TextExpression } from '../el/index.js';
import type { ComponentInfo } from '../zuml/model/component-info.js';
import { DeclaredComponent } from '../zuml/model/declared-component.js';
import { ZScript } from '../zuml/model/zscript.js';
import { checkBindings } from './bindings.js';
import { checkText, elementOf } from './expressions.js';
import { instanceOf, type PageCheck } from './page-check.js';
import { checkEventName, checkProperty, literalOf, type Element } from './properties.js';
import { exportNameOf, instanceCode } from './scripts.js';
import { Space, UNKNOWN, variable, type Surroundings, type Variable } from './surroundings.js';
import { checkComposer, checkTargets } from './targets.js';

/** The instance of the application's class that the element names. Null if it names none. */
function ownClassOf(page: PageCheck, info: ComponentInfo, around: Surroundings): Variable | null {
  const { implementation, componentDefinition: definition } = info;
  const declared = definition instanceof DeclaredComponent ? definition : null;
  const text = implementation ?? declared?.className?.text;
  if (!text) {
    const configured = declared && !declared.page.path && page.project.configuredClasses.get(declared.name);
    if (configured) return instanceOf(variable(configured));
    return exportNameOf(definition.implementationClass) || !declared ? null : UNKNOWN;
  }
  if (implementation) checkText(page, text, around);
  const name = literalOf(text)?.trim();
  const from = implementation ? info.pageDefinition : declared!.className!.page;
  return name ? instanceOf(page.classNamed(name, from.path ? text.location : info.location, from)) : UNKNOWN;
}

function describeElement(page: PageCheck, info: ComponentInfo, around: Surroundings): Element {
  const type = info.componentDefinition.implementationClass;
  const own = ownClassOf(page, info, around);
  const name = info.kind === 'native' || info.isXhtml ? null : exportNameOf(type);
  const find = (): ReturnType<Variable['type']> =>
    name ? (page.project.compiler.frameworkExport(name)?.instance() ?? null) : null;
  return {
    info,
    type,
    table: type.table,
    isOwn: own !== null,
    self: own ?? variable(find, instanceCode(name)),
  };
}

function addFellow(
  page: PageCheck,
  { info, self }: Element,
  around: Surroundings,
  space: Space | null,
): void {
  const property = info.properties.find(({ name }) => name === 'id');
  const id = literalOf(property?.value);
  if ((property && id === null) || info.annotations?.getAnnotatedProperties().includes('id'))
    around.space.hasComputedIds = true;
  if (!property || !id || info.kind === 'native') return;
  const fellow = { info, variable: self, branch: around.branch, space };
  const twin = around.space.fellows.get(id)?.find(({ branch }) => branch === around.branch);
  if (twin) {
    const message = `The id "${id}" is already taken in line ${twin.info.location.line}. Rename one of them, or put one inside an <idspace>.`;
    page.findings.error(property.location, message);
  }
  around.space.add(id, fellow);
  space?.add(id, fellow);
}

function checkParent(
  page: PageCheck,
  { info, table, isOwn }: Element,
  { parent, branch }: Surroundings,
): void {
  if (!parent || isOwn || info.kind === 'native' || info.replaceableText !== null) return;
  const violation = childRuleViolation(parent, table);
  const isText = info.tag === null;
  if (violation)
    return page.findings.error(info.location, isText ? `<${parent.tag}> takes no text.` : violation);
  const only = parent.single.find((name) => table.is(name));
  if (!only || branch === info) return;
  const first = info.parent!.nodes.find(
    (node) =>
      node.kind === 'component' &&
      !node.condition &&
      (node as ComponentInfo).componentDefinition.implementationClass.table.is(only),
  );
  if (first && first !== info)
    page.findings.error(info.location, `<${parent.tag}> takes only one <${only}>.`);
}

function checkHandlers(page: PageCheck, element: Element, around: Surroundings): void {
  const { handlers } = element.info;
  for (const name of handlers?.getEventNames() ?? []) {
    for (const { zscript } of handlers!.getAll(name)) {
      if (!(zscript instanceof ZScript)) continue;
      const { source, offset } = zscript.location;
      const place: SourceLocation = source.at(Math.max(0, source.text.lastIndexOf(name, offset)));
      checkEventName(page, element, name, place);
      const event = instanceCode(exportNameOf(element.table.events.get(name)?.type));
      page.scripts.add(zscript, name === 'onCreate' ? { ...around, isEachPassing: false } : around, event);
    }
  }
}

function checkComposers(page: PageCheck, info: ComponentInfo, around: Surroundings): void {
  for (const { text, page: from } of info.composers) {
    if (from === page.definition) checkText(page, text, around);
    const name = literalOf(text)?.trim();
    if (!name) continue;
    const location = from === page.definition ? text.location : info.location;
    const composer = instanceOf(page.classNamed(name, location, from));
    page.project.later(() => checkComposer(page, composer, location, info, around.space));
  }
}

/** Checks an element that stands for a component, and gives what its children find around them. */
export function checkElement(page: PageCheck, info: ComponentInfo, outer: Surroundings): Surroundings {
  const element = describeElement(page, info, outer);
  const { table, self, isOwn } = element;
  const { componentDefinition: definition } = info;
  const declared = definition instanceof DeclaredComponent ? definition : null;
  const leavesNone = declared?.form === 'inline' || declared?.form === 'template';
  const space = table.idSpace && !leavesNone ? new Space(outer.space) : null;
  page.elements.push(info);
  addFellow(page, element, outer, space);
  if (leavesNone) outer.space.isShared = true;
  else checkParent(page, element, outer);
  if (space) space.isShared = table.is('include') || Boolean(declared?.uri);

  const model = info.properties.find(({ name }) => name === 'model')?.value;
  const own: Surroundings = {
    ...outer,
    self,
    space: space ?? outer.space,
    parent: isOwn || leavesNone || info.kind === 'native' ? null : table,
    // A composer may be the view model.
    viewModel: outer.viewModel ?? (info.composers.length > 0 ? UNKNOWN : null),
    item: table.is('rows') ? outer.item : UNKNOWN,
  };
  const isPlain = info.kind === 'native' || leavesNone;
  const around = checkBindings(page, info, isPlain ? null : element, own);
  for (const property of info.properties) {
    if (property.value instanceof TextExpression) checkText(page, property.value, around);
    if (!isPlain) checkProperty(page, element, property);
    if (table.is('include') && property.name === 'src')
      page.file(literalOf(property.value) ?? '', property.value.location);
  }
  checkHandlers(page, element, around);
  checkComposers(page, info, around);
  checkTargets(page, info, around);
  return model instanceof TextExpression
    ? { ...around, item: elementOf(checkText(page, model, around)) }
    : around;
}
