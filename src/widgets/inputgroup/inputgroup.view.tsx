import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import type { Inputgroup } from './inputgroup.js';
import './inputgroup.css';

export default function InputgroupView(widget: WidgetOf<Inputgroup>): VNode {
  return (
    <div {...rootAttributes(widget, `z-inputgroup-${widget.props.orient}`)} role="group">
      {drawChildren(widget)}
    </div>
  );
}
