import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass, rootAttributes } from '../../client/element.js';
import { Widget, type WidgetOf } from '../../client/widget.js';
import { captionOf, drawEdges, drawHeader, frameClasses, hasHeader } from './frame.client.js';
import { drawOverlay, Placing } from './overlay.client.js';
import type { Window } from './window.js';
import './window.css';

export default function WindowView(widget: WidgetOf<Window>): VNode {
  const { mode, shadow, contentStyle, contentSclass } = widget.props;
  const caption = captionOf(widget);
  const floats = mode !== 'embedded';
  const isAlert = widget.is('messagebox');
  // Another mode has other elements, and a field that is drawn anew hears of no blur.
  useLayoutEffect(
    () =>
      widget.observe({ received: (name) => name === 'mode' && Widget.of(document.activeElement)?.commit() }),
    [widget],
  );
  const root = rootAttributes(
    widget,
    classes(frameClasses(widget, 'window'), `z-window-${mode}`, floats && shadow && 'z-window-shadow'),
  );
  const parts = (
    <>
      {hasHeader(widget) && drawHeader(widget, 'window', floats)}
      <div
        id={`${root.id}-cave`}
        class={classes('z-frame-content z-window-content', flexClass(widget), contentSclass)}
        style={contentStyle ?? undefined}
      >
        {drawChildren(widget, (child) => child !== caption)}
      </div>
      {drawEdges(widget, floats)}
    </>
  );
  if (!floats) return <div {...root}>{parts}</div>;

  const isModal = mode === 'modal' || mode === 'highlighted';
  const attributes = {
    ...root,
    style: `${root.style ?? ''};${widget.state(Placing).css(isModal)}`,
    role: isAlert ? ('alertdialog' as const) : undefined,
    'aria-labelledby': hasHeader(widget) ? `${root.id}-cap` : undefined,
    'aria-describedby': isAlert ? `${root.id}-cave` : undefined,
  };
  return drawOverlay(isModal, attributes, parts);
}
