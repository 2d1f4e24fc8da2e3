import { BOOT_ELEMENT_ID, type Boot } from '../protocol/messages.js';

export const boot = JSON.parse(document.getElementById(BOOT_ELEMENT_ID)!.textContent) as Boot;

// Fixed now, because the page may change its own URL later.
const pageUrl = location.href;
export const baseUrl = new URL(boot.base, pageUrl).href;

/** A URL from a property: one that starts with `/` is below the application's root, as in ZK. */
export function resolveUrl(url: string): string;
export function resolveUrl(url: string | null): string | undefined;
export function resolveUrl(url: string | null): string | undefined {
  if (url === null) return undefined;
  if (url.startsWith('~./')) return baseUrl + url;
  if (url.startsWith('/') && !url.startsWith('//')) return baseUrl + url.slice(1);
  return url;
}
