import { raiseBanners } from '../../client/banners.js';
import { isComposing, listenerOf } from '../../client/dom-events.js';
import { focusWithin, Widget } from '../../client/widget.js';
import { Placing } from './overlay.client.js';
import './overlay.css';

/*
 * Shows floating windows and drawers in the top layer, in the server's order. A modal `<dialog>` makes all outside its
 * own subtree inert, so an overlay that lies in front of one is lodged inside it for that time.
 */

interface Layer {
  widget: Widget;
  element: HTMLElement;
  /** Its mark in the page, which is hidden when an ancestor is. */
  home: HTMLElement;
  /** When it last entered the top layer, whose order is that of entry. */
  entry: number;
  /** While it is open: what had the focus before. */
  opener?: Element | null;
}

const layers = new Map<HTMLElement, Layer>();
let entries = 0;

const levelOf = ({ widget }: Layer): number => widget.props.floatLayer as number;
const stack = (): Layer[] => [...layers.values()].sort((a, b) => levelOf(a) - levelOf(b));
const isModal = ({ element }: Layer): boolean => element instanceof HTMLDialogElement;
const isShown = ({ element }: Layer): boolean => element.matches(':modal, :popover-open');
/** Whether pointing elsewhere closes it. */
const isLight = ({ widget }: Layer): boolean => widget.props.mode === 'popup' || widget.is('drawer');
const focus = (element?: Element | null): void =>
  (element as HTMLElement | null)?.focus({ preventScroll: true });

function lodge(element: HTMLElement, host: HTMLElement): void {
  if (element.parentNode === host) return;
  // Where there is moveBefore, frames and scroll positions survive the move.
  if ('moveBefore' in host && host.isConnected && element.isConnected) host.moveBefore(element, null);
  else host.append(element);
}

function leaveTopLayer({ element }: Layer): void {
  if (element instanceof HTMLDialogElement) element.close();
  else if (element.matches(':popover-open')) element.hidePopover();
}

function close(layer: Layer): void {
  const { element, home, opener } = layer;
  const hadFocus = document.activeElement === document.body || element.contains(document.activeElement);
  leaveTopLayer(layer);
  lodge(element, home);
  layer.opener = undefined;
  if (hadFocus) focus(opener);
}

function measureOrigin(layer: Layer): void {
  const { widget, home } = layer;
  const fromParent = (widget.props.position as string | null)?.includes('parent');
  const { x, y } = ((fromParent && widget.parent?.element) || home).getBoundingClientRect();
  const scrolled = isModal(layer) ? 0 : 1;
  widget.state(Placing).origin = { x: x + scrollX * scrolled, y: y + scrollY * scrolled };
  widget.redraw();
}

/** An overlapped window does not take the focus when the page loads, or from a user who is typing. */
function takesFocus(layer: Layer): boolean {
  return (
    isModal(layer) ||
    isLight(layer) ||
    document.querySelector('.z-ready:not(:has(:read-write:focus))') !== null
  );
}

function show(layer: Layer, host: HTMLElement): void {
  const { element } = layer;
  const focused = document.activeElement;
  leaveTopLayer(layer);
  lodge(element, host);
  if (element instanceof HTMLDialogElement) element.showModal();
  else element.showPopover();
  layer.entry = ++entries;
  if (layer.opener !== undefined) return focus(focused);
  layer.opener = focused;
  measureOrigin(layer);
  if (!takesFocus(layer)) return;
  focus(element);
  const content = element.querySelector<HTMLElement>(':scope > .z-frame-content');
  // By then it lies in its place, so the page does not scroll; and the server may have given the focus itself.
  queueMicrotask(() => document.activeElement === element && focusWithin(content));
}

function arrange(): void {
  let modal: HTMLElement | undefined;
  let behind = 0;
  for (const layer of stack()) {
    const { element, home } = layer;
    if (!home.checkVisibility()) {
      if (layer.opener !== undefined) close(layer);
      continue;
    }
    const host = modal && !isModal(layer) && !modal.contains(home) ? modal : home;
    if (!isShown(layer) || layer.entry < behind || element.parentNode !== host) show(layer, host);
    behind = layer.entry;
    if (isModal(layer)) modal = element;
  }
  raiseBanners();
}

/** A mark has a size only while it shows, so this hears of an ancestor that is hidden or shown by any means. */
const marks = new ResizeObserver(() => requestAnimationFrame(arrange));

function dismiss({ widget }: Layer): void {
  // Once it is hidden, the server would refuse what was typed in it.
  Widget.of(document.activeElement)?.commit();
  widget.fire('onOpen', { open: false }, { writes: { visible: false }, toServer: true });
}

function isOnBackdrop({ element }: Layer, { target, clientX, clientY }: PointerEvent): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return target === element && (clientX < left || clientX > right || clientY < top || clientY > bottom);
}

addEventListener(
  'pointerdown',
  (event) => {
    const target = event.target as Element;
    for (const layer of stack().filter(isShown).reverse()) {
      if (layer.element.contains(target) && !isOnBackdrop(layer, event)) return;
      if (isLight(layer) && !target.closest('.z-floating, .z-banners')) dismiss(layer);
      if (isModal(layer)) return;
    }
  },
  true,
);

function onEscape(layer: Layer, event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
  const { widget, element } = layer;
  const listener = listenerOf(event.target, 'onCancel');
  const closes = isLight(layer) || widget.props.closable;
  if (listener && (element.contains(listener.element) || !(closes || isModal(layer)))) return;
  // Only the server closes a dialog, so the browser's own Escape is stopped.
  event.preventDefault();
  if (isLight(layer)) dismiss(layer);
  else if (closes) widget.fire('onClose');
}

/** A modal window keeps its place, so that those in front of it stay in reach. */
function toFront(layer: Layer, { target }: Event): void {
  if (
    isModal(layer) ||
    layer.widget.is('drawer') ||
    (target as Element).closest('.z-overlay') !== layer.element
  )
    return;
  const front = stack().findLast((other) => isShown(other) && !layer.element.contains(other.home));
  const zIndex = front && levelOf(front) + 1;
  if (!zIndex || front === layer || zIndex <= levelOf(layer)) return;
  layer.widget.fire('onZIndex', { zIndex }, { writes: { zIndex }, toServer: true });
}

function add(widget: Widget, element: HTMLElement): void {
  const layer: Layer = { widget, element, home: element.parentElement!, entry: 0 };
  layers.set(element, layer);
  marks.observe(layer.home);
}

const LISTENERS: Record<string, (layer: Layer, event: never) => void> = {
  keydown: onEscape,
  pointerdown: toFront,
  focusin: (layer, event: Event) =>
    (event.target as Element).matches(':focus-visible') && toFront(layer, event),
  cancel: (layer, event: Event) => event.target === layer.element && event.preventDefault(),
  close: arrange,
};

export default function floatLayer(widget: Widget, element: HTMLElement): () => void {
  if (!layers.has(element)) add(widget, element);
  const layer = layers.get(element)!;
  const aborter = new AbortController();
  for (const [name, listener] of Object.entries(LISTENERS))
    element.addEventListener(name, (event) => listener(layer, event as never), { signal: aborter.signal });
  const stopObserving = widget.observe({ received: (name) => name === 'position' && measureOrigin(layer) });
  arrange();
  return () => {
    aborter.abort();
    stopObserving();
    // It only changes its place in the stack.
    if (widget.element === element && widget.props.floatLayer) return;
    layers.delete(element);
    marks.unobserve(layer.home);
    close(layer);
    arrange();
    // Its view has let go of it, and would not find it where it was lodged.
    if (widget.element !== element) element.remove();
  };
}
