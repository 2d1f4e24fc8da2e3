import type { SceneNode } from './node.js';

// Animation rules, as the server has parsed them.

export const RULE_EVENTS = [
  'mouseover',
  'mouseout',
  'mouseenter',
  'mouseleave',
  'mousedown',
  'mouseup',
  'click',
  'doubleclick',
  'dragstart',
  'dragmove',
  'dragend',
] as const;
export type RuleEvent = (typeof RULE_EVENTS)[number];

/** Lengths are in pixels, angles in degrees and times in milliseconds. */
export type Term = number | string | { call: string; args: Term[] };

/** The name is an attribute's, one of `PAIRS`, `transform`, `var-…`, or a longhand of `transition` or `animation`. */
export type Declaration = [name: string, terms: Term[]];

export type Compound = {
  kind?: string;
  id?: string;
  classes: string[];
  /** It must be a child of the compound before it, and not just a descendant. */
  isChild?: boolean;
};

export type Rule = {
  selector: Compound[];
  /** With none, the rule applies when a shape appears. */
  event?: RuleEvent;
  /** How many of the selector's compounds lead to the one that has the event. */
  eventDepth: number;
  specificity: number;
  declarations: Declaration[];
};

export type Keyframe = { offset: number; declarations: Declaration[] };
export type RuleSheet = { rules: Rule[]; keyframes: [name: string, frames: Keyframe[]][] };

function fits({ kind, id, classes }: Compound, node: SceneNode): boolean {
  if (kind && kind !== node.kind && (kind !== 'shape' || node.children)) return false;
  if (id !== undefined && id !== node.attrs.id) return false;
  if (classes.length === 0) return true;
  const own = node.attrs.sclass?.split(/\s+/);
  return classes.every((name) => own?.includes(name));
}

/** Whether the first `depth` compounds of a selector match a node. */
export function matches(selector: Compound[], node: SceneNode, depth = selector.length): boolean {
  const compound = selector[depth - 1]!;
  if (!fits(compound, node)) return false;
  if (depth === 1) return true;
  for (let outer = node.parent; outer; outer = compound.isChild ? null : outer.parent)
    if (matches(selector, outer, depth - 1)) return true;
  return false;
}
