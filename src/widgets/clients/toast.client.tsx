import { render, type VNode } from 'preact';
import { reachableLayer } from '../../client/banners.js';
import { boot } from '../../client/boot.js';
import { CROSS, glyph, glyphButton, TICK } from '../base/glyph.client.js';
import './toast.css';

export type ToastType = 'info' | 'success' | 'warning' | 'error';

export type Toast = {
  text: string;
  /** Whether the text is markup that the application vouches for. */
  isHtml?: boolean;
  type: ToastType;
  position: string;
  /** Milliseconds to show it for. With none it stays until it is closed. */
  duration?: number;
};

const SIGNS: Record<ToastType, string> = {
  info: 'M8 7.2v4.3M8 4.6v.1',
  success: TICK,
  warning: 'M8 4.3v4.5M8 11.4v.1',
  error: 'M8 4.3v4.5M8 11.4v.1',
};
const MOST_CARDS = 6;

export interface Card {
  element: HTMLElement;
  remove(): void;
}

/** An empty card in the stack at one of the window's nine positions, in front of any modal window. */
export function addCard(position: string, className: string): Card {
  const layer = reachableLayer();
  const known = [...layer.children].find((child) =>
    child.matches(`.z-toasts[data-position="${position}"]`),
  ) as HTMLElement | undefined;
  const stack =
    known ??
    layer.appendChild(
      Object.assign(document.createElement('div'), { className: 'z-toasts', popover: 'manual' }),
    );
  stack.dataset.position = position;
  if (stack.childElementCount >= MOST_CARDS) stack.querySelector('[role]')?.remove();
  const element = stack.appendChild(
    Object.assign(document.createElement('div'), { className: `z-toast ${className}` }),
  );
  stack.togglePopover(true);
  // Inside a modal window, a click on it would count as one on that window.
  stack.onclick = (event) => event.stopPropagation();
  return {
    element,
    remove() {
      element.remove();
      if (!stack.firstChild) stack.remove();
    },
  };
}

function drawToast({ text, isHtml, type }: Toast, close: () => void): VNode {
  return (
    <>
      <span class="z-toast-sign">{glyph(SIGNS[type])}</span>
      {isHtml ? (
        <div class="z-toast-content" dangerouslySetInnerHTML={{ __html: text }} />
      ) : (
        <div class="z-toast-content">{text}</div>
      )}
      {glyphButton(CROSS, boot.texts.dismiss, 'z-toast-close', close)}
    </>
  );
}

/** Fills a card, and removes it in time. It waits while the user points at it or has the focus in it. */
export function fillCard(card: Card, toast: Toast): void {
  const { element } = card;
  element.classList.add(`z-toast-${toast.type}`);
  element.role = toast.type === 'error' || toast.type === 'warning' ? 'alert' : 'status';
  render(
    drawToast(toast, () => card.remove()),
    element,
  );
  const expire = (): void => {
    if (element.matches(':hover, :focus-within')) setTimeout(expire, 500);
    else card.remove();
  };
  if (toast.duration) setTimeout(expire, toast.duration);
}

export function showToast(toast: Toast): void {
  fillCard(addCard(toast.position, ''), toast);
}
