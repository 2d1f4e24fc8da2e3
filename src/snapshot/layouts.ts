import type { Layout } from './format.js';

/** One step of the way from a kind of object through the names of its fields. */
class Branch {
  index = -1;
  private next?: Map<unknown, Branch>;

  to(step: unknown): Branch {
    let branch = this.next?.get(step);
    if (!branch) (this.next ??= new Map()).set(step, (branch = new Branch()));
    return branch;
  }
}

/** The layouts of one table, each listed once. */
export class Layouts {
  readonly all: Layout[] = [];
  private readonly root = new Branch();

  indexOf(layout: Layout): number {
    let branch = this.root.to(layout.base).to(layout.type);
    for (const field of layout.fields) branch = branch.to(field);
    // No field has a number for its name.
    if (layout.hidden.length > 0) for (const step of [0, ...layout.hidden]) branch = branch.to(step);
    if (branch.index < 0) branch.index = this.all.push(layout) - 1;
    return branch.index;
  }
}
