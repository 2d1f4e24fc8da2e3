import type { Component } from './component.js';
import { currentDesktop, currentExecution } from './current.js';
import type { Desktop } from './desktop.js';
import { UiException } from './errors.js';
import type { Event } from './event.js';
import type { CreateArguments, Execution } from './execution.js';
import { callListener, type EventListener } from './listeners.js';
import type { Session } from './session.js';

export function requireExecution(what: string): Execution {
  const execution = currentExecution();
  if (!execution)
    throw new UiException(`${what} works only in an event or a page load. Call it inside desktop.run().`);
  return execution;
}

type FromUri = [uri: string, parent?: Component | null, ...rest: CreateArguments];
type FromText = [
  content: string,
  extension?: string | null,
  parent?: Component | null,
  ...rest: CreateArguments,
];

/** The current execution, and shortcuts to its methods. */
export const Executions = {
  /** Null outside an event or a page load. */
  getCurrent: currentExecution,

  createComponents<T extends Component = Component>(...[uri, parent, ...rest]: FromUri): T {
    return requireExecution('createComponents').createComponents(uri, parent, ...rest);
  },

  createComponentsAsync<T extends Component = Component>(...[uri, parent, ...rest]: FromUri): Promise<T> {
    return requireExecution('createComponentsAsync').createComponentsAsync(uri, parent, ...rest);
  },

  createComponentsDirectly<T extends Component = Component>(
    ...[content, extension, parent, ...rest]: FromText
  ): T {
    return requireExecution('createComponentsDirectly').createComponentsDirectly(
      content,
      extension,
      parent,
      ...rest,
    );
  },

  createComponentsDirectlyAsync<T extends Component = Component>(
    ...[content, extension, parent, ...rest]: FromText
  ): Promise<T> {
    return requireExecution('createComponentsDirectlyAsync').createComponentsDirectlyAsync(
      content,
      extension,
      parent,
      ...rest,
    );
  },

  sendRedirect(uri: string | null, target: string | null = null): void {
    currentDesktop('sendRedirect')._redirect(uri ?? '', target, currentExecution()?._request ?? null);
  },

  /** Runs a listener on a desktop, in turn with its events. */
  schedule<E extends Event>(desktop: Desktop, listener: EventListener<E>, event: E): void {
    desktop._schedule(() => callListener(listener as EventListener, event));
  },
};

export const Sessions = {
  getCurrent: (): Session | null => currentExecution()?.session ?? null,
};
