import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import type { MeshWidget } from '../mesh/layout.client.js';
import { useTable } from '../mesh/table.client.js';

export default function TreeView(widget: MeshWidget): VNode {
  return useTable(widget, ({ lines }) => lines.map((item) => draw(item)));
}
