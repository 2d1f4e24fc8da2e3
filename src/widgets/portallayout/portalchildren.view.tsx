import type { VNode } from 'preact';
import { drawChildren } from '../../client/draw.js';
import { rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { columnCss } from '../columnlayout/columns.client.js';
import type { Portalchildren } from './portallayout.js';

export default function PortalchildrenView(widget: WidgetOf<Portalchildren>): VNode {
  const { title, counterVisible } = widget.props;
  const inColumns = widget.watch(widget.parent!).props.orient === 'vertical';
  const root = rootAttributes(widget, title && 'z-portalchildren-frame', inColumns ? columnCss(widget) : '');
  return (
    <div {...root} role="group" aria-label={title || undefined}>
      {title && (
        <div class="z-portalchildren-title">
          {title}
          {counterVisible && (
            <span class="z-portalchildren-counter">
              {widget.children.filter(({ props }) => props.visible).length}
            </span>
          )}
        </div>
      )}
      <div class="z-portalchildren-content">{drawChildren(widget)}</div>
    </div>
  );
}
