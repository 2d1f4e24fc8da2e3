import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { flexClass, rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';

/** For a component that brings no view: a block around its children. */
export default function ElementView(widget: Widget): VNode {
  return <div {...rootAttributes(widget, flexClass(widget))}>{drawChildren(widget)}</div>;
}
