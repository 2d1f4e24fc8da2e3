import { flowOf } from '../../client/element.js';
import { drag } from '../base/drag.client.js';
import { refresh, type HeaderWidget, type Layout } from './layout.client.js';
import { measureColumns, measureContent } from './widths.client.js';

// Resizing and moving columns.

const NARROWEST = 32;

const tableOf = (header: HeaderWidget): HTMLTableElement => header.element!.closest('table')!;

/** Pins every column to the width that it has, so that only this one changes. */
function pin(layout: Layout, header: HeaderWidget): Map<HeaderWidget, number> {
  const widths = measureColumns(layout, tableOf(header));
  return new Map(layout.shown.map((one, at) => [one, layout.dragged?.get(one) ?? Math.floor(widths[at]!)]));
}

function show(layout: Layout, widths: Layout['dragged']): void {
  layout.dragged = widths;
  refresh(layout.mesh);
}

function keep(layout: Layout, column: HeaderWidget, pinned: Map<HeaderWidget, number>): void {
  const widths = layout.headers.map((header) => (pinned.has(header) ? `${pinned.get(header)}px` : null));
  const onDone = (): void => void (layout.dragged === pinned && show(layout, null));
  show(layout, pinned);
  layout.heads!.fire('onColSize', { column: column.key, widths }, { toServer: true, onDone });
}

export function resizeBy(layout: Layout, header: HeaderWidget, pixels: number): void {
  const pinned = pin(layout, header);
  keep(layout, header, pinned.set(header, Math.max(NARROWEST, pinned.get(header)! + pixels)));
}

export function resizeToContent(layout: Layout, header: HeaderWidget): void {
  const needed = measureContent(layout, tableOf(header))[layout.shown.indexOf(header)]!;
  keep(layout, header, pin(layout, header).set(header, Math.max(NARROWEST, needed)));
}

export function startResizing(layout: Layout, header: HeaderWidget, down: PointerEvent): void {
  const pinned = pin(layout, header);
  const width = pinned.get(header)!;
  down.stopPropagation();
  drag(down, {
    threshold: 2,
    move: (dx) =>
      show(layout, pinned.set(header, Math.max(NARROWEST, Math.round(width + dx * flowOf(header.element!))))),
    end: (isCancelled) => (isCancelled ? show(layout, null) : keep(layout, header, pinned)),
  });
}

/** Puts a column in the place of another. */
export function moveColumn(layout: Layout, header: HeaderWidget, other: HeaderWidget | undefined): void {
  if (!other || other === header) return;
  const { heads, headers } = layout;
  const asked = heads!.props.columnOrder?.split(',').map(Number) ?? [];
  const order = [...new Set([...asked, ...headers.keys()])].filter((index) => index < headers.length);
  const [from, to] = [header, other].map((one) => order.indexOf(headers.indexOf(one))) as [number, number];
  order.splice(to, 0, ...order.splice(from, 1));
  const writes = { columnOrder: order.join() };
  heads!.fire('onColMove', writes, { toServer: true, writes });
}

export function startMoving(layout: Layout, header: HeaderWidget, down: PointerEvent): void {
  const { style, classList } = header.element!;
  let over: HeaderWidget | undefined;
  const mark = (next: HeaderWidget | undefined): void => {
    over?.element?.classList.remove('z-mesh-drop');
    (over = next)?.element?.classList.add('z-mesh-drop');
  };
  drag(down, {
    threshold: 6,
    start: () => classList.add('z-mesh-moving'),
    move(dx, _, { clientX }) {
      style.translate = `${dx}px`;
      mark(
        layout.shown.find((other) => {
          const { left, right } = other.element!.getBoundingClientRect();
          return other !== header && clientX >= left && clientX < right;
        }),
      );
    },
    end(isCancelled) {
      style.translate = '';
      classList.remove('z-mesh-moving');
      if (!isCancelled) moveColumn(layout, header, over);
      mark(undefined);
    },
  });
}
