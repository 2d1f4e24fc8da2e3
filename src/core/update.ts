import {
  ROOT,
  type Json,
  type Key,
  type Operation,
  type Props,
  type WidgetNode,
} from '../protocol/messages.js';
import { UNKNOWN, type Changes } from './changes.js';
import type { Component } from './component.js';
import type { Desktop } from './desktop.js';
import { listenedEvents, nodeOf, wireValue } from './render.js';
import { followingShown, shownParent, shownSubtree } from './walk.js';
import { announceType } from './widget-types.js';

function isSame(known: Json | typeof UNKNOWN, value: Json): boolean {
  if (known === UNKNOWN) return false;
  return known === value || (typeof known === 'object' && JSON.stringify(known) === JSON.stringify(value));
}

/** Turns a desktop's recorded changes into the operations that bring the browser up to date. */
export class UpdateWriter {
  private readonly ops: Operation[] = [];
  private redrawn: Map<Component, boolean> | null = null;

  constructor(
    private readonly desktop: Desktop,
    private readonly changes: Changes,
  ) {}

  /** The whole desktop, for a browser that has nothing yet. */
  writeAll(): Operation[] {
    for (const root of this.desktop.roots) this.create(root, ROOT);
    this.writeCalls();
    return this.ops;
  }

  write(): Operation[] {
    // Drawing marks components as shown, so everything that depends on that is decided first.
    const sets = this.collectSets();
    if (this.changes.placed ?? this.changes.invalidated) this.writeStructure();
    for (const set of sets) this.ops.push(set);
    this.writeCalls();
    return this.ops;
  }

  private writeStructure(): void {
    const { placed, invalidated } = this.changes;
    const gone = [...(placed?.keys() ?? [])].filter((component) => component._shown && !component._page);
    const arrivals = this.collectArrivals();
    const refreshed = [...(invalidated ?? [])].filter((one) => this.isDrawnAlone(one) && !arrivals.has(one));

    this.writeRemovals(gone);
    for (const component of arrivals.keys()) this.writeRun(component, arrivals);
    for (const component of refreshed) this.create(component, this.anchorAfter(component));
  }

  /** Whether a `create` of the component or of one above it will carry its whole state. */
  private isRedrawn(component: Component | null): boolean {
    if (!component) return false;
    const { invalidated, placed } = this.changes;
    if (!invalidated && !placed) return !component._shown;
    const redrawn = (this.redrawn ??= new Map<Component, boolean>());
    const path: Component[] = [];
    let answer: boolean | undefined;
    for (
      let current: Component | null = component;
      current && answer === undefined;
      current = shownParent(current)
    ) {
      answer = !current._shown || invalidated?.has(current) || redrawn.get(current);
      path.push(current);
    }
    for (const visited of path) redrawn.set(visited, answer ?? false);
    return answer ?? false;
  }

  private isDrawnAlone(component: Component): boolean {
    return component._page !== null && !this.isRedrawn(shownParent(component));
  }

  /** The components that enter a place of their own, each with whether it has to be created there. */
  private collectArrivals(): Map<Component, boolean> {
    const { placed } = this.changes;
    const arrivals = new Map<Component, boolean>();
    for (const [component, { parent, next, silent }] of placed ?? []) {
      if (silent || !this.isDrawnAlone(component)) continue;
      const created = this.isRedrawn(component);
      const isBack = placed!.size === 1 && parent === shownParent(component) && next === component._next;
      if (created || !isBack) arrivals.set(component, created);
    }
    return arrivals;
  }

  private writeRemovals(gone: Component[]): void {
    for (const component of gone) {
      const { parent, silent } = this.changes.placed!.get(component)!;
      const goesWithParent = parent !== null && (!parent._page || this.isRedrawn(parent));
      if (!silent && !goesWithParent) this.ops.push(['remove', component._key]);
    }
    for (const component of gone) {
      if (!component._shown) continue;
      for (const part of shownSubtree(component)) {
        part._shown = false;
        this.desktop._shownComponents.delete(part._key);
      }
    }
  }

  /** Places a run of neighbouring arrivals, in order, before the first sibling that stays where it is. */
  private writeRun(member: Component, arrivals: Map<Component, boolean>): void {
    let first = member;
    while (first._previous && this.isUnsettled(first._previous, arrivals)) first = first._previous;
    const run: Component[] = [];
    let anchor: Component | null = first;
    for (; anchor && this.isUnsettled(anchor, arrivals); anchor = anchor._next)
      if (arrivals.has(anchor)) run.push(anchor);
    const before = anchor?._key ?? ROOT;
    for (const component of run) {
      if (arrivals.get(component)) this.create(component, before);
      else this.ops.push(['move', component._key, shownParent(component)?._key ?? ROOT, before]);
      arrivals.delete(component);
    }
  }

  private isUnsettled(component: Component, arrivals: Map<Component, boolean>): boolean {
    return arrivals.has(component) || !component._shown;
  }

  private anchorAfter(component: Component): Key {
    let next = component._next;
    while (next && !next._shown) next = next._next;
    return next?._key ?? ROOT;
  }

  private create(root: Component, before: Key): void {
    const { desktop } = this;
    const nodes: WidgetNode[] = [];
    // It may inherit stubonly from a component that had to stay.
    desktop._stubonly?.add(root);
    for (let component: Component | null = root; component; component = followingShown(component, root)) {
      const frozen = component._frozen;
      if (frozen === undefined) {
        announceType(component.table, desktop, this.ops);
        nodes.push(nodeOf(component));
      } else if (frozen) {
        for (const { table } of frozen.classes) announceType(table, desktop, this.ops);
        for (const node of frozen.nodes) nodes.push(node);
      }
      if (component.stubonly === 'true') (desktop._stubonly ??= new Set()).add(component);
      component._shown = true;
      desktop._shownComponents.set(component._key, component);
    }
    this.ops.push(['create', shownParent(root)?._key ?? ROOT, before, nodes]);
  }

  private collectSets(): Operation[] {
    const { changed, rawProps, relistened } = this.changes;
    const sets: Operation[] = [];
    for (const component of this.changes.touched()) {
      if (!component._page || this.isRedrawn(component)) continue;
      const props: Props = {};
      for (const [entry, known] of changed?.get(component) ?? []) {
        const value = wireValue(component, entry);
        if (!isSame(known, value)) props[entry.name] = value;
      }
      if (relistened?.has(component)) props.$on = listenedEvents(component);
      if (rawProps) Object.assign(props, rawProps.get(component));
      if (Object.keys(props).length > 0) sets.push(['set', component._key, props]);
    }
    return sets;
  }

  private writeCalls(): void {
    for (const { command, depends, data } of this.changes.responses?.values() ?? []) {
      if (!depends || depends._shown) this.ops.push(['call', depends?._key ?? ROOT, command, [...data]]);
    }
  }
}
