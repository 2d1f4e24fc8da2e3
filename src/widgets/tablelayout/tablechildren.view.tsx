import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Tablechildren } from './tablelayout.js';

export default function TablechildrenView(widget: WidgetOf<Tablechildren>): VNode {
  const { colspan, rowspan } = widget.props;
  return (
    <td {...rootAttributes(widget)} colspan={colspan} rowspan={rowspan}>
      {drawChildren(widget)}
    </td>
  );
}
