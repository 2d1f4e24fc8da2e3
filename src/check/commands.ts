import type { Call } from '../bind/call.js';
import { didYouMean } from '../core/errors.js';
import type { Expression } from '../el/index.js';
import type { PageCheck } from './page-check.js';
import type { Variable } from './surroundings.js';
import type { Type } from './types.js';

/** The method that a literal command runs. A missing one is reported. */
export function methodFor(page: PageCheck, { ast, location }: Expression, viewModel: Type): string | null {
  if (ast.type !== 'literal' || typeof ast.value !== 'string' || !ast.value) return null;
  const command = ast.value;
  const decorations = viewModel.decorations();
  const marked = decorations.filter(({ name }) => name === 'Command');
  const named = marked.findLast(({ texts }) => texts?.includes(command));
  if (named) return named.member;
  const isCallable = (name: string): boolean => {
    const member = viewModel.member(name);
    return member !== null && (member.type?.kind ?? 'function') === 'function';
  };
  if (isCallable(command)) return command;
  const takesAny =
    decorations.some(({ name }) => name === 'DefaultCommand') || marked.some(({ texts }) => !texts);
  if (takesAny || viewModel.isOpen) return null;
  const known = [
    ...viewModel.memberNames().filter(isCallable),
    ...marked.flatMap(({ texts }) => texts ?? []),
  ];
  const advice = didYouMean(command, known) || ` Add the method ${command}().`;
  page.findings.error(location, `There is no command "${command}" on ${viewModel.name}.${advice}`);
  return null;
}

/** Compares an annotation's named arguments with the object that the method takes. */
export function checkArguments(
  page: PageCheck,
  call: Call,
  viewModel: Type,
  method: string,
  given: ReadonlyMap<string, Variable>,
): void {
  const { findings } = page;
  const signature = viewModel.member(method)?.type?.signature();
  const wanted = signature?.parameters[0];
  if (!wanted || wanted.kind !== 'object' || wanted.isOpen || call.positional.length > 0) return;
  const where = `${viewModel.name}.${method}()`;
  const absent = new Set(wanted.memberNames().filter((name) => !given.has(name)));
  let isExplained = false;
  for (const [name, value] of given) {
    const location = call.named.get(name)?.[0]?.location ?? call.location;
    const [member, type] = [wanted.member(name), value.type()];
    if (member?.type && type && !type.overlaps(member.type))
      findings.error(
        location,
        `The argument "${name}" of ${where} takes ${member.type.name}, and gets ${type.name}.`,
      );
    if (member) continue;
    const advice = didYouMean(name, absent);
    isExplained ||= advice !== '';
    if (advice) findings.error(location, `${where} has no argument "${name}".${advice}`);
    // A second parameter is the context, which has all the arguments.
    else if (signature.parameters.length === 1)
      findings.warning(location, `${where} has no argument "${name}".`);
  }
  const needed = [...absent].filter((name) => !wanted.member(name)!.isOptional);
  if (needed.length > 0 && !isExplained)
    findings.error(
      call.location,
      `${where} needs the argument "${needed[0]}". Add ${needed[0]}=… to @${call.name}.`,
    );
}

export function checkCommand(
  page: PageCheck,
  call: Call,
  viewModel: Type,
  given: ReadonlyMap<string, Variable>,
): void {
  const method = methodFor(page, call.expression, viewModel);
  if (method) checkArguments(page, call, viewModel, method, given);
}
