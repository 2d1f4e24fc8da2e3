import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { drawImageAndLabel } from '../base/label-image.client.js';
import type { Caption } from './caption.js';
import './caption.css';

export default function CaptionView(widget: WidgetOf<Caption>): VNode {
  return (
    <div {...rootAttributes(widget)}>
      <span class="z-caption-content">{drawImageAndLabel(widget.props)}</span>
      {drawChildren(widget)}
    </div>
  );
}
