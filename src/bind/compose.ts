import type { Component } from '../core/component.js';
import { describe, located, MissingPartException, UiException } from '../core/errors.js';
import type { Page } from '../core/page.js';
import { noteController } from '../core/saving.js';
import { drive, isThenable, wait, type Steps } from '../core/steps.js';
import { shownSubtree } from '../core/walk.js';
import { toText } from '../el/index.js';
import { BaseComposer } from '../mvc/base-composer.js';
import { wireVariables } from '../mvc/wiring.js';
import type { ComponentInfo } from '../zuml/model/component-info.js';
import { Binder, binderAround } from './binder.js';
import type { Arguments, Call } from './call.js';
import { noteFieldTypes } from './coerce.js';
import { marks } from './decorators.js';
import { Form } from './form.js';
import { bind, loadFresh, planOf, release } from './lifecycle.js';
import { Plan } from './plan.js';
import type { QueueScope } from './queues/event-queues.js';
import { addVariables, BindingScope, capture, Reference } from './variables.js';
import { Watchers } from './watchers.js';

// What happens to an annotated component while markup makes it.

/** The arguments of `@init`, and its work where the markup could not wait for that. */
const starting = new WeakMap<Component, { args: Arguments; work?: unknown }>();

function nameIn(plan: Plan, attribute: string, scope: BindingScope): string | null {
  const call = plan.attributes.get(attribute)?.find('id');
  const name = call ? toText(call.expression.evaluate(scope)) : null;
  if (name === '')
    throw new UiException("@id needs a name in quotes, as in @id('vm').", { location: call!.location });
  return name;
}

/** The view model's class or the view model itself. Null where lenient mode has skipped it. */
function* sourceOf(call: Call, scope: BindingScope, canWait: boolean): Steps<object | null> {
  const definition = call.definition!;
  try {
    const value = call.expression.evaluate(scope);
    const source =
      typeof value === 'string'
        ? yield* definition.loader.classes.load(value.trim(), definition, scope.self, canWait)
        : value;
    if (source instanceof Object) return source;
    throw new MissingPartException(
      `A view model is a class or an object, and ${call.expression.text} is ${describe(source)}. Write @init('./Name.ts').`,
    );
  } catch (error) {
    if (!(error instanceof MissingPartException)) throw located(error, call.location);
    definition.loader.skip(error.locate(call.location));
    return null;
  }
}

function install(binder: Binder, plan: Plan | null): void {
  const { view } = binder;
  if (plan) {
    const scope = new BindingScope(view, plan.definition);
    const { queueName, queueScope } = plan.attributes.get('binder')?.find('init')?.arguments(scope) ?? {};
    if (queueName) binder.queueName = toText(queueName);
    if (queueScope) binder.queueScope = toText(queueScope) as QueueScope;
    binder.messagesName = nameIn(plan, 'validationMessages', scope);
  }
  view._binder = binder;
  addVariables(view, binder);
  binder.publishNames();
  Watchers.of(view.desktop!);
  binder.follow();
}

function* startViewModel(component: Component, plan: Plan, canWait: boolean): Steps {
  const attribute = plan.attributes.get('viewModel')!;
  const call = attribute.find('init');
  if (!call)
    throw new UiException("viewModel needs its class. Add @init('./Name.ts').", {
      location: attribute.calls[0]!.location,
    });
  const scope = new BindingScope(component, plan.definition);
  const source = yield* sourceOf(call, scope, canWait);
  const args = source ? call.arguments(scope) : {};
  const isClass = typeof source === 'function';
  const viewModel = isClass ? (call.definition!.loader.classes.instantiate(source) as object) : source;
  if (isClass) {
    noteController(source);
    noteFieldTypes(viewModel!);
  }
  const binder = new Binder(component, nameIn(plan, 'viewModel', scope) ?? 'vm', viewModel);
  binder.isConstructed = isClass;
  if (viewModel) wireVariables(component, viewModel);
  install(binder, plan);
  starting.set(component, { args, work: drive(binder.callMarked(marks.init, args)) });
}

function bindIfInView(component: Component, plan: Plan): void {
  if (component._load === undefined && binderAround(component)?.viewModel) bind(component, plan);
}

function* start(component: Component, plan: Plan, canWait: boolean): Steps {
  for (const { attribute, call } of plan.references)
    addVariables(component, new Reference(component, attribute.name, call));
  if (plan.attributes.has('viewModel')) yield* startViewModel(component, plan, canWait);
  if (plan.attributes.has('form')) {
    component._form = new Form(
      component,
      nameIn(plan, 'form', new BindingScope(component, plan.definition))!,
    );
    addVariables(component, component._form);
  }
  bindIfInView(component, plan);
  // The children may read the form as they are made.
  if (component._load?.rule.attribute.name === 'form') component._load.check();
  yield* wait(starting.get(component)?.work);
}

function* finish(binder: Binder): Steps {
  const { view } = binder;
  const { args = {}, work } = starting.get(view) ?? {};
  starting.delete(view);
  if (isThenable(work)) yield work;
  yield* binder.callMarked(marks.afterCompose, args);
  binder.isComposed = true;
  if (binder.isReady) loadFirstValues([...shownSubtree(view)], view.page);
}

function loadFirstValues(components: readonly Component[], page: Page | null): void {
  // As in ZK, a binding sees the variables that are there when it is first loaded, such as the `arg` of its view model's page.
  for (const one of components) {
    const captured = one._load === undefined ? null : capture(one, planOf(one)!.names);
    if (captured) one._captured = new Map([...captured, ...(one._captured ?? [])]);
  }
  loadFresh(components);
  // Off the page it shows its first values, and is bound for good when it is attached.
  if (!page) components.forEach(release);
}

export function beforeChildren(component: Component, info: ComponentInfo, canWait: boolean): unknown {
  const plan = Plan.of(component._annotations!, info.pageDefinition);
  if (plan.declaresNames) return drive(start(component, plan, canWait));
  return plan.attributes.size > 0 ? bindIfInView(component, plan) : undefined;
}

export function afterChildren(component: Component): void | Promise<void> {
  if (component._binder) return drive(finish(component._binder));
  if (component._load !== undefined && binderAround(component)?.isReady)
    loadFirstValues([component], component._page);
}

/** `viewModel` needs no composer, but pages may apply this one. Without `viewModel`, the composer is the view model. */
export class BindComposer<T extends Component = Component> extends BaseComposer<T> {
  get binder(): Binder {
    return this.self._binder!;
  }

  getBinder(): Binder {
    return this.binder;
  }

  getViewModel<ViewModel = unknown>(): ViewModel {
    return this.binder.getViewModel();
  }

  override doBeforeComposeChildren(component: T): void | Promise<void> {
    void super.doBeforeComposeChildren(component);
    if (component._binder) return;
    const plan = planOf(component);
    install(new Binder(component, 'vm', this), plan);
    if (plan && component._load === undefined) bind(component, plan);
    return drive(this.binder.callMarked(marks.init, {}));
  }

  override doAfterCompose(component: T): void | Promise<void> {
    if (!component._annotations && component._binder?.viewModel === this) return drive(finish(this.binder));
  }
}
