import { describe, UiException } from '../core/errors.js';
import { TreeDataEvent } from './tree-data-event.js';
import { AbstractTreeModel } from './tree-model.js';

/** A tree that lives elsewhere, as in a database. */
export interface AsyncTreeSource<T = unknown> {
  /** The parent is null for the nodes at the top. */
  children(parent: T | null): readonly T[] | PromiseLike<readonly T[]>;
  isLeaf(node: T): boolean;
}

/** Kept outside the models, so that one restored from a snapshot waits for no answer. */
const awaited = new WeakSet<object>();

/** A tree model that asks its source for a node's children when that node is first opened. */
export class AsyncTreeModel<T = unknown> extends AbstractTreeModel<T> {
  private loaded = new Map<T | null, readonly T[]>();
  private errors = new Map<T | null, unknown>();
  /** The newest request for each node. An answer to any other is late. */
  private requests = new Map<T | null, object>();

  constructor(private readonly source: AsyncTreeSource<T>) {
    super(null as T);
  }

  isLeaf(node: T): boolean {
    return node !== null && this.source.isLeaf(node);
  }

  getChild(parent: T, index: number): T {
    return this.loaded.get(parent)![index] as T;
  }

  /** 0 until they are loaded. */
  getChildCount(parent: T): number {
    return this.loaded.get(parent)?.length ?? 0;
  }

  isLoaded(node: T | null): boolean {
    return this.loaded.has(node);
  }

  isLoading(node: T | null): boolean {
    return awaited.has(this.requests.get(node) ?? {});
  }

  /** Why a node's children could not be loaded; null if nothing failed. */
  getError(node: T | null): unknown {
    return this.errors.get(node) ?? null;
  }

  /** Forgets a node's children, or with null the whole tree, so that what shows is read again. */
  refresh(node: T | null = null): void {
    const gone = [node];
    for (const parent of gone) {
      for (const child of this.loaded.get(parent) ?? []) gone.push(child);
      for (const map of [this.loaded, this.errors, this.requests]) map.delete(parent);
    }
    this.fireEvent(TreeDataEvent.STRUCTURE_CHANGED);
  }

  /** Closing a node and opening it again is another try. */
  override removeOpenObject(node: T): boolean {
    this.errors.delete(node);
    return super.removeOpenObject(node);
  }

  /** Fetches a node's children. It never rejects: a failure is kept for `getError`. */
  async load(node: T | null): Promise<void> {
    const request = {};
    awaited.add(request);
    this.requests.set(node, request);
    try {
      const children: unknown = await this.source.children(node);
      if (this.requests.get(node) !== request) return;
      if (!Array.isArray(children))
        throw new UiException(`children() must give an array, not ${describe(children)}.`);
      this.loaded.set(node, children as T[]);
      this.errors.delete(node);
    } catch (error) {
      if (this.requests.get(node) !== request) return;
      this.errors.set(node, error ?? new UiException('The source failed without a reason.'));
    }
    this.requests.delete(node);
    this.fireEvent(TreeDataEvent.STRUCTURE_CHANGED);
  }
}
