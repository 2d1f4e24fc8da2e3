import type { VNode } from 'preact';
import type { Widget } from '../../client/widget.js';
import { drawItemRow } from '../mesh/item.client.js';

export default function ListitemView(widget: Widget): VNode {
  return drawItemRow(widget, widget);
}
