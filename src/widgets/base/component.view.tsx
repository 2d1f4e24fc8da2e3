import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import type { Widget } from '../../client/widget.js';

/** A component with no element of its own: only its children show. */
export default function ComponentView(widget: Widget): VNode[] | null {
  return widget.props.visible ? drawChildren(widget) : null;
}
