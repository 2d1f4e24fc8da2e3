import type { Key } from '../protocol/messages.js';
import type { Component } from './component.js';

const RUN = 16;
const NO_COMPONENTS: readonly null[] = Array.from({ length: RUN }, () => null);

/** Components by their keys. Keys are given out in order, so runs of them take a third of the memory of a `Map`. */
export class KeyIndex {
  size = 0;
  private readonly runs = new Map<number, (Component | null)[]>();

  /** The key may be anything that a browser has sent. */
  get(key: Key): Component | undefined {
    if (!Number.isInteger(key)) return undefined;
    return this.runs.get(Math.floor(key / RUN))?.[key % RUN] ?? undefined;
  }

  set(key: Key, component: Component): void {
    let run = this.runs.get(Math.floor(key / RUN));
    if (!run) this.runs.set(Math.floor(key / RUN), (run = NO_COMPONENTS.slice()));
    if (!run[key % RUN]) this.size++;
    run[key % RUN] = component;
  }

  delete(key: Key): void {
    const run = this.runs.get(Math.floor(key / RUN));
    if (!run?.[key % RUN]) return;
    this.size--;
    run[key % RUN] = null;
    if (!run.some(Boolean)) this.runs.delete(Math.floor(key / RUN));
  }
}
