import type { Remap } from '../../core/clone.js';
import { Component } from '../../core/component.js';
import { currentExecution, outsideExecution } from '../../core/current.js';
import { isPage } from '../../core/id-space.js';
import type { ItemVariables } from '../../models/item-variables.js';
import { ListDataEvent } from '../../models/list-data-event.js';
import type { ListModel } from '../../models/list-model.js';
import { RenderedItems } from '../../models/rendered-items.js';
import { haveSameItems } from '../seen.js';
import { linkAround } from '../template-choice.js';
import { Watchers } from '../watchers.js';
import { LivePart, Parts } from './live-part.js';
import { builders, PieceVariables, type RegionScope } from './region-scope.js';

type Node = Component | Region;

/** What a region has made for one element: components, and regions between them. */
export class Piece {
  nodes: Node[] = [];
  /** What it was made from, where the element alone does not say. */
  template: unknown = null;

  constructor(readonly variables: PieceVariables) {}

  get element(): unknown {
    return this.variables.item.each;
  }

  get components(): Component[] {
    return this.nodes.flatMap((node) => (node instanceof Component ? node : node.components));
  }

  add(node: Node): void {
    this.nodes.push(node);
  }

  setLive(isLive: boolean): void {
    for (const node of this.nodes) if (node instanceof Region) node.setLive(isLive);
  }
}

export function isListModel(value: unknown): value is ListModel {
  return value instanceof Object && 'getElementAt' in value && 'getSize' in value;
}

/** A run of a parent's children that follows some data: one piece for each element. It leaves no component of its own. */
export abstract class Region extends LivePart {
  protected pieces: Piece[] = [];
  /** Their elements, side by side, so that a check need not visit each piece. */
  private shown: readonly unknown[] = [];
  /** The region whose piece it stands in. */
  private container: Region | null = null;
  /** Outside any region: what stood before it, back to the region before. That is how an empty one knows its place. */
  private preceding: Node[] = [];
  private heard: ListModel | null = null;
  private stale: Set<unknown> | 'all' | null = null;

  constructor(readonly scope: RegionScope) {
    super();
  }

  /** The elements that should have a piece now. */
  protected abstract elements(): readonly unknown[];
  /** Makes a piece's components before that child. */
  protected abstract fill(piece: Piece, before: Component | null): void;

  /** The list model that the elements come from. */
  protected get model(): ListModel | null {
    return null;
  }

  get components(): Component[] {
    return this.pieces.flatMap((piece) => piece.components);
  }

  protected get parent(): Component | null {
    const { self } = this.scope;
    return isPage(self) ? null : self;
  }

  private get siblings(): Component['children'] {
    const { self } = this.scope;
    return isPage(self) ? self.roots : self.children;
  }

  /** Takes its place before that child, and makes its first pieces. */
  open(before: Component | null): void {
    const { self, outer, widgetItem } = this.scope;
    const enclosing = outer && (builders.get(outer) as Builder | undefined);
    if (enclosing) {
      this.container = enclosing.region;
      enclosing.piece.add(this);
    } else if (!widgetItem) {
      this.preceding = this.nodesBefore(before);
      Parts.of(self).all.push(this);
    }
    const isAttached = isPage(self) || self.page !== null;
    this.setLive(isAttached);
    this.render(this.elements(), before);
    if (enclosing || !widgetItem) return;
    // The widget decides when the item goes, so the region lives with the item's component.
    const [first] = this.components;
    if (first) Parts.of(first).all.push(this);
    else this.setLive(false);
  }

  override setLive(isLive: boolean): void {
    super.setLive(isLive);
    this.listen();
    for (const piece of this.pieces) piece.setLive(isLive);
  }

  check(): void {
    this.listen();
    const elements = this.elements();
    if (!this.stale && haveSameItems(elements, this.shown)) return;
    const { widgetItem } = this.scope;
    const link = widgetItem && linkAround(this.parent);
    if (link) {
      this.setLive(false);
      return link.invalidateItem(widgetItem.each);
    }
    const last = this.lastComponent() ?? this.anchor();
    this.render(elements, last ? last.nextSibling : this.siblings.first);
    if (this.parent) Watchers.of(this.parent.desktop!).itemsChanged(this.parent);
  }

  /** Has an element's piece made anew. */
  protected invalidate(element: unknown): void {
    if (this.stale !== 'all') this.stale = (this.stale ?? new Set()).add(element);
  }

  /** Hears the list model. */
  onChange({ type, index0, index1 }: ListDataEvent): void {
    const model = this.heard!;
    if (type === ListDataEvent.CONTENTS_CHANGED && index0 < 0) this.stale = 'all';
    else if (type === ListDataEvent.CONTENTS_CHANGED)
      for (let index = index0; index <= Math.min(index1, model.getSize() - 1); index++)
        this.invalidate(model.getElementAt(index));
    const desktop = this.scope.self.desktop!;
    if (currentExecution()?.desktop !== desktop)
      outsideExecution(() => queueMicrotask(() => desktop._schedule(() => {})));
  }

