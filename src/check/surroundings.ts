import type { ComponentTable } from '../core/table.js';
import type { ComponentInfo } from '../zuml/model/component-info.js';
import type { NodeInfo } from '../zuml/model/node-info.js';
import type { Type } from './types.js';

/** The type of a value, once the compiler can be asked. */
export type LazyType = () => Type | null;

export interface Variable {
  readonly type: LazyType;
  /** The type as a script would write it. */
  readonly code: string;
}

export const UNKNOWN: Variable = { type: () => null, code: 'any' };

export function variable(find: LazyType, code = 'any'): Variable {
  let known: Type | null | undefined;
  const type = (): Type | null => {
    if (known !== undefined) return known;
    // A @ref that names itself ends here.
    known = null;
    return (known = find());
  };
  return { type, code };
}

export interface Fellow {
  readonly info: ComponentInfo;
  readonly variable: Variable;
  readonly branch: NodeInfo | null;
  /** The ID space that it owns. */
  readonly space: Space | null;
}

/** The ids of one ID space, as far as the markup shows them. */
export class Space {
  readonly fellows = new Map<string, Fellow[]>();
  /** Whether an id in it comes from an expression. */
  hasComputedIds = false;
  /** Whether another file may add to it. */
  isShared = false;

  constructor(readonly outer: Space | null) {}

  add(id: string, fellow: Fellow): void {
    this.fellows.set(id, [...(this.fellows.get(id) ?? []), fellow]);
  }

  /** The components of that id in the nearest space that has any. */
  nearest(id: string): Fellow[] {
    return this.fellows.get(id) ?? this.outer?.nearest(id) ?? [];
  }

  *outwards(): Generator<Space> {
    yield this;
    if (this.outer) yield* this.outer.outwards();
  }
}

/** What an element finds around it. */
export interface Surroundings {
  /** The variables of loops, templates, view models, forms and references. */
  readonly names: ReadonlyMap<string, Variable>;
  readonly self: Variable;
  readonly space: Space;
  /** Null where the markup does not show which component is the parent. */
  readonly parent: ComponentTable | null;
  /** Null where there can be none. */
  readonly viewModel: Variable | null;
  /** The nearest node that may or may not be made. */
  readonly branch: NodeInfo | null;
  /** The items of the nearest `model` or `children`. */
  readonly item: Variable;
  /** Whether `each` comes from the attribute `forEach`, and so is gone once the components are made. */
  readonly isEachPassing: boolean;
}

export function withNames(around: Surroundings, ...names: (readonly [string, Variable])[]): Surroundings {
  return { ...around, names: new Map([...around.names, ...names]) };
}
