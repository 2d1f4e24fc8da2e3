import type { Widget } from '../../client/widget.js';
import { lendTabStop } from '../base/focusable.client.js';
import { afterLongPress } from '../base/long-press.client.js';
import { isOwn, LONG_PRESS_MILLISECONDS, openLinked, toggleLinked } from './trigger.client.js';

export default function context(widget: Widget, element: HTMLElement): () => void {
  const aborter = new AbortController();
  const { signal } = aborter;
  lendTabStop(element, signal);
  let press: PointerEvent | null = null;

  const onPointerDown = (down: PointerEvent): void => {
    press = down;
    if (down.pointerType !== 'touch' || !isOwn(widget, 'context', down)) return;
    // Not every phone has a `contextmenu` event.
    afterLongPress(down, LONG_PRESS_MILLISECONDS, () => {
      if (widget.props.disabled) return;
      openLinked(widget, 'context', true, { takesFocus: true });
      // Lifting the finger is no tap, on the widget or on the menu that has come under it.
      element.addEventListener('touchend', (event) => event.cancelable && event.preventDefault(), {
        signal,
        once: true,
      });
    });
  };
  const onContextMenu = (event: MouseEvent): void => {
    if (!isOwn(widget, 'context', event)) return;
    event.preventDefault();
    if (press?.pointerType !== 'touch') toggleLinked(widget, 'context', press?.timeStamp ?? null, {});
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    press = null;
    // On a Mac, no key brings a `contextmenu` event.
    if (event.key !== 'F10' || !event.shiftKey || !isOwn(widget, 'context', event)) return;
    event.preventDefault();
    toggleLinked(widget, 'context', null, {});
  };
  element.addEventListener('pointerdown', onPointerDown, { signal });
  element.addEventListener('contextmenu', onContextMenu, { signal });
  element.addEventListener('keydown', onKeyDown, { signal });
  return () => aborter.abort();
}
