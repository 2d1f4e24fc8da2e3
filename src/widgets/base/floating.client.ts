import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Placement,
  type ReferenceElement,
} from '@floating-ui/dom';
import { useLayoutEffect, useRef } from 'preact/hooks';
import './floating.css';

/** An element, or a point in the window. */
export type Anchor = Element | { x: number; y: number };

export interface FloatOptions {
  /** One of ZK's positions, such as `after_start` (the default), `end_before` or `middle_center`. */
  position?: string | null;
  /** Makes it at least as wide as its anchor. */
  matchWidth?: boolean;
  /** Pixels between it and its anchor. */
  gap?: number;
  /** The user has pressed Escape, or pointed outside it and its anchor. Without this, neither does anything. */
  onDismiss?: (reason: 'escape' | 'outside') => void;
}

const SYNONYMS: Record<string, string> = {
  overlap: 'top_left',
  overlap_end: 'top_right',
  overlap_before: 'bottom_left',
  overlap_after: 'bottom_right',
};
const ALIGNMENTS: Record<string, string> = {
  start: '-start',
  before: '-start',
  left: '-start',
  end: '-end',
  after: '-end',
  right: '-end',
};
/** For positions inside the anchor: how far down it they lie. */
const DEPTHS: Record<string, number> = { top: 0, middle: 0.5, bottom: 1 };

function place(
  popup: HTMLElement,
  reference: ReferenceElement,
  { position, matchWidth, gap = 4 }: FloatOptions,
): void {
  const [side = '', alignment = ''] = (SYNONYMS[position ?? ''] ?? position ?? 'after_start').split('_');
  const depth = DEPTHS[side];
  const isRtl = getComputedStyle(popup).direction === 'rtl';
  const beside = side === 'start' || side === 'end' ? ((side === 'end') === isRtl ? 'left' : 'right') : null;
  const placement =
    (beside ?? (side === 'before' ? 'top' : 'bottom')) +
    (alignment === 'center' ? '' : (ALIGNMENTS[alignment] ?? '-start'));
  const middleware = [
    offset(({ rects }) =>
      depth === undefined ? gap : (depth - 1) * rects.reference.height - depth * rects.floating.height,
    ),
    depth === undefined && flip({ padding: 8 }),
    shift({ padding: 8, crossAxis: depth !== undefined || beside !== null }),
    size({
      padding: 8,
      apply({ availableHeight, rects }) {
        popup.style.setProperty('--z-room', `${Math.max(availableHeight, 120)}px`);
        if (matchWidth) popup.style.setProperty('--z-anchor-width', `${rects.reference.width}px`);
      },
    }),
  ];
  void computePosition(reference, popup, {
    strategy: 'fixed',
    placement: placement as Placement,
    middleware,
  }).then(({ x, y }) => {
    Object.assign(popup.style, { left: `${x}px`, top: `${y}px` });
  });
}

/** The open ones, from the back to the front. */
const shown: { popup: HTMLElement; anchor: Anchor; options: FloatOptions }[] = [];

// In the capture phase, so that Escape closes a popup before it cancels the form or window behind it.
addEventListener(
  'keydown',
  (event) => {
    const front = shown.findLast(({ options }) => options.onDismiss);
    if (event.key !== 'Escape' || event.isComposing || !front) return;
    event.preventDefault();
    event.stopPropagation();
    front.options.onDismiss!('escape');
  },
  true,
);

addEventListener(
  'pointerdown',
  ({ target }) => {
    for (const { popup, anchor, options } of shown.toReversed()) {
      if (popup.contains(target as Node)) return;
      if (!(anchor instanceof Element && anchor.contains(target as Node))) options.onDismiss?.('outside');
    }
  },
  true,
);

/**
 * Shows an element in the top layer, and keeps it at its anchor. The element has `popover="manual"` and the class
 * `z-floating`, and `z-surface` for the usual look. Returns the function that hides it.
 */
export function float(popup: HTMLElement, anchor: Anchor, options: FloatOptions = {}): () => void {
  const reference =
    anchor instanceof Element
      ? anchor
      : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y, 0, 0) };
  const entry = { popup, anchor, options };
  shown.push(entry);
  popup.showPopover();
  const stopFollowing = autoUpdate(reference, popup, () => place(popup, reference, options));
  return () => {
    if (!shown.includes(entry)) return;
    shown.splice(shown.indexOf(entry), 1);
    stopFollowing();
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}

/** `float` for a view, while `isOpen`. Returns the `ref` for the popup's element. */
export function useFloating<E extends HTMLElement = HTMLDivElement>(
  isOpen: boolean,
  anchor: () => Anchor | null,
  options: FloatOptions = {},
): { current: E | null } {
  const popup = useRef<E | null>(null);
  const latest = useRef(options);
  latest.current = options;
  useLayoutEffect(() => {
    const at = isOpen ? anchor() : null;
    if (!at || !popup.current?.isConnected) return undefined;
    const onDismiss: FloatOptions['onDismiss'] =
      options.onDismiss && ((reason) => latest.current.onDismiss?.(reason));
    return float(popup.current, at, { ...options, onDismiss });
  }, [isOpen, options.position]);
  return popup;
}
