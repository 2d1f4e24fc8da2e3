import { boot } from './boot.js';

export interface BannerOptions {
  kind: 'error' | 'warning';
  /** Source lines or a stack, shown as they are. */
  detail?: string | null;
  /** A button in place of the one that dismisses it; null for none. */
  action?: { label: string; run(): void } | null;
}

const tray = Object.assign(document.createElement('div'), { className: 'z-banners', popover: 'manual' });
const MOST_BANNERS = 4;

function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className: string,
  text = '',
): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}

/** The element whose content the user can reach: the foremost modal dialog, or the body. */
export function reachableLayer(): Element {
  const modals = [...document.querySelectorAll('dialog:modal')];
  return modals.findLast((modal) => modal.contains(document.activeElement)) ?? modals.at(-1) ?? document.body;
}

/** Keeps the banners in front of modal dialogs, and on the page when one of those goes. */
export function raiseBanners(): void {
  if (!tray.firstChild) return tray.remove();
  const layer = reachableLayer();
  if (tray.parentNode === layer && tray.matches(':popover-open')) return;
  layer.append(tray);
  tray.showPopover();
}

/** Shows a message of the engine's at the top of the window. Returns the function that removes it. */
export function showBanner(text: string, { kind, detail, action }: BannerOptions): () => void {
  for (const other of [...tray.children])
    if (other.firstChild?.firstChild?.textContent === text) other.remove();
  if (tray.childElementCount >= MOST_BANNERS) tray.firstChild!.remove();
  const banner = add(tray, 'div', `z-banner z-banner-${kind}`);
  banner.role = 'alert';
  const body = add(banner, 'div', 'z-banner-body');
  add(body, 'div', 'z-banner-text', text);
  if (detail) add(body, 'pre', 'z-banner-detail', detail).tabIndex = 0;
  const remove = (): void => {
    banner.remove();
    raiseBanners();
  };
  if (action !== null)
    add(banner, 'button', 'z-button', action?.label ?? boot.texts.dismiss).onclick = () =>
      action ? action.run() : remove();
  raiseBanners();
  return remove;
}
