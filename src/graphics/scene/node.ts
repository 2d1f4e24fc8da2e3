import {
  defaultAttributes,
  givenValue,
  NAMES,
  type Attributes,
  type Name,
  type Value,
} from './attributes.js';
import { IDENTITY, matrixOf, multiply, type Matrix } from './matrix.js';
import type { Motion } from './motion.js';
import type { TextLayout } from './text.js';

const OUTLINE = 'radius radiusX radiusY width height cornerRadius x1 y1 x2 y2 points data';
const TEXT = 'textContent maxWidth fontSize fontFamily fontStyle fontWeight';
const CACHED: ReadonlySet<string> = new Set(`${OUTLINE} ${TEXT}`.split(' '));

/** A stage, a layer, a group or a shape, as it is painted. */
export class SceneNode {
  readonly attrs: Attributes = defaultAttributes();
  parent: SceneNode | null = null;
  /** The layer that it is on, which a layer is itself. */
  layer: SceneNode | null;
  /** Null for a shape. */
  children: SceneNode[] | null;
  /** For a layer: whether it has changed since it was painted. */
  isDirty = true;
  path: Path2D | null = null;
  text: TextLayout | null = null;
  /** Its variables, transitions and animations. */
  motion: Motion | null = null;
  private stacked: SceneNode[] | null = null;

  /** `kind` is its element's name, and `props` its component's wire form. */
  constructor(
    readonly kind: string,
    props: Record<string, unknown>,
  ) {
    this.children = kind === 'stage' || kind === 'layer' || kind === 'group' ? [] : null;
    this.layer = kind === 'layer' ? this : null;
    for (const name of NAMES) {
      const value = givenValue(props, name);
      if (value !== this.attrs[name]) this.set(name, value);
    }
  }

  set(name: Name, value: Value): void {
    (this.attrs as Record<Name, Value>)[name] = value;
    if (this.layer) this.layer.isDirty = true;
    if (name === 'x' || name === 'y') return;
    if (name === 'zIndex' && this.parent) this.parent.stacked = null;
    else if (CACHED.has(name)) this.path = this.text = null;
  }

  setChildren(children: SceneNode[]): void {
    for (const child of this.children!) if (child.parent === this) child.parent = null;
    this.children = children;
    this.stacked = null;
    if (this.layer) this.layer.isDirty = true;
    for (const child of children) {
      child.parent = this;
      if (this.layer && child.layer !== this.layer)
        for (const node of child.subtree()) node.layer = this.layer;
    }
  }

  /** Its children from back to front. */
  get stack(): SceneNode[] {
    return (this.stacked ??= this.children!.toSorted((a, b) => a.attrs.zIndex - b.attrs.zIndex));
  }

  /** From its own coordinates to the stage's. */
  get worldMatrix(): Matrix {
    return this.parent ? multiply(this.parent.worldMatrix, matrixOf(this.attrs)) : IDENTITY;
  }

  /** Itself and its descendants, in the order of the markup. */
  subtree(nodes: SceneNode[] = []): SceneNode[] {
    nodes.push(this);
    for (const child of this.children ?? []) child.subtree(nodes);
    return nodes;
  }

  /** Itself and its ancestors, from the inside out. */
  lineage(): SceneNode[] {
    return [this, ...(this.parent?.lineage() ?? [])];
  }
}
