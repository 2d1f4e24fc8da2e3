import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { drawCells } from './cells.client.js';

export default function FootView(widget: Widget): VNode {
  return <tr {...rootAttributes(widget)}>{drawCells(widget)}</tr>;
}
