import { mouseData } from '../../client/dom-events.js';
import type { Widget } from '../../client/widget.js';
import { drag } from '../base/drag.client.js';
import { Move, nameOf } from './drop.client.js';

const EDGE_PIXELS = 32;
const SCROLL_PIXELS = 10;

/** Scrolls the innermost box whose edge the pointer is near, so that any target can be reached. */
function scrollAtEdges(under: Element | null, { clientX, clientY }: PointerEvent): void {
  const step = (at: number, low: number, high: number): number =>
    at < low + EDGE_PIXELS ? -SCROLL_PIXELS : at > high - EDGE_PIXELS ? SCROLL_PIXELS : 0;
  for (let box = under; box; box = box.parentElement) {
    const isPage = box === document.scrollingElement;
    if (!isPage && !/auto|scroll/.test(getComputedStyle(box).overflow)) continue;
    const { left, right, top, bottom } = isPage
      ? new DOMRect(0, 0, innerWidth, innerHeight)
      : box.getBoundingClientRect();
    const { scrollLeft, scrollTop } = box;
    box.scrollBy(step(clientX, left, right), step(clientY, top, bottom));
    if (box.scrollLeft !== scrollLeft || box.scrollTop !== scrollTop) return;
  }
}

export function dragByPointer(widget: Widget, down: PointerEvent): void {
  let move: Move;
  let pointer = down;
  let frame = 0;
  const under = (): Element | null => document.elementFromPoint(pointer.clientX, pointer.clientY);
  const keepScrolling = (): void => {
    scrollAtEdges(under(), pointer);
    move.aim(move.targetAt(under()));
    frame = requestAnimationFrame(keepScrolling);
  };
  drag(down, {
    threshold: 5,
    start() {
      move = new Move(widget);
      move.ghost.textContent = nameOf(widget);
      frame = requestAnimationFrame(keepScrolling);
    },
    move(_dx, _dy, event) {
      pointer = event;
      move.ghost.style.translate = `${event.clientX + 12}px ${event.clientY + 12}px`;
      move.aim(move.targetAt(under()));
    },
    end(isCancelled) {
      cancelAnimationFrame(frame);
      move.end(!isCancelled && move.target ? mouseData(move.target, pointer) : undefined);
    },
  });
}
