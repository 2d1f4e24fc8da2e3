import {
  ROOT,
  type EngineProps,
  type Json,
  type Key,
  type Operation,
  type Props,
  type WidgetNode,
  type WidgetType,
} from './messages.js';

/** A widget type with all that it inherits. */
export interface ResolvedType {
  name: string;
  /** Its own view first, then those of its bases. */
  views: string[];
  defaults: Props;
  events: Record<string, number>;
  texts: Record<string, string>;
}

/** The browser's copy of one component. */
export class MirrorNode {
  /** What was sent, over the type's defaults. */
  props: Props & EngineProps;
  parent: this | null = null;
  previous: this | null = null;
  next: this | null = null;
  first: this | null = null;
  last: this | null = null;

  constructor(
    readonly key: Key,
    readonly type: ResolvedType,
  ) {
    this.props = Object.create(type.defaults) as Props;
  }

  get children(): this[] {
    const children: this[] = [];
    for (let child = this.first; child; child = child.next) children.push(child);
    return children;
  }

  /** The `CE_` flags of an event; undefined where the component does not declare it. */
  flagsOf(event: string): number | undefined {
    return this.props.$events?.[event] ?? this.type.events[event];
  }

  /** Takes a value from the server. */
  receive(name: string, value: Json): void {
    this.props[name] = value;
  }

  childrenChanged(): void {}

  dispose(): void {}
}

/** The browser's copy of the tree, kept by applying operations. It knows no DOM, so the test driver uses it too. */
export class Mirror<Node extends MirrorNode> {
  readonly nodes = new Map<Key, Node>();
  readonly types = new Map<string, ResolvedType>();
  readonly root: Node;
  private readonly unlinked = new Set<Node>();

  constructor(private readonly makeNode: (key: Key, type: ResolvedType) => Node) {
    this.root = makeNode(ROOT, { name: '', views: [], defaults: {}, events: {}, texts: {} });
    this.nodes.set(ROOT, this.root);
  }

  defineType({ name, base, view, defaults, events, texts }: WidgetType): ResolvedType {
    const inherited = this.types.get(base ?? '');
    const type: ResolvedType = {
      name,
      views: [...(view ? [view] : []), ...(inherited?.views ?? [])],
      defaults: { ...inherited?.defaults, ...defaults },
      events: { ...inherited?.events, ...events },
      texts: { ...inherited?.texts, ...texts },
    };
    this.types.set(name, type);
    return type;
  }

  /** Applies all but the calls. What is left without a parent at the end is gone for good. */
  apply(ops: readonly Operation[]): void {
    for (const op of ops) {
      if (op[0] === 'type') this.defineType(op[1]);
      else if (op[0] === 'create') this.create(this.get(op[1]), op[2], op[3]);
      else if (op[0] === 'clear') for (const root of this.root.children) this.unlink(root);
      else if (op[0] === 'remove') this.unlink(this.get(op[1]));
      else if (op[0] === 'move') this.link(this.get(op[1]), this.get(op[2]), op[3]);
      else if (op[0] === 'set')
        for (const [name, value] of Object.entries(op[2])) this.get(op[1]).receive(name, value);
    }
    for (const node of this.unlinked) if (!node.parent) this.dispose(node);
    this.unlinked.clear();
  }

  private get(key: Key): Node {
    const node = this.nodes.get(key);
    if (!node) throw new Error(`An update names the widget ${key}, which does not exist.`);
    return node;
  }

  private create(container: Node, before: Key, nodes: WidgetNode[]): void {
    const open: { parent: Node; missing: number }[] = [];
    for (const [key, type, props, childCount] of nodes) {
      const node = this.nodes.has(key) ? this.renew(this.get(key), props) : this.add(key, type, props);
      const place = open.at(-1);
      this.link(node, place?.parent ?? container, place ? ROOT : before);
      if (place && --place.missing === 0) open.pop();
      if (childCount > 0) open.push({ parent: node, missing: childCount });
    }
  }

  private add(key: Key, type: string, props: Props): Node {
    const node = this.makeNode(key, this.types.get(type)!);
    Object.assign(node.props, props);
    this.nodes.set(key, node);
    return node;
  }

  private renew(node: Node, props: Props): Node {
    for (const name of new Set([...Object.keys(node.props), ...Object.keys(props)])) {
      const value = name in props ? props[name]! : (node.type.defaults[name] ?? null);
      if (value !== node.props[name]) node.receive(name, value);
    }
    while (node.first) this.unlink(node.first);
    return node;
  }

  private link(node: Node, parent: Node, beforeKey: Key): void {
    if (node.parent) this.unlink(node);
    const before = beforeKey === ROOT ? null : this.get(beforeKey);
    const previous = before ? before.previous : parent.last;
    Object.assign(node, { parent, previous, next: before });
    if (previous) previous.next = node;
    else parent.first = node;
    if (before) before.previous = node;
    else parent.last = node;
    parent.childrenChanged();
  }

  private unlink(node: Node): void {
    const { parent, previous, next } = node;
    if (!parent) return;
    if (previous) previous.next = next;
    else parent.first = next;
    if (next) next.previous = previous;
    else parent.last = previous;
    node.parent = node.previous = node.next = null;
    this.unlinked.add(node);
    parent.childrenChanged();
  }

  private dispose(top: Node): void {
    const doomed = [top];
    for (const node of doomed) {
      for (let child = node.first; child; child = child.next) doomed.push(child);
      this.nodes.delete(node.key);
      node.dispose();
    }
  }
}
