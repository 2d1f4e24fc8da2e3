import { reachableLayer } from '../../client/banners.js';
import { desktop } from '../../client/desktop.js';
import { float } from '../base/floating.client.js';
import { addCard, fillCard, type Card, type Toast } from './toast.client.js';

function cardAt(anchor: Element, position: string): Card {
  const element = Object.assign(document.createElement('div'), {
    className: 'z-floating z-toast z-notification',
    popover: 'manual',
  });
  reachableLayer().append(element);
  const hide = float(element, anchor, { position, gap: 8 });
  return {
    element,
    remove() {
      hide();
      element.remove();
    },
  };
}

/** Unlike a toast, it can point at a widget, and one with no duration goes with the user's next click or Escape. */
export default function notification(toast: Toast, key: number | null, closable: boolean): void {
  const anchor = desktop.widget(key)?.element;
  const card = anchor
    ? cardAt(anchor, toast.position)
    : addCard(key === null ? toast.position : 'top_center', 'z-notification');
  fillCard(card, toast);
  if (toast.duration || closable) return;
  const aborter = new AbortController();
  const dismiss = (event: Event): void => {
    if (
      card.element.contains(event.target as Node) ||
      (event instanceof KeyboardEvent && event.key !== 'Escape')
    )
      return;
    card.remove();
    aborter.abort();
  };
  for (const name of ['pointerdown', 'keydown'])
    addEventListener(name, dismiss, { capture: true, signal: aborter.signal });
}
