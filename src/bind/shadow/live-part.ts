import type { Remap } from '../../core/clone.js';
import type { Component } from '../../core/component.js';
import type { IdSpace } from '../../core/id-space.js';
import type { ChildSources } from '../../core/scope.js';
import type { ElContext, ElFunction } from '../../el/index.js';
import type { Call } from '../call.js';
import { Watchers, type Watcher } from '../watchers.js';

/** One stay of a part among the desktop's watchers. Coming back gives it a new one, at the end of their list. */
export class PartWatcher implements Watcher {
  isLive = true;

  constructor(private readonly part: LivePart) {}

  get calls(): readonly Call[] {
    return this.part.calls;
  }

  resolve(name: string): unknown {
    return this.part.scope.resolve(name);
  }

  resolveFunction(prefix: string, name: string): ElFunction | null {
    return this.part.scope.resolveFunction(prefix, name);
  }

  check(): void {
    this.part.check();
  }

  /** A part compares what it shows with the values themselves, so it has nothing to forget. */
  forget(): void {}
}

/** Something that keeps a piece of the tree in step with the data. Unlike a binding, it stays with a detached component. */
export abstract class LivePart {
  protected watcher: PartWatcher | null = null;

  abstract readonly scope: ElContext & { readonly self: IdSpace };
  abstract get calls(): readonly Call[];
  abstract check(): void;

  setLive(isLive: boolean): void {
    if (isLive === (this.watcher !== null)) return;
    if (this.watcher) this.watcher.isLive = false;
    this.watcher = isLive ? new PartWatcher(this) : null;
    if (this.watcher) Watchers.of(this.scope.self.desktop!).add(this.watcher);
  }

  abstract willClone(clone: Component, remap: Remap): LivePart;

  protected copyWith(fields: object): this {
    return Object.assign(
      Object.create(Object.getPrototypeOf(this) as object) as this,
      this,
      { watcher: null },
      fields,
    );
  }
}

/** The live parts of one component or page. */
export class Parts implements ChildSources {
  all: LivePart[] = [];

  static of(owner: IdSpace): Parts {
    return (owner._sources ??= new Parts()) as Parts;
  }

  setLive(isLive: boolean): void {
    for (const part of this.all) part.setLive(isLive);
  }

  willClone(clone: Component, remap: Remap): Parts {
    return Object.assign(new Parts(), { all: this.all.map((part) => remap.part(part, clone)) });
  }
}
