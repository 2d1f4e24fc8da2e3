import type { Call } from '../bind/call.js';
import { isBuiltInConverter } from '../bind/converters.js';
import { KINDS, OF_THE_BINDER, Plan, type Attribute } from '../bind/plan.js';
import { capitalize } from '../core/beans.js';
import { isEventName } from '../core/event.js';
import type { Expression } from '../el/index.js';
import type { ComponentInfo } from '../zuml/model/component-info.js';
import { checkArguments, checkCommand, methodFor } from './commands.js';
import { checkExpression, elementOf } from './expressions.js';
import { instanceOf, nearMiss, type PageCheck } from './page-check.js';
import { checkEventName, checkPropertyName, type Element } from './properties.js';
import { UNKNOWN, withNames, type Surroundings, type Variable } from './surroundings.js';

const NO_PROPERTY = /^(form$|children$|attributes\.|selected(Items?|Objects|Tab|Tabpanel|Index)$)/;

function literalText(expression: Expression | undefined): string | null {
  return expression?.ast.type === 'literal' && typeof expression.ast.value === 'string'
    ? expression.ast.value
    : null;
}

function checkAnnotationNames(page: PageCheck, { annotations, location }: ComponentInfo): void {
  for (const property of annotations!.getAnnotatedProperties()) {
    for (const { name, attributes, location: place } of annotations!.getAnnotations(property)) {
      const advice = KINDS.includes(name) ? '' : nearMiss(name, KINDS);
      if (advice)
        page.findings.warning(place ?? location, `@${name} is no binding, so it does nothing.${advice}`);
      for (const key of ['load', 'save', 'bind'].includes(name) ? attributes.keys() : []) {
        const near = nearMiss(key, ['before', 'after']);
        if (near)
          page.findings.warning(
            place ?? location,
            `@${name} has no "${key}", so it waits for no command.${near}`,
          );
      }
    }
  }
}

function viewModelOf(page: PageCheck, attribute: Attribute, around: Surroundings): Variable {
  const call = attribute.find('init');
  if (!call) {
    page.findings.error(attribute.calls[0]!.location, "viewModel needs its class. Add @init('./Name.ts').");
    return UNKNOWN;
  }
  const name = literalText(call.expression);
  if (name === null) {
    checkExpression(page, call.expression, around);
    return UNKNOWN;
  }
  const viewModel = instanceOf(page.classNamed(name.trim(), call.expression.location));
  const given = argumentsOf(page, call, around);
  page.project.later(() => {
    const type = viewModel.type();
    const [only, other] = type?.decorations().filter((one) => /^(Init|AfterCompose)$/.test(one.name)) ?? [];
    if (type && only && !other) checkArguments(page, call, type, only.member, given);
  });
  return viewModel;
}

function argumentsOf(page: PageCheck, call: Call, around: Surroundings): Map<string, Variable> {
  for (const expression of call.positional) checkExpression(page, expression, around);
  return new Map(
    Array.from(call.named, ([name, list]) => {
      const values = list.map((expression) => checkExpression(page, expression, around));
      return [name, values.length === 1 ? values[0]! : UNKNOWN];
    }),
  );
}

/** The variables that the element's annotations give it and all inside it. */
function declareNames(page: PageCheck, plan: Plan, outer: Surroundings): Surroundings {
  const idOf = (name: string): string | null =>
    literalText(plan.attributes.get(name)?.find('id')?.expression);
  let around = outer;
  const declared = plan.attributes.get('viewModel');
  if (declared) {
    const viewModel = viewModelOf(page, declared, outer);
    const others = [idOf('binder') ?? 'binder', idOf('validationMessages') ?? 'binder'];
    const names = [
      [idOf('viewModel') ?? 'vm', viewModel] as const,
      ...others.map((name) => [name, UNKNOWN] as const),
    ];
    around = withNames({ ...around, viewModel }, ...names);
  }
  for (const { attribute, call } of plan.references)
    around = withNames(around, [attribute.name, checkExpression(page, call.expression, around)]);
  const [form, name] = [plan.attributes.get('form'), idOf('form')];
  const source = form?.find('load');
  if (!form || !name) return around;
  const value = source && !form.find('init') ? checkExpression(page, source.expression, around) : UNKNOWN;
  return withNames(around, [name, value], [`${name}Status`, UNKNOWN]);
}

function checkSave(page: PageCheck, { expression, name }: Call, around: Surroundings): void {
  const { ast, location, text } = expression;
  if (!expression.isAssignable) {
    const advice = name === 'bind' ? 'Write @load(…) to only show it.' : 'Name a property.';
    return page.findings.error(location, `Nothing can be saved to "${text}". ${advice}`);
  }
  if (ast.type !== 'property' || ast.key.type !== 'literal') return;
  const key = String(ast.key.value);
  const base = checkExpression(page, expression, around, ast.base);
  page.project.later(() => {
    const type = base.type();
    if (!type?.isOwnClass || !type.member(key)?.isReadonly || type.member(`set${capitalize(key)}`)) return;
    const message = `The property "${key}" of ${type.name} is read-only. Give it a setter, or write @load(…).`;
    page.findings.error(location.plus(ast.at), message);
  });
}

