import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { flexClass, rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { columnCss } from './columns.client.js';

export default function ColumnchildrenView(widget: Widget): VNode {
  return <div {...rootAttributes(widget, flexClass(widget), columnCss(widget))}>{drawChildren(widget)}</div>;
}
