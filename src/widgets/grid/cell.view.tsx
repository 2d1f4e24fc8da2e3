import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass, rootAttributes, shareOf } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { alignment, cellAttributes, drawToggle, placeOf } from '../mesh/cells.client.js';
import { isGroup } from '../mesh/layout.client.js';
import type { Cell } from './rows.js';

export default function CellView(widget: WidgetOf<Cell>): VNode {
  const { parent } = widget;
  if (!parent?.is('row'))
    return (
      <div {...rootAttributes(widget, flexClass(widget), alignment(widget.props))}>
        {drawChildren(widget)}
      </div>
    );
  // A table's cell cannot share out its width, so an element inside it does.
  const shares = widget.first?.next && widget.children.some(({ props }) => shareOf(props.hflex));
  return (
    <td {...cellAttributes(widget)}>
      {isGroup(parent) && placeOf(widget).isLead && drawToggle(parent, 'z-group-icon')}
      {shares ? <div class={classes(flexClass(widget))}>{drawChildren(widget)}</div> : drawChildren(widget)}
    </td>
  );
}
