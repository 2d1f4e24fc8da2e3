import type { Widget } from '../../client/widget.js';
import { lendAttributes, lendTabStop } from '../base/focusable.client.js';
import { afterLongPress } from '../base/long-press.client.js';
import type { PopupLink } from '../base/popup-link.js';
import { PopupState } from './popup-state.client.js';
import { isOwn, LONG_PRESS_MILLISECONDS, openLinked, popupOf } from './trigger.client.js';

const USUAL_DELAY = 500;
/** Time for the pointer to cross over onto the tooltip. */
const LINGER_MILLISECONDS = 200;

export default function tooltip(widget: Widget, element: HTMLElement): () => void {
  const aborter = new AbortController();
  const { signal } = aborter;
  const { delay = USUAL_DELAY } = widget.props.tooltip as PopupLink;
  const described = popupOf(widget, 'tooltip');
  lendTabStop(element, signal);
  if (described) lendAttributes(element, { 'aria-describedby': described.uuid }, signal);
  let timer: number | undefined;
  /** Set while its tooltip shows. */
  let shown: PopupState | null = null;
  /** After Escape or a press, it stays away until the pointer has left. */
  let isOver = false;

  const schedule = (work: () => void, milliseconds: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(work, milliseconds);
  };
  const stay = (): void => clearTimeout(timer);
  const leave = (): void => schedule(() => shown?.close(), LINGER_MILLISECONDS);
  const show = (byPointer: boolean): void => {
    const popup = popupOf(widget, 'tooltip');
    if (shown || !popup?.element) return;
    const showing = new AbortController();
    const onClosed = (): void => {
      shown = null;
      showing.abort();
    };
    openLinked(widget, 'tooltip', byPointer, { isTooltip: true, gap: 8, onClosed });
    shown = popup.state(PopupState);
    popup.element.addEventListener('pointerenter', stay, showing);
    popup.element.addEventListener(
      'pointerleave',
      (event) => event.pointerType !== 'touch' && leave(),
      showing,
    );
  };

  const onOver = (event: PointerEvent): void => {
    if (event.pointerType === 'touch' || popupOf(widget, 'tooltip')?.element?.contains(event.target as Node))
      return;
    const wasOver = isOver;
    isOver = event.type === 'pointerover' && isOwn(widget, 'tooltip', event);
    if (!isOver) leave();
    else if (!wasOver) schedule(() => show(true), delay);
  };
  const onPointerDown = (down: PointerEvent): void => {
    stay();
    if (down.pointerType === 'touch' && !widget.props.context && isOwn(widget, 'tooltip', down))
      afterLongPress(down, LONG_PRESS_MILLISECONDS, () => show(true));
  };
  const onFocus = (event: FocusEvent): void => {
    const byKey = !isOver && (event.target as Element).matches(':focus-visible');
    if (byKey && isOwn(widget, 'tooltip', event)) schedule(() => show(false), delay);
  };
  const onBlur = ({ relatedTarget }: FocusEvent): void => {
    if (!isOver && !popupOf(widget, 'tooltip')?.element?.contains(relatedTarget as Node | null)) leave();
  };
  element.addEventListener('pointerover', onOver, { signal });
  element.addEventListener('pointerleave', onOver, { signal });
  element.addEventListener('pointerdown', onPointerDown, { signal });
  element.addEventListener('focusin', onFocus, { signal });
  element.addEventListener('focusout', onBlur, { signal });
  return () => {
    aborter.abort();
    stay();
    shown?.close();
  };
}
