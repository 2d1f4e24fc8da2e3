import type { Observer, Widget } from '../../client/widget.js';
import type { Animator } from '../scene/animator.js';
import { DEFAULTS, givenValue, NAMES, type Changes, type Name } from '../scene/attributes.js';
import { SceneNode } from '../scene/node.js';
import type { RuleSheet } from '../scene/rules.js';

const widgets = new WeakMap<SceneNode, Widget>();

/** What decides whether the keyboard can reach a figure. */
const REACH = new Set(['$on', 'draggable', 'tooltiptext', 'visible', 'listening']);

export const widgetOf = (node: SceneNode): Widget => widgets.get(node)!;

/** The tag of a figure's own class, also where the application has extended that. */
function kindOf({ type: { views } }: Widget): string | null {
  const base = views.findIndex((view) => view === 'shape' || view === 'figure');
  return base > 0 ? views[base - 1]!.replace('shape-', '') : null;
}

/** Follows one widget under a stage. An include or an animation has no node. */
class Link implements Observer {
  readonly node: SceneNode | null;
  readonly stop: () => void;
  /** What `style` and `transform` set, so that what they no longer set can be put back. */
  private styled: Changes | null = null;

  constructor(
    readonly widget: Widget,
    private readonly links: Links,
    root?: SceneNode,
  ) {
    const kind = kindOf(widget);
    this.node = root ?? (kind ? new SceneNode(kind, widget.props) : null);
    if (this.node) widgets.set(this.node, widget);
    if (kind) this.restyle();
    this.stop = widget.observe(this);
  }

  received(name: string): void {
    const { node, links, widget } = this;
    links.onChange();
    if (!node) return void (links.isRestructured = true);
    if (REACH.has(name)) links.isRestructured = true;
    const isSelected = name === 'id' || name === 'sclass';
    if (isSelected) links.reloading.add(node);
    if (node.kind === 'stage' && !isSelected) return;
    for (const one of name === 'style' || name === 'transform' ? this.restyle() : [name as Name])
      if (one in DEFAULTS) links.animator.change(node, one, givenValue(widget.props, one));
  }

  childrenChanged(): void {
    this.links.isRestructured = true;
    this.links.onChange();
  }

  private restyle(): Name[] {
    const { style, transform } = this.widget.props as { style?: Changes; transform?: Changes };
    const before = this.styled;
    this.styled = style || transform ? { ...transform, ...style } : null;
    return Object.keys({ ...before, ...this.styled }) as Name[];
  }
}

/** Keeps a stage's nodes in step with its widgets, none of which has a drawing of its own. */
export class Links {
  readonly root: SceneNode;
  isRestructured = true;
  /** Nodes for which, with their descendants, other rules may hold now. */
  readonly reloading = new Set<SceneNode>();
  private links = new Map<Widget, Link>();
  private sheets: RuleSheet[] = [];

  constructor(
    private readonly stage: Widget,
    readonly animator: Animator,
    readonly onChange: () => void,
  ) {
    this.root = new SceneNode('stage', { id: stage.props.id, sclass: stage.props.sclass });
    new Link(stage, this, this.root);
  }

  /** Returns whether figures may have come or gone. */
  sync(): boolean {
    const { isRestructured } = this;
    if (isRestructured) this.restructure();
    for (const top of this.reloading) for (const node of top.subtree()) this.animator.load(node);
    this.reloading.clear();
    return isRestructured;
  }

  private restructure(): void {
    const before = this.links;
    const sheets: RuleSheet[] = [];
    this.isRestructured = false;
    this.links = new Map();
    const collect = (parent: Widget, nodes: SceneNode[]): SceneNode[] => {
      for (let widget = parent.first; widget; widget = widget.next) {
        const link = before.get(widget) ?? new Link(widget, this);
        const { node } = link;
        before.delete(widget);
        this.links.set(widget, link);
        if (node?.children) this.adopt(node, collect(widget, []));
        if (node) nodes.push(node);
        else if (!widget.props.visible) continue;
        else if (widget.is('animation') && widget.props.content)
          sheets.push(widget.props.content as RuleSheet);
        else collect(widget, nodes);
      }
      return nodes;
    };
    this.adopt(this.root, collect(this.stage, []));
    for (const { node, stop } of before.values()) {
      stop();
      if (node) this.animator.forget(node);
    }
    if (JSON.stringify(sheets) !== JSON.stringify(this.sheets)) this.replaceSheets(sheets);
  }

  private adopt(parent: SceneNode, children: SceneNode[]): void {
    const present = parent.children!;
    if (present.length === children.length && children.every((child, index) => child === present[index]))
      return;
    for (const child of children) if (child.parent !== parent) this.reloading.add(child);
    parent.setChildren(children);
    // Loading a new parent loads its descendants.
    if (!parent.parent && parent !== this.root) for (const child of children) this.reloading.delete(child);
  }

  /** What the old rules have set goes with them. */
  private replaceSheets(sheets: RuleSheet[]): void {
    for (const { node, widget } of this.links.values()) {
      if (!node?.motion) continue;
      this.animator.forget(node);
      node.motion = null;
      for (const name of NAMES) node.set(name, givenValue(widget.props, name));
    }
    this.animator.setSheets((this.sheets = sheets));
    this.reloading.clear();
    this.reloading.add(this.root);
  }
}
