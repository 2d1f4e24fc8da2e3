import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { childOf } from '../mesh/layout.client.js';

/** It holds only its own row: the tree draws the items under it as the next lines of its table. */
export default function TreeitemView(widget: Widget): VNode {
  return (
    <tbody {...rootAttributes(widget)} role="presentation">
      {draw(childOf(widget, 'treerow'))}
    </tbody>
  );
}
