import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { alignment, cellAttributes, drawToggle, placeOf } from '../mesh/cells.client.js';
import { isGroup } from '../mesh/layout.client.js';
import type { Cell } from './rows.js';

export default function CellView(widget: WidgetOf<Cell>): VNode {
  const { parent } = widget;
  if (!parent?.is('row'))
    return <div {...rootAttributes(widget, null, alignment(widget.props))}>{drawChildren(widget)}</div>;
  return (
    <td {...cellAttributes(widget)}>
      {isGroup(parent) && placeOf(widget).isLead && drawToggle(parent, 'z-group-icon')}
      {drawChildren(widget)}
    </td>
  );
}
