import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { css, flexClass, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Anchorchildren } from './anchorlayout.js';

export default function AnchorchildrenView(widget: WidgetOf<Anchorchildren>): VNode {
  const [width, height] = widget.props.anchor
    .split(/\s+/)
    .map((size) => (!size || size.endsWith('%') ? size : `calc(100% + ${parseFloat(size)}px)`));
  return (
    <div {...rootAttributes(widget, flexClass(widget), css({ width, height }))}>{drawChildren(widget)}</div>
  );
}
