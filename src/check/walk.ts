import { Inputs } from '../bind/shadow/inputs.js';
import { didYouMean } from '../core/errors.js';
import { TextExpression } from '../el/index.js';
import type { ComponentInfo } from '../zuml/model/component-info.js';
import { TemplateInfo } from '../zuml/model/infos.js';
import type { AttributesInfo, ShadowInfo, TextInfo, ZkInfo, ZScriptInfo } from '../zuml/model/infos.js';
import type { NodeInfo } from '../zuml/model/node-info.js';
import { boundValue, checkBindings, planOf } from './bindings.js';
import { checkElement } from './elements.js';
import { checkText, elementOf } from './expressions.js';
import type { PageCheck } from './page-check.js';
import { literalOf } from './properties.js';
import { Space, UNKNOWN, withNames, type Surroundings } from './surroundings.js';

function checkDirectives(page: PageCheck, around: Surroundings): void {
  const { definition, findings } = page;
  for (const { location, reason } of definition.notices) findings.warning(location!, reason);
  for (const { name, location, directive, page: from } of definition.requiredClasses)
    page.classNamed(name, location, from, directive !== 'import');
  for (const { name, values, page: from } of definition.directives) {
    if (from !== definition) continue;
    for (const value of values.values()) checkText(page, value, around);
    const namesClass = ['init', 'variable-resolver', 'function-mapper'].includes(name);
    const [type, script] = [values.get('class'), values.get('zscript')];
    if (namesClass && literalOf(type)) page.classNamed(literalOf(type)!.trim(), type!.location);
    if (name === 'init' && script) page.file(literalOf(script) ?? '', script.location);
  }
  for (const { uri, page: from } of definition.components.values()) {
    if (!uri || from !== definition || uri.includes('${')) continue;
    page.file(uri, definition.source.at(Math.max(0, definition.source.text.indexOf(uri))));
  }
}

function checkFlow(page: PageCheck, node: NodeInfo, outer: Surroundings): Surroundings {
  const { forEach, condition } = node;
  let around = outer;
  if (forEach) {
    const [only, other] = forEach.items.map((item) => checkText(page, item, outer));
    for (const bound of [forEach.begin, forEach.end, forEach.step]) checkText(page, bound, outer);
    const each = only && !other ? elementOf(only) : UNKNOWN;
    const isEachPassing = !outer.names.has('each') || outer.isEachPassing;
    around = withNames({ ...outer, isEachPassing }, ['each', each], ['forEachStatus', UNKNOWN]);
  }
  for (const text of condition?.texts ?? []) checkText(page, text, { ...around, self: UNKNOWN });
  const isOptional = condition ?? (node.parent as Partial<ZkInfo> | null)?.isChoice;
  return isOptional ? { ...around, branch: node } : around;
}

function enterTemplate(page: PageCheck, info: TemplateInfo, around: Surroundings): Surroundings {
  if (info.src) page.file(literalOf(info.src) ?? '', info.src.location);
  const name = literalOf(info.parameters.get('var')) ?? 'each';
  const status = literalOf(info.parameters.get('status')) ?? `${name}Status`;
  const isForItems = info.name === 'model' || info.name === 'children';
  const item = isForItems ? around.item : UNKNOWN;
  const inside: Surroundings = {
    ...around,
    self: UNKNOWN,
    parent: null,
    branch: info,
    item: UNKNOWN,
    isEachPassing: false,
    // Any other template may be applied further in, under another view model.
    viewModel: isForItems ? around.viewModel : UNKNOWN,
  };
  const unknown = ['each', 'forEachStatus', status].map((one) => [one, UNKNOWN] as const);
  return withNames(inside, ...unknown, [name, item]);
}

function templateNamesIn(node: NodeInfo): string[] {
  return [...(node instanceof TemplateInfo ? [node.name] : []), ...node.nodes.flatMap(templateNamesIn)];
}

