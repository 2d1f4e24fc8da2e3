import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';

export default function SpanView(widget: Widget): VNode {
  const { width, height } = widget.props;
  return (
    <span {...rootAttributes(widget, null, (width ?? height) ? 'display:inline-block;' : '')}>
      {drawChildren(widget)}
    </span>
  );
}
