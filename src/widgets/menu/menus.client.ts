import { Widget } from '../../client/widget.js';
import { navigate } from '../choice/list-navigation.client.js';
import { PopupState } from '../popup/popup-state.client.js';

// How the entries of menu bars and menus work together.

/** The pointer may cross other entries on its way into a submenu. */
const HOVER_MILLISECONDS = 160;

export const isSubmenuOpen = (entry: Widget): boolean => entry.first?.state(PopupState).opening != null;

/** Whether an entry opens below itself, and not to the side. */
export const dropsDown = ({ parent }: Widget): boolean => parent?.props.orient === 'horizontal';

/** The entries that the keys stop at. */
export function entriesOf(list: Widget): Widget[] {
  return list.children.filter(
    ({ props, type }) => props.visible && !props.disabled && !type.views.includes('menuseparator'),
  );
}

/** The entry of that list in which, or below which, an event happened. */
export function entryAt(list: Widget, target: EventTarget | null): Widget | null {
  let widget = Widget.of(target);
  while (widget && widget.parent !== list) widget = widget.parent;
  return widget;
}

/** Moves to an entry, and closes what its neighbours have opened. */
export function goTo(entry: Widget | undefined): void {
  if (!entry) return;
  for (const other of entry.parent!.children) if (other !== entry) other.first?.state(PopupState).close();
  entry.element?.focus();
}

/** With `end`, the first (0) or last (-1) entry of the submenu gets the focus. */
export function openSubmenu(menu: Widget, end?: 0 | -1): void {
  const popup = menu.first;
  if (!popup || !menu.element || menu.props.disabled) return;
  goTo(menu);
  if (!isSubmenuOpen(menu)) {
    const place = dropsDown(menu) ? { position: 'after_start' } : { position: 'end_before', gap: 2 };
    popup.state(PopupState).open({ anchor: menu.element, ...place, reference: menu, isAnchorInside: true });
  }
  if (end !== undefined) (entriesOf(popup).at(end) ?? popup).element?.focus();
}

/** Closes the menu that a widget stands in, and those that led to it. */
export function closeMenus(from: Widget): void {
  for (let list: Widget | null = from.closest('menupopup'); list?.is('menupopup');) {
    list.state(PopupState).close();
    list = list.parent?.is('menu') ? list.parent.parent : null;
  }
}

let hoverTimer: number | undefined;

export const cancelHover = (): void => clearTimeout(hoverTimer);

/** The mouse has come onto an entry. */
export function hover(entry: Widget, { pointerType }: PointerEvent): void {
  if (pointerType === 'touch' || entry.props.disabled) return;
  const list = entry.parent!;
  const enter = (): void => {
    if (!entry.element?.checkVisibility()) return;
    goTo(entry);
    openSubmenu(entry);
  };
  cancelHover();
  if (!list.is('menubar')) {
    // Moving the focus within open menus closes none of them.
    entry.element?.focus({ preventScroll: true });
    hoverTimer = window.setTimeout(enter, HOVER_MILLISECONDS);
  } else if (list.children.some(isSubmenuOpen) || (list.props.autodrop && entry.first)) enter();
}

/** The entry that a key moves to: the arrows along the list, Home, End, or the start of a label. */
export function entryForKey(list: Widget, event: KeyboardEvent): Widget | undefined {
  return navigate(event, {
    items: entriesOf(list),
    current: entryAt(list, event.target),
    isHorizontal: list.props.orient === 'horizontal',
    wraps: true,
    textOf: ({ props }) => (props.label as string).trim(),
  });
}

/** The arrow keys against and along the direction of writing. */
export function sidewaysKeys({ element }: Widget): [back: string, forward: string] {
  return element!.matches(':dir(rtl)') ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
}

export const isPlainKey = (event: KeyboardEvent): boolean =>
  !(event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey);
