import type { Component } from '../core/component.js';
import type { Call } from './call.js';
import type { Watcher } from './watchers.js';

/** Posts `onDirtyChange` to a form's component when the form gets unsaved changes, and when it loses them. */
export class DirtyWatcher implements Watcher {
  readonly calls: readonly Call[] = [];
  /** A component that is bound again gets new loads, and a new watcher. */
  private readonly load: Component['_load'];

  constructor(private readonly component: Component) {
    this.load = component._load;
  }

  get isLive(): boolean {
    return this.component._load === this.load;
  }

  check(): void {
    this.component._form?.announce();
  }

  forget(): void {}

  resolve(): undefined {
    return undefined;
  }

  resolveFunction(): null {
    return null;
  }
}
