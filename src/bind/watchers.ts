import type { Component } from '../core/component.js';
import { currentExecution } from '../core/current.js';
import type { DesktopListener } from '../core/desktop-listener.js';
import type { Desktop } from '../core/desktop.js';
import { messageOf } from '../core/errors.js';
import type { Execution } from '../core/execution.js';
import type { ElContext } from '../el/index.js';
import type { Call, Read } from './call.js';
import { follow } from './lifecycle.js';
import { reloadSelection } from './load.js';
import type { ShadowRegion } from './shadow/shadow-region.js';

/** Something that shows a value of the application's, and looks at it again before every update. */
export interface Watcher extends ElContext {
  /** False once it is released, which is for good. */
  readonly isLive: boolean;
  /** The annotations whose values it shows. */
  readonly calls: readonly Call[];
  check(): void;
  /** Has the next check load, whether or not the value has changed. */
  forget(): void;
}

declare module '../core/desktop.js' {
  interface Desktop {
    /** @internal */ _watchers?: Watchers;
  }
}

declare module '../core/execution.js' {
  interface Execution {
    /** @internal For each view model that it has touched, the properties that it may have changed; null for any. */
    _announced?: Map<unknown, Set<string> | null>;
  }
}

function isOn({ base }: Read, bean: unknown, watcher: Watcher): boolean {
  try {
    return base.evaluate(watcher) === bean;
  } catch {
    // The check of the whole expression reports this, if it gets that far.
    return false;
  }
}

/** Whether all that it reads of the narrowed view models was left unannounced. */
function isHeldBack(watcher: Watcher, narrowed: readonly [unknown, Set<string>][]): boolean {
  let isHeld = false;
  for (const { reads } of watcher.calls) {
    for (const read of reads) {
      const names = narrowed.find(
        ([bean]) => read.base.ast.type === 'name' && isOn(read, bean, watcher),
      )?.[1];
      if (names && (read.key === null || names.has(read.key))) return false;
      isHeld ||= names !== undefined;
    }
  }
  return isHeld;
}

/** A desktop's live bindings. A desktop gets this with its first one. */
export class Watchers implements DesktopListener {
  /** The components with bindings that wait for a command. */
  readonly waiting = new Set<Component>();
  readonly waitingRegions = new Set<ShadowRegion>();
  private early: Watcher[] = [];
  /** Selections, which need their items loaded. */
  private late: Watcher[] = [];
  /** The message of each that is failing, so that it is reported once and not with every event. */
  private failures: Map<Watcher, string> | null = null;
  private mustRepeat = false;

  static of(desktop: Desktop): Watchers {
    if (!desktop._watchers) desktop.addListener((desktop._watchers = new Watchers()));
    return desktop._watchers;
  }

  get size(): number {
    return this.early.length + this.late.length;
  }

  add(watcher: Watcher, isLate = false): void {
    (isLate ? this.late : this.early).push(watcher);
  }

  /** For a load that has changed what bindings before it may show. */
  repeat(): void {
    this.mustRepeat = true;
  }

  /** Has a bound selection found again. Items stand in their widget, or in a part of it such as `<tabs>`. */
  itemsChanged(parent: Component): void {
    reloadSelection(parent);
    if (parent.parent) reloadSelection(parent.parent);
  }

  /** Limits this event's checks of the view model to these properties. With null, lifts the limit. */
  narrow(viewModel: unknown, names: readonly string[] | null): void {
    const execution = currentExecution();
    if (!execution) return;
    const all = (execution._announced ??= new Map<unknown, Set<string> | null>());
    const earlier = all.get(viewModel);
    const isOpen = !names || earlier === null || names.includes('*') || names.includes('.');
    all.set(viewModel, isOpen ? null : new Set([...(earlier ?? []), ...names]));
  }

  /** Has all that reads these properties of the object loaded again. `*` and `.` stand for all of them. */
  notify(bean: unknown, names: readonly string[]): void {
    const isAll = names.includes('*') || names.includes('.');
    if (currentExecution()?._announced?.has(bean)) this.narrow(bean, names);
    for (const watcher of [...this.early, ...this.late]) {
      const concerns = ({ reads, expression }: Call): boolean =>
        reads.some((read) => (isAll || names.includes(read.key!)) && isOn(read, bean, watcher)) ||
        (names.includes('.') && isOn({ base: expression, key: null }, bean, watcher));
      if (watcher.isLive && watcher.calls.some(concerns)) watcher.forget();
    }
  }

  beforeUpdate(): void {
    const execution = currentExecution()!;
    const narrowed: [unknown, Set<string>][] = [];
    execution._announced?.forEach((names, viewModel) => names && narrowed.push([viewModel, names]));
    this.mustRepeat = false;
    this.checkAll('early', execution, narrowed);
    if (this.mustRepeat) this.checkAll('early', execution, narrowed);
    this.checkAll('late', execution, narrowed);
  }

  afterComponentAttached(component: Component): void {
    // One with a parent is announced as moved too.
    if (!component._parent) follow(component);
  }

  afterComponentDetached(component: Component): void {
    follow(component);
  }

  afterComponentMoved(_parent: Component | null, child: Component): void {
    if (child._page) follow(child);
  }

  private checkAll(which: 'early' | 'late', execution: Execution, narrowed: [unknown, Set<string>][]): void {
    const list = this[which];
    let hasReleased = false;
    // A check may add to the list.
    for (let index = 0; index < list.length; index++) {
      const watcher = list[index]!;
      try {
        if (!watcher.isLive) hasReleased = true;
        else if (narrowed.length === 0 || !isHeldBack(watcher, narrowed)) {
          watcher.check();
          if (this.failures) this.failures.delete(watcher);
        }
      } catch (error) {
        if (this.failures?.get(watcher) !== messageOf(error)) execution._fail(error);
        (this.failures ??= new Map<Watcher, string>()).set(watcher, messageOf(error));
      }
    }
    if (hasReleased) this[which] = list.filter((watcher) => watcher.isLive);
    for (const watcher of this.failures?.keys() ?? []) if (!watcher.isLive) this.failures!.delete(watcher);
    if (this.failures?.size === 0) this.failures = null;
  }
}
