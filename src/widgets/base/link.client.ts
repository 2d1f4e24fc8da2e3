import { resolveUrl } from '../../client/boot.js';
import type { Widget } from '../../client/widget.js';
import { followHref } from '../button/button.view.js';

type LinkProps = { href: string | null; target: string | null; disabled: boolean };

/** For a widget drawn as `<a>`, so that the browser's own ways to open a link work. */
export function linkAttributes({ href, target, disabled }: LinkProps): Record<string, string | undefined> {
  const goal = disabled ? { 'aria-disabled': 'true' } : { href: resolveUrl(href) };
  return { ...goal, target: target ?? undefined };
}

/** Holds a link back until the server has dealt with its click. */
export function followAfterEvents(widget: Widget, event: MouseEvent): void {
  const { href, target } = widget.props as unknown as LinkProps;
  if (!href || target || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  followHref({ href, target });
}
