import type { Widget } from '../../client/widget.js';
import { clickOnKey } from '../base/click-key.client.js';
import { lendAttributes, lendTabStop } from '../base/focusable.client.js';
import { isOwn, popupOf, toggleLinked } from './trigger.client.js';

export default function popup(widget: Widget, element: HTMLElement): () => void {
  const aborter = new AbortController();
  const { signal } = aborter;
  const isOwnStop = lendTabStop(element, signal);
  if (isOwnStop) lendAttributes(element, { role: 'button' }, signal);
  const isButton = element.matches('button, [role="button"]');
  const kind = popupOf(widget, 'popup')?.is('menupopup') ? 'menu' : 'dialog';
  if (isButton) lendAttributes(element, { 'aria-haspopup': kind, 'aria-expanded': 'false' }, signal);
  const showExpanded = (isExpanded: boolean): void => {
    if (isButton && !signal.aborted) element.ariaExpanded = String(isExpanded);
  };
  let pressedAt = 0;

  const onClick = (event: MouseEvent): void => {
    if (!isOwn(widget, 'popup', event)) return;
    const takesFocus = !(event.target as Element).matches('input, textarea');
    const options = { takesFocus, isAnchorInside: true, onClosed: () => showExpanded(false) };
    showExpanded(toggleLinked(widget, 'popup', event.detail > 0 ? pressedAt : null, options));
  };
  element.addEventListener('pointerdown', (event) => (pressedAt = event.timeStamp), { signal });
  element.addEventListener('click', onClick, { signal });
  if (isOwnStop) element.addEventListener('keydown', clickOnKey, { signal });
  return () => aborter.abort();
}
