import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import type { MeshWidget } from '../mesh/layout.client.js';
import { useTable } from '../mesh/table.client.js';
import { Select } from './select.client.js';

function Table({ widget }: { widget: MeshWidget }): VNode {
  return useTable(widget, ({ lines }) => <tbody>{lines.map((item) => draw(item))}</tbody>);
}

export default function ListboxView(widget: MeshWidget): VNode {
  return widget.props.mold === 'select' ? <Select widget={widget} /> : <Table widget={widget} />;
}
