import type { Component } from '../core/component.js';
import type { Decorations } from '../core/decorators.js';
import { describe, didYouMean, located, UiException } from '../core/errors.js';
import type { Event } from '../core/event.js';
import type { EventListenerObject } from '../core/listeners.js';
import { drive, wait, type Steps } from '../core/steps.js';
import { WrongValueException, WrongValuesException } from '../core/wrong-value.js';
import { toText } from '../el/index.js';
import { memberNames, methodOf } from '../el/members.js';
import { binderAround, type Binder } from './binder.js';
import type { Call, Phase } from './call.js';
import { BindContext } from './context.js';
import { toUi } from './converters.js';
import { marks, type Marked } from './decorators.js';
import type { Undo } from './draft.js';
import { planOf } from './lifecycle.js';
import { show } from './load.js';
import type { Rule } from './plan.js';
import { saveEventsOf } from './properties.js';
import { Save } from './save.js';
import { validate } from './validation.js';
import { BindingScope } from './variables.js';
import { Watchers } from './watchers.js';

type Due = readonly [Component, Rule];

function markedFor(notes: Decorations<Marked>, viewModel: object, command: string): string | undefined {
  return notes
    .of(viewModel)
    .findLast(({ method, names }) => (names.length > 0 ? names : [method]).includes(command))?.method;
}

function methodFor(viewModel: object, command: string): string {
  const method =
    markedFor(marks.command, viewModel, command) ??
    (methodOf(viewModel, command) ? command : marks.defaultCommand.of(viewModel).at(-1)?.method);
  if (method) return method;
  const known = [...memberNames(viewModel), ...marks.command.of(viewModel).flatMap(({ names }) => names)];
  const advice =
    didYouMean(
      command,
      known.filter((name) => name !== command),
    ) || ` Add the method ${command}().`;
  throw new UiException(`There is no command "${command}" on ${describe(viewModel)}.${advice}`);
}

function* execute(context: BindContext, method: string, positional: readonly unknown[] = []): Steps {
  const viewModel = context.binder.viewModel!;
  const watchers = Watchers.of(context.desktop);
  const announced = marks.notifyChange.of(viewModel).findLast((mark) => mark.method === method)?.names;
  watchers.narrow(viewModel, announced ?? null);
  const args = positional.length > 0 ? positional : [context.args];
  yield* wait(methodOf(viewModel, method)!.call(viewModel, ...args, context));
  if (announced) watchers.notify(viewModel, announced);
}

function dueAt(binder: Binder, kind: 'commandLoads' | 'commandSaves', phase: Phase, command: string): Due[] {
  const { waiting } = Watchers.of(binder.view.desktop!);
  if (waiting.size === 0) return [];
  const own = [...waiting].filter((one) => binderAround(one) === binder);
  return own.flatMap((component) => {
    const plan = planOf(component)!;
    const scope = new BindingScope(component, plan.definition);
    return plan[kind]
      .filter(({ call }) => call.isDue(phase, command, scope))
      .map((rule): Due => [component, rule]);
  });
}

/** Reads every field before it complains, so that the user sees all that are wrong at once. */
function collect(due: readonly Due[]): Save[] {
  const wrong: WrongValueException[] = [];
  const attempt = ([component, rule]: Due): Save[] => {
    try {
      return [new Save(component, rule)];
    } catch (error) {
      if (!(error instanceof WrongValueException)) throw error;
      wrong.push(error);
      return [];
    }
  };
  const saves = due.flatMap(attempt);
  if (wrong.length > 0) throw wrong.length === 1 ? wrong[0]! : new WrongValuesException(wrong);
  return saves;
}

/** A value that does not fit its field must not leave the others half saved. Fields go before the form that holds them. */
function write(binder: Binder, saves: readonly Save[]): Undo[] {
  if (saves.length === 0) return [];
  if (saves.length > 1) for (const save of saves) save.checkType();
  const undos = saves
    .toSorted((a, b) => Number(a.isForm) - Number(b.isForm))
    .flatMap((save) => save.write() ?? []);
  Watchers.of(binder.view.desktop!).narrow(binder.viewModel, null);
  return undos;
}

