import { addGetters, type Getters } from '../core/beans.js';
import type { Component } from '../core/component.js';
import { currentExecution } from '../core/current.js';
import type { Desktop } from '../core/desktop.js';
import type { Event } from '../core/event.js';
import type { Execution } from '../core/execution.js';
import type { Binder } from './binder.js';
import type { Arguments } from './call.js';

export interface BindContext extends Getters<BindContext, 'binder' | 'component'> {}

/** What a command, an `@Init` method or a converter is told of the occasion. */
export class BindContext {
  constructor(
    readonly binder: Binder,
    /** The component whose annotation is at work. */
    readonly component: Component,
    /** The annotation's named arguments. */
    readonly args: Arguments = {},
    readonly event: Event | null = null,
    /** The name of the command that is running. */
    readonly command: string | null = null,
  ) {}

  get desktop(): Desktop {
    return this.component.desktop!;
  }

  /** The page load or event, with its `arg`, parameters and headers. */
  get execution(): Execution | null {
    return currentExecution();
  }

  getTriggerEvent(): Event | null {
    return this.event;
  }

  getCommandName(): string | null {
    return this.command;
  }

  getCommandArg(name: string): unknown {
    return Object.hasOwn(this.args, name) ? this.args[name] : null;
  }

  getConverterArg(name: string): unknown {
    return this.getCommandArg(name);
  }

  getValidatorArg(name: string): unknown {
    return this.getCommandArg(name);
  }
}
addGetters(BindContext, ['binder', 'component']);
