import type { ComponentChildren, VNode } from 'preact';
import { draw } from '../../client/draw.js';
import { classes } from '../../client/element.js';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { CROSS, glyphButton } from '../base/glyph.client.js';
import type { Frame } from './frame.js';
import './frame.css';

// The parts that windows and panels share. Moving and sizing are in frameHandling.behavior.tsx.

const MAXIMIZE = 'M3.5 3.5h9v9h-9z';
const RESTORE = 'M3 6h7v7H3zM6 3.5h6.5V10';
const MINIMIZE = 'M4 12h8';

export const px = (length: number): string => `${Math.round(length)}px`;

export const captionOf = (widget: Widget): Widget | undefined =>
  widget.children[0]?.is('caption') ? widget.children[0] : undefined;

export const hasBorder = ({ props }: Widget): boolean => props.border !== 'none' || props.framable === true;

/** The title and the caption. Their element names the container, by the id `UUID-cap`. */
export function drawTitle(widget: Widget, kind: string): VNode {
  return (
    <div id={`${widget.uuid}-cap`} class={`z-frame-title z-${kind}-title`}>
      {widget.props.title as string}
      {draw(captionOf(widget))}
    </div>
  );
}

export function hasHeader(widget: WidgetOf<Frame>): boolean {
  const { title, closable, maximizable, minimizable } = widget.props;
  return Boolean(title || captionOf(widget) || closable || maximizable || minimizable);
}

export function frameClasses(widget: WidgetOf<Frame>, kind: string): string {
  const { zclass, maximized, sizable } = widget.props;
  return classes(
    zclass === widget.type.defaults.zclass && 'z-frame',
    !hasBorder(widget) && `z-frame-noborder z-${kind}-noborder`,
    !hasHeader(widget) && `z-${kind}-noheader`,
    maximized && `z-frame-maximized z-${kind}-maximized`,
    sizable && 'z-frame-sizable',
  );
}

function fireWithBounds(widget: Widget, name: string, state: Record<string, boolean>): void {
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = widget.element!;
  const bounds = {
    left: px(offsetLeft),
    top: px(offsetTop),
    width: px(offsetWidth),
    height: px(offsetHeight),
  };
  widget.fire(name, { ...bounds, ...state }, { writes: state, toServer: true });
}

/** Covers the title bar. The keyboard moves the frame by it, while the pointer takes the bar itself. */
export const drawGrip = (widget: Widget): VNode => (
  <button type="button" class="z-frame-grip" aria-label={widget.text('move')} />
);

export function drawHeader(
  widget: WidgetOf<Frame>,
  kind: string,
  isMovable: boolean,
  buttons?: ComponentChildren,
): VNode {
  const { closable, maximizable, maximized, minimizable } = widget.props;
  const moves = isMovable && !maximized;
  const button = (path: string, name: string, onClick: () => void): VNode =>
    glyphButton(path, widget.text(name), `z-${kind}-icon z-${kind}-${name}`, onClick);
  return (
    <div class={classes(`z-frame-header z-${kind}-header`, moves && `z-frame-move z-${kind}-header-move`)}>
      {drawTitle(widget, kind)}
      {moves && drawGrip(widget)}
      {buttons}
      {minimizable &&
        button(MINIMIZE, 'minimize', () => fireWithBounds(widget, 'onMinimize', { minimized: true }))}
      {maximizable &&
        button(maximized ? RESTORE : MAXIMIZE, maximized ? 'restore' : 'maximize', () =>
          fireWithBounds(widget, 'onMaximize', { maximized: !maximized }),
        )}
      {closable && button(CROSS, 'close', () => widget.fire('onClose'))}
    </div>
  );
}

/** The handles that size it. One that stands in the page keeps its start and its top. */
export function drawEdges(widget: WidgetOf<Frame>, floats: boolean): ComponentChildren {
  if (!widget.props.sizable || widget.props.maximized) return null;
  const edges = floats ? ['n', 's', 'e', 'w', 'nw', 'ne', 'sw'] : ['s', 'e'];
  return [
    ...edges.map((edge) => <span key={edge} class="z-frame-edge" data-edge={edge} />),
    <button key="se" type="button" class="z-frame-edge" data-edge="se" aria-label={widget.text('resize')} />,
  ];
}