function load(binder: Binder, phase: Phase, command: string): void {
  for (const region of Watchers.of(binder.view.desktop!).waitingRegions)
    region.onCommand(binder, phase, command);
  for (const [component, rule] of dueAt(binder, 'commandLoads', phase, command)) {
    const value = rule.call.evaluate(new BindingScope(component, rule.call.definition));
    show(component, rule, toUi(component, rule, value));
  }
}

/** Takes a command through its phases. Gives false if a validator has stopped it. */
export function* runCommand(context: BindContext, positional: readonly unknown[] = []): Steps<boolean> {
  const { binder, event } = context;
  const command = context.command!;
  const method = methodFor(binder.viewModel!, command);
  const early = dueAt(binder, 'commandSaves', 'before', command);
  const due = [...early, ...dueAt(binder, 'commandSaves', 'after', command)];
  // A form's fields are in it already, unless they were refused or never touched. So they are checked again.
  const fields = due.flatMap(([{ _form }, { attribute }]) =>
    attribute.name === 'form' ? (_form?.fields() ?? []) : [],
  );
  const saves = collect([...due, ...fields]);
  if (saves.length > 0 && !(yield* validate(binder, saves, event, command))) return false;
  const undos = write(binder, saves.slice(0, early.length));
  try {
    load(binder, 'before', command);
    yield* execute(context, method, positional);
  } catch (error) {
    // The command has not stored a form's edits, so they are still unsaved.
    for (const undo of undos.reverse()) undo();
    throw error;
  }
  write(binder, saves.slice(early.length, due.length));
  load(binder, 'after', command);
  return true;
}

export function* runGlobalCommand(context: BindContext): Steps {
  const viewModel = context.binder.viewModel!;
  const method =
    markedFor(marks.globalCommand, viewModel, context.command!) ??
    marks.defaultGlobalCommand.of(viewModel).at(-1)?.method;
  if (method) yield* execute(context, method);
}

function contextFor(binder: Binder, call: Call, scope: BindingScope): BindContext | null {
  const command = toText(call.expression.evaluate(scope));
  return command
    ? new BindContext(binder, scope.self as Component, call.arguments(scope), scope.event, command)
    : null;
}

function* handle(component: Component, event: Event): Steps {
  const binder = binderAround(component);
  const plan = planOf(component);
  if (!binder?.viewModel || !plan) return;
  for (const rule of plan.saves) {
    if (!saveEventsOf(component, rule.attribute.name).includes(event.name)) continue;
    const saves = [new Save(component, rule)];
    if (yield* validate(binder, saves, event, null)) write(binder, saves);
  }
  const attribute = plan.attributes.get(event.name);
  const [local, global] = [attribute?.find('command'), attribute?.find('global-command')];
  const scope = new BindingScope(component, plan.definition, event);
  // The command may remove the row whose variables the global command names.
  const announcement = global && contextFor(binder, global, scope);
  try {
    const context = local && contextFor(binder, local, scope);
    if (
      context &&
      !(yield* runCommand(
        context,
        local.positional.map((one) => one.evaluate(scope)),
      ))
    )
      return;
  } catch (error) {
    throw located(error, local!.location);
  }
  const latest = global && component.page ? contextFor(binder, global, scope) : announcement;
  if (latest) binder.postGlobalCommand(latest.command!, latest.args);
}

/** Saves what an event has changed, and runs its commands. It has no state: the component's annotations say what to do. */
export class BindingListener implements EventListenerObject {
  constructor(private readonly component: Component) {}

  onEvent(event: Event): void | Promise<void> {
    return drive(handle(this.component, event));
  }

  willClone(clone: Component): BindingListener {
    return new BindingListener(clone);
  }
}