function checkApply(page: PageCheck, info: ShadowInfo, around: Surroundings): Surroundings {
  const valueOf = (name: string): ShadowInfo['properties'][number]['value'] | undefined =>
    info.properties.find((one) => one.name === name)?.value;
  const [uri, name] = [literalOf(valueOf('templateURI')), literalOf(valueOf('template'))];
  const known = templateNamesIn(page.definition);
  if (uri) page.file(uri, info.location);
  const mayComeFromElsewhere = page.mayBePart || page.project.survey.givenNames.has(name ?? '');
  if (name && !known.includes(name) && !mayComeFromElsewhere)
    page.findings.error(info.location, `There is no template "${name}".${didYouMean(name, known)}`);
  around.space.isShared = true;
  const given = [
    ...info.properties.map((one) => one.name),
    ...(info.annotations?.getAnnotatedProperties() ?? []),
  ];
  return withNames(around, ...given.map((one) => [one, UNKNOWN] as const));
}

function enterShadow(page: PageCheck, info: ShadowInfo, outer: Surroundings): Surroundings {
  const { tag, location } = info;
  const isBranch = tag === 'when' || tag === 'otherwise';
  if (isBranch && (info.parent as Partial<ShadowInfo>).tag !== 'choose')
    page.findings.error(location, `<${tag}> belongs directly in <choose>.`);
  if (!isBranch) page.findings.attempt(location, () => Inputs.of(info));
  const around = { ...checkBindings(page, info, null, outer), branch: info };
  const values = new Map(
    info.properties.flatMap(({ name, value }) =>
      value instanceof TextExpression ? [[name, value] as const] : [],
    ),
  );
  for (const value of values.values()) checkText(page, value, outer);
  if (tag === 'apply') return checkApply(page, info, around);
  if (tag !== 'forEach') return around;
  const items =
    boundValue(page, planOf(page, info), 'items', outer) ?? checkText(page, values.get('items'), outer);
  return withNames(
    { ...around, isEachPassing: false },
    ['each', UNKNOWN],
    [literalOf(values.get('var')) ?? 'each', elementOf(items)],
    [literalOf(values.get('varStatus')) ?? 'forEachStatus', UNKNOWN],
  );
}

function checkZScript(page: PageCheck, { zscript, src }: ZScriptInfo, around: Surroundings): void {
  page.scripts.add(zscript, around, null);
  const path = src && page.file(literalOf(src) ?? '', src.location);
  if (!path) return;
  const language = zscript.language ?? page.definition.zscriptLanguage;
  page.findings.attempt(src.location, () => page.project.loader.pages.at(path, `script:${language}`));
}

/** Checks a node by itself, and gives what its children find around them. */
function enter(page: PageCheck, node: NodeInfo, around: Surroundings): Surroundings {
  switch (node.kind) {
    case 'component':
    case 'native':
      return checkElement(page, node as ComponentInfo, around);
    case 'shadow':
      return enterShadow(page, node as ShadowInfo, around);
    case 'template':
      return enterTemplate(page, node as TemplateInfo, around);
    case 'zscript':
      checkZScript(page, node as ZScriptInfo, around);
      return around;
    case 'text':
      checkText(page, (node as TextInfo).text, around);
      return around;
    case 'attributes':
      for (const [name, value] of (node as AttributesInfo).values) {
        page.attributeNames.add(name);
        for (const text of value instanceof Map ? value.values() : [value].flat())
          checkText(page, text, around);
      }
      return around;
    default:
      checkText(page, (node as ZkInfo).switchValue, around);
      return around;
  }
}

function walkChildren(page: PageCheck, parent: NodeInfo, around: Surroundings): void {
  for (const node of parent.nodes) {
    const inside = enter(page, node, checkFlow(page, node, around));
    for (const { value } of (node as Partial<ComponentInfo>).properties ?? [])
      if (!(value instanceof TextExpression)) walkChildren(page, value, { ...inside, parent: null });
    walkChildren(page, node, inside);
  }
}

export function walkPage(page: PageCheck): void {
  const space = new Space(null);
  space.isShared = page.mayBePart;
  const isComposed = page.definition.directives.some(({ name }) => name === 'init');
  const around: Surroundings = {
    names: new Map(),
    self: UNKNOWN,
    space,
    parent: null,
    viewModel: page.mayBePart || isComposed ? UNKNOWN : null,
    branch: null,
    item: UNKNOWN,
    isEachPassing: false,
  };
  checkDirectives(page, around);
  walkChildren(page, page.definition, around);
  page.scripts.submit();
}
