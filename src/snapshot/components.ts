import { copyTree } from '../core/clone.js';
import type { Component } from '../core/component.js';
import { currentExecution } from '../core/current.js';
import type { Desktop } from '../core/desktop.js';
import { subtree } from '../core/walk.js';
import { decode } from './format.js';
import { aroundComponent } from './surroundings.js';
import { readTable, writeTable } from './table.js';

/** Writing a component as bytes, and reading it back. */
export const Snapshots = {
  /** Saves a component with its descendants. Throws a `SnapshotException` that names what cannot be saved. */
  write(component: Component): Buffer {
    const desktop = component.desktop;
    // A clone has left behind all that ties the original to its place. What it shares, such as a script's
    // scope, still points to the originals, so those are written as their copies.
    const copyOf = copyTree(component);
    try {
      return writeTable('component', component, desktop?.webApp ?? null, aroundComponent(desktop), copyOf);
    } finally {
      for (const part of subtree(copyOf(component))) part._fulfill?.stopListening();
    }
  },

  /** Gives what a clone of the saved component would be, for this desktop: by default, the current one. */
  read<T extends Component = Component>(
    bytes: Uint8Array,
    desktop: Desktop | null = currentExecution()?.desktop ?? null,
  ): T {
    const component = readTable(
      decode(bytes, 'component'),
      desktop?.webApp ?? null,
      aroundComponent(desktop),
    ) as T;
    for (const part of subtree(component)) part._desktop = desktop;
    for (const part of subtree(component)) part._fulfill?.listen();
    return component;
  },
};
