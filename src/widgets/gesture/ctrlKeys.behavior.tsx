import { fireKey, isComposing, listenerOf } from '../../client/dom-events.js';
import type { Widget } from '../../client/widget.js';

function strokeOf({ ctrlKey, altKey, shiftKey, metaKey, keyCode }: KeyboardEvent): string {
  return `${ctrlKey ? '^' : ''}${altKey ? '@' : ''}${shiftKey ? '$' : ''}${metaKey ? '%' : ''}${keyCode}`;
}

export default function ctrlKeys(widget: Widget, element: HTMLElement): () => void {
  const aborter = new AbortController();
  const { signal } = aborter;
  const take = (event: KeyboardEvent): void => {
    // Windows reports AltGr, which types characters, as Ctrl and Alt.
    if (event.defaultPrevented || isComposing(event) || event.getModifierState('AltGraph')) return;
    if (!(widget.props.ctrlKeys as string[]).includes(strokeOf(event))) return;
    const listener = listenerOf(element, 'onCtrlKey');
    if (listener) fireKey(listener, 'onCtrlKey', event);
  };
  const takeUnfocused = (event: KeyboardEvent): void => {
    const isFree = event.target === document.body && !document.querySelector(':modal');
    if (isFree && element.checkVisibility()) take(event);
  };
  element.addEventListener('keydown', take, { signal });
  // While nothing has the focus, the keys go to the roots of the page.
  if (!widget.parent?.parent) document.addEventListener('keydown', takeUnfocused, { signal });
  return () => aborter.abort();
}
