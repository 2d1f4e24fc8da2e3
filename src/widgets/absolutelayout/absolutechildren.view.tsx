import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { flexClass, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Absolutechildren } from './absolutelayout.js';

export default function AbsolutechildrenView(widget: WidgetOf<Absolutechildren>): VNode {
  const { x, y } = widget.props;
  return (
    <div {...rootAttributes(widget, flexClass(widget), `left:${x}px;top:${y}px;`)}>
      {drawChildren(widget)}
    </div>
  );
}
