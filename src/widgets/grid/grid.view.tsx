import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { childOf, type MeshWidget } from '../mesh/layout.client.js';
import { useTable } from '../mesh/table.client.js';

export default function GridView(widget: MeshWidget): VNode {
  return useTable(widget, () => draw(childOf(widget, 'rows')));
}
