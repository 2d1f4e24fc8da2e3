import type { Component } from '../../core/component.js';
import { prop } from '../../core/property.js';
import { shownParent } from '../../core/walk.js';

/*
 * The stack of a desktop's floating windows and drawers. The gate reads its order from `desktop._overlays`, and the
 * browser from each one's `floatLayer`, so both agree on what a modal window covers.
 */

type Overlay = Component & { floatLayer: number };

/** Where ZK's z-indexes start, so that a page's own ones mean the same. */
const LOWEST_LAYER = 1800;

export const LAYER_ROW = prop.integer('Its place in the stack of overlays, or 0.', { internal: true });

const stackOf = (overlay: Overlay): Overlay[] => (overlay.desktop?._overlays ?? []) as Overlay[];

function isInside(inner: Component, outer: Component): boolean {
  let parent = shownParent(inner);
  while (parent && parent !== outer) parent = shownParent(parent);
  return parent !== null;
}

/** Puts it in front, or at that layer. An overlay always stays in front of one that holds it. */
export function raise(overlay: Overlay, layer?: number): void {
  const others = stackOf(overlay).filter((other) => other !== overlay);
  const above = (some: Overlay[], floor: number): number =>
    Math.max(floor, (some.at(-1)?.floatLayer ?? 0) + 1);
  const holders = others.filter((other) => isInside(overlay, other));
  let next = layer === undefined ? above(others, LOWEST_LAYER) : above(holders, layer);
  // No two share a layer, which would leave their order open.
  const settle = (one: Overlay): void => {
    while (others.some((other) => other !== one && other.floatLayer === next)) next++;
    one.floatLayer = next++;
  };
  settle(overlay);
  for (const other of others) if (other.floatLayer < next && isInside(other, overlay)) settle(other);
  overlay.desktop!._overlays = [...others, overlay].sort((a, b) => a.floatLayer - b.floatLayer);
}

/** Puts it on top of the stack if it floats on a page, and else takes it off. */
export function restack(overlay: Overlay, floats: boolean): void {
  if (floats && overlay.page) return raise(overlay);
  if (!overlay.floatLayer) return;
  overlay.floatLayer = 0;
  if (overlay.desktop) overlay.desktop._overlays = stackOf(overlay).filter((other) => other !== overlay);
}
