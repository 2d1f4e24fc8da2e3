import { desktop } from '../../client/desktop.js';
import { focusWithin, type Widget } from '../../client/widget.js';
import { float, type Anchor } from '../base/floating.client.js';

export interface Opening {
  anchor: Anchor;
  position?: string | null;
  gap?: number;
  /** The widget that it opens for. */
  reference?: Widget | null;
  /** Whether it takes the focus. It gives that back to `opener`, by default the element that had it. */
  takesFocus?: boolean;
  opener?: HTMLElement | null;
  /** The opener decides what a press on the anchor does. Otherwise that closes it. */
  isAnchorInside?: boolean;
  isTooltip?: boolean;
  /** The server has opened it, and needs no event. */
  isKnown?: boolean;
  onClosed?: () => void;
}

let pointer = { x: innerWidth / 2, y: innerHeight / 2 };
for (const name of ['pointerdown', 'pointermove'] as const)
  addEventListener(name, ({ clientX: x, clientY: y }) => (pointer = { x, y }), true);

/** Where the pointer was last, in the window. */
export const lastPointer = (): { x: number; y: number } => pointer;

/** Resolves the positions that follow the pointer. */
export function placeAt(element: Element, position: string | null): Pick<Opening, 'anchor' | 'position'> {
  if (position === 'at_pointer') return { anchor: pointer };
  if (position === 'after_pointer')
    return { anchor: { x: pointer.x, y: element.getBoundingClientRect().bottom } };
  return { anchor: element, position };
}

function frontModal(): Element | null {
  return document.activeElement?.closest(':modal') ?? [...document.querySelectorAll(':modal')].at(-1) ?? null;
}

/** Whether a popup widget is open, and for what. */
export class PopupState {
  opening: Opening | null = null;
  /** When a press outside last closed it, on the clock of DOM events. */
  dismissedAt = -1;
  /** The element that holds it while it is closed. */
  readonly home: { current: HTMLElement | null } = { current: null };
  private lifetime?: AbortController;
  private hide?: () => void;

  constructor(private readonly widget: Widget) {
    const show = (place: Pick<Opening, 'anchor' | 'position'>, reference: Widget | null = null): void => {
      const isTyping = document.activeElement?.matches('input, textarea');
      this.open({ ...place, reference, takesFocus: widget.is('menupopup') || !isTyping, isKnown: true });
    };
    widget.methods = {
      open(key: number | null, position: string | null) {
        const reference = desktop.widget(key);
        const middle = { anchor: { x: innerWidth / 2, y: innerHeight / 2 }, position: 'middle_center' };
        show(reference?.element ? placeAt(reference.element, position) : middle, reference);
      },
      openAt: (x: number, y: number) =>
        show({ anchor: { x: x - scrollX, y: y - scrollY }, position: 'top_left' }),
      close: () => this.close(true),
    };
  }

  open(wanted: Opening): void {
    const { widget } = this;
    const { element } = widget;
    if (!element) return;
    this.close(true);
    const opening = (this.opening = { opener: document.activeElement as HTMLElement | null, ...wanted });
    this.leaveHomeIfUnusable(element);
    this.place();
    this.closeWithItsCause(element, opening);
    widget.redraw();
    if (opening.takesFocus) {
      focusWithin(element);
      if (!element.contains(document.activeElement)) element.focus();
    }
    if (!opening.isKnown) widget.fire('onOpen', { open: true, reference: opening.reference?.key });
  }

  /** With `isKnown`, the server is not told. */
  close(isKnown = false, element = this.widget.element): void {
    const { opening, widget } = this;
    if (!opening) return;
    this.opening = null;
    this.lifetime?.abort();
    for (const menu of widget.children) if (menu.is('menu')) menu.first?.state(PopupState).close();
    if (element?.contains(document.activeElement)) opening.opener?.focus({ preventScroll: true });
    this.hide?.();
    if (element && element.parentElement !== this.home.current) {
      if (this.home.current) this.home.current.append(element);
      else element.remove();
    }
    widget.redraw();
    opening.onClosed?.();
    if (!isKnown) widget.fire('onOpen', { open: false });
  }

  /** Shows it at its anchor, if it is open. */
  place(): void {
    const { opening } = this;
    if (!opening) return;
    const focused = document.activeElement as HTMLElement | null;
    const onDismiss = (reason: string): void => {
      if (reason === 'outside') this.dismissedAt = performance.now();
      this.close();
    };
    this.hide?.();
    this.hide = float(this.widget.element!, opening.anchor, {
      position: opening.position,
      gap: opening.gap,
      onDismiss,
    });
    focused?.focus({ preventScroll: true });
  }

  /** Outside a modal dialog it would be inert, and below a hidden element unseen. */
  private leaveHomeIfUnusable(element: HTMLElement): void {
    const around = this.home.current?.parentElement;
    const host = frontModal() ?? element.closest('.z-page')!;
    let shown = around;
    while (shown && getComputedStyle(shown).display === 'contents') shown = shown.parentElement;
    if (!shown?.checkVisibility({ visibilityProperty: true }) || !host.contains(element))
      host.append(element);
  }

  private closeWithItsCause(element: HTMLElement, { anchor, reference, isAnchorInside }: Opening): void {
    const { signal } = (this.lifetime = new AbortController());
    const onFocus = ({ target, relatedTarget }: FocusEvent): void => {
      const focused = target as Element;
      const isCovered = focused.closest(':modal')?.contains(element) === false;
      const staysNear =
        focused.closest(':popover-open') ?? (anchor instanceof Element && anchor.contains(focused));
      if (isCovered || (element.contains(relatedTarget as Node | null) && !staysNear)) this.close();
    };
    document.addEventListener('focusin', onFocus, { signal });
    if (anchor instanceof Element && !isAnchorInside) {
      const onPress = ({ target }: Event): void => void (element.contains(target as Node) || this.close());
      anchor.addEventListener('pointerdown', onPress, { signal });
    }
    const stopObserving = reference?.observe({
      disposed: () => this.close(),
      received: (name) => name === 'visible' && !reference.props.visible && this.close(),
    });
    signal.addEventListener('abort', () => stopObserving?.());
  }
}
