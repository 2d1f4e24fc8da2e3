import { listenerOf } from '../../client/dom-events.js';
import type { Widget } from '../../client/widget.js';

const LEAST_PIXELS = 30;
const MOST_MILLISECONDS = 1000;

// Touch events go on while the page scrolls, which pointer events do not.
export default function onSwipe(widget: Widget, element: HTMLElement): () => void {
  const aborter = new AbortController();
  const listening = { signal: aborter.signal, passive: true };
  let start: { x: number; y: number; time: number } | null = null;

  const begin = ({ touches, timeStamp, target }: TouchEvent): void => {
    const isOurs = touches.length === 1 && listenerOf(target, 'onSwipe') === widget;
    start = isOurs ? { x: touches[0]!.clientX, y: touches[0]!.clientY, time: timeStamp } : null;
  };
  const end = ({ changedTouches, timeStamp }: TouchEvent): void => {
    if (!start) return;
    const [dx, dy] = [changedTouches[0]!.clientX - start.x, changedTouches[0]!.clientY - start.y];
    const [swipeX, swipeY] = [Math.round(Math.abs(dx)), Math.round(Math.abs(dy))];
    const swipeDuration = Math.round(timeStamp - start.time);
    if (Math.max(swipeX, swipeY) < LEAST_PIXELS || swipeDuration > MOST_MILLISECONDS) return;
    const swipeDirection = swipeX >= swipeY ? (dx < 0 ? 'left' : 'right') : dy < 0 ? 'up' : 'down';
    widget.fire('onSwipe', { swipeX, swipeY, swipeDuration, swipeDirection });
  };
  element.addEventListener('touchstart', begin, listening);
  element.addEventListener('touchend', end, listening);
  return () => aborter.abort();
}
