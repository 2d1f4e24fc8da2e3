import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { draw } from '../../client/draw.js';
import { classes, takesRoom } from '../../client/element.js';
import { focusWithin, type Widget, type WidgetOf } from '../../client/widget.js';
import { useFloating } from '../base/floating.client.js';
import { glyph } from '../base/glyph.client.js';
import type { Toolbar } from './toolbar.js';

const DOTS = 'M3 8h.1M8 8h.1M13 8h.1';
/** As last seen in the row. A child in the popup has no width there to measure. */
const widths = new WeakMap<Widget, number>();

/** How many children fit in the row. */
function countFitting(widget: Widget, row: HTMLElement): number {
  const gap = parseFloat(getComputedStyle(row).columnGap) || 0;
  for (const [index, item] of [...row.querySelectorAll<HTMLElement>(':scope > .z-toolbar-item')].entries())
    if (widget.children[index]) widths.set(widget.children[index], item.offsetWidth);
  let sum = -gap;
  const ends = widget.children.map((child) => (sum += takesRoom(child) ? (widths.get(child) ?? 0) + gap : 0));
  if (sum <= row.clientWidth) return Infinity;
  // The button that opens the popup is about as wide as the row is high.
  return ends.filter((end) => end + gap + row.clientHeight <= row.clientWidth).length;
}

/** A toolbar's row, with a popup for the children that do not fit. */
export function OverflowingRow({ widget }: { widget: WidgetOf<Toolbar> }): VNode {
  const { overflowPopupIconSclass: icon } = widget.props;
  const [fitting, setFitting] = useState(Infinity);
  const [wantsOpen, setOpen] = useState(false);
  const row = useRef<HTMLDivElement>(null);
  const more = useRef<HTMLButtonElement>(null);
  const hidden = widget.children.slice(fitting);
  const isOpen = wantsOpen && hidden.length > 0;
  const popup = useFloating(isOpen, () => more.current, {
    position: 'after_end',
    onDismiss(reason) {
      setOpen(false);
      if (reason === 'escape') more.current?.focus();
    },
  });

  useLayoutEffect(() => {
    const element = row.current!;
    const fit = (): void => {
      if (element.isConnected && element.clientWidth > 0) setFitting(countFitting(widget, element));
    };
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    for (const watched of [element, ...element.children]) observer.observe(watched);
    fit();
    return () => observer.disconnect();
  });
  useLayoutEffect(() => void (isOpen && focusWithin(popup.current)), [isOpen, popup]);

  const closeOnAction = ({ target }: Event): void => {
    if (!(target as Element).closest('a, button:not([aria-haspopup], [aria-expanded])')) return;
    setOpen(false);
    more.current?.focus();
  };
  return (
    <div ref={row} class="z-toolbar-content z-toolbar-overflowpopup">
      {widget.children.slice(0, fitting).map((child) => (
        <div key={child.key} class={classes('z-toolbar-item', !takesRoom(child) && 'z-toolbar-roomless')}>
          {draw(child)}
        </div>
      ))}
      {hidden.length > 0 && (
        <>
          <button
            ref={more}
            type="button"
            class="z-glyph-button z-toolbar-overflowpopup-button"
            aria-label={widget.text('more')}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {icon === widget.type.defaults.overflowPopupIconSclass ? (
              glyph(DOTS)
            ) : (
              <i class={icon} aria-hidden="true" />
            )}
          </button>
          <div
            ref={popup}
            popover="manual"
            class="z-floating z-surface z-toolbar-popup"
            onClick={closeOnAction}
          >
            {hidden.map((child) => draw(child))}
          </div>
        </>
      )}
    </div>
  );
}
