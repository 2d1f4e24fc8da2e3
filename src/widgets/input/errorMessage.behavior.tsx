import type { WidgetOf } from '../../client/widget.js';
import { float } from '../base/floating.client.js';
import type { InputElement } from './input-element.js';
import { errorIdOf } from './parts.client.js';
import './errorbox.css';

const READING_TIME = 6000;
const GAP = 6;
const CONTROLS = 'input, textarea, select, button, a[href], [tabindex="0"], .z-label';

/** How much of what the user may need lies in this part of the window. */
function costOf(field: Element, left: number, top: number, { width, height }: DOMRect): number {
  if (left < 0 || top < 0 || left + width > innerWidth || top + height > innerHeight) return Infinity;
  let cost = 0;
  for (let x = left + 4; x < left + width; x += 20) {
    for (const y of [top + 4, top + height - 4]) {
      const control = document.elementFromPoint(x, y)?.closest(CONTROLS);
      if (control && !control.contains(field)) cost += control === document.activeElement ? 100 : 1;
    }
  }
  return cost;
}

/** Beside, below or above the field: wherever the box covers least. */
function freestPosition(field: Element, box: HTMLElement): string {
  box.showPopover();
  const size = box.getBoundingClientRect();
  box.hidePopover();
  const { left, right, top, bottom } = field.getBoundingClientRect();
  const isRtl = field.matches(':dir(rtl)');
  const start = Math.max(Math.min(isRtl ? right - size.width : left, innerWidth - size.width), 0);
  const costs = [
    costOf(field, start, bottom + GAP, size),
    costOf(field, start, top - GAP - size.height, size),
    costOf(field, isRtl ? left - GAP - size.width : right + GAP, top, size),
  ];
  const least = Math.min(...costs);
  if (costs[2] === least && least < Infinity) return 'end_before';
  return costs[0] === least ? 'after_start' : 'before_start';
}

let hasScrolled = false;

/**
 * Floats a field's error over the page, so that nothing moves, and lets clicks through it. It shows for a while when it
 * is raised, and after that whenever the field has the focus or the pointer.
 */
export default function errorMessage(
  widget: WidgetOf<InputElement>,
  field: HTMLElement,
): (() => void) | void {
  const box = document.getElementById(errorIdOf(widget));
  if (!box) return;
  const listening = new AbortController();
  let hide: (() => void) | null = null;
  let isInView = false;
  let isFresh = true;
  let timer = 0;

  const update = (): void => {
    const isWanted = isInView && box.isConnected && (isFresh || field.matches(':hover, :focus-within'));
    if (isWanted && !hide) {
      const position = widget.props.errorPosition ?? freestPosition(field, box);
      hide = float(box, field, { position, gap: GAP });
    } else if (!isWanted) {
      hide?.();
      hide = null;
    }
    if (hide && isFresh) timer ||= window.setTimeout(() => setFresh(false), READING_TIME);
  };
  const setFresh = (fresh: boolean): void => {
    clearTimeout(timer);
    timer = 0;
    isFresh = fresh;
    update();
  };
  const makeWay = ({ target }: Event): void => {
    const [a, b] = [box.getBoundingClientRect(), (target as Element).getBoundingClientRect()];
    const covers = a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    if (covers && !(target as Element).contains(field)) setFresh(false);
  };

  // Also tells when a grid scrolls the field away, or its tab is left.
  const observer = new IntersectionObserver((entries) => {
    isInView = entries.at(-1)!.isIntersecting;
    update();
  });
  observer.observe(field);
  for (const name of ['pointerenter', 'pointerleave', 'focusin', 'focusout'])
    field.addEventListener(name, update, listening);
  // A popup takes the focus before it has been placed.
  document.addEventListener('focusin', (event) => requestAnimationFrame(() => makeWay(event)), listening);

  const showError = (): void => {
    setFresh(true);
    // Of the fields that one update refuses, the first comes into view.
    if (hasScrolled) return;
    hasScrolled = true;
    queueMicrotask(() => (hasScrolled = false));
    field.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  widget.methods = { ...widget.methods, showError };

  return () => {
    listening.abort();
    observer.disconnect();
    isInView = false;
    setFresh(false);
  };
}
