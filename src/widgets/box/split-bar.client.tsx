import type { VNode } from 'preact';
import { classes, flowOf, type RootAttributes } from '../../client/element.js';
import { drag } from '../base/drag.client.js';
import { CHEVRON_DOWN, CHEVRON_LEFT, CHEVRON_RIGHT, CHEVRON_UP, glyph } from '../base/glyph.client.js';
import { directionOf, stepOf } from '../window/keys.client.js';
import './split-bar.css';

/** One use of a bar. Distances count from where it lay, towards the end of the line or the bottom. */
export interface Split {
  /** The share of the room that lies on its first side, from 0 to 1. */
  share: number;
  moveBy(delta: number): void;
  finish?(): void;
  cancel(): void;
}

export interface SplitBar {
  name: string;
  /** Whether it stands between neighbours in a row. */
  inRow: boolean;
  /** Absent while it cannot be moved. */
  begin?: () => Split;
  /** Folds a neighbour away or back. The bar then travels towards the end, or else towards the start. */
  fold?: { toEnd: boolean; run(): void };
}

export function chevron(inRow: boolean, toEnd: boolean): string {
  return inRow ? (toEnd ? CHEVRON_RIGHT : CHEVRON_LEFT) : toEnd ? CHEVRON_DOWN : CHEVRON_UP;
}

/** More than any pane is long. */
const ALL_THE_WAY = 100_000;

/** The bar between two panes, after the WAI-ARIA window splitter. */
export function drawSplitBar({ name, inRow, begin, fold }: SplitBar, root: Partial<RootAttributes>): VNode {
  const along = (bar: Element, x: number, y: number): number => (inRow ? x * flowOf(bar) : y);
  // Its place is known only by measuring, which is done when someone may want to hear it.
  const announce = (bar: Element): void =>
    queueMicrotask(() => (bar.ariaValueNow = String(Math.round((begin?.().share ?? 0) * 100))));

  const onPointerDown = (event: PointerEvent): void => {
    const bar = event.currentTarget as Element;
    const split = begin?.();
    if (!split) return;
    drag(event, {
      threshold: 2,
      move: (dx, dy) => split.moveBy(along(bar, dx, dy)),
      end: (isCancelled) => (isCancelled ? split.cancel() : split.finish?.()),
    });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const bar = event.currentTarget as Element;
    const jump = { Home: -ALL_THE_WAY, End: ALL_THE_WAY }[event.key];
    const delta = jump ?? along(bar, ...(directionOf(event) ?? [0, 0])) * stepOf(event);
    const split = delta ? begin?.() : undefined;
    if (split) {
      split.moveBy(delta);
      split.finish?.();
    } else if (fold && (event.key === 'Enter' || event.key === ' ')) fold.run();
    else return;
    event.preventDefault();
    announce(bar);
  };

  return (
    <div
      {...root}
      class={classes(
        'z-split-bar',
        inRow ? 'z-split-row' : 'z-split-column',
        begin && 'z-split-movable',
        root.class,
      )}
      role="separator"
      tabindex={root.tabindex ?? 0}
      aria-label={name}
      aria-orientation={inRow ? 'vertical' : 'horizontal'}
      aria-valuenow={50}
      onFocus={(event) => announce(event.currentTarget)}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    >
      {fold && (
        <span class="z-split-fold" onClick={() => fold.run()}>
          {glyph(chevron(inRow, fold.toEnd))}
        </span>
      )}
    </div>
  );
}
