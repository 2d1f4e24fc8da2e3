import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { layoutOf } from '../mesh/layout.client.js';

export default function RowsView(widget: Widget): VNode {
  return <tbody {...rootAttributes(widget)}>{layoutOf(widget).lines.map((row) => draw(row))}</tbody>;
}
