import type { VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { classes, rootAttributes } from '../../client/element.js';
import type { WidgetOf } from '../../client/widget.js';
import { CHEVRON_DOWN, CHEVRON_UP, glyphButton } from '../base/glyph.client.js';
import { drawEdges, drawGrip, drawHeader, frameClasses, hasHeader } from '../window/frame.client.js';
import type { Panel } from './panel.js';
import './panel.css';

export default function PanelView(widget: WidgetOf<Panel>): VNode {
  const { collapsible, open, floatable, movable } = widget.props;
  const isInPortal = widget.parent!.is('portalchildren') && !widget.props.portalFixed;
  const isHeaded = hasHeader(widget) || collapsible;
  const toggle = (): void => void widget.fire('onOpen', { open: !open }, { writes: { open: !open } });
  const toolbar = (place: string, name: string): VNode | undefined => {
    const bar = widget.children.find(
      (child) => child.is('toolbar') && widget.watch(child).props.panelPlace === place,
    );
    return bar && <div class={classes(`z-panel-${name}`, !bar.props.visible && 'z-hidden')}>{draw(bar)}</div>;
  };
  const root = rootAttributes(
    widget,
    classes(frameClasses(widget, 'panel'), floatable && 'z-panel-floating', !open && 'z-panel-collapsed'),
  );
  const toggleName = widget.text(open ? 'collapse' : 'expand');
  return (
    <div {...root} role="group" aria-labelledby={isHeaded ? `${root.id}-cap` : undefined}>
      {isHeaded
        ? drawHeader(
            widget,
            'panel',
            isInPortal || (floatable && movable),
            collapsible &&
              glyphButton(
                open ? CHEVRON_UP : CHEVRON_DOWN,
                toggleName,
                'z-panel-icon z-panel-expand',
                toggle,
              ),
          )
        : isInPortal && <div class="z-frame-move z-panel-drag-button">{drawGrip(widget)}</div>}
      <div class={classes('z-panel-body', !open && 'z-hidden')}>
        {toolbar('tbar', 'top')}
        {draw(widget.children.find((child) => child.is('panelchildren')))}
        {toolbar('bbar', 'bottom')}
        {toolbar('fbar', 'footer')}
      </div>
      {open && drawEdges(widget, floatable)}
    </div>
  );
}
