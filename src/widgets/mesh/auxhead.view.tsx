import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { drawCells } from './cells.client.js';
import { layoutOf } from './layout.client.js';

/** The columns that headers of the rows above reach down into. */
function takenIn(row: Widget): Set<number> {
  const { headRows } = layoutOf(row);
  const depths: number[] = [];
  const above = headRows.slice(0, headRows.indexOf(row)).filter(({ props }) => props.visible);
  for (const [at, other] of above.entries()) {
    let column = 0;
    for (const { props } of other.children.map((header) => row.watch(header))) {
      while ((depths[column] ?? 0) > at) column++;
      for (let left = Number(props.colspan ?? 1); left > 0; left--)
        depths[column++] = at + Number(props.rowspan ?? 1);
    }
  }
  return new Set(depths.flatMap((depth, column) => (depth > above.length ? column : [])));
}

export default function AuxheadView(widget: Widget): VNode {
  const { mesh, headRows } = layoutOf(widget);
  for (const header of widget.children) widget.watch(header);
  return (
    <tr
      {...rootAttributes(widget)}
      aria-rowindex={mesh.props.extent ? headRows.indexOf(widget) + 1 : undefined}
    >
      {drawCells(widget, { isAligned: false, taken: takenIn(widget) })}
    </tr>
  );
}
