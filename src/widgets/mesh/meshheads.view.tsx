import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { drawCells } from './cells.client.js';
import { layoutOf, refresh } from './layout.client.js';

export default function HeadsView(widget: Widget): VNode {
  const { mesh, headRows } = layoutOf(widget);
  for (const header of widget.children) refresh(header);
  return (
    <tr
      {...rootAttributes(widget)}
      aria-rowindex={mesh.props.extent ? headRows.indexOf(widget) + 1 : undefined}
    >
      {drawCells(widget, { isAligned: false })}
    </tr>
  );
}
