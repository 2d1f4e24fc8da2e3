import type { VNode } from 'preact';
import { rootAttributes } from '../../client/element.js';
import { drawControls, type PagingWidget } from './bar.client.js';

export default function PagingView(widget: PagingWidget): VNode {
  return (
    <div
      {...rootAttributes(widget, widget.props.mold === 'os' && 'z-paging-os')}
      role="group"
      aria-label={widget.text('pages')}
    >
      {drawControls(widget)}
    </div>
  );
}
