import type { HTMLAttributes, VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { classes, css, rootAttributes, type RootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { CHEVRON_RIGHT, glyph } from '../base/glyph.client.js';
import { isGroup, layoutOf, narrowness, refresh, spanOf, type Layout } from './layout.client.js';

/** Where a row has put one of its cells. */
export interface Place {
  colSpan: number;
  className: string;
  style: string;
  maxlength: number;
  /** The first in the row, which gets the check mark and the arrow. */
  isLead: boolean;
}

const places = new WeakMap<Widget, Place>();
const NOWHERE: Place = { colSpan: 1, className: '', style: '', maxlength: 0, isLead: false };

export const placeOf = (cell: Widget): Place => places.get(cell) ?? NOWHERE;

export function alignment({ align, valign }: Record<string, unknown>): string {
  return css({
    'text-align': align as string,
    'vertical-align': valign === 'center' ? 'middle' : (valign as string),
  });
}

function placeIn(
  layout: Layout,
  index: number,
  span: number,
  isAligned: boolean,
): [position: number, Place] | null {
  const { headers, frozen, shown } = layout;
  const covered = Array.from({ length: span }, (_, at) => layout.places[index + at] ?? index + at).filter(
    (one) => one >= 0,
  );
  if (covered.length === 0) return null;
  const position = Math.min(...covered);
  const column = headers[index]?.props;
  const fromEnd = shown.length - position - covered.length;
  const isAtStart = position + covered.length <= frozen.columns;
  const isAtEnd = !isAtStart && fromEnd >= 0 && shown.length - position <= frozen.rightColumns;
  const className = classes(
    (isAtStart || isAtEnd) && 'z-mesh-frozen',
    isAtStart && position + covered.length === frozen.columns && 'z-mesh-frozen-last',
    isAtEnd && shown.length - position === frozen.rightColumns && 'z-mesh-frozen-first',
    span === 1 && column?.hflex === 'min' && 'z-mesh-nowrap',
    span === 1 && narrowness(layout, index),
  );
  const offset = css({
    'inset-inline-start': isAtStart && `var(--z-frozen-start-${position})`,
    'inset-inline-end': isAtEnd && `var(--z-frozen-end-${fromEnd})`,
  });
  const style = (isAligned && column ? alignment(column) : '') + offset;
  const maxlength = column?.maxlength || Number(layout.mesh.props.maxlength ?? 0);
  return [position, { colSpan: covered.length, className, style, maxlength, isLead: false }];
}

interface CellOptions {
  /** Columns that cells of the rows above reach into. */
  taken?: ReadonlySet<number>;
  /** Whether a cell takes its column's alignment. */
  isAligned?: boolean;
  drawCell?: (cell: Widget, place: Place) => VNode;
}

/** Draws a row's children in their columns, without those of hidden ones. */
export function drawCells(row: Widget, options: CellOptions = {}): VNode[] {
  const { taken, isAligned = true, drawCell = draw } = options;
  const layout = layoutOf(row);
  const placed: [position: number, place: Place, cell: Widget][] = [];
  let index = 0;
  for (const [at, cell] of row.children.entries()) {
    while (taken?.has(index)) index++;
    // A group's last cell takes the rest of the row, so it also shows while its own column is hidden.
    const span = Math.max(spanOf(cell, at), !cell.next && isGroup(row) ? layout.headers.length - index : 1);
    const found = placeIn(layout, index, span, isAligned && !isGroup(row));
    if (found) placed.push([...found, cell]);
    index += span;
  }
  if (layout.isReordered) placed.sort(([first], [second]) => first - second);
  const last = placed.at(-1);
  if (last && isGroup(row)) last[1].colSpan = Math.max(last[1].colSpan, layout.columnCount - last[0]);
  const cells = placed.map(([, place, cell], at) => {
    const old = places.get(cell);
    place.isLead = at === 0;
    places.set(cell, place);
    if (old && (at === 0 || JSON.stringify(old) !== JSON.stringify(place))) refresh(cell);
    return drawCell(cell, place);
  });
  // A row's background lies only behind its cells. Where cells may span rows, what is missing is not known.
  const missing = placed.reduce((rest, [, { colSpan }]) => rest - colSpan, layout.columnCount);
  const isShort = missing > 0 && !taken && !row.is('row');
  return isShort ? [...cells, <td key="rest" colSpan={missing} />] : cells;
}

/** The attributes of a cell that is a widget of its own. */
export function cellAttributes(
  cell: Widget,
  className?: string,
): RootAttributes & { colSpan?: number; rowSpan?: number } {
  const place = placeOf(cell);
  const rowSpan = Number(cell.props.rowspan ?? 1);
  return {
    ...rootAttributes(cell, classes(className, place.className), place.style + alignment(cell.props)),
    colSpan: place.colSpan > 1 ? place.colSpan : undefined,
    rowSpan: rowSpan > 1 ? rowSpan : undefined,
  };
}

/** The classes and attributes that tell a line's position. */
export function lineLook(line: Widget): [className: string, attributes: HTMLAttributes<HTMLTableRowElement>] {
  const layout = layoutOf(line);
  const index = layout.indexOf(line);
  const { oddRowSclass, extent } = layout.mesh.props;
  return [
    classes('z-mesh-line', index % 2 === 1 && oddRowSclass),
    { 'aria-rowindex': extent ? index + layout.headRows.length + 1 : undefined },
  ];
}

/** Opens or closes a group, a detail or a tree item. */
export function setOpen(widget: Widget, open: boolean): void {
  // An item of a model has no children until the server has made them.
  const waits =
    open && widget.is('treeitem') && !widget.children.find((child) => child.is('treechildren'))?.first;
  widget.fire('onOpen', { open }, { toServer: true, writes: waits ? undefined : { open } });
}

/** The arrow that opens a widget. In a listbox or a tree the row takes the keys for it. */
export function drawToggle(widget: Widget, className: string): VNode {
  const { mesh } = layoutOf(widget);
  const open = Boolean(widget.props.open);
  const click = (event: MouseEvent): void => {
    event.stopPropagation();
    if (!mesh.is('grid')) (event.currentTarget as Element).closest('table')!.focus({ preventScroll: true });
    setOpen(widget, !open);
  };
  return (
    <button
      type="button"
      class={classes('z-mesh-toggle', className, widget.props.loadState === 'loading' && 'z-mesh-spinner')}
      tabindex={mesh.is('grid') ? undefined : -1}
      disabled={Boolean(widget.props.disabled || mesh.props.disabled)}
      aria-label={mesh.text(open ? 'collapse' : 'expand')}
      aria-expanded={open}
      onClick={click}
      onDblClick={(event) => event.stopPropagation()}
    >
      {glyph(CHEVRON_RIGHT)}
    </button>
  );
}

export function cropped(label: string, maxlength: number): string {
  return maxlength > 0 && label.length > maxlength ? `${label.slice(0, maxlength)}…` : label;
}
