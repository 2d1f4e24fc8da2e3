import type { TreeModel } from '../../models/tree-model.js';

/** The children of a node, as a list. */
export class ChildNodes {
  constructor(
    private readonly model: TreeModel,
    private readonly node: unknown,
  ) {}

  get length(): number {
    return this.model.getChildCount(this.node);
  }

  get(index: number): unknown {
    return this.model.getChild(this.node, index);
  }
}
