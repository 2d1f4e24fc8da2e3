import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { flexClass, rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';

export default function BandpopupView(widget: Widget): VNode {
  return <div {...rootAttributes(widget, flexClass(widget))}>{drawChildren(widget)}</div>;
}