  willClone(clone: Component, remap: Remap): this {
    const copyNode = (node: Node): Node => (node instanceof Region ? remap.part(node, clone) : remap(node));
    const scope = remap.part(this.scope, clone);
    const copy = this.copyWith({ scope, heard: null, stale: null, preceding: this.preceding.map(copyNode) });
    copy.pieces = this.pieces.map(({ variables, nodes, template }) =>
      Object.assign(new Piece(remap.part(variables, clone)), { nodes: nodes.map(copyNode), template }),
    );
    for (const node of copy.pieces.flatMap(({ nodes }) => nodes))
      if (node instanceof Region) node.container = copy;
    return copy;
  }

  /** A model does not save its widgets' listeners. */
  afterRestore(): void {
    this.heard = null;
    this.listen();
  }

  private listen(): void {
    const model = this.watcher ? this.model : null;
    if (model === this.heard) return;
    this.heard?.removeListDataListener?.(this);
    (this.heard = model)?.addListDataListener?.(this);
  }

  private render(elements: readonly unknown[], before: Component | null): void {
    const { scope, stale } = this;
    const known = new Map(this.pieces.map((piece) => [piece.variables.item, piece]));
    const rendered = new RenderedItems();
    rendered.items = this.pieces.map(({ variables, components }) => ({
      variables: variables.item,
      components,
    }));
    const create = (item: ItemVariables, next: Component | null): Component[] => {
      const piece = new Piece(new PieceVariables(scope, item));
      known.set(item, piece);
      const builder: Builder = { region: this, piece, add: (node) => piece.add(node) };
      builders.set(piece.variables, builder);
      try {
        this.fill(piece, next);
      } catch (error) {
        for (const component of piece.components) component.detach();
        throw error;
      } finally {
        builders.delete(piece.variables);
      }
      // An array that has grown has room for many more.
      piece.nodes = piece.nodes.slice();
      return piece.components;
    };
    this.stale = null;
    scope.length = elements.length;
    try {
      const list = { length: elements.length, get: (index: number) => elements[index] };
      rendered.sync({ list, dirty: stale ?? undefined, parent: this.parent, before, create });
    } finally {
      this.pieces = rendered.items.map(({ variables }) => known.get(variables)!);
      this.shown = this.pieces.map((piece) => piece.element);
      // The items would otherwise keep that list, and with it a closure.
      for (const { variables } of rendered.items) Object.assign(variables, { list: scope });
      const kept = new Set(this.pieces);
      for (const piece of known.values()) if (!kept.has(piece)) piece.setLive(false);
    }
  }

  private holds(component: Component): boolean {
    return (
      component.parent === this.parent && (component.parent !== null || component.page === this.scope.self)
    );
  }

  private lastAmong(nodes: readonly Node[]): Component | null {
    for (const node of nodes.toReversed()) {
      const last = node instanceof Region ? node.lastComponent() : this.holds(node) ? node : null;
      if (last) return last;
    }
    return null;
  }

  /** Of all its pieces, or of those before that index. */
  private lastComponent(end = this.pieces.length): Component | null {
    for (let index = end - 1; index >= 0; index--) {
      const last = this.lastAmong(this.pieces[index]!.nodes);
      if (last) return last;
    }
    return null;
  }

  /** The last of its components before a region in one of its pieces. */
  private lastBefore(inner: Region): Component | null {
    const holdsInner = (piece?: Piece): boolean => piece?.nodes.includes(inner) === true;
    // An element's index is its piece's, unless a template has failed.
    const likely = (inner.scope.outer as PieceVariables).item.index;
    const index = holdsInner(this.pieces[likely]) ? likely : this.pieces.findIndex(holdsInner);
    const nodes = this.pieces[index]?.nodes ?? [];
    return this.lastAmong(nodes.slice(0, nodes.indexOf(inner))) ?? this.lastComponent(index);
  }

  /** The child that it follows; null at the start. */
  private anchor(): Component | null {
    for (let region = this as Region | undefined; region;) {
      const { container, preceding }: Region = region;
      const last = container ? container.lastBefore(region) : this.lastAmong(preceding);
      if (last) return last;
      region = container ?? (preceding[0] instanceof Region ? preceding[0] : undefined);
    }
    return null;
  }

  private nodesBefore(before: Component | null): Node[] {
    const earlier = Parts.of(this.scope.self).all.findLast((part) => part instanceof Region);
    const stop = earlier && (earlier.lastComponent() ?? earlier.anchor());
    const nodes: Node[] = [];
    let child = before ? before.previousSibling : this.siblings.last;
    for (; child && child !== stop; child = child.previousSibling) nodes.push(child);
    if (earlier && child === stop) nodes.push(earlier);
    return nodes.reverse();
  }
}

interface Builder {
  readonly region: Region;
  readonly piece: Piece;
  add(node: Node): void;
}
