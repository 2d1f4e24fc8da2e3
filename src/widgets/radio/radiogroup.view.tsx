import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Radiogroup } from './radiogroup.js';
import './radio.css';

export default function RadiogroupView(widget: WidgetOf<Radiogroup>): VNode {
  const root = rootAttributes(widget, classes(`z-radiogroup-${widget.props.orient}`, flexClass(widget)));
  return (
    <div {...root} role={widget.first ? 'radiogroup' : undefined}>
      {drawChildren(widget)}
    </div>
  );
}
