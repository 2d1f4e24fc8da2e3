import type { Component } from '../core/component.js';
import { Event } from '../core/event.js';
import { Events } from '../core/events.js';
import type { Call } from './call.js';
import type { Watcher } from './watchers.js';

/** Posts `onDirtyChange` to a form's component when the form gets unsaved changes, and when it loses them. */
export class DirtyWatcher implements Watcher {
  readonly calls: readonly Call[] = [];
  private wasDirty = false;
  /** A component that is bound again gets new loads, and a new watcher. */
  private readonly load: Component['_load'];

  constructor(private readonly component: Component) {
    this.load = component._load;
  }

  get isLive(): boolean {
    return this.component._load === this.load;
  }

  check(): void {
    const { component } = this;
    if (!Events.isListened(component, 'onDirtyChange', false)) return;
    if (!component._form || component._form.dirty === this.wasDirty) return;
    this.wasDirty = !this.wasDirty;
    Events.postEvent(new Event('onDirtyChange', component, this.wasDirty));
  }

  forget(): void {}

  resolve(): undefined {
    return undefined;
  }

  resolveFunction(): null {
    return null;
  }
}
