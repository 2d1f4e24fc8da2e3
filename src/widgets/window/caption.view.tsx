import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { drawImageAndLabel } from '../base/label-image.client.js';
import type { Caption } from './caption.js';
import './caption.css';

export default function CaptionView(widget: WidgetOf<Caption>): VNode {
  // With no words before them, its children are the heading.
  const isUntitled = !widget.props.label && !widget.watch(widget.parent)?.props.title;
  return (
    <div {...rootAttributes(widget, isUntitled && 'z-caption-untitled')}>
      <span class="z-caption-content">{drawImageAndLabel(widget.props)}</span>
      {drawChildren(widget)}
    </div>
  );
}
