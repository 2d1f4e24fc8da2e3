import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Widget, WidgetOf } from '../../client/widget.js';
import { drawPopup } from '../popup/popup-frame.client.js';
import { PopupState } from '../popup/popup-state.client.js';
import type { Menupopup } from './menupopup.js';
import {
  closeMenus,
  dropsDown,
  entriesOf,
  entryForKey,
  goTo,
  isPlainKey,
  sidewaysKeys,
} from './menus.client.js';
import './menu.css';

function onKey(widget: Widget, event: KeyboardEvent): void {
  if (!isPlainKey(event) || (event.target as Element).closest('[role="menu"]') !== widget.element) return;
  // The focus goes back to the opener, and Tab moves on from there.
  if (event.key === 'Tab') return closeMenus(widget);
  const { parent } = widget;
  const goesBack = event.key === sidewaysKeys(widget)[0] && parent?.is('menu') && !dropsDown(parent);
  const next = entryForKey(widget, event);
  if (goesBack) widget.state(PopupState).close();
  else if (next) goTo(next);
  else return;
  event.preventDefault();
}

export default function MenupopupView(widget: WidgetOf<Menupopup>): VNode {
  const { opening } = widget.state(PopupState);
  const { active } = widget.props;
  useLayoutEffect(() => {
    const entry = widget.children[active];
    if (opening && entry && entriesOf(widget).includes(entry)) goTo(entry);
  }, [widget, opening, active]);
  return drawPopup(widget, {
    role: 'menu',
    'aria-labelledby': opening?.reference?.uuid,
    onKeyDown: (event: KeyboardEvent) => onKey(widget, event),
    // The key that opened a context menu may bring the browser's own after it.
    onContextMenu: (event: Event) => event.preventDefault(),
  });
}
