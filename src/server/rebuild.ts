import type { Component } from '../core/component.js';
import type { Desktop } from '../core/desktop.js';
import { transientFields } from '../core/saving.js';
import { readData, writeData } from '../snapshot/data.js';
import { SnapshotException } from '../snapshot/format.js';
import { isService } from '../snapshot/services.js';

// A page whose snapshot cannot be used is built anew, and its view models get their data back.

type Fields = Record<string, unknown>;

/** How often view models may bring forth further ones, by a binding that includes a page. */
const MOST_ROUNDS = 10;

/** Those that the page has constructed, each under a name that the same one has on a new page. */
function viewModelsOf(desktop: Desktop): Map<string, Fields> {
  const found = new Map<string, Fields>();
  const counts = new Map<string, number>();
  const components: Component[] = desktop._watchers ? desktop.components : [];
  for (const { _binder: binder } of components) {
    if (!binder?.isConstructed || !binder.viewModel) continue;
    const name = `${binder.name} ${binder.viewModel.constructor.name}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    found.set(`${name} ${counts.get(name)}`, binder.viewModel as Fields);
  }
  return found;
}

/** Null where the page has no view model. A field that is no plain data is left out, and construction brings it back. */
export function writeViewModels(desktop: Desktop): Buffer | null {
  const write = (value: unknown): Buffer | null => {
    try {
      return writeData(value, desktop.webApp, desktop.session);
    } catch (error) {
      if (error instanceof SnapshotException) return null;
      throw error;
    }
  };
  const dataOf = (keeps: (value: unknown) => unknown): Map<string, Fields> => {
    const entries = [...viewModelsOf(desktop)].map(([name, viewModel]) => {
      const transient = transientFields.of(viewModel);
      const fields = Object.entries(viewModel).filter(
        ([field, value]) =>
          !transient.includes(field) &&
          typeof value !== 'function' &&
          !isService(desktop.webApp, viewModel.constructor as new () => object, field, value) &&
          keeps(value),
      );
      return [name, Object.fromEntries(fields)] as const;
    });
    return new Map(entries);
  };
  const whole = dataOf(() => true);
  return whole.size === 0 ? null : (write(whole) ?? write(dataOf(write)));
}

/** Lays saved data over the view models of a page that has just been built. */
export async function restoreViewModels(desktop: Desktop, bytes: Buffer): Promise<void> {
  const saved = (await readData(bytes, desktop.webApp, desktop.session)) as Map<string, Fields>;
  const layOver = (): boolean => {
    const matches = [...viewModelsOf(desktop)].filter(([name]) => saved.has(name));
    for (const [name, viewModel] of matches) {
      Object.assign(viewModel, saved.get(name));
      saved.delete(name);
    }
    return matches.length > 0;
  };
  for (let round = 0; round < MOST_ROUNDS && saved.size > 0; round++)
    if (!(await desktop.run(layOver))) return;
}
