import { capitalize } from '../core/beans.js';
import { didYouMean, UiException } from '../core/errors.js';
import {
  ARRAY_METHODS,
  COLLECTION_METHODS,
  LIST_METHODS,
  MAP_METHODS,
  SET_METHODS,
} from '../el/collection-methods.js';
import { childrenOf, type ElNode, type Expression, type TextExpression } from '../el/index.js';
import type { FunctionNode, MethodNode, NameNode, PropertyNode } from '../el/index.js';
import { NUMBER_METHODS } from '../el/number-methods.js';
import { STRING_METHODS } from '../el/string-methods.js';
import type { PageCheck } from './page-check.js';
import { UNKNOWN, variable, withNames, type Surroundings, type Variable } from './surroundings.js';
import type { Type } from './types.js';

const OF_EVERY_OBJECT = ['equals', 'toString', 'compareTo', 'before', 'after', 'booleanValue'];
const OF_COLLECTIONS = [ARRAY_METHODS, COLLECTION_METHODS, LIST_METHODS, MAP_METHODS, SET_METHODS].flatMap(
  Object.keys,
);

/** The Java methods that expressions add to a value. */
function addedMethods(type: Type): string[] {
  if (type.kind === 'text') return [...OF_EVERY_OBJECT, ...Object.keys(STRING_METHODS)];
  if (type.isOwnClass && type.kind === 'object') return OF_EVERY_OBJECT;
  const ofText = type.kind === null ? Object.keys(STRING_METHODS) : [];
  return [...OF_EVERY_OBJECT, ...OF_COLLECTIONS, ...Object.keys(NUMBER_METHODS), ...ofText];
}

const keyOf = ({ key }: PropertyNode | MethodNode): string | null =>
  key.type === 'literal' && typeof key.value === 'string' && !/^-?\d+$/.test(key.value) ? key.value : null;

/** Follows the types through one expression, by the rules that evaluate it. */
class Inference {
  constructor(
    private readonly page: PageCheck,
    private readonly expression: Expression,
  ) {}

  typeOf(node: ElNode, around: Surroundings): Type | null {
    switch (node.type) {
      case 'literal':
        return node.value === null || typeof node.value === 'bigint'
          ? null
          : this.page.project.compiler.literal(node.value);
      case 'name':
        return this.name(node, around);
      case 'property':
        return this.property(node, around);
      case 'method':
        return this.method(node, around);
      case 'lambda':
        this.typeOf(node.body, withNames(around, ...node.parameters.map((name) => [name, UNKNOWN] as const)));
        return null;
      default:
        if (node.type === 'function' && node.prefix) this.function(node);
        for (const child of childrenOf(node)) this.typeOf(child, around);
        return null;
    }
  }

  private report(node: ElNode, message: string): null {
    this.page.findings.error(this.expression.location.plus(node.at), message);
    return null;
  }

  private name(node: NameNode, around: Surroundings): Type | null {
    const { page } = this;
    const { name } = node;
    if (name === 'self') return around.self.type();
    if (around.names.has(name)) return around.names.get(name)!.type();
    if (page.attributeNames.has(name)) return null;
    if (page.scripts.declared.has(name)) return page.scripts.typeOf(name);
    const [fellow, other] = around.space.nearest(name);
    if (fellow)
      return other || /^(page|desktop|session|arg|param)$/.test(name) ? null : fellow.variable.type();
    page.unknownName(name, this.expression.location.plus(node.at), around);
    return null;
  }

  private property(node: PropertyNode, around: Surroundings): Type | null {
    const base = this.typeOf(node.base, around);
    const index = this.typeOf(node.key, around);
    const name = keyOf(node);
    if (!base || base.isOpen) return null;
    if (name === null) return index?.kind === 'number' ? base.element() : null;
    const getters = [`get${capitalize(name)}`, `is${capitalize(name)}`];
    const member = base.member(name);
    if (member && !member.isMethod) return member.type;
    const getter = getters.map((one) => base.member(one)).find(Boolean);
    if (getter) return getter.type?.signature()?.result ?? null;
    const hasSize = (name === 'size' || name === 'empty') && base.kind !== 'number' && !base.isOwnClass;
    const isWriteOnly = base.member(`set${capitalize(name)}`) !== null;
    if (member || hasSize || isWriteOnly || base.mayHave(name, ...getters)) return null;
    const known = base
      .memberNames()
      .map((one) => one.replace(/^(?:get|is)([A-Z])/, (_, initial: string) => initial.toLowerCase()));
    return this.report(node, `There is no property "${name}" on ${base.name}.${didYouMean(name, known)}`);
  }

