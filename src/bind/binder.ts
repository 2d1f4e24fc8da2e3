import type { Remap } from '../core/clone.js';
import type { Component } from '../core/component.js';
import { currentExecution, within } from '../core/current.js';
import type { Decorations } from '../core/decorators.js';
import { Event } from '../core/event.js';
import { Execution, NO_TASK } from '../core/execution.js';
import type { IdSpace } from '../core/id-space.js';
import type { EventListenerObject } from '../core/listeners.js';
import { drive, isThenable, wait, type Steps } from '../core/steps.js';
import { shownParent } from '../core/walk.js';
import { methodOf } from '../el/members.js';
import { BINDER_QUEUE, GlobalCommandEvent, PropertyChangeEvent } from './bind-utils.js';
import type { Arguments } from './call.js';
import { runCommand, runGlobalCommand } from './commands.js';
import { BindContext } from './context.js';
import { marks, type Marked } from './decorators.js';
import { queueOf, type EventQueue, type QueueScope } from './queues/event-queues.js';
import { ValidationMessages } from './validation-messages.js';
import { componentAt, type Variables } from './variables.js';
import { Watchers } from './watchers.js';

declare module '../core/component.js' {
  interface Component {
    /** @internal */ _binder?: Binder;
  }
}

export function binderAround(self: IdSpace | null): Binder | null {
  for (let current = self && componentAt(self); current; current = shownParent(current)) {
    if (current._binder) return current._binder;
  }
  return null;
}

/** Ties a view model to the component that names it, and to all inside that. */
export class Binder implements Variables, EventListenerObject {
  /** @internal Whether the page has constructed the view model, with no arguments, and not been given it. */
  isConstructed = false;
  /** @internal Whether its `@AfterCompose` has run. */ isComposed = false;
  /** @internal */ messagesName: string | null = null;
  /** @internal */ queueName = BINDER_QUEUE;
  /** @internal */ queueScope: QueueScope = 'desktop';
  private isAttached = false;
  private messages: ValidationMessages | null = null;

  /** @internal */
  constructor(
    readonly view: Component,
    /** The view model's name in expressions. */
    readonly name: string,
    /** Null where lenient mode has skipped its class. */
    readonly viewModel: object | null,
  ) {}

  get validationMessages(): ValidationMessages {
    return (this.messages ??= new ValidationMessages());
  }

  /** @internal Whether its bindings may load. As in ZK, a nested binder waits for the outermost. */
  get isReady(): boolean {
    for (let binder = this as Binder | null; binder; binder = binder.outer)
      if (!binder.isComposed) return false;
    return this.viewModel !== null;
  }

  private get outer(): Binder | null {
    return binderAround(shownParent(this.view));
  }

  private get queue(): EventQueue {
    return queueOf(this.view.desktop!, this.queueName, this.queueScope);
  }

  getView(): Component {
    return this.view;
  }

  getViewModel<T = unknown>(): T {
    return this.viewModel as T;
  }

  getValidationMessages(): ValidationMessages {
    return this.validationMessages;
  }

  /** Runs a command now, through all its phases. Gives false if a validator has stopped it. */
  sendCommand(command: string, args: Arguments | null = null): boolean | Promise<boolean> {
    const result = drive(runCommand(new BindContext(this, this.view, args ?? {}, null, command)));
    if (isThenable(result)) currentExecution()?.join(result);
    return result;
  }

  /** Runs a command after the current event. */
  postCommand(command: string, args: Arguments | null = null): void {
    const serviceEvent = (event: Event): void | Promise<void> =>
      drive(runCommand(new BindContext(this, this.view, args ?? {}, event, command))) as never;
    this.view.desktop!._post(new Event('onPostCommand', this.view), 0, {
      page: this.view.page,
      serviceEvent,
    });
  }

  postGlobalCommand(command: string, args: Arguments | null = null): void {
    this.queue.publish(new GlobalCommandEvent(command, args ?? {}));
  }

  /** Has the bindings that read this property of the object load again, even if it looks unchanged. */
  notifyChange(bean: object, property: string): void {
    this.queue.publish(new PropertyChangeEvent(bean, [property]));
  }

  /** @internal */
  lookUp(name: string): unknown {
    if (name === this.name) return this.viewModel;
    return name === this.messagesName ? this.validationMessages : undefined;
  }

  /** @internal */
  onEvent(event: Event): void | Promise<void> {
    if (!this.viewModel) return;
    if (event instanceof PropertyChangeEvent)
      Watchers.of(this.view.desktop!).notify(event.base, event.properties);
    if (event instanceof GlobalCommandEvent)
      return drive(runGlobalCommand(new BindContext(this, this.view, event.args, event, event.command)));
  }

  /** @internal Makes it known under ZK's names, for scripts and composers. */
  publishNames(): void {
    const { attributes } = this.view;
    attributes.set('binder', this).set('$VM$', this.viewModel).set(this.name, this.viewModel);
    if (this.messagesName) attributes.set(this.messagesName, this.validationMessages);
  }

  /** @internal Calls the view model's methods that have a decorator, those of base classes first. */
  *callMarked(notes: Decorations<Marked>, args: Arguments): Steps {
    const { viewModel } = this;
    if (!viewModel) return;
    for (const method of new Set(notes.of(viewModel).map((mark) => mark.method)))
      yield* wait(methodOf(viewModel, method)!.call(viewModel, args, new BindContext(this, this.view, args)));
  }

  /** @internal Follows its view on to a page and off it. */
  follow(): void {
    const isAttached = this.view.page !== null;
    if (isAttached === this.isAttached) return;
    this.isAttached = isAttached;
    if (isAttached) this.publishNames();
    if (isAttached) return this.queue._subscribe(this.view.desktop!, this);
    this.queue._unsubscribe(this.view.desktop!, this);
    // The view model of a desktop that only leaves memory lives on in the store.
    if (!this.view.desktop!._isPassivated) this.destroy();
  }

  /** @internal A clone of the view gets a view model of its own with the same data, as a composer does. */
  willClone(clone: Component, remap: Remap): Binder {
    if (remap(this.view) !== clone) return this;
    let { viewModel } = this;
    if (viewModel && this.isConstructed) {
      const fresh = new (viewModel.constructor as new () => object)();
      const data = Object.entries(viewModel).filter(([, value]) => typeof value !== 'function');
      viewModel = Object.assign(fresh, Object.fromEntries(data.map(([name, value]) => [name, remap(value)])));
    }
    return Object.assign(new Binder(clone, this.name, viewModel), this, {
      view: clone,
      viewModel,
      isAttached: false,
      messages: null,
    });
  }

  private destroy(): void {
    const desktop = this.view.desktop!;
    // A failure must not leave the tree half detached, so it is only ever a rejection.
    const call = (): Promise<void> =>
      new Promise((resolve) => resolve(drive(this.callMarked(marks.destroy, {}))));
    const execution = currentExecution();
    if (execution?.desktop === desktop) return execution.join(call());
    // Outside an event the methods still know their desktop, as one that unsubscribes must.
    const ended = new Execution(desktop, NO_TASK);
    ended._settle();
    within(ended, call).catch((error: unknown) =>
      desktop.webApp.log.error({ err: error }, '@Destroy failed'),
    );
  }
}
