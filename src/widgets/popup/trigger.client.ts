import { Widget } from '../../client/widget.js';
import type { Coordinate, PopupLink } from '../base/popup-link.js';
import { lastPointer, placeAt, PopupState, type Opening } from './popup-state.client.js';

// What `tooltip`, `context` and `popup` share.

export type LinkName = 'tooltip' | 'context' | 'popup';

export const LONG_PRESS_MILLISECONDS = 550;

function find(source: Widget, name: string): Widget | null {
  const uuid = /^uuid\((.*)\)$/.exec(name)?.[1];
  return uuid ? Widget.of(document.getElementById(uuid)) : source.fellow(name);
}

export function popupOf(source: Widget, name: LinkName): Widget | null {
  const link = source.props[name] as PopupLink | null;
  const found = link && find(source, link.popup);
  return found?.is('popup') ? found : null;
}

/** Whether the event is this widget's to answer, and not that of one inside it or of a popup that it contains. */
export function isOwn(source: Widget, name: LinkName, { target }: Event): boolean {
  let widget = Widget.of(target);
  while (widget && !widget.props[name] && !widget.is('popup')) widget = widget.parent;
  return widget === source;
}

/** Beside a control it looks attached. On a large area it belongs where the pointer is. */
function usualPosition(element: HTMLElement): string {
  return element.offsetHeight < 64 && element.offsetWidth < 400 ? 'after_start' : 'at_pointer';
}

function placeFor(source: Widget, name: LinkName, byPointer: boolean): Pick<Opening, 'anchor' | 'position'> {
  const { x, y, position, ref } = source.props[name] as PopupLink;
  const element = (ref ? find(source, ref) : null)?.element ?? source.element!;
  if (x && y && !position) {
    const along = ({ pixels, fromPointer }: Coordinate, pointer: number, scroll: number): number =>
      pixels + (fromPointer ? pointer : -scroll);
    const anchor = { x: along(x, lastPointer().x, scrollX), y: along(y, lastPointer().y, scrollY) };
    return { anchor, position: 'top_left' };
  }
  const wanted = position ?? (name === 'context' ? 'at_pointer' : usualPosition(element));
  if (byPointer || !wanted.endsWith('_pointer')) return placeAt(element, wanted);
  const focused = document.activeElement;
  return placeAt(focused && element.contains(focused) ? focused : element, 'after_start');
}

export function openLinked(
  source: Widget,
  name: LinkName,
  byPointer: boolean,
  options: Partial<Opening>,
): void {
  if (source.element)
    popupOf(source, name)
      ?.state(PopupState)
      .open({ ...placeFor(source, name, byPointer), reference: source, ...options });
}

/**
 * Opens the popup, or closes one of `type=toggle`. `pressedAt` is when the pointer went down, or null for a key:
 * that press may have closed it already.
 */
export function toggleLinked(
  source: Widget,
  name: LinkName,
  pressedAt: number | null,
  options: Partial<Opening>,
): boolean {
  const state = popupOf(source, name)?.state(PopupState);
  if (!state || source.props.disabled) return false;
  const wasOpen =
    state.opening?.reference === source || (pressedAt !== null && state.dismissedAt >= pressedAt);
  const closes = wasOpen && (source.props[name] as PopupLink).isToggle;
  if (closes) state.close();
  else openLinked(source, name, pressedAt !== null, { takesFocus: true, ...options });
  return !closes;
}
