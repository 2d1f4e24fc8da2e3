import { ROOT_ELEMENT_ID } from '../protocol/messages.js';
import { showBanner } from './banners.js';
import { resolveUrl } from './boot.js';
import { desktop } from './desktop.js';
import { addHistoryEntry } from './history.js';

/** Goes to a URL, or with none loads the page anew. */
export function navigate(url: string, target: string | null = null): void {
  if (target) return void open(resolveUrl(url), target);
  desktop.isLeaving = true;
  // The page stays for a fragment, a download or `mailto:`, and Back may restore it. Then the user goes on in it.
  for (const sign of ['pointerdown', 'keydown'])
    addEventListener(sign, () => (desktop.isLeaving = false), { once: true, capture: true });
  if (url) location.assign(resolveUrl(url));
  else location.reload();
}

/** The commands that every page has. Others are `.command.tsx` files, loaded on first use. */
export const commands = {
  redirect: navigate,
  history: addHistoryEntry,
  title: (title: string): void => void (document.title = title),
  pageStyle: (style: string): void => void (document.getElementById(ROOT_ELEMENT_ID)!.style.cssText = style),
  error: (text: string, detail: string | null): void => void showBanner(text, { kind: 'error', detail }),
  notice: (text: string): void => void showBanner(text, { kind: 'warning' }),

  /** A notice that goes as soon as the user sets about mending it. */
  objection(text: string): void {
    const remove = showBanner(text, { kind: 'warning' });
    for (const name of ['click', 'input']) addEventListener(name, remove, { once: true });
  },

  /** Answers once the changes so far have been painted. */
  echo(): void {
    const answer = (): void => desktop.fire('echo');
    if (document.hidden) answer();
    else requestAnimationFrame(() => setTimeout(answer));
  },
};
