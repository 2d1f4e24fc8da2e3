import type { VNode } from 'preact';
import type { WidgetOf } from '../../client/widget.js';
import { drawHolder } from './holder.client.js';
import type { Include } from './include.js';

export default function IncludeView(widget: WidgetOf<Include>): VNode {
  const { waiting, renderingResult: text } = widget.props;
  return drawHolder(
    widget,
    { 'aria-busy': waiting || undefined },
    text && <pre class="z-include-text">{text}</pre>,
  );
}
