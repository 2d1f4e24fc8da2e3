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

const storage = new AsyncLocalStorage<Execution | undefined>();
const creations = new AsyncLocalStorage<Creation | undefined>();

/** The page load or event that this code runs for. One that has settled counts as none. */
export function currentExecution(): Execution | null {
  const execution = storage.getStore();
  return execution && !execution._settled ? execution : null;
}

/** The desktop that this code works for, also in a timer or callback that an event left behind. */
export function currentDesktop(what: string): Desktop {
  const desktop = storage.getStore()?.desktop;
  if (desktop) return desktop;
  throw new UiException(`${what} needs a desktop. Call it from an event handler, or inside desktop.run().`);
}

export function within<T>(execution: Execution, work: () => T): T {
  return storage.run(execution, work);
}

/** Runs work that outlives the event, such as a shared timer, so that it does not keep the desktop in memory. */
export function outsideExecution<T>(work: () => T): T {
  return creations.run(undefined, () => storage.run(undefined, work));
}

export function creationIn(execution: Execution | null): Creation | null {
  const creation = creations.getStore();
  return creation?.execution === execution ? creation : null;
}

export function withinCreation<T>(creation: Creation, work: () => T): T {
  return creations.run(creation, work);
}

export function checkAccess(component: Component): void {
  if (!component._desktop) return;
  const execution = currentExecution();
  if (execution && execution.desktop !== component._desktop) {
    throw new UiException(
      `${component.toString()} belongs to another desktop, and an event may change only its own. ` +
        'Use component.desktop.run(() => …) or an event queue.',
    );
  }
}