function checkNamedPart(page: PageCheck, call: Call): void {
  const name = literalText(call.expression);
  if (name === null || (call.name === 'converter' && isBuiltInConverter(name))) return;
  const listed = page.project.loader.options.webApp.getProperty(
    `org.zkoss.bind.app${capitalize(call.name)}s`,
  );
  if (!listed?.split(',').some((entry) => entry.split('=')[0]!.trim() === name))
    page.classNamed(name, call.expression.location);
}

function checkCall(
  page: PageCheck,
  element: Element | null,
  attribute: Attribute,
  call: Call,
  around: Surroundings,
): void {
  const { name, expression } = call;
  const value = checkExpression(page, expression, around);
  const given = argumentsOf(page, call, around);
  const entry = element?.table.property(attribute.name);
  const isSaved = Boolean(entry?.savesOn ?? entry?.writtenBy) || attribute.isSelection;
  if (name === 'save' || (name === 'bind' && isSaved && !attribute.converter)) checkSave(page, call, around);
  if (name === 'save' && entry && !isSaved && !call.isConditional)
    page.findings.warning(call.location, `The user cannot change "${attribute.name}", so this never saves.`);
  if (entry?.readonly && (name === 'load' || name === 'init'))
    page.findings.error(
      call.location,
      `The property "${entry.name}" of <${element!.table.tag}> is read-only.`,
    );
  if (name === 'converter' || name === 'validator') checkNamedPart(page, call);
  const awaited = name === 'load' || name === 'save' ? ['before', 'after'] : [];
  page.project.later(() => {
    const viewModel = around.viewModel?.type();
    if (viewModel && name === 'command') checkCommand(page, call, viewModel, given);
    for (const command of viewModel ? awaited.flatMap((key) => call.named.get(key) ?? []) : [])
      methodFor(page, command, viewModel!);
    const kind = value.type()?.kind;
    const wantsItems = attribute.name === 'model' && (name === 'load' || name === 'bind' || name === 'init');
    if (wantsItems && !attribute.converter && (kind === 'number' || kind === 'flag' || kind === 'function'))
      page.findings.error(
        expression.location,
        `A model is a list or a model object, and "${expression.text}" is ${value.type()!.name}.`,
      );
  });
}

/** The value that an attribute is bound to. */
export function boundValue(
  page: PageCheck,
  plan: Plan | null,
  name: string,
  around: Surroundings,
): Variable | null {
  const attribute = plan?.attributes.get(name);
  const call = attribute?.calls.find((one) => ['load', 'bind', 'init', 'ref'].includes(one.name));
  if (!call) return null;
  return attribute!.converter ? UNKNOWN : checkExpression(page, call.expression, around);
}

export function planOf(page: PageCheck, info: ComponentInfo): Plan | null {
  const { annotations } = info;
  return annotations && page.findings.attempt(info.location, () => Plan.of(annotations, info.pageDefinition));
}

/** Checks an element's annotations, and gives what the elements inside it find around them. */
export function checkBindings(
  page: PageCheck,
  info: ComponentInfo,
  element: Element | null,
  outer: Surroundings,
): Surroundings {
  if (!info.annotations) return outer;
  checkAnnotationNames(page, info);
  const plan = planOf(page, info);
  if (!plan)
    return {
      ...outer,
      viewModel: info.annotations.getAnnotation('viewModel', 'init') ? UNKNOWN : outer.viewModel,
    };
  const around = declareNames(page, plan, outer);
  for (const attribute of plan.attributes.values()) {
    const { name, calls } = attribute;
    const { location } = calls[0]!;
    if (OF_THE_BINDER.includes(name) || attribute.find('ref')) continue;
    if (!around.viewModel)
      page.findings.error(
        location,
        `There is no view model around this binding. Add viewModel="@id('vm') @init('./Name.ts')" further out.`,
      );
    if (element && isEventName(name)) checkEventName(page, element, name, location);
    else if (element && !NO_PROPERTY.test(name)) checkPropertyName(page, element, name, location, true);
    const ofItems = withNames(around, ['each', UNKNOWN], ['forEachStatus', UNKNOWN]);
    for (const call of calls)
      if (call.name !== 'id')
        checkCall(page, element, attribute, call, call.name === 'template' ? ofItems : around);
  }
  const items = boundValue(page, plan, 'model', around) ?? boundValue(page, plan, 'children', around);
  return items ? { ...around, item: elementOf(items) } : around;
}
