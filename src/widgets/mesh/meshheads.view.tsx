import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { drawCells } from './cells.client.js';
import { layoutOf, refresh, type HeaderWidget } from './layout.client.js';

const isBlank = ({ props, first }: HeaderWidget): boolean =>
  !(props.label || props.image || props.imageContent || props.iconSclass || props.sortable || first);

export default function HeadsView(widget: Widget): VNode {
  const { mesh, headRows, shown } = layoutOf(widget);
  // A form has columns only for their widths.
  const isEmpty = shown.every(isBlank) && !(mesh.props.checkmark && mesh.props.multiple);
  for (const header of widget.children) refresh(header);
  return (
    <tr
      {...rootAttributes(widget, isEmpty && 'z-hidden')}
      aria-rowindex={mesh.props.extent ? headRows.indexOf(widget) + 1 : undefined}
    >
      {drawCells(widget, { isAligned: false })}
    </tr>
  );
}
