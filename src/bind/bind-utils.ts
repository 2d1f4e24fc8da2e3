import type { Component } from '../core/component.js';
import { describe, UiException } from '../core/errors.js';
import { Event } from '../core/event.js';
import type { Session } from '../core/session.js';
import type { WebApp } from '../core/web-app.js';
import { binderAround, type Binder } from './binder.js';
import type { Arguments } from './call.js';
import { EventQueues, type QueueScope } from './queues/event-queues.js';

/** The queue that binders listen to unless their `binder` attribute names another. */
export const BINDER_QUEUE = '$ZKBIND_DEFQUE$';

export class GlobalCommandEvent extends Event {
  constructor(
    readonly command: string,
    readonly args: Arguments,
  ) {
    super('onGlobalCommand');
  }

  getCommand(): string {
    return this.command;
  }

  getArgs(): Arguments {
    return this.args;
  }
}

export class PropertyChangeEvent extends Event {
  constructor(
    readonly base: object,
    readonly properties: readonly string[],
  ) {
    super('onPropertyChange');
  }
}

type Scope = QueueScope | Session | WebApp | null;
type Given = Arguments | Map<string, unknown> | null;
type Addressed<Rest extends unknown[]> = [queueName: string | null, queueScope: Scope, ...Rest];

function publish(name: string | null, scope: Scope, event: Event): void {
  EventQueues.lookup(name ?? BINDER_QUEUE, scope ?? 'desktop').publish(event);
}

/** Reaches view models from code. Without a queue, or with nulls, it reaches those of the current desktop. */
export const BindUtils = {
  postGlobalCommand(
    ...given: [command: string, args?: Given] | Addressed<[command: string, args?: Given]>
  ): void {
    const [name, scope, command, args] = (given.length < 3 ? [null, null, ...given] : given) as Addressed<
      [string, Given?]
    >;
    if (typeof command !== 'string' || !command)
      throw new UiException(`postGlobalCommand needs a command's name, not ${describe(command)}.`);
    publish(
      name,
      scope,
      new GlobalCommandEvent(command, args instanceof Map ? Object.fromEntries(args) : (args ?? {})),
    );
  },

  /** Has the bindings that read these properties of the object load again, even if they look unchanged. */
  postNotifyChange(
    ...given: [bean: object, ...properties: string[]] | Addressed<[bean: object, ...properties: string[]]>
  ): void {
    const isAddressed = given[0] === null || typeof given[0] === 'string';
    const [name, scope, bean, ...properties] = (isAddressed ? given : [null, null, ...given]) as Addressed<
      [object, ...string[]]
    >;
    publish(name, scope, new PropertyChangeEvent(bean, properties.length > 0 ? properties.flat() : ['*']));
  },

  /** The binder of the nearest view model, from the component outwards. */
  getBinder(component: Component): Binder | null {
    return binderAround(component);
  },
};
