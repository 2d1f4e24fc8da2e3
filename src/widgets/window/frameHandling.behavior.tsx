import { flowOf } from '../../client/element.js';
import { Widget, type WidgetOf } from '../../client/widget.js';
import type { Props } from '../../protocol/messages.js';
import { drag } from '../base/drag.client.js';
import { px } from './frame.client.js';
import type { Frame } from './frame.js';
import { directionOf, isOnControl, stepOf } from './keys.client.js';
import './frame-handling.css';

// Moves and sizes a window or a panel, by pointer and by keyboard.

type Framed = WidgetOf<Frame>;
/** How much of a window's title bar stays on the screen. */
const IN_REACH = 48;

const floats = (element: Element): boolean => element.matches('.z-overlay, .z-panel-floating');
const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** The props that moving it by some pixels gives it. */
function mover(element: HTMLElement): (dx: number, dy: number) => Props {
  const box = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  // A window is placed on the page or, if it is modal, on the screen. A panel is placed in its container.
  const scrolled = element.matches(':modal') ? 0 : 1;
  const { left, top } = getComputedStyle(element);
  const [x, y] = element.matches('.z-overlay')
    ? [box.x + scrollX * scrolled, box.y + scrollY * scrolled]
    : [parseFloat(left), parseFloat(top)];
  return (dx, dy) => ({
    left: px(x + clamp(dx, -Math.max(box.x, 0), clientWidth - (scrolled ? IN_REACH : box.width) - box.x)),
    top: px(y + clamp(dy, -Math.max(box.y, 0), clientHeight - (scrolled ? IN_REACH : box.height) - box.y)),
    position: null,
  });
}

/** The props that dragging an edge by some pixels gives it. `e` is the edge where lines of text end. */
function sizer({ props }: Framed, element: HTMLElement, edge: string): (dx: number, dy: number) => Props {
  const { x, y, width, height } = element.getBoundingClientRect();
  const across = (Number(edge.includes('e')) - Number(edge.includes('w'))) * flowOf(element);
  const down = Number(edge.includes('s')) - Number(edge.includes('n'));
  const move = floats(element) && mover(element);
  return (dx, dy) => {
    const wider = across && clamp(dx * across, props.minwidth - width, across < 0 ? x : Infinity);
    const higher = down && clamp(dy * down, props.minheight - height, down < 0 ? y : Infinity);
    return {
      ...(move && move(across < 0 ? -wider : 0, down < 0 ? -higher : 0)),
      width: px(width + wider),
      height: px(height + higher),
      hflex: null,
      vflex: null,
    };
  };
}

/** Tells the server of what differs from `before`. */
function send(widget: Widget, before: Props, after: Props): void {
  const { left, top, position, ...size } = after;
  if (left && top && (left !== before.left || top !== before.top || before.position))
    widget.fire('onMove', { left, top }, { writes: { left, top, position: position ?? null } });
  if (size.width && size.height)
    widget.fire('onSize', { width: size.width, height: size.height }, { writes: size });
}

function follow(widget: Widget, down: PointerEvent, propsAt: (dx: number, dy: number) => Props): void {
  const before = Object.fromEntries(
    Object.keys(propsAt(0, 0)).map((name) => [name, widget.props[name] ?? null]),
  );
  let after = before;
  const showProps = (props: Props): void => {
    Object.assign(widget.props, props);
    widget.redraw();
  };
  drag(down, {
    threshold: 3,
    move: (dx, dy) => showProps((after = propsAt(dx, dy))),
    end: (isCancelled) => (isCancelled ? showProps(before) : send(widget, before, after)),
  });
}

/** Floating panels overlap in the page, by their z-index. */
function raisePanel(widget: Widget, element: HTMLElement): void {
  const level = (panel: Element): number => Number(getComputedStyle(panel).zIndex) || 0;
  const others = [...document.querySelectorAll('.z-panel-floating')].filter((other) => other !== element);
  const zIndex = Math.max(-1, ...others.map(level)) + 1;
  if (zIndex > level(element)) widget.fire('onZIndex', { zIndex }, { writes: { zIndex } });
}

export default function frameHandling(widget: Framed, element: HTMLElement): () => void {
  /** What the event's target does, if it is one of this frame's own handles. */
  const handleOf = (event: Event): ReturnType<typeof mover> | undefined => {
    const handle = (event.target as Element).closest<HTMLElement>('.z-frame-edge, .z-frame-move');
    if (handle?.parentNode !== element) return undefined;
    if (handle.dataset.edge) return sizer(widget, element, handle.dataset.edge);
    const isGrip = (event.target as Element).matches('.z-frame-grip');
    return floats(element) && (isGrip || !isOnControl(handle, event)) ? mover(element) : undefined;
  };
  const onPointerDown = (event: PointerEvent): void => {
    if (element.matches('.z-panel-floating')) raisePanel(widget, element);
    const propsAt = handleOf(event);
    if (propsAt) follow(widget, event, propsAt);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = Widget.of(event.target) === widget && directionOf(event);
    const propsAt = direction && handleOf(event);
    if (!propsAt) return;
    event.preventDefault();
    send(widget, widget.props, propsAt(direction[0] * stepOf(event), direction[1] * stepOf(event)));
  };
  element.addEventListener('pointerdown', onPointerDown);
  element.addEventListener('keydown', onKeyDown);
  return () => {
    element.removeEventListener('pointerdown', onPointerDown);
    element.removeEventListener('keydown', onKeyDown);
  };
}
