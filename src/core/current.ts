import { AsyncLocalStorage } from 'node:async_hooks';
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import { UiException } from './errors.js';
import type { Execution } from './execution.js';
import type { Page } from './page.js';
import type { NamedValues } from './scope.js';

/** The markup that is running within an execution: an included page has arguments and parameters of its own. */
export interface Creation {
  readonly execution: Execution;
  readonly page: Page;
  readonly arg: NamedValues | null;
  readonly query: string;
}

/** What code runs for: an execution, or markup within one. */
interface Context {
  readonly execution: Execution | null;
  readonly creation: Creation | null;
}

const OUTSIDE: Context = { execution: null, creation: null };
const storage = new AsyncLocalStorage<Context>();
/** The context until the code that entered it returns. Nearly all work is done by then, and need not ask the storage. */
let entered: Context | null = null;

const contextNow = (): Context => entered ?? storage.getStore() ?? OUTSIDE;

function enter<T>(context: Context, work: () => T): T {
  const outer = entered;
  entered = context;
  try {
    return storage.run(context, work);
  } finally {
    entered = outer;
  }
}

/** The page load or event that this code runs for. One that has settled counts as none. */
export function currentExecution(): Execution | null {
  const { execution } = contextNow();
  return execution && !execution._settled ? execution : null;
}

/** The desktop that this code works for, also in a timer or callback that an event left behind. */
export function currentDesktop(what: string): Desktop {
  const desktop = contextNow().execution?.desktop;
  if (desktop) return desktop;
  throw new UiException(`${what} needs a desktop. Call it from an event handler, or inside desktop.run().`);
}

export function within<T>(execution: Execution, work: () => T): T {
  return enter({ execution, creation: creationIn(execution) }, work);
}

/** Runs work that outlives the event, such as a shared timer, so that it does not keep the desktop in memory. */
export function outsideExecution<T>(work: () => T): T {
  return contextNow() === OUTSIDE ? work() : enter(OUTSIDE, work);
}

export function creationIn(execution: Execution | null): Creation | null {
  const { creation } = contextNow();
  return creation?.execution === execution ? creation : null;
}

export function withinCreation<T>(creation: Creation, work: () => T): T {
  return enter({ execution: contextNow().execution, creation }, work);
}

export function checkAccess(component: Component): void {
  const desktop = component._desktop;
  const execution = currentExecution();
  if (desktop && execution && execution.desktop !== desktop) {
    throw new UiException(
      `${component.toString()} belongs to another desktop, and an event may change only its own. ` +
        'Use component.desktop.run(() => …) or an event queue.',
    );
  }
}
