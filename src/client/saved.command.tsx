import { desktop } from './desktop.js';
import { resume } from './resume.js';

/** The old sheet stays until the new one is there, so that nothing flashes. */
function swap(link: HTMLLinkElement, version: string): void {
  const url = new URL(link.href);
  if (url.origin !== location.origin) return;
  url.searchParams.set('_saved', version);
  const cover = Object.assign(link.cloneNode() as HTMLLinkElement, { href: url.href, id: '' });
  const takeOver = (): void => {
    // The link may be a widget's, so it is kept.
    link.onload = link.onerror = () => cover.remove();
    link.href = url.href;
  };
  cover.onload = cover.onerror = takeOver;
  link.after(cover);
}

/** In development, a file has been saved. */
export default function saved(kind: 'style' | 'page', version: string): void {
  if (kind === 'style') {
    for (const link of document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]'))
      swap(link, version);
    return;
  }
  // A page that has only just loaded first gets its typed input back.
  setTimeout(() => (desktop.isLeaving ||= resume()));
}
