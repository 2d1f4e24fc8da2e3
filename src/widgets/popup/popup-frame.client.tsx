import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { listenerOf, markHandled } from '../../client/dom-events.js';
import { drawChildren } from '../../client/draw.js';
import { classes, flexClass, rootAttributes } from '../../client/element.js';
import type { Widget } from '../../client/widget.js';
import { PopupState } from './popup-state.client.js';
import './popup.css';

/** What popups and menus have in common. The outer element stays put, so that the inner one can be moved. */
export function drawPopup(widget: Widget, attributes: Record<string, unknown>): VNode {
  const state = widget.state(PopupState);
  const root = rootAttributes(widget, classes('z-floating z-surface', flexClass(widget)));
  // A new style wipes out its place.
  useLayoutEffect(() => state.place(), [state, root.style]);
  useLayoutEffect(() => {
    const { element } = widget;
    // It goes from the page, or to another parent.
    return () => queueMicrotask(() => state.close(!widget.element, element));
  }, [widget, state]);

  const keepClickInside = (event: MouseEvent): void => {
    const listener = listenerOf(event.target, 'onClick');
    if (listener && !widget.element!.contains(listener.element)) markHandled(event);
  };
  return (
    <span ref={state.home} class="z-popup-home">
      <div
        {...root}
        class={root.class.replace(' z-hidden', '')}
        popover="manual"
        tabindex={root.tabindex ?? -1}
        onClick={keepClickInside}
        {...attributes}
      >
        {drawChildren(widget)}
      </div>
    </span>
  );
}
