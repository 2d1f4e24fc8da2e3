import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import type { Tablechildren, Tablelayout } from './tablelayout.js';
import './tablelayout.css';

/** Deals the cells into rows, passing the columns that cells above still cover. */
function rowsOf(cells: WidgetOf<Tablechildren>[], columns: number): Widget[][] {
  const rows: Widget[][] = [[]];
  /** For each column, the first row in which it is free. */
  const freeFrom = new Array<number>(columns).fill(0);
  let column = 0;
  for (const cell of cells) {
    const { colspan, rowspan, visible } = cell.props;
    if (visible) {
      while (column >= columns || freeFrom[column]! >= rows.length) {
        if (++column < columns) continue;
        rows.push([]);
        column = 0;
      }
      freeFrom.fill(rows.length - 1 + Math.min(rowspan, cells.length), column, (column += colspan));
    }
    rows.at(-1)!.push(cell);
  }
  return rows;
}

/** A table, and not a grid, so that a cell's `width` sizes its column as pages expect. */
export default function TablelayoutView(widget: WidgetOf<Tablelayout>): VNode {
  const cells = widget.children.map((cell: Widget) => widget.watch(cell) as WidgetOf<Tablechildren>);
  return (
    <table {...rootAttributes(widget)} role="presentation">
      <tbody>
        {rowsOf(cells, widget.props.columns).map((row, index) => (
          <tr key={index}>{row.map((cell) => draw(cell))}</tr>
        ))}
      </tbody>
    </table>
  );
}
