import { Component, options, type ComponentChildren, type VNode } from 'preact';
import { ROOT_ELEMENT_ID } from '../protocol/messages.js';
import { flexClass } from './element.js';
import { viewOf } from './modules.js';
import type { Widget } from './widget.js';

/** Draws one widget. Its parent's drawing never reaches it: it draws again only when the widget says so. */
class Drawing extends Component<{ widget: Widget }> {
  override shouldComponentUpdate(): boolean {
    return false;
  }

  override componentDidMount(): void {
    this.props.widget.syncBehaviors();
  }

  override componentDidUpdate(): void {
    this.props.widget.syncBehaviors();
  }

  override componentWillUnmount(): void {
    const { widget } = this.props;
    // A widget that has moved may be drawn in its new place already.
    if (widget.drawing !== this) return;
    widget.drawing = widget.element = null;
    widget.syncBehaviors();
  }

  override render(): ComponentChildren {
    const { widget } = this.props;
    widget.drawing = this;
    const drawn = widget.key ? viewOf(widget.type)(widget) : drawPage(widget);
    return widget.props.$blank ? [' ', drawn] : drawn;
  }
}

/** The page's element comes with the document, so its class is set and not drawn. */
function drawPage(root: Widget): VNode[] {
  const { classList } = document.getElementById(ROOT_ELEMENT_ID)!;
  const flex = flexClass(root);
  for (const name of ['z-flex-row', 'z-flex-column']) classList.toggle(name, name === flex);
  return drawChildren(root);
}

export function draw(widget: Widget): VNode;
export function draw(widget: Widget | null | undefined): VNode | null;
export function draw(widget: Widget | null | undefined): VNode | null {
  return widget ? <Drawing key={widget.key} widget={widget} /> : null;
}

export function drawChildren(widget: Widget, which: (child: Widget) => boolean = () => true): VNode[] {
  return widget.children.filter(which).map((child) => draw(child));
}

let queued: (() => void) | null = null;

/** Does now what Preact would do in a microtask, so that the DOM can be used at once. */
export function flushDrawing(): void {
  while (queued) {
    const run = queued;
    queued = null;
    run();
  }
}

options.debounceRendering = (run) => {
  queued = run;
  queueMicrotask(flushDrawing);
};
