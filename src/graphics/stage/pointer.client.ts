import { markHandled } from '../../client/dom-events.js';
import { drag } from '../../widgets/base/drag.client.js';
import { unapply } from '../scene/matrix.js';
import type { SceneNode } from '../scene/node.js';
import { figuresAround, type Dispatch } from './dispatch.client.js';

const DRAG_THRESHOLD = 3;
const DOUBLE_TAP_MILLISECONDS = 400;

/** Moves a node from a place by a distance on the stage, however its parents are turned and scaled. */
export function moveBy(node: SceneNode, [x, y]: [number, number], dx: number, dy: number): void {
  const [a, b, c, d] = node.parent?.worldMatrix ?? [1, 0, 0, 1];
  const [ownDx, ownDy] = unapply([a, b, c, d, 0, 0], dx, dy);
  if (!Number.isFinite(ownDx + ownDy)) return;
  node.set('x', Math.round((x + ownDx) * 1000) / 1000);
  node.set('y', Math.round((y + ownDy) * 1000) / 1000);
}

/** Turns what mouse, pen and finger do on a stage's surface into the events of its shapes. */
export function followPointer(dispatch: Dispatch, surface: HTMLElement, signal: AbortSignal): void {
  const { canvases } = dispatch;
  const listening = { signal };
  let pressed: SceneNode | null = null;
  let isTouch = false;
  let mayDrag = false;
  let isDragging = false;
  let lastTap = { node: null as SceneNode | null, time: 0 };

  /** The page may be scaled by CSS. */
  const zoom = (): number => surface.getBoundingClientRect().width / surface.offsetWidth || 1;
  const shapeUnder = ({ clientX, clientY }: MouseEvent): SceneNode | null => {
    const { left, top } = surface.getBoundingClientRect();
    return canvases.shapeAt((clientX - left) / zoom(), (clientY - top) / zoom());
  };

  const startDrag = (node: SceneNode, down: PointerEvent): void => {
    let origin: [number, number];
    let last = down;
    drag(down, {
      threshold: DRAG_THRESHOLD,
      start(event) {
        isDragging = true;
        origin = [node.attrs.x, node.attrs.y];
        canvases.animator.release(node, ['x', 'y']);
        dispatch.showTooltip('', event);
        surface.style.cursor = 'grabbing';
        dispatch.send('dragstart', node, event);
      },
      move(dx, dy, event) {
        moveBy(node, origin, dx / zoom(), dy / zoom());
        dispatch.send('dragmove', node, (last = event));
      },
      end(isCancelled) {
        isDragging = false;
        pressed = null;
        surface.style.cursor = '';
        if (isCancelled) moveBy(node, origin, 0, 0);
        dispatch.drop(node, last);
      },
    });
  };

  const press = (event: PointerEvent): void => {
    if (isDragging) return;
    isTouch = event.pointerType === 'touch';
    pressed = shapeUnder(event);
    dispatch.hover(pressed, event);
    if (pressed) dispatch.send('mousedown', pressed, event);
    const dragged = figuresAround(pressed).find(({ attrs }) => attrs.draggable);
    mayDrag = dragged !== undefined;
    if (!dragged) return;
    // Or a draggable widget around the stage would move too.
    event.stopPropagation();
    startDrag(dragged, event);
  };

  const click = (name: 'click' | 'doubleclick' | 'rightclick', event: MouseEvent): void => {
    if (!pressed || !dispatch.send(name, pressed, event)) return;
    markHandled(event);
    if (name === 'rightclick') event.preventDefault();
  };

  const release = (event: PointerEvent): void => {
    const node = shapeUnder(event);
    if (node) dispatch.send('mouseup', node, event);
    // A rule may have moved the shape from under a finger, whose click comes at the place of its press.
    if (node !== pressed && !isTouch) pressed = null;
  };

  const tap = (event: MouseEvent): void => {
    click('click', event);
    // Browsers differ in whether two taps make a double click.
    const isSecond =
      isTouch && lastTap.node === pressed && event.timeStamp - lastTap.time < DOUBLE_TAP_MILLISECONDS;
    lastTap = { node: isSecond || !isTouch ? null : pressed, time: event.timeStamp };
    if (isSecond) click('doubleclick', event);
  };

  const leave = (event: PointerEvent): void => void (isDragging || dispatch.hover(null, event));

  surface.addEventListener('pointerdown', press, listening);
  surface.addEventListener('pointerup', release, listening);
  surface.addEventListener(
    'pointermove',
    (event) => isDragging || dispatch.hover(shapeUnder(event), event),
    listening,
  );
  surface.addEventListener('click', tap, listening);
  surface.addEventListener('dblclick', (event) => isTouch || click('doubleclick', event), listening);
  surface.addEventListener('contextmenu', (event) => click('rightclick', event), listening);
  // What a finger has touched stays hovered until the page is touched elsewhere, or scrolls.
  surface.addEventListener(
    'pointerleave',
    (event) => event.pointerType === 'touch' || leave(event),
    listening,
  );
  surface.addEventListener('pointercancel', leave, listening);
  addEventListener(
    'pointerdown',
    (event) => surface.contains(event.target as Node) || leave(event),
    listening,
  );
  // The page scrolls under a finger, except where that drags a shape.
  surface.addEventListener('touchmove', (event) => mayDrag && event.cancelable && event.preventDefault(), {
    signal,
    passive: false,
  });
}
