import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { flexClass, rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';

export default function SpanView(widget: Widget): VNode {
  const { width, height } = widget.props;
  const flex = flexClass(widget);
  return (
    <span {...rootAttributes(widget, flex, !flex && (width ?? height) ? 'display:inline-block;' : '')}>
      {drawChildren(widget)}
    </span>
  );
}