  private method(node: MethodNode, around: Surroundings): Type | null {
    const base = this.typeOf(node.base, around);
    const given = node.args.map((argument) => this.typeOf(argument, around));
    const name = keyOf(node);
    if (!base || name === null || base.isOpen) return null;
    const member = base.member(name);
    const added = addedMethods(base);
    if (added.includes(name) && !(member && base.isOwnClass)) return null;
    if (member && member.type?.kind && member.type.kind !== 'function')
      return this.report(node, `"${name}" is a property of ${base.name}: leave out the parentheses.`);
    if (member) return this.call(node, `${base.name}.${name}`, member.type, base.isOwnClass ? given : null);
    const property = /^(?:get|is)([A-Z].*)/
      .exec(name)?.[1]
      ?.replace(/^./, (initial) => initial.toLowerCase());
    if (property && base.member(property)) return base.member(property)!.type;
    if (base.mayHave(name, property ?? name)) return null;
    const advice = didYouMean(name, [...base.memberNames(), ...added]);
    return this.report(node, `There is no method "${name}" on ${base.name}.${advice}`);
  }

  private call(
    node: MethodNode,
    name: string,
    method: Type | null,
    given: (Type | null)[] | null,
  ): Type | null {
    const signature = method?.signature();
    if (!signature || !given) return signature?.result ?? null;
    const { required, parameters } = signature;
    if (given.length < required)
      this.report(
        node,
        `${name}() takes ${required} argument${required > 1 ? 's' : ''}, and gets ${given.length}.`,
      );
    for (const [index, type] of given.entries()) {
      const wanted = parameters[index];
      if (type && wanted && !type.overlaps(wanted))
        this.report(node.args[index]!, `${name}() takes ${wanted.name} here, and gets ${type.name}.`);
    }
    return signature.result;
  }

  private function(node: FunctionNode): void {
    const { definition, project } = this.page;
    const { prefix, name } = node;
    if (definition.directives.some((one) => one.name === 'function-mapper')) return;
    try {
      if (definition.findFunction(prefix, name)) return;
    } catch (error) {
      if (!(error instanceof UiException)) throw error;
      // The library is a module of the application's, which is not run.
      const modules = definition.requiredClasses.flatMap((one) =>
        one.directive === 'taglib' ? (project.loader.classes.moduleOf(one.name, one.page)?.file ?? []) : [],
      );
      const exported = modules.flatMap((file) => [...(project.compiler.exportsOf(file)?.keys() ?? [])]);
      if (exported.length === 0 || exported.includes(name) || exported.includes('default')) return;
      if (definition.libraries.filter((one) => one.prefix === prefix).length > 1) return;
      return void this.report(node, `There is no function ${prefix}:${name}.${didYouMean(name, exported)}`);
    }
    const advice = definition.libraries.some((one) => one.prefix === prefix)
      ? didYouMean(name, project.loader.coreFunctions.keys())
      : ` Declare the prefix with <?taglib uri="…" prefix="${prefix}"?>.`;
    // A function may also come from a taglib that could not be read, which has been reported.
    if (
      definition.libraries.some((one) => one.prefix === prefix) ||
      !definition.source.text.includes(`prefix="${prefix}"`)
    )
      this.report(node, `There is no function ${prefix}:${name}.${advice}`);
  }
}

/** Checks an expression once the types are known, and gives its value's. */
export function checkExpression(
  page: PageCheck,
  expression: Expression,
  around: Surroundings,
  node = expression.ast,
): Variable {
  const value = variable(() => new Inference(page, expression).typeOf(node, around));
  page.project.later(value.type);
  return value;
}

/** The same for text with `${…}`. Only a lone expression has a type worth knowing. */
export function checkText(
  page: PageCheck,
  text: TextExpression | null | undefined,
  around: Surroundings,
): Variable {
  const values = (text?.parts ?? []).map((part) =>
    typeof part === 'string' ? UNKNOWN : checkExpression(page, part, around),
  );
  return values.length === 1 ? values[0]! : UNKNOWN;
}

export function elementOf(list: Variable): Variable {
  return variable(() => list.type()?.element() ?? null);
}
