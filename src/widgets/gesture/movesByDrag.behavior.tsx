import { Widget } from '../../client/widget.js';
import { lendAttributes, lendTabStop } from '../base/focusable.client.js';
import { afterLongPress } from '../base/long-press.client.js';
import { dragByKeys } from './drag-by-keys.client.js';
import { dragByPointer } from './drag-by-pointer.client.js';

/** A finger that moves sooner than this scrolls the page. */
const HOLD_MILLISECONDS = 250;
const FIELD = 'input:not([type="checkbox"], [type="radio"]), textarea, select, [contenteditable]';

/** The nearest draggable widget. A field keeps its pointer and its keys for the text. */
function draggableAt(target: EventTarget | null): Widget | null {
  if ((target as Element).closest(FIELD)) return null;
  let widget = Widget.of(target);
  while (widget && !widget.props.movesByDrag) widget = widget.parent;
  return widget?.props.disabled ? null : widget;
}

export default function movesByDrag(widget: Widget, element: HTMLElement): () => void {
  const aborter = new AbortController();
  const { signal } = aborter;
  const isOwnStop = lendTabStop(element, signal);
  lendAttributes(element, { 'data-draggable': '', 'aria-keyshortcuts': 'Control+M' }, signal);
  let isHeld = false;

  const onPointerDown = (down: PointerEvent): void => {
    isHeld = false;
    if (down.defaultPrevented || draggableAt(down.target) !== widget) return;
    if (down.pointerType !== 'touch') return dragByPointer(widget, down);
    afterLongPress(down, HOLD_MILLISECONDS, () => {
      isHeld = true;
      dragByPointer(widget, down);
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isSpace = event.key === ' ' && isOwnStop && event.target === element;
    const picksUp = isSpace || (event.ctrlKey && event.key.toLowerCase() === 'm');
    if (!picksUp || event.defaultPrevented || draggableAt(event.target) !== widget) return;
    event.preventDefault();
    dragByKeys(widget);
  };
  element.addEventListener('pointerdown', onPointerDown, { signal });
  element.addEventListener('keydown', onKeyDown, { signal });
  element.addEventListener('touchmove', (event) => isHeld && event.preventDefault(), {
    signal,
    passive: false,
  });
  // The browser's own dragging of pictures and links would take the pointer.
  element.addEventListener('dragstart', (event) => draggableAt(event.target) && event.preventDefault(), {
    signal,
  });
  return () => aborter.abort();
}
