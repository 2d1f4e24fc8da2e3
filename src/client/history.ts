import type { Json } from '../protocol/messages.js';
import { resolveUrl } from './boot.js';
import { desktop } from './desktop.js';
import { Widget } from './widget.js';

function bookmark(): string {
  const fragment = location.hash.slice(1);
  try {
    return decodeURIComponent(fragment);
  } catch {
    // Typed by hand, with a percent sign of its own.
    return fragment;
  }
}

function tell(isPop: boolean): void {
  // Back does not take the focus from a field, and the server must know of its text to guard it.
  Widget.of(document.activeElement)?.commit();
  desktop.fire('history', {
    bookmark: bookmark(),
    url: isPop ? location.href : null,
    state: history.state as Json,
  });
}

/** Tells the server of Back, Forward and a changed fragment, and of the entry that a reload or a link starts at. */
export function followHistory(): void {
  if (location.hash || history.state !== null) tell(history.state !== null);
  addEventListener('popstate', () => tell(true));
}

export function addHistoryEntry(state: Json, url: string | null, replace: boolean): void {
  history[replace ? 'replaceState' : 'pushState'](state, '', resolveUrl(url));
}
