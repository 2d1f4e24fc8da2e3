import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { drawImageAndLabel } from '../base/label-image.client.js';
import type { Auxheader } from './auxhead.js';
import { cellAttributes } from './cells.client.js';

export default function AuxheaderView(widget: WidgetOf<Auxheader>): VNode {
  const { props } = widget;
  const Cell = props.label || widget.first?.is('label') ? 'th' : 'td';
  return (
    <Cell {...cellAttributes(widget)}>
      <div class={classes('z-mesh-content z-auxheader-content', flexClass(widget))}>
        {drawImageAndLabel(props)}
        {drawChildren(widget)}
      </div>
    </Cell>
  );
}
