import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import './columns.css';

export default function ColumnlayoutView(widget: Widget): VNode {
  return <div {...rootAttributes(widget, 'z-columns-row')}>{drawChildren(widget)}</div>;
}
